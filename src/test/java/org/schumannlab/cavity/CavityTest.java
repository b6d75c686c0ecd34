package org.schumannlab.cavity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.schumannlab.Reference.error;
import static org.schumannlab.Reference.knots;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.schumannlab.BadInputException;
import org.schumannlab.ComputationException;
import org.schumannlab.Progress;
import org.schumannlab.Reference;
import org.schumannlab.math.Constants;
import org.schumannlab.profile.Knot;
import org.schumannlab.profile.Profile;

class CavityTest {
    static List<Reference.Row> modes() {
        return Reference.rows("modes");
    }

    static List<Reference.Row> resonances() {
        return Reference.rows("resonances");
    }

    static List<Reference.Row> fields() {
        return Reference.rows("field");
    }

    @ParameterizedTest
    @MethodSource("modes")
    void findsTheModeAloneAndInATable(Reference.Row row) {
        Cavity cavity = new Cavity(row.profile());
        double f = row.get("frequency_hz");
        double[] table = DoubleStream.concat(
                        DoubleStream.of(f), IntStream.rangeClosed(0, 1000).mapToDouble(i -> Math.pow(1000, i / 1000.0)))
                .toArray();
        for (Mode mode :
                List.of(cavity.mode(f), cavity.modes(table, Progress.NONE).get(0))) {
            assertThat(error(mode.nu(), row.complex("nu_re", "nu_im"))).isLessThan(2e-9);
            assertThat(error(mode.nu().getImaginary(), row.get("nu_im"))).isLessThan(1e-7);
            assertThat(error(mode.heightMetres().divide(1e3), row.complex("n0_re_km", "n0_im_km")))
                    .isLessThan(2e-9);
        }
    }

    @ParameterizedTest
    @MethodSource("resonances")
    void findsTheResonance(Reference.Row row) {
        Resonance resonance = new Cavity(row.profile()).resonance((int) row.get("mode"));
        assertThat(error(resonance.frequencyHz(), row.get("frequency_hz"))).isLessThan(1e-8);
        assertThat(error(resonance.q(), row.get("q"))).isLessThan(1e-8);
    }

    @ParameterizedTest
    @MethodSource("fields")
    void givesTheFieldOfOneStroke(Reference.Row row) {
        Mode mode = new Cavity(Reference.profile("earth-mean")).mode(row.get("frequency_hz"));
        StrokeField field = StrokeField.of(mode, row.get("distance_km"), 1e5);
        assertThat(error(field.electric(), row.complex("e_re_v_s_per_m", "e_im_v_s_per_m")))
                .isLessThan(1e-7);
        assertThat(error(field.magnetic(), row.complex("h_re_a_s_per_m", "h_im_a_s_per_m")))
                .isLessThan(1e-7);
    }

    @Test
    void twoKnotsAndTenThousandOnTheSameLineAgree() {
        Profile line = knots(0, -14, 120, -1);
        Profile dense = new Profile(IntStream.range(0, 10_000)
                .mapToDouble(i -> 120.0 * i / 9999)
                .mapToObj(z -> new Knot(z, line.lgSigmaAt(z)))
                .toList());
        for (double f : new double[] {1, 8, 1000}) {
            assertThat(error(
                            new Cavity(dense).mode(f).nu(),
                            new Cavity(line).mode(f).nu()))
                    .isLessThan(1e-9);
        }
    }

    @Test
    void theProfileIsConstantBeyondBothEnds() {
        Mode bare = new Cavity(knots(20, -12, 80, -6)).mode(8);
        Mode padded = new Cavity(knots(0, -12, 20, -12, 80, -6, 2000, -6)).mode(8);
        assertThat(error(bare.nu(), padded.nu())).isLessThan(1e-9);
    }

    /** Between perfect walls λ = k²ab for a thin gap from radius a to b. */
    @Test
    void approachesTheIdealCavity() {
        Resonance first = new Cavity(knots(0, -20, 10, -20, 10.000001, 8)).resonance(1);
        double ideal = Math.sqrt(2 / (6371e3 * 6381e3)) * Constants.SPEED_OF_LIGHT / (2 * Math.PI);
        assertThat(error(first.frequencyHz(), ideal)).isLessThan(1e-5);
        assertThat(first.q()).isGreaterThan(1e5);
    }

    @Provide
    Arbitrary<Profile> roughProfiles() {
        return Arbitraries.doubles()
                .between(-2, 2)
                .list()
                .ofSize(13)
                .map(bumps -> new Profile(IntStream.range(0, 13)
                        .mapToObj(i -> new Knot(10 * i, -14 + i + bumps.get(i)))
                        .toList()));
    }

    /** A jump to another mode would show as a difference between the two routes. */
    @Property(seed = "5", tries = 150)
    void aLongJumpAndAFineWalkReachTheSameMode(@ForAll("roughProfiles") Profile profile) {
        Cavity cavity = new Cavity(profile);
        ModeTracker walker = cavity.tracker();
        for (int i = 0; i < 150; i++) {
            walker.at(new Complex(Math.pow(1000, i / 150.0)));
        }
        assertThat(error(
                        cavity.mode(1000).eigenvalue(),
                        walker.at(new Complex(1000)).lambda()))
                .isLessThan(1e-8);
    }

    @Test
    void saysWhyThereIsNoMode() {
        assertThatThrownBy(() -> new Cavity(knots(0, -14, 20, -13)).mode(8))
                .isInstanceOf(ComputationException.class)
                .hasMessageContainingAll("8 Hz", "never conducts well enough to form a cavity");
        assertThatThrownBy(() -> new Cavity(knots(0, -2, 100, -2)).mode(8))
                .isInstanceOf(ComputationException.class)
                .hasMessageContainingAll("8 Hz", "air at the ground already conducts");
    }

    @Test
    void refusesAFrequencyOutOfRange() {
        Cavity cavity = new Cavity(Reference.profile("knee"));
        assertThatThrownBy(() -> cavity.mode(Double.NaN)).isInstanceOf(BadInputException.class);
        assertThatThrownBy(() -> cavity.mode(1001)).hasMessageContaining("1000 Hz");
    }
}
