package org.schumannlab.cavity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.schumannlab.Reference.knots;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.schumannlab.ComputationException;
import org.schumannlab.Reference;
import org.schumannlab.WatchedProgress;
import org.schumannlab.math.Constants;
import org.schumannlab.profile.Profile;

/** Profiles that are barely a cavity, or none. */
class WallTest {
    /** A wave loses √(πfμ₀σ) nepers in a metre. It must lose 12 within 50 000 km above the last knot. */
    @Test
    void theLowestConfinedFrequencyLosesTwelveNepers() {
        Profile profile = knots(100, -13, 1500, -7, 2000, -12);
        double hz = new Layers(profile).lowestConfinedHz();
        DoubleUnaryOperator perKm =
                km -> 1e3 * Math.sqrt(Math.PI * hz * Constants.MU_0 * Math.pow(10, profile.lgSigmaAt(km)));
        double nepers = IntStream.range(0, 2000)
                        .mapToDouble(km -> perKm.applyAsDouble(km + 0.5))
                        .sum()
                + 50_000 * perKm.applyAsDouble(2000);
        assertThat(nepers).isCloseTo(12, within(1e-4));
    }

    @Test
    void aWallMustConductMoreThanItDisplaces() {
        double sigmaAt100Hz = 2 * Math.PI * 100 * Constants.EPSILON_0;
        Profile profile = knots(0, -14, 80, Math.log10(sigmaAt100Hz));
        new Layers(profile).requireWall(99);
        assertThatThrownBy(() -> new Layers(profile).requireWall(101))
                .hasMessageContainingAll("101 Hz", "never conducts well enough");
    }

    @Test
    void aTableIsRefusedForAFrequencyOfItsOwnBeforeAnyIsSolved() {
        WatchedProgress progress = new WatchedProgress();
        Cavity cavity = new Cavity(knots(0, -14, 80, -8));
        assertThatThrownBy(() -> cavity.modes(new double[] {8, 900}, progress))
                .hasMessageContainingAll("900 Hz", "never conducts well enough");
        assertThat(progress.checks()).isZero();
    }

    @Test
    void aResonanceNeedsAWallToo() {
        assertThatThrownBy(() -> new Cavity(knots(0, -14, 20, -13)).resonance(1))
                .hasMessageContaining("never conducts well enough");
    }

    /** ωε₀ at 8 Hz is 10^−9.35 S/m. */
    @ParameterizedTest
    @CsvSource({
        "-9.3,0,air at the ground already conducts",
        "-9.4,-5.4,conducts too weakly",
        "-9.4,-5.3,merges with another"
    })
    void aLostModeIsExplainedByItsLikelyCause(double lgGround, double lgTop, String cause) {
        assertThat(new Layers(knots(0, lgGround, 100, lgTop)).lost(8)).hasMessageContainingAll("8 Hz", cause);
    }

    @Test
    void aResonanceAboveTheModelsRangeIsRefused() {
        Cavity small = new Cavity(knots(0, -20, 10, -20, 10.001, 0), 100);
        assertThat(small.resonance(1).frequencyHz()).isBetween(600.0, 700.0);
        assertThatThrownBy(() -> small.resonance(2))
                .isInstanceOf(ComputationException.class)
                .hasMessageContaining("above 1000 Hz");
    }

    @Test
    void aModeThatCannotBeFollowedIsRefusedAndNotGuessed() {
        Cavity tall = new Cavity(knots(0, -14, 1900, -9, 2000, 0));
        assertThatThrownBy(() -> tall.mode(1000))
                .isInstanceOf(ComputationException.class)
                .hasMessageContainingAll("1000 Hz", "very tall cavity");
    }

    @Test
    void anApproximateModelNamesItselfWhenItHasNoSuchResonance() {
        Propagation small = Model.KNEE.of(new Cavity(Reference.profile("knee"), 100));
        assertThatThrownBy(() -> small.resonance(5))
                .isInstanceOf(ComputationException.class)
                .hasMessageContaining("“Knee” has no resonance 5");
    }
}
