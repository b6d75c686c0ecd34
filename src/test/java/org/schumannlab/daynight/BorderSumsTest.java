package org.schumannlab.daynight;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.schumannlab.noise.Component;
import org.schumannlab.noise.Lightning;
import org.schumannlab.noise.Place;
import org.schumannlab.noise.Source;
import org.schumannlab.noise.Sources;
import org.schumannlab.noise.Spectrum;

/** The short sums of uniform lightning against the sum over all of the mesh. */
class BorderSumsTest {
    private static final double[] HZ = {4, 7.8, 17, 45, 120};

    /** The borders have fewer nodes than this, and every other sum has more. */
    private static final int MOST_NODES = 100;

    @ParameterizedTest(name = "terminator {0}°, {1}° wide; station {2}, {3}; cap {4} km")
    @CsvSource({
        "98, 8, 37, -3, 200",
        "98, 8, -40, 150, 200",
        "98, 8, 0, 0, 200",
        "98, 8, 0, 180, 200",
        "98, 8, 1, 1.4, 200",
        "98, 8, 0, 92.19, 200",
        "98, 8, 0, -103.81, 200",
        "98, 8, 0, 92, 0.001",
        "98, 8, 20, 30, 5000",
        "90, 0, 0, 88.19, 200",
        "90, 0, 30, 93, 200",
        "90, 0, 0, 92, 0.01",
        "98, 0.001, 10, 101, 200",
        "90, 120, 10, 20, 200",
        "5, 4, 0, 0.5, 200",
        "5, 4, 0, 170, 12000"
    })
    void theBordersGiveTheSpectraOfTheMesh(double angle, double width, double lat, double lon, double capKm) {
        DayNightCavity cavity = Examples.earth(angle, width);
        Lightning lightning = uniform(new Place(lat, lon), capKm);
        Spectrum borders = Examples.exact(cavity, HZ, Examples.SUN, lightning);
        Spectrum mesh = Examples.exact(cavity, HZ, Examples.SUN, withFaintPoint(lightning));

        assertThat(borders.effort()).isLessThan(MOST_NODES);
        assertThat(mesh.effort()).isGreaterThan(MOST_NODES);
        assertThat(Examples.error(borders, mesh)).isLessThan(2e-5);
        for (int i = 0; i < HZ.length; i++) {
            assertThat(borders.cross().get(i).subtract(mesh.cross().get(i)).abs())
                    .isLessThan(2e-5 * mesh.power(Component.B_NS)[i]);
        }
    }

    /** In the first four the cap reaches the transition. In the others the border integrals would lose too many digits. */
    @ParameterizedTest
    @CsvSource({
        "92.21, 200, 8",
        "98, 200, 45",
        "103.79, 200, 8",
        "60, 12000, 8",
        "93.99, 0.01, 8",
        "40, 200, 0.1",
        "0, 200, 0.1"
    })
    void otherStationsHaveWholeRingsBesideTheCap(double lon, double capKm, double frequencyHz) {
        double[] hz = {frequencyHz};
        Lightning lightning = uniform(new Place(0, lon), capKm);
        Spectrum rings = Examples.exact(Examples.EARTH, hz, Examples.SUN, lightning);
        Spectrum mesh = Examples.exact(Examples.EARTH, hz, Examples.SUN, withFaintPoint(lightning));
        assertThat(rings.effort()).isStrictlyBetween((double) MOST_NODES, mesh.effort());
        assertThat(Examples.error(rings, mesh)).isLessThan(2e-5);
    }

    private static Lightning uniform(Place station, double capKm) {
        return new Lightning(1e6, capKm, 0, Sources.NONE.withStation(station));
    }

    /** A faint point adds nothing that counts, but it needs the mesh. */
    private static Lightning withFaintPoint(Lightning lightning) {
        Source point = new Source(lightning.sources().station().towards(3, 0), 1e-6, 0);
        return new Lightning(
                lightning.uniformIntensity(),
                lightning.exclusionKm(),
                0,
                lightning.sources().withRegions(List.of(point)));
    }
}
