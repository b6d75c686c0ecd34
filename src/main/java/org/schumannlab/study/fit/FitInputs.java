package org.schumannlab.study.fit;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.schumannlab.Internal;
import org.schumannlab.fit.FitSettings;
import org.schumannlab.fit.Selection;
import org.schumannlab.globe.CavityKind;
import org.schumannlab.noise.Lightning;
import org.schumannlab.profile.NamedProfile;
import org.schumannlab.study.Observation;
import org.schumannlab.study.Study;

/**
 * All that a running fit depends on, with the profile and the fit that it replaces. The fit stops if the user changes any of it.
 */
@Internal
public record FitInputs(
        CavityKind kind,
        NamedProfile profile,
        Observation.@Nullable Fit fit,
        List<MeasuredChannel> channels,
        Selection selection,
        FitSettings settings,
        double radiusKm,
        Lightning lightning) {
    /** A study with no measurement has no such inputs. */
    public static Optional<FitInputs> of(Study study) {
        return Optional.ofNullable(study.observation())
                .map(observation -> new FitInputs(
                        study.kind(),
                        study.profile(),
                        observation.fit(),
                        observation.channels(),
                        observation.selection(),
                        observation.settings(),
                        study.setup().radiusKm(),
                        FitBasis.usedLightning(study.setup().storms(), observation.settings())));
    }
}
