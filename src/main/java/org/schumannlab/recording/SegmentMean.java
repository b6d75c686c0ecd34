package org.schumannlab.recording;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.jspecify.annotations.Nullable;
import org.schumannlab.Progress;
import org.schumannlab.recording.Intervals.Interval;
import org.schumannlab.recording.Intervals.Run;
import org.schumannlab.recording.LeftOut.Reason;

/** Averages the usable segments of one interval after another, for one channel or for both coils. It holds one thread's arrays. */
final class SegmentMean {

    /** Transients are judged at these frequencies, where neither drift nor the mains can hide them. */
    private static final double TRANSIENT_FROM_HZ = 4;

    private static final double TRANSIENT_TO_HZ = 45;

    private final SpectrumRows rows;
    private final BandTransform transform;
    private final @Nullable Double transientRatio;
    private final double[] hz;
    private final int[] judgedRows;
    private final Progress progress;
    private final List<SegmentReader> readers = new ArrayList<>();
    private final Set<String> problems = new LinkedHashSet<>();

    /** The progress serves only for cancelling, and gets no reports. */
    SegmentMean(SpectrumRows rows, BandTransform transform, @Nullable Double transientRatio, Progress progress) {
        this.rows = rows;
        this.transform = transform;
        this.transientRatio = transientRatio;
        this.progress = progress;
        hz = rows.frequenciesHz();
        int[] within = IntStream.range(0, hz.length)
                .filter(i -> hz[i] >= TRANSIENT_FROM_HZ && hz[i] <= TRANSIENT_TO_HZ)
                .toArray();
        judgedRows = within.length > 0 ? within : IntStream.range(0, hz.length).toArray();
    }

    /**
     * The means of one interval. A segment that one sensor loses is left out of all.
     *
     * @param sensors one, or NS and EW if there is a pair
     */
    Welch.Part of(Interval interval, Instant time, List<Sensor> sensors, @Nullable CoilPair pair) {
        while (readers.size() < sensors.size()) {
            readers.add(new SegmentReader(rows, transform, problems, progress));
        }
        problems.clear();
        @Nullable Reason[] reasons = new Reason[interval.segments()];
        double[][] levels = new double[sensors.size()][reasons.length];
        double[][] sums = sums(interval, sensors, pair, reasons, levels);
        boolean transients = false;
        for (double[] ofSensor : levels) {
            transients |= markTransients(reasons, ofSensor);
        }
        // Subtracting a strong transient from the sum would lose digits, so the rest is summed afresh.
        if (transients) {
            sums = sums(interval, sensors, pair, reasons, levels);
        }
        int used = Collections.frequency(Arrays.asList(reasons), null);
        List<Spectrogram.Slice> slices = new ArrayList<>();
        for (int k = 0; k < sums.length; k++) {
            double[] factors = k < sensors.size() ? sensors.get(k).factors : crossFactors(sensors);
            double[] mean = mean(sums[k], factors, used);
            String name = pair == null ? sensors.get(0).name : Polarisation.CHANNELS.get(k);
            slices.add(new Spectrogram.Slice(time, name, mean, used, reasons.length - used));
        }
        return new Welch.Part(
                slices,
                spans(interval, pair == null ? sensors.get(0).name : CoilPair.NAME, reasons),
                List.copyOf(problems));
    }

    private static double[] mean(double[] sum, double[] factors, int used) {
        double[] mean = new double[sum.length];
        for (int i = 0; i < sum.length; i++) {
            mean[i] = used == 0 ? Double.NaN : sum[i] * factors[i] / used;
        }
        return mean;
    }

    private double[] crossFactors(List<Sensor> coils) {
        return IntStream.range(0, hz.length)
                .mapToDouble(i -> Math.sqrt(coils.get(0).factors[i]) * Math.sqrt(coils.get(1).factors[i]))
                .toArray();
    }

