package org.schumannlab.study;

import org.jspecify.annotations.Nullable;
import org.schumannlab.Internal;
import org.schumannlab.globe.CavityKind;
import org.schumannlab.profile.NamedProfile;

/**
 * What a study holds for one kind of cavity.
 *
 * @param profile the only one, or that of the day side
 * @param dayNight null unless the kind has two sides
 */
@Internal
public record CavityState(
        CavityKind kind, NamedProfile profile, @Nullable DayNight dayNight) {

    /** This cavity at the other's time and under its Sun. It stays as it is if either has no time. */
    CavityState atTimeOf(@Nullable DayNight other) {
        return dayNight == null || other == null
                ? this
                : new CavityState(kind, profile, dayNight.withTime(other.time()).withPlacedSun(other.placedSun()));
    }
}
