package org.schumannlab.noise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.schumannlab.Reference.error;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.schumannlab.Progress;
import org.schumannlab.Reference;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.cavity.Mode;

class RingsTest {
    private static final double RADIUS_KM = Cavity.EARTH_RADIUS_KM;
    private static final double[] EDGES_KM = {200, Math.PI / 3 * RADIUS_KM, Math.PI / 2 * RADIUS_KM, Math.PI * RADIUS_KM
    };

    @Test
    void theSharesAreThoseOfTheGlobesArea() {
        double cap = Math.pow(Math.sin(100 / RADIUS_KM), 2);
        assertThat(Rings.shares(EDGES_KM)).containsExactly(new double[] {0.25 - cap, 0.25, 0.5}, within(1e-14));
    }

    /** Outside a cap as large as its inner edge, a ring is a disc around the station. */
    @ParameterizedTest
    @EnumSource(names = {"E", "B_NS"})
    void aRingGivesThePowerOfThatPartOfADisc(Component component) {
        List<Mode> modes = new Cavity(Reference.profile("knee")).modes(new double[] {8, 30}, Progress.NONE);
        double[][] powers = Rings.powers(modes, EDGES_KM, component);
        assertThat(powers).hasDimensions(3, 2);
        for (int ring = 0; ring < powers.length; ring++) {
            double discShare = Math.pow(Math.sin(EDGES_KM[ring + 1] / RADIUS_KM / 2), 2);
            Source disc =
                    new Source(Sources.NONE.station(), discShare / Rings.shares(EDGES_KM)[ring], EDGES_KM[ring + 1]);
            Lightning lightning = new Lightning(0, EDGES_KM[ring], 0, Sources.NONE.withRegions(List.of(disc)));
            double[] expected = Integration.STANDARD
                    .spectrum(modes, lightning, Progress.NONE)
                    .power(component);
            for (int i = 0; i < modes.size(); i++) {
                assertThat(error(powers[ring][i], expected[i])).isLessThan(1e-8);
            }
        }
    }
}
