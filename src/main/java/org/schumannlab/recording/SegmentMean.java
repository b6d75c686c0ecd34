package org.schumannlab.recording;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.Numbers;
import org.schumannlab.Progress;
import org.schumannlab.recording.Intervals.Interval;
import org.schumannlab.recording.Intervals.Run;
import org.schumannlab.recording.LeftOut.Reason;

/** Averages the usable segments of one interval after another. It holds one thread's arrays. */
final class SegmentMean {
    /** Transients are judged at these frequencies, where neither drift nor the mains can hide them. */
    private static final double TRANSIENT_FROM_HZ = 4;

    private static final double TRANSIENT_TO_HZ = 45;
    private static final int MOST_MARKS = 5;
    private static final int SAMPLES_PER_READ = 1 << 18;

    private final SpectrumRows rows;
    private final BandTransform.Worker transform;
    private final @Nullable Double transientRatio;
    private final int[] judgedRows;
    private final Progress progress;
    private final double[] samples;
    private final double[] powers;
    private final double[] sum;
    private final Set<String> problems = new LinkedHashSet<>();

    /** The progress serves only for cancelling, and gets no reports. */
    SegmentMean(SpectrumRows rows, BandTransform transform, @Nullable Double transientRatio, Progress progress) {
        this.rows = rows;
        this.transform = transform.new Worker();
        this.transientRatio = transientRatio;
        this.progress = progress;
        double[] hz = rows.frequenciesHz();
        int[] within = IntStream.range(0, hz.length)
                .filter(i -> hz[i] >= TRANSIENT_FROM_HZ && hz[i] <= TRANSIENT_TO_HZ)
                .toArray();
        judgedRows = within.length > 0 ? within : IntStream.range(0, hz.length).toArray();
        samples = new double[Math.max(SAMPLES_PER_READ, rows.segmentLength())];
        powers = new double[rows.count()];
        sum = new double[rows.count()];
    }

    Welch.Part of(Interval interval, Instant time, Sensor sensor) {
        @Nullable Reason[] reasons = new Reason[interval.segments()];
        problems.clear();
        double[] levels = new double[reasons.length];
        int used = add(interval, sensor, reasons, levels);
        // Subtracting a strong transient from the sum would lose digits, so the rest is summed afresh.
        if (markTransients(reasons, levels)) {
            used = add(interval, sensor, reasons, levels);
        }
        for (int i = 0; i < sum.length; i++) {
            sum[i] = used == 0 ? Double.NaN : sum[i] * sensor.factors[i] / used;
        }
        return new Welch.Part(
                new Spectrogram.Slice(time, sensor.name, sum, used, reasons.length - used),
                spans(interval, sensor.name, reasons),
                List.copyOf(problems));
    }

    /** Sums the segments that have no reason against them, gives new faults their reason, and returns the count. */
    private int add(Interval interval, Sensor sensor, @Nullable Reason[] reasons, double[] levels) {
        Arrays.fill(sum, 0);
        int length = rows.segmentLength();
        int hop = rows.hop();
        int perRead = (samples.length - length) / hop + 1;
        int index = 0;
        int used = 0;
        for (Run run : interval.runs()) {
            for (int done = 0; done < run.segments(); done += perRead) {
                int count = Math.min(perRead, run.segments() - done);
                int kept = done == 0 ? 0 : length - hop;
                System.arraycopy(samples, perRead * hop, samples, 0, kept);
                read(run.stretch(), run.first() + (long) done * hop + kept, kept, (count - 1) * hop + length - kept);
                for (int offset = 0; offset < count * hop; offset += hop, index++) {
                    progress.checkCancelled();
                    if (reasons[index] == null) {
                        reasons[index] = addSegment(offset, sensor);
                    }
                    if (reasons[index] == null) {
                        used++;
                        levels[index] = transientRatio == null ? 0 : level(sensor.factors);
                    }
                }
            }
        }
        return used;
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

    /** Adds one segment to the sum, or returns why not. */
    private @Nullable Reason addSegment(int offset, Sensor sensor) {
        double total = 0;
        double least = samples[offset];
        double greatest = least;
        for (int j = offset, end = offset + rows.segmentLength(); j < end; j++) {
            total += samples[j];
            if (samples[j] > greatest) {
                greatest = samples[j];
            } else if (samples[j] < least) {
                least = samples[j];
            }
        }
        double largest = Math.max(greatest, -least);
        if (!Double.isFinite(total)) {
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
            if (problems.size() < MOST_MARKS && FillValues.standsOut(extreme, samples, offset, rows.segmentLength())) {
                String mark = Numbers.rounded(extreme, 10);
                problems.add(
                        "Channel " + sensor.name + " has the sample " + mark + ", far from all around it. It is used."
                                + " If it marks a missing value, declare it in the file, as in \"missing value: " + mark
                                + "\".");
            }
        }
        transform.powers(samples, offset, total / rows.segmentLength(), powers);
        for (int i = 0; i < sum.length; i++) {
            sum[i] += powers[i];
        }
        return null;
    }

    private double level(double[] factors) {
        double level = 0;
        for (int row : judgedRows) {
            level += powers[row] * factors[row];
        }
        return level;
    }

    /** Marks the segments that hold a transient, and returns whether there is any. */
    private boolean markTransients(@Nullable Reason[] reasons, double[] levels) {
        if (transientRatio == null) {
            return false;
        }
        // A sensor that is dead for half of the interval must not make its live half a transient.
        double median = new Median()
                .evaluate(Arrays.stream(levels).filter(level -> level > 0).toArray());
        boolean found = false;
        for (int i = 0; i < levels.length; i++) {
            if (levels[i] > transientRatio * median) {
                reasons[i] = Reason.TRANSIENT;
                found = true;
            }
        }
        return found;
    }

    private List<LeftOut> spans(Interval interval, String channel, @Nullable Reason[] reasons) {
        List<LeftOut> spans = new ArrayList<>();
        int base = 0;
        for (Run run : interval.runs()) {
            for (int from = 0, to = 1; from < run.segments(); from = to++) {
                Reason reason = reasons[base + from];
                while (to < run.segments() && reasons[base + to] == reason) {
                    to++;
                }
                if (reason != null) {
                    long first = run.first() + (long) from * rows.hop();
                    long end = run.first() + (to - 1L) * rows.hop() + rows.segmentLength();
                    spans.add(new LeftOut(
                            channel,
                            run.stretch().timeOf(first, rows.rateHz()),
                            run.stretch().timeOf(end, rows.rateHz()),
                            reason,
                            to - from));
                }
            }
            base += run.segments();
        }
        return List.copyOf(spans);
    }
}
