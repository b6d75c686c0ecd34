package org.schumannlab.recording;

import java.util.List;
import org.schumannlab.Internal;

/**
 * The samples of one sensor.
 *
 * @param name NS, EW or E if the user or the file says so; else the file's own name for it, or its number from 1
 * @param unit {@link #COUNTS}, {@link #FULL_SCALE}, the unit that the file states, or empty if it is not known
 * @param clipLevel a sample of this magnitude or more is at the end of its format's range; infinite if there is no end
 * @param fullScaleCounts the counts in full scale, for samples in either unit; 0 if it is not known
 * @param stretches in order of time, with no overlap; at least one
 * @param missing the samples within the stretches that are known to be missing; reading them may show more
 * @param hasNoMarks whether the user has said that a sample such as −9999 is a true one
 */
@Internal
public record Channel(
        String name,
        String unit,
        double clipLevel,
        double fullScaleCounts,
        List<Stretch> stretches,
        long missing,
        boolean hasNoMarks) {

    public static final String COUNTS = "counts";
    public static final String FULL_SCALE = "full scale";

    public Channel {
        stretches = List.copyOf(stretches);
    }

    /** A channel with no sample that is known to be missing. */
    public Channel(String name, String unit, double clipLevel, double fullScaleCounts, List<Stretch> stretches) {
        this(name, unit, clipLevel, fullScaleCounts, stretches, 0, false);
    }

    /** A channel whose full scale is not known. */
    public Channel(String name, String unit, double clipLevel, List<Stretch> stretches) {
        this(name, unit, clipLevel, 0, stretches);
    }

    public Channel withStretches(List<Stretch> others) {
        return new Channel(name, unit, clipLevel, fullScaleCounts, others, 0, hasNoMarks);
    }

    public Channel withNoMarks(boolean none) {
        return new Channel(name, unit, clipLevel, fullScaleCounts, stretches, missing, none);
    }

    /** The number of samples in all stretches. */
    public long length() {
        return stretches.stream().mapToLong(Stretch::length).sum();
    }
}
