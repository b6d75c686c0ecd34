package org.schumannlab.io;

import java.util.List;
import java.util.Optional;
import org.schumannlab.Internal;
import org.schumannlab.globe.CavityKind;
import org.schumannlab.profile.NamedProfile;

/**
 * The cavity that a sample profile was made for. A renamed sample is known by its knots, and an edited or fitted one by its
 * credit. Nothing is known of any other profile.
 */
@Internal
public enum ProfilePurpose {
    ISOTROPIC,
    /** It gives the conductivity along the magnetic field. */
    PLASMA,
    UNKNOWN;

    private record Sample(NamedProfile profile, ProfilePurpose purpose) {}

    private static final List<Sample> SAMPLES = Samples.ids().stream()
            .map(id -> new Sample(Samples.load(id), id.contains("plasma") ? PLASMA : ISOTROPIC))
            .toList();

    public static ProfilePurpose of(NamedProfile profile) {
        return SAMPLES.stream()
                .filter(sample -> sample.profile.profile().equals(profile.profile())
                        || profile.source().contains(sample.profile.source()))
                .map(Sample::purpose)
                .findFirst()
                .orElse(UNKNOWN);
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
                        : Optional.of(name + " is a plasma profile read as isotropic: without the magnetic field, its"
                                + " resonances lie too high.");
            case UNKNOWN -> Optional.empty();
        };
    }
}
