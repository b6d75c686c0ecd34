package org.schumannlab.recording;

import org.jspecify.annotations.Nullable;
import org.schumannlab.Internal;
import org.schumannlab.noise.Place;

/**
 * What a recording's files say about where it was made.
 *
 * @param place null if they name none, or none that is certain
 * @param remark a sentence on where the place comes from, or on why there is none
 */
@Internal
public record StatedPlace(@Nullable Place place, String remark) {
    public static final StatedPlace NONE = new StatedPlace(null, "The files do not name the place.");
}
