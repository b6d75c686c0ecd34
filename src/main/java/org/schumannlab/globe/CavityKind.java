package org.schumannlab.globe;

import java.util.List;
import java.util.Optional;
import org.schumannlab.Internal;
import org.schumannlab.Limit;
import org.schumannlab.cavity.Propagation;
import org.schumannlab.daynight.Terminator;
import org.schumannlab.noise.Method;
import org.schumannlab.noise.Place;
import org.schumannlab.profile.Profile;

/**
 * One kind of cavity that a study can have. The rest of the program asks what a kind has, and never which one it is. A kind is
 * an immutable value, and holds any setting that only it has.
 */
@Internal
public interface CavityKind {
    /** What a study sets for any cavity. One with a single profile has it on both sides. */
    record Settings(Profile day, Profile night, double radiusKm, Terminator terminator, Place sun) {}

    /** The name in files and in the window's ids. */
    String key();

    String label();

    /** The sample profiles that it starts with, the day side first; none if it takes over the study's profile. */
    List<String> sampleIds();

    /** Whether one ν(f) describes the whole cavity. The fit, the sensitivity and some methods need that. */
    boolean isUniform();

    /** Whether it has a day profile, a night profile and a terminator. */
    boolean hasTwoSides();

    /** Whether the date and the time act on it. */
    boolean hasTime();

    /** Whether the station's place acts even under uniform lightning, so that the two coils differ. */
    boolean hasStation();

    /** The magnetic field that acts in it. Its profiles then give the conductivity along that field. */
    default Optional<Dipole> dipole() {
        return Optional.empty();
    }

    /** The same kind with another dipole. One with no magnetic field stays as it is. */
    default CavityKind withDipole(Dipole value) {
        return this;
    }

    /** The frequencies at which it is solved. */
    default Limit frequencies() {
        return Propagation.FREQUENCY;
    }

    /** Whether this method can sum the lightning in it. */
    boolean allows(Method method);

    CavityModel model(Settings settings);
}
