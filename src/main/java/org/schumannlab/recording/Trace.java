package org.schumannlab.recording;

import java.time.Instant;
import java.util.Arrays;
import org.schumannlab.Internal;

/**
 * What a chart needs to draw one channel over a span of time. Every point is a true sample at its true time: all of them
 * in a short span, and else the least and the greatest of each group. A point whose value is NaN is a gap. Immutable.
 */
@Internal
public final class Trace {
    private final String channel;
    private final String unit;
    private final double rateHz;
    private final Instant origin;
    private final long groupSize;
    private final double[] seconds;
    private final double[] values;

    Trace(Channel channel, double rateHz, Instant origin, long groupSize, double[] seconds, double[] values) {
        this.channel = channel.name();
        this.unit = channel.unit();
        this.rateHz = rateHz;
        this.origin = origin;
        this.groupSize = groupSize;
        this.seconds = seconds;
        this.values = values;
    }

    public String channel() {
        return channel;
    }

    /** The unit of the values, which is that of {@link Channel#unit}. */
    public String unit() {
        return unit;
    }

    public double rateHz() {
        return rateHz;
    }

    /** The time from which the seconds count. */
    public Instant origin() {
        return origin;
    }

    /** The number of samples that two points stand for; 1 if no sample is left out. */
    public long groupSize() {
        return groupSize;
    }

    public int size() {
        return seconds.length;
    }

    /** Returns the time of a point, in seconds from the origin. The times rise with the index. */
    public double seconds(int index) {
        return seconds[index];
    }

    public double value(int index) {
        return values[index];
    }

    /** The index of the first point at or after this time; the size if there is none. */
    public int indexAt(double time) {
        int found = Arrays.binarySearch(seconds, time);
        return found < 0 ? -found - 1 : found;
    }
}
