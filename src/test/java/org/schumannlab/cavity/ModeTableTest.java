package org.schumannlab.cavity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.schumannlab.Reference.error;
import static org.schumannlab.Reference.knots;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.schumannlab.Progress;
import org.schumannlab.Reference;
import org.schumannlab.WatchedProgress;
import org.schumannlab.math.Chebyshev;

class ModeTableTest {
    private static final Cavity MEAN = new Cavity(Reference.profile("earth-mean"));

    /** A thick layer has σ = ωε₀ at 18 Hz, so the mode changes too fast there for one polynomial. */
    private static final Cavity LAYERED = new Cavity(knots(0, -14, 10, -14, 10.1, -9, 80, -9, 80.1, 0));

    private static double[] evenInLogarithm(double fromHz, double toHz, int count) {
        return IntStream.range(0, count)
                .mapToDouble(i -> fromHz * Math.pow(toHz / fromHz, i / (count - 1.0)))
                .toArray();
    }

    private static void assertSameAsSingleSolutions(Cavity cavity, double[] hz) {
        List<Mode> table = cavity.modes(hz, Progress.NONE);
        assertThat(table.stream().mapToDouble(Mode::frequencyHz).toArray()).isEqualTo(hz);
        for (Mode mode : table) {
            Mode single = cavity.mode(mode.frequencyHz());
            assertThat(error(mode.eigenvalue(), single.eigenvalue())).isLessThan(2e-9);
            assertThat(error(mode.heightMetres(), single.heightMetres())).isLessThan(2e-9);
        }
    }

    /** Each solution is preceded by one check for cancellation. */
    private static long solutions(Cavity cavity, double[] hz) {
        WatchedProgress progress = new WatchedProgress();
        cavity.modes(hz, progress);
        return progress.checks();
    }

    @Test
    void frequenciesMayComeInAnyOrderAndTwice() {
        assertSameAsSingleSolutions(MEAN, new double[] {20, 8, 500, 8, 1, 14});
        assertSameAsSingleSolutions(MEAN, evenInLogarithm(50, 4, 30));
        assertSameAsSingleSolutions(
                MEAN, DoubleStream.generate(() -> 8).limit(30).toArray());
    }

    @Test
    void aPanelThatMissesTheToleranceIsSplit() {
        double[] hz = evenInLogarithm(4, 79, 100);
        assertThat(solutions(LAYERED, hz)).isGreaterThan(Chebyshev.SIZE);
        assertSameAsSingleSolutions(LAYERED, hz);
    }

    @Test
    void aSmoothCavityTakesOnePanelForEachDecadeOrSo() {
        assertThat(solutions(MEAN, new double[] {8, 14, 20})).isEqualTo(3);
        assertThat(solutions(MEAN, Reference.band())).isEqualTo(Chebyshev.SIZE);
        assertThat(solutions(MEAN, evenInLogarithm(4, 400, 500))).isEqualTo(2 * Chebyshev.SIZE);
    }

    @Test
    void progressRisesToOne() {
        WatchedProgress progress = new WatchedProgress();
        MEAN.modes(evenInLogarithm(4, 400, 500), progress);
        assertThat(progress.reports()).isSorted().startsWith(0.5).endsWith(1.0);
    }

    @ParameterizedTest
    @EnumSource(Model.class)
    void everyModelCanBeCancelledPartWay(Model model) {
        assertThatThrownBy(() -> model.of(MEAN).modes(Reference.band(), WatchedProgress.cancelledAfter(3)))
                .isInstanceOf(CancellationException.class);
    }

    @ParameterizedTest
    @CsvSource({"earth-mean,6,25", "earth-day,4,48", "earth-night,4,20", "knee,6,25", "knee,4,48", "earth-mean,1,900"})
    void quickModesAgreeWithFullOnes(String name, double fromHz, double toHz) {
        Cavity cavity = new Cavity(Reference.profile(name));
        double[] hz = IntStream.rangeClosed(0, 200)
                .mapToDouble(i -> fromHz * Math.pow(toHz / fromHz, i / 200.0))
                .toArray();
        List<Mode> full = cavity.modes(hz, Progress.NONE);
        List<Mode> quick = cavity.quickModes(hz, Progress.NONE);
        for (int i = 0; i < hz.length; i++) {
            assertThat(Reference.error(quick.get(i).eigenvalue(), full.get(i).eigenvalue()))
                    .isLessThan(2e-6);
            assertThat(Reference.error(quick.get(i).heightMetres(), full.get(i).heightMetres()))
                    .isLessThan(2e-6);
        }
    }
}
