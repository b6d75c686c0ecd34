package org.schumannlab.recording;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.schumannlab.Internal;

/**
 * Evenly spaced samples of one channel, with no gap.
 *
 * @param start the time of the first sample
 * @param length the number of samples
 * @param marks where each of its files begins, in order and from sample 0; none if it is not from files
 */
@Internal
public record Stretch(Instant start, long length, SampleSource source, List<Mark> marks) {

    /**
     * The sample at which a file begins, or goes on after a gap.
     *
     * @param time as the file states it, which can differ from the time that is counted through the stretch; null if it states none
     */
    public record Mark(long sample, @Nullable Instant time, String file) {}

    public Stretch {
        marks = List.copyOf(marks);
    }

    /** Samples that are not from files. */
    public Stretch(Instant start, long length, SampleSource source) {
        this(start, length, source, List.of());
    }

    /** Samples in memory. The array is not copied. */
    public static Stretch of(Instant start, double[] samples) {
        return new Stretch(
                start,
                samples.length,
                (first, into, offset, count) -> System.arraycopy(samples, (int) first, into, offset, count));
    }

    /** Reads samples as {@link SampleSource#read} does. They must lie within the stretch. */
    public void read(long first, double[] into, int offset, int count) {
        Objects.checkFromIndexSize(first, count, length);
        source.read(first, into, offset, count);
    }

    /** The time of a sample, counted from 0. */
    public Instant timeOf(long sample, double rateHz) {
        double seconds = sample / rateHz;
        long whole = (long) Math.floor(seconds);
        return start.plusSeconds(whole).plusNanos(Math.round((seconds - whole) * 1e9));
    }

    /** The time that a sample after the last would have. */
    public Instant end(double rateHz) {
        return timeOf(length, rateHz);
    }
}
