package org.schumannlab.study;

import java.util.List;
import java.util.function.BiFunction;
import org.schumannlab.Progress;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.cavity.Mode;
import org.schumannlab.cavity.Propagation;
import org.schumannlab.cavity.Sensitivity;
import org.schumannlab.profile.Profile;

/**
 * Where in the profile a resonance lives.
 *
 * @param mode the wave at the resonance's real frequency, which gives the electric and magnetic heights
 */
public record Sounding(Sensitivity sensitivity, Mode mode, List<Pinned<Sensitivity>> pinned) {

    public static Sounding of(Study study, Progress progress) {
        int n = study.display().sensitivityMode();
        BiFunction<Profile, Progress, Sensitivity> kernels = (profile, part) -> {
            part.checkCancelled();
            Cavity cavity = new Cavity(profile, study.setup().radiusKm());
            return Sensitivity.of(cavity, cavity.resonance(n));
        };
        Sensitivity sensitivity = kernels.apply(study.profile().profile(), progress);
        Mode mode = study.cavity()
                .mode(Propagation.FREQUENCY.clamp(sensitivity.resonance().frequencyHz()));
        return new Sounding(sensitivity, mode, Pinned.each(study, progress, kernels, warning -> {}));
    }
}
