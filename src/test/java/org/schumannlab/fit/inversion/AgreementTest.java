package org.schumannlab.fit.inversion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.schumannlab.fit.FitState;

class AgreementTest {
    private static List<JointResult.Wave> waves(double nuRe, double magneticKm) {
        return List.of(new JointResult.Wave(
                20,
                new TotalEstimate(nuRe, 0.004, 0.05),
                new TotalEstimate(-0.25, 0.005, 0.04),
                new TotalEstimate(57, 1, 2),
                new TotalEstimate(magneticKm, 1, 2)));
    }

    private static Agreement against(List<JointResult.Wave> ew, boolean matchedTogether) {
        return Agreement.of(
                List.of(
                        new Agreement.Alone("NS", FitState.Outcome.CONVERGED, waves(2.9, 97)),
                        new Agreement.Alone("EW", FitState.Outcome.CONVERGED, ew)),
                matchedTogether);
    }

    @Test
    void heightsThatDifferAreADisagreement() {
        Agreement agreement = against(waves(2.9, 79), true);
        assertThat(agreement.agree()).isFalse();
        assertThat(agreement.verdict()).contains("NS and EW disagree", "in the magnetic height at 20 Hz");
    }

    @Test
    void aDifferenceThatOnlyTheModelErrorCoversIsGivenInBothErrors() {
        Agreement agreement = against(waves(2.8, 97), true);
        assertThat(agreement.agree()).isTrue();
        assertThat(agreement.verdict())
                .contains(
                        "but not within twice their statistical errors",
                        "1.4 times its total error and 18 times its statistical error");
    }

    @Test
    void channelsThatNoProfileMatchesTogetherAreNotSaidToAgree() {
        Agreement agreement = against(waves(2.8, 97), false);
        assertThat(agreement.agree()).isFalse();
        assertThat(agreement.verdict()).startsWith("No profile").doesNotContain("agree");
    }

    @Test
    void onlyTheTotalErrorOfWhatScattersIsWidened() {
        List<JointResult.Wave> joint = waves(2.85, 97);
        JointResult.Wave widened = ChannelScatter.waves(joint, List.of(waves(3, 98), waves(2.65, 96)))
                .get(0);
        // The channels are three and four total errors away.
        assertThat(widened.nuRe().totalSd()).isCloseTo(5 * 0.05, within(1e-12));
        assertThat(widened.nuRe().statistical()).isEqualTo(joint.get(0).nuRe().statistical());
        assertThat(widened.magneticHeightKm()).isEqualTo(joint.get(0).magneticHeightKm());
        assertThat(ChannelScatter.waves(joint, List.of(waves(3, 98)))).isEqualTo(joint);
    }
}
