package org.schumannlab.recording;

import java.util.List;
import org.schumannlab.Internal;

/**
 * The samples of one sensor.
 *
 * @param name NS, EW or E if the user or the file says so; else the file's own name for it, or its number from 1
 * @param unit {@link #COUNTS}, {@link #FULL_SCALE}, the unit that the file states, or empty if it is not known
 * @param clipLevel a sample of this magnitude or more is at the end of its format's range; infinite if there is no end
 * @param stretches in order of time, with no overlap; at least one
 */
@Internal
public record Channel(String name, String unit, double clipLevel, List<Stretch> stretches) {
    public static final String COUNTS = "counts";
    public static final String FULL_SCALE = "full scale";

    public Channel {
        stretches = List.copyOf(stretches);
    }

    /** The number of samples in all stretches. */
    public long length() {
        return stretches.stream().mapToLong(Stretch::length).sum();
    }
}
