package org.schumannlab.cavity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.schumannlab.Reference;
import org.schumannlab.profile.Edits;
import org.schumannlab.profile.Profile;

class SensitivityTest {
    @ParameterizedTest
    @CsvSource({"earth-day,1,53", "earth-day,1,96", "earth-night,3,70", "test-ledge,2,50"})
    void theKernelsPredictFiniteDifferences(String name, int mode, double centreKm) {
        Profile profile = Reference.profile(name);
        Cavity cavity = new Cavity(profile);
        Profile up = Edits.bump(profile, centreKm, 8, 1e-3);
        Resonance plus = new Cavity(up).resonance(mode);
        Resonance minus = new Cavity(Edits.bump(profile, centreKm, 8, -1e-3)).resonance(mode);
        List<Sensitivity.Point> points =
                Sensitivity.of(cavity, cavity.resonance(mode)).points();
        double frequency = 0;
        double q = 0;
        for (int i = 1; i < points.size() - 1; i++) {
            double z = points.get(i).altitudeKm();
            double weight = (points.get(i + 1).altitudeKm() - points.get(i - 1).altitudeKm())
                    / 2
                    * (up.lgSigmaAt(z) - profile.lgSigmaAt(z));
            frequency += weight * points.get(i).frequencyKernel();
            q += weight * points.get(i).qKernel();
        }
        assertThat(frequency).isCloseTo((plus.frequencyHz() - minus.frequencyHz()) / 2, withinPercentage(0.5));
        assertThat(q).isCloseTo((plus.q() - minus.q()) / 2, withinPercentage(0.5));
    }

    @Test
    void theTopMattersOnlyWhereTheWaveReachesIt() {
        TopEffect median = TopEffect.ifItMatters(new Cavity(Reference.profile("earth-median")), 8)
                .orElseThrow();
        assertThat(median.change()).isBetween(0.005, 0.015);

        assertThat(TopEffect.ifItMatters(new Cavity(Reference.profile("earth-day")), 8))
                .isEmpty();
    }

    @Test
    void theWarningAboutTheTopGivesItsAltitudeFrequencyAndSize() {
        assertThat(new TopEffect(99, 4, 0.0123).describe()).contains("ends at 99 km", "at 4 Hz by 1.2%");
    }
}
