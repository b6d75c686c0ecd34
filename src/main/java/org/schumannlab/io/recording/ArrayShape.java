package org.schumannlab.io.recording;

import java.util.Arrays;
import org.schumannlab.BadInputException;
import org.schumannlab.recording.Recording;

/**
 * How an array holds channels. Time runs along its longer side, and sides of length 1 do not count.
 *
 * @param timeFirst whether time is the earlier of the two indices
 */
record ArrayShape(long length, int channels, boolean timeFirst) {

    static ArrayShape of(long[] dimensions) {
        long[] sides = Arrays.stream(dimensions).filter(side -> side != 1).toArray();
        if (sides.length < 2) {
            return new ArrayShape(sides.length == 0 ? 1 : sides[0], 1, true);
        }
        long shorter = Math.min(sides[0], sides[1]);
        if (sides.length > 2 || sides[0] == sides[1] || !Recording.CHANNELS.contains((double) shorter)) {
            throw new BadInputException("An array of the shape " + Arrays.toString(dimensions)
                    + " is not a recording: one side must be time, and the other up to 16 channels.");
        }
        return new ArrayShape(Math.max(sides[0], sides[1]), (int) shorter, sides[0] > sides[1]);
    }
}
