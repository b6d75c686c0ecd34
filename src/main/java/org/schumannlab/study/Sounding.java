package org.schumannlab.study;

import java.util.List;
import java.util.function.BiFunction;
import org.schumannlab.Progress;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.cavity.Mode;
import org.schumannlab.cavity.Propagation;
import org.schumannlab.cavity.Sensitivity;
import org.schumannlab.fit.FitResult;
import org.schumannlab.profile.Profile;

/**
 * Where in the profile a resonance lives.
 *
 * @param mode the wave at the resonance's real frequency, which gives the electric and magnetic heights
 * @param band the uncertainty of a fitted profile; empty for any other
 */
public record Sounding(
        Sensitivity sensitivity, Mode mode, List<Pinned<Sensitivity>> pinned, List<FitResult.Level> band) {

    /** Of a day–night study, this takes the {@link Study#uniformSide chosen side}. */
    public static Sounding of(Study whole, Analyses analyses, Progress progress) {
        Study study = whole.uniformSide();
        int n = study.display().sensitivityMode();
        BiFunction<Profile, Progress, Sensitivity> kernels = (profile, part) -> {
            part.checkCancelled();
            Cavity cavity = new Cavity(profile, study.setup().radiusKm());
            return Sensitivity.of(cavity, cavity.resonance(n));
        };
        Sensitivity sensitivity = kernels.apply(study.profile().profile(), progress);
        Mode mode = study.cavity()
                .mode(Propagation.FREQUENCY.clamp(sensitivity.resonance().frequencyHz()));
        FitResult fit = study.isFitted() ? analyses.match(study, progress).fit() : null;
        return new Sounding(
                sensitivity,
                mode,
                Pinned.each(study, progress, kernels, warning -> {}),
                fit == null ? List.of() : fit.band());
    }
}
