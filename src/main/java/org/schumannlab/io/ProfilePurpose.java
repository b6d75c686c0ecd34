package org.schumannlab.io;

import java.util.List;
import java.util.Optional;
import org.schumannlab.Internal;
import org.schumannlab.globe.CavityKind;
import org.schumannlab.profile.Family;
import org.schumannlab.profile.NamedProfile;
import org.schumannlab.study.CavityKinds;

/**
 * The cavity that a sample profile was made for. A renamed sample is known by its knots, an edited one by its
 * credit, and a fitted one or one from a magnetised cavity by its source. Nothing is known of any other profile.
 */
@Internal
public enum ProfilePurpose {
    ISOTROPIC,
    /** It gives the conductivity along the magnetic field. */
    PLASMA,
    /** It was fitted in an isotropic cavity, and keeps the shape of a plasma profile where the data say nothing. */
    FITTED_FROM_PLASMA,
    UNKNOWN;

    private record Sample(NamedProfile profile, ProfilePurpose purpose) {}

    private static final List<Sample> SAMPLES = Samples.ids().stream()
            .map(id -> new Sample(Samples.load(id), id.contains("plasma") ? PLASMA : ISOTROPIC))
            .toList();

    public static ProfilePurpose of(NamedProfile profile) {
        String source = profile.source();
        for (Sample sample : SAMPLES) {
            if (sample.profile.profile().equals(profile.profile()) || source.contains(sample.profile.source())) {
                return sample.purpose;
            }
            if (source.contains("starting from “" + sample.profile.name())) {
                return sample.purpose == PLASMA ? FITTED_FROM_PLASMA : ISOTROPIC;
            }
        }
        if (source.contains(Family.KNEE.source())) {
            return ISOTROPIC;
        }
        return source.contains(CavityKinds.FROM_MAGNETISED) ? PLASMA : UNKNOWN;
    }

    /** The warning for a profile in a cavity that it was not made for. What needs one ν(f) has the uniform kind. */
    public static Optional<String> warning(NamedProfile profile, CavityKind kind) {
        boolean magnetised = kind.dipole().isPresent();
        String name = "“" + profile.name() + "”";
        return switch (of(profile)) {
            case ISOTROPIC ->
                magnetised
                        ? Optional.of(
                                name + " was made for an isotropic cavity, so in the magnetic field its resonances"
                                        + " lie too low. Use earth-plasma-day and earth-plasma-night.")
                        : Optional.empty();
            case PLASMA ->
                magnetised
                        ? Optional.empty()
                        : Optional.of(name + " is a plasma profile read as isotropic, with no magnetic field.");
            case FITTED_FROM_PLASMA ->
                Optional.of(
                        name + " was fitted with no magnetic field, starting from a plasma profile read as isotropic.");
            case UNKNOWN -> Optional.empty();
        };
    }
}
