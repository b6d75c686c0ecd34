package org.schumannlab.study;

import org.jspecify.annotations.Nullable;
import org.schumannlab.Internal;
import org.schumannlab.profile.NamedProfile;

/**
 * The kind of cavity that a study does not use now, as the user left it. No result depends on it.
 *
 * @param dayNight null for the uniform cavity
 */
@Internal
public record OtherCavity(NamedProfile profile, @Nullable DayNight dayNight) {}
