package org.schumannlab.fit.inversion;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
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
    /** The rows have a gap from 14 to 19 Hz. */
    @ParameterizedTest
    @CsvSource({"earth-day,B,0.1", "earth-night,E,0.03125", "knee,B,0.03125", "earth-mean,E,2"})
    void theTableAgreesWithTheRingsAtEveryRow(String name, Component component, double stepHz) {
        double[] hz = IntStream.range(0, (int) (47 / stepHz))
                .mapToDouble(i -> 1 + i * stepHz)
                .filter(f -> f < 14 || f > 19)
                .toArray();
        List<Mode> modes = new Cavity(Reference.profile(name)).modes(hz, Progress.NONE);
        double[] edgesKm = new SpectralBasis(Lightning.STANDARD, Cavity.EARTH_RADIUS_KM, true).edgesKm;
        double[][] exact = Rings.powers(modes, edgesKm, component);
        double[][] table = RingTable.powers(modes, edgesKm, component);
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
        assertThat(worst).isLessThan(1e-4);
    }
}
