package org.schumannlab.fit.lines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.fit.Interval;
import org.schumannlab.fit.Measurement;
import org.schumannlab.fit.NoisySpectra;
import org.schumannlab.noise.Component;

/** The parts of the line finder, on spectra with no noise. */
class BaselinesTest {
    private static Rows rows(double stepHz, DoubleUnaryOperator density) {
        double[] hz = DoubleStream.iterate(6.4, f -> f < 23.7, f -> f + stepHz).toArray();
        return Rows.of(new Measurement(
                "exact", Component.B, hz, Arrays.stream(hz).map(density).toArray(), new double[0]));
    }

    private static ResonanceCurve fitted(Rows rows) {
        return ResonanceCurve.usual(rows, List.of(1, 2, 3), Cavity.EARTH_RADIUS_KM, 1)
                .fittedTo(rows);
    }

    /** Averaging over 0.2 Hz lowers the top of the first mode by about 0.5%. */
    @ParameterizedTest
    @CsvSource({"0.1,1", "0.02,1e-20", "0.25,1e20"})
    void theCurveFollowsTheResonancesAtAnyStepAndInAnyUnit(double stepHz, double unit) {
        Rows rows = rows(stepHz, hz -> unit * NoisySpectra.resonances(hz));
        ResonanceCurve curve = fitted(rows);
        assertThat(Arrays.stream(curve.rises(rows)).map(Math::abs).max().orElseThrow())
                .isLessThan(0.01);
        assertThat(curve.frequenciesHz()).containsExactly(new double[] {7.85, 14.15, 20.4}, within(0.01));
        assertThat(curve.typicalQ()).isCloseTo(5, within(0.1));
        assertThat(curve.showsLowestMode()).isTrue();
    }

    @Test
    void theCurveDoesNotDependOnTheUnitEvenWithANotch() {
        DoubleUnaryOperator notched = hz -> NoisySpectra.resonances(hz) * (Math.abs(hz - 17) < 0.25 ? 1e-6 : 1);
        Rows plain = rows(0.1, notched);
        Rows scaled = rows(0.1, hz -> 1e-3 * notched.applyAsDouble(hz));
        assertThat(fitted(scaled).rises(scaled)).containsExactly(fitted(plain).rises(plain), within(1e-6));
    }

    /** The resonances of a smaller or a larger planet, with the first at 9.8 or 5.5 Hz. */
    @ParameterizedTest
    @ValueSource(doubles = {1.25, 0.7})
    void theCurveOfAnotherCavityMissesTheLowestMode(double scale) {
        assertThat(fitted(rows(0.1, hz -> NoisySpectra.resonances(hz / scale))).showsLowestMode())
                .isFalse();
    }

    @Test
    void aNotchDoesNotPullTheWholeCurveDown() {
        Rows notched = rows(0.1, hz -> 1e3 * NoisySpectra.resonances(hz) * (Math.abs(hz - 17) < 0.25 ? 1e-6 : 1));
        assertThat(fitted(notched).misfit(notched.within(new Interval(6, 10)))).isLessThan(0.1);
    }

    @ParameterizedTest
    @CsvSource({"0.02,0.03", "0.125,0.15", "0.5,0.25"})
    void aMaskHasAMarginOfHalfAStepToOneAndAHalf(double stepHz, double marginHz) {
        Rows rows = rows(stepHz, hz -> 1);
        double[] values = new double[rows.size()];
        System.arraycopy(new double[] {1, 2, 5, 4, 3, 1}, 0, values, 4, 6);
        assertThat(rows.runsAbove(1, values)).singleElement().satisfies(run -> {
            assertThat(run.mask().fromHz()).isCloseTo(rows.hz[5] - marginHz, within(1e-9));
            assertThat(run.mask().toHz()).isCloseTo(rows.hz[8] + marginHz, within(1e-9));
            assertThat(run.widthHz()).isCloseTo(3 * stepHz, within(1e-9));
            assertThat(run.widthAtHalfHeightHz(values)).isCloseTo(2 * stepHz, within(1e-9));
            assertThat(run.exceeds(values, 4, 9)).isTrue();
            assertThat(run.exceeds(values, 5, 0)).isFalse();
        });
    }

    private static Rows rowsAt(double[] hz, DoubleUnaryOperator power) {
        return Rows.of(new Measurement(
                "rows", Component.B, hz, Arrays.stream(hz).map(power).toArray(), new double[0]));
    }

    @Test
    void aRunningMeanCutsEachValueAndCountsAbsentRowsAsZero() {
        Rows rows = rowsAt(new double[] {1, 2, 3, 4, 5, 6, 9, 10}, hz -> 1);
        assertThat(rows.runningMeans(new double[] {3, 6, 90, 3, 0, -6, 3, 9}, 12, 2))
                .containsExactly(new double[] {3, 7, 7, 5, -1, -2, 4, 4}, Offset.offset(1e-12));
    }

    /** At a step of 0.3 Hz, a line must rise four times as far as at 0.15 Hz. */
    @ParameterizedTest
    @CsvSource({"0.05, 0.09, 0", "0.05, 0.13, 1", "0.3, 0.40, 0", "0.3, 0.48, 1"})
    void theLeastRiseOfANarrowLineGrowsWithTheSquareOfTheStep(double stepHz, double rise, int lines) {
        double[] hz = IntStream.range(0, 60).mapToDouble(i -> 5 + i * stepHz).toArray();
        Rows rows = rowsAt(
                hz,
                f -> Math.exp(-0.001 * (f - 7) * (f - 7) + 1e-3 * Math.sin(1e3 * f * f) + (f == hz[30] ? rise : 0)));
        assertThat(LocalParabolas.lines(rows, 0.7)).hasSize(lines).allMatch(line -> line.contains(hz[30]));
    }
}
