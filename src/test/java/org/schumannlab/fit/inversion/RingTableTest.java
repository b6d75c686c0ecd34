package org.schumannlab.fit.inversion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.schumannlab.Progress;
import org.schumannlab.Reference;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.cavity.Mode;
import org.schumannlab.noise.Component;
import org.schumannlab.noise.Lightning;
import org.schumannlab.noise.Rings;

class RingTableTest {
    private static final double[] EDGES_KM =
            new SpectralBasis(Lightning.STANDARD, Cavity.EARTH_RADIUS_KM, true).edgesKm;

    /** The rows have a gap from 14 to 19 Hz. */
    @ParameterizedTest
    @CsvSource({"earth-day,B,0.1", "earth-night,E,0.03125", "knee,B,0.03125", "earth-mean,E,2"})
    void theTableAgreesWithTheRingsAtEveryRow(String name, Component component, double stepHz) {
        double[] hz = IntStream.range(0, (int) (47 / stepHz))
                .mapToDouble(i -> 1 + i * stepHz)
                .filter(f -> f < 14 || f > 19)
                .toArray();
        List<Mode> modes = new Cavity(Reference.profile(name)).modes(hz, Progress.NONE);

        double[][] exact = Rings.powers(modes, EDGES_KM, component);
        double[][] table = new RingTable(EDGES_KM, Cavity.EARTH_RADIUS_KM, component).powers(modes, ones(hz.length));
        int reach = (int) (3 / stepHz);
        double worst = 0;
        for (int ring = 0; ring < exact.length; ring++) {
            for (int i = 0; i < hz.length; i++) {
                double nearby = Arrays.stream(exact[ring], Math.max(0, i - reach), Math.min(hz.length, i + reach))
                        .max()
                        .orElseThrow();
                worst = Math.max(worst, Math.abs(table[ring][i] - exact[ring][i]) / nearby);
            }
        }
        assertThat(worst).isLessThan(component == Component.E ? 1e-6 : 2e-5);
    }

    /** Among the degrees are those of a very low frequency, a nearly lossless cavity and a strongly damped wave. */
    @ParameterizedTest
    @CsvSource({
        "0.002,-0.0007,B",
        "0.002,-0.0007,E",
        "1.003,-0.001,B",
        "2.6,-0.2,B",
        "2.6,-0.2,E",
        "140.3,-12,B",
        "900.1,-130,E"
    })
    void theSumAndItsDerivativesAgreeWithTheRings(double re, double im, Component component) {
        double step = 1e-7;
        RingTable table = new RingTable(EDGES_KM, Cavity.EARTH_RADIUS_KM, component);
        double[] intensities = new Random(3).doubles(EDGES_KM.length - 1).toArray();
        ToDoubleFunction<List<Mode>> exact =
                modes -> SpectralBasis.sum(Rings.powers(modes, EDGES_KM, component), intensities)[0];
        double power = exact.applyAsDouble(mode(re, im));
        double byRe = (exact.applyAsDouble(mode(re + step, im)) - power) / step;
        double byIm = (power - exact.applyAsDouble(mode(re, im - step))) / step;
        double[][] slopes = table.byNu(mode(re, im), ones(1), intensities, step);
        assertThat(SpectralBasis.sum(table.powers(mode(re, im), ones(1)), intensities)[0] / power)
                .isCloseTo(1, within(2e-5));
        assertThat(Math.hypot(slopes[0][0] - byRe, slopes[1][0] - byIm)).isLessThan(1e-3 * Math.hypot(byRe, byIm));
    }

    @Test
    void earlierUseChangesNoPower() {
        RingTable used = new RingTable(EDGES_KM, Cavity.EARTH_RADIUS_KM, Component.B);
        // These modes need more nodes than the table keeps.
        IntStream.range(0, 900).parallel().forEach(i -> used.powers(mode(1 + 0.21 * i, -0.2), ones(1)));
        for (double re : new double[] {1.3, 185.2}) {
            assertThat(used.powers(mode(re, -0.23), ones(1)))
                    .isDeepEqualTo(new RingTable(EDGES_KM, Cavity.EARTH_RADIUS_KM, Component.B)
                            .powers(mode(re, -0.23), ones(1)));
        }
    }

    private static List<Mode> mode(double re, double im) {
        return List.of(new Mode(17, new Complex(re, im), new Complex(5e4, 8e3), 1e3 * Cavity.EARTH_RADIUS_KM));
    }

    private static double[] ones(int count) {
        return DoubleStream.generate(() -> 1).limit(count).toArray();
    }
}