    /**
     * Sums the segments that have no reason against them, and gives new faults their reason. The sums are each sensor's powers, and
     * then for a pair the real and the imaginary part of N·conj(E).
     */
    private double[][] sums(
            Interval interval,
            List<Sensor> sensors,
            @Nullable CoilPair pair,
            @Nullable Reason[] reasons,
            double[][] levels) {
        double[][] sums = new double[pair == null ? 1 : Polarisation.CHANNELS.size()][hz.length];
        int perRead = readers.get(0).segmentsPerRead();
        int[] indices = new int[transform.batchSize()];
        int index = 0;
        for (Run run : interval.runs()) {
            CoilPair.Partner partner = pair == null ? null : pair.partnerOf(run.stretch());
            double[] cross = new double[partner == null ? 0 : 2 * hz.length];
            for (int done = 0; done < run.segments(); done += perRead) {
                int count = Math.min(perRead, run.segments() - done);
                readers.get(0).readSegments(run.stretch(), run.first(), done, count);
                if (partner != null) {
                    readers.get(1).readSegments(partner.stretch(), run.first(), done, count);
                }
                for (int segment = 0; segment < count; ) {
                    progress.checkCancelled();
                    int taken = 0;
                    for (; segment < count && taken < indices.length; segment++, index++) {
                        if (reasons[index] == null) {
                            reasons[index] = take(segment * rows.hop(), sensors, taken);
                        }
                        if (reasons[index] == null) {
                            indices[taken++] = index;
                        }
                    }
                    if (taken > 0) {
                        addBatch(sensors, Arrays.copyOf(indices, taken), sums, levels, cross);
                    }
                }
            }
            if (partner != null) {
                addTurned(cross, partner.lagSeconds(), sums[2], sums[3]);
            }
        }
        return sums;
    }

    /** Gives a segment of each sensor this place in its batch, or returns the first reason against one. */
    private @Nullable Reason take(int offset, List<Sensor> sensors, int place) {
        Reason reason = readers.get(0).take(offset, sensors.get(0), place);
        return reason != null || sensors.size() == 1 ? reason : readers.get(1).take(offset, sensors.get(1), place);
    }

    /** Adds the segments that the readers have taken, which have these numbers in the interval. */
    private void addBatch(List<Sensor> sensors, int[] indices, double[][] sums, double[][] levels, double[] cross) {
        Amplitudes[] amplitudes = new Amplitudes[sensors.size()];
        for (int k = 0; k < sensors.size(); k++) {
            amplitudes[k] = readers.get(k).amplitudes(indices.length);
            addPowers(amplitudes[k], sums[k]);
            for (int place = 0; transientRatio != null && place < indices.length; place++) {
                levels[k][indices[place]] = level(amplitudes[k], place, sensors.get(k).factors);
            }
        }
        for (int row = 0; sensors.size() > 1 && row < hz.length; row++) {
            cross[2 * row] += amplitudes[0].realProduct(amplitudes[1], row);
            cross[2 * row + 1] += amplitudes[0].imaginaryProduct(amplitudes[1], row);
        }
    }

    private static void addPowers(Amplitudes amplitudes, double[] sum) {
        for (int row = 0; row < sum.length; row++) {
            sum[row] += amplitudes.realProduct(amplitudes, row);
        }
    }

    /** Samples of EW that are taken τ later give E·exp(iωτ), so N·conj(E) is turned back by exp(iωτ). */
    private void addTurned(double[] cross, double lagSeconds, double[] re, double[] im) {
        for (int i = 0; i < hz.length; i++) {
            double angle = 2 * Math.PI * hz[i] * lagSeconds;
            re[i] += cross[2 * i] * Math.cos(angle) - cross[2 * i + 1] * Math.sin(angle);
            im[i] += cross[2 * i] * Math.sin(angle) + cross[2 * i + 1] * Math.cos(angle);
        }
    }

    private double level(Amplitudes amplitudes, int place, double[] factors) {
        double level = 0;
        for (int row : judgedRows) {
            level += amplitudes.power(row, place) * factors[row];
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
