package org.schumannlab.study;

import java.util.List;
import org.schumannlab.Progress;
import org.schumannlab.cavity.Mode;
import org.schumannlab.cavity.Sensitivity;
import org.schumannlab.fit.FitResult;
import org.schumannlab.study.spectra.ProfileSensitivity;

/**
 * Where in the profile a resonance lives.
 *
 * @param mode the wave at the resonance's real frequency, which gives the electric and magnetic heights
 * @param band the statistical uncertainty of a fitted profile; empty for any other
 *
 */
public record Sounding(
        Sensitivity sensitivity, Mode mode, List<Pinned<Sensitivity>> pinned, List<FitResult.Level> band) {

    /**
     * Computes the sensitivity of the study's chosen resonance. Of a day–night study, this takes the {@link
     * Study#uniformSide chosen side}.
     */
    public static Sounding of(Study whole, Analyses analyses, Progress progress) {
        ProfileSensitivity found = ProfileSensitivity.RESULT.get(whole, analyses, progress);
        return new Sounding(found.sensitivity(), found.mode(), found.pinned(), found.band());
    }
}
