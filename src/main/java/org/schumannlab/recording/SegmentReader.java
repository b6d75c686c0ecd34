package org.schumannlab.recording;

import java.util.Arrays;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.Numbers;
import org.schumannlab.Progress;
import org.schumannlab.recording.LeftOut.Reason;

/** Reads one channel's segments, checks them and transforms them. It holds one thread's arrays. */
final class SegmentReader {

    private static final int MOST_MARKS = 5;
    private static final int SAMPLES_PER_READ = 1 << 18;

    private final SpectrumRows rows;
    private final BandTransform.Worker transform;
    private final Progress progress;
    private final double[] samples;
    private final Set<String> problems;
    private final int[] offsets;
    private final double[] means;
    private @Nullable Summary lastPart;

    /** Sentences on unreadable or suspect samples are added to {@code problems}. */
    SegmentReader(SpectrumRows rows, BandTransform transform, Set<String> problems, Progress progress) {
        this.rows = rows;
        this.transform = transform.newWorker();
        this.problems = problems;
        this.progress = progress;
        samples = new double[Math.max(SAMPLES_PER_READ, rows.segmentLength())];
        offsets = new int[transform.batchSize()];
        means = new double[offsets.length];
    }

    int segmentsPerRead() {
        return (samples.length - rows.segmentLength()) / rows.hop() + 1;
    }

    /** Reads so many segments of a run that begins at the sample {@code first}. Those that are done must have filled whole reads. */
    void readSegments(Stretch stretch, long first, int done, int count) {
        lastPart = null;
        int hop = rows.hop();
        int kept = done == 0 ? 0 : rows.segmentLength() - hop;
        System.arraycopy(samples, segmentsPerRead() * hop, samples, 0, kept);
        read(stretch, first + (long) done * hop + kept, kept, (count - 1) * hop + rows.segmentLength() - kept);
    }

    /** Reads samples. If that fails, smaller parts are tried, down to half a segment, and the unreadable ones count as missing. */
    private void read(Stretch stretch, long first, int offset, int count) {
        try {
            stretch.read(first, samples, offset, count);
        } catch (BadInputException e) {
            progress.checkCancelled();
            if (count <= rows.hop()) {
                Arrays.fill(samples, offset, offset + count, Double.NaN);
                problems.add(e.getMessage() + " The segments that need them are left out.");
            } else {
                int half = Math.max(1, count / rows.hop() / 2) * rows.hop();
                read(stretch, first, offset, half);
                read(stretch, first + half, offset + half, count - half);
            }
        }
    }

    /** Puts the segment that starts at the offset at this place in the batch, or returns why it cannot be used. */
    @Nullable
    Reason take(int offset, Sensor sensor, int place) {
        Summary summary =
                part(offset, offset + rows.hop()).with(part(offset + rows.hop(), offset + rows.segmentLength()));
        double least = summary.least;
        double greatest = summary.greatest;
        double largest = Math.max(greatest, -least);
        if (!Double.isFinite(summary.total)) {
            return Reason.MISSING;
        }
        if (largest >= sensor.clipLevel) {
            return Reason.CLIPPED;
        }
        if (sensor.dropouts.areIn(samples, offset)) {
            return Reason.DROPOUT;
        }
        double likely = sensor.likelyClipLevel(samples, offset, rows.segmentLength(), largest);
        if (!Double.isNaN(likely)) {
            problems.add(
                    "Channel " + sensor.name + " seems clipped: its samples stop at full scale. They are used, since"
                            + " their format has no limit. To leave such segments out, give the clip level "
                            + (likely < 1 ? "0.9999" : Numbers.plain(likely)) + ".");
        }
        for (double extreme : new double[] {least, greatest}) {
            if (!sensor.hasNoMarks && FillValues.standsOut(extreme, samples, offset, rows.segmentLength())) {
                String mark = Numbers.rounded(extreme, (float) Numbers.round(extreme, 7) == (float) extreme ? 7 : 10);
                String doubt = "Channel " + sensor.name + " has the sample " + mark + ", far from all around it."
                        + " If it marks a missing value, give --missing-value " + mark
                        + ", with commas between several marks, and otherwise --missing-value none."
                        + " In the window, fill in Missing value.";
                if (!sensor.dropsTransients) {
                    throw new BadInputException(doubt);
                } else if (problems.size() < MOST_MARKS) {
                    problems.add(doubt);
                }
            }
        }
        offsets[place] = offset;
        means[place] = summary.total / rows.segmentLength();
        return null;
    }

    /** The second half of a segment is usually the first half of the next. */
    private Summary part(int from, int to) {
        if (lastPart == null || lastPart.from != from || lastPart.to != to) {
            lastPart = Summary.of(samples, from, to);
        }
        return lastPart;
    }

    /** Transforms the first places of the batch. See {@link BandTransform.Worker#amplitudes}. */
    Amplitudes amplitudes(int count) {
        return transform.amplitudes(samples, offsets, means, count);
    }

    private record Summary(int from, int to, double total, double least, double greatest) {

        Summary with(Summary next) {
            return new Summary(
                    from, next.to, total + next.total, Math.min(least, next.least), Math.max(greatest, next.greatest));
        }

        static Summary of(double[] samples, int from, int to) {
            double total = 0;
            double least = samples[from];
            double greatest = least;
            for (int j = from; j < to; j++) {
                total += samples[j];
                if (samples[j] > greatest) {
                    greatest = samples[j];
                } else if (samples[j] < least) {
                    least = samples[j];
                }
            }
            return new Summary(from, to, total, least, greatest);
        }
    }
}
