package org.schumannlab.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.schumannlab.Limit;
import org.schumannlab.Reference;
import org.schumannlab.cavity.Cavity;

class ParametricTest {
    @Test
    void theStandardKneeIsThePublishedOne() {
        Profile knee = Family.KNEE.standard().toProfile();
        for (Knot knot : Reference.profile("knee").knots()) {
            assertThat(knee.lgSigmaAt(knot.altitudeKm())).isCloseTo(knot.lgSigma(), within(1e-4));
        }
    }

    @Test
    void waitAndSpiesHasItsReferenceConductivityAndIonsBelow() {
        Profile profile = Family.WAIT_SPIES.standard().toProfile();
        assertThat(profile.lgSigmaAt(74)).isCloseTo(Math.log10(8.8541878128e-12 * 2.5e5), within(2e-4));
        assertThat(profile.lgSigmaAt(0)).isCloseTo(-12.1325, within(1e-3));
    }

    @ParameterizedTest
    @EnumSource(Family.class)
    void everyCornerOfTheRangesGivesACavity(Family family) {
        int count = family.parameters().size();
        for (int corner = 0; corner < 1 << count; corner++) {
            Parametric member = family.standard();
            for (int i = 0; i < count; i++) {
                Limit limit = family.parameters().get(i).limit();
                member = member.with(i, ((corner >> i) & 1) == 0 ? limit.min() : limit.max());
            }
            assertThat(new Cavity(member.toProfile()).mode(8).nu().getReal()).isBetween(0.5, 6.0);
        }
    }
}
