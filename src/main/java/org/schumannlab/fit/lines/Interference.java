package org.schumannlab.fit.lines;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.schumannlab.Internal;
import org.schumannlab.fit.Interval;
import org.schumannlab.fit.Sample;
import org.schumannlab.fit.peaks.Lorentzians;
import org.schumannlab.fit.peaks.PeakFit;
import org.schumannlab.fit.peaks.UsualModes;
import org.schumannlab.fit.statistics.RobustStatistics;
import org.schumannlab.fit.statistics.RowNoise;

/**
 * Finds interference in a noisy spectrum as runs of rows that stand above the resonances. Unlike {@link LineFinder}, it
 * also finds broad lines and clusters of lines, since it knows the shape of what lies below them.
 *
 * <p>The baseline is a sum of Lorentzians with the frequencies and Q that resonances can have. They are skewed, as real
 * peaks are: below a symmetric curve, a peak's steeper side would pass for a line. The fit is to the relative misfit. A row above it then counts little, however high it is. The first rounds leave out all high rows; the last leave
 * out only the lines that were found. A line is found if it rises by a fifth, and by four times the noise of a row or of a
 * mean over 0.6 Hz.
 */
@Internal
public final class Interference {
    private static final double BIN_HZ = 0.2;
    private static final double BROAD_HZ = 0.6;

    /** What is wider than this is no line, and is left to the fit and its errors. */
    private static final double WIDEST_HZ = 3;

    /** Over the first mode's usual frequency. */
    private static final double END_OF_EDGE = 0.885;

    /**
     * At an end of the band, rows on one side only fix the baseline, and the next mode's side rises. So a run that reaches an
     * end is a line only if it doubles the power.
     */
    private static final double LEAST_RISE_AT_EDGE = 0.7;

    /** In ln power. Real resonances differ from Lorentzians by nearly this much. */
    private static final double LEAST_RISE = 0.2;

    private static final double PEAK_SDS = 4;

    /**
     * Where rows are left out the baseline is free to sink, and they would then pass for a line. So a line must also rise
     * by this many times the noise above the baseline of all rows.
     */
    private static final double LEAST_FIRST_SDS = 2.4;

    private static final double LARGEST_SD_FACTOR = 1.3;
    private static final double TRIMMED_SDS = 1.5;
    private static final int TRIMMING_ROUNDS = 3;
    private static final int FINAL_ROUNDS = 2;
    private static final double LOWEST_Q = 2;
    private static final double HIGHEST_Q = 10;
    private static final double LARGEST_SKEW = 1;
    private static final int MOST_EVALUATIONS = 200;

    private final double[] hz;
    private final double[] powers;
    private final double step;
    private final double[] low;
    private final double[] high;
    private final double leastRiseAtEdge;
    private double[] parameters;

    private Interference(
            Sample sample, List<Integer> modes, double radiusKm, double largestSkew, double leastRiseAtEdge) {
        this.leastRiseAtEdge = leastRiseAtEdge;
        hz = sample.usedHz();
        double unit = RobustStatistics.median(Arrays.stream(sample.usedPowers()));
        powers = Arrays.stream(sample.usedPowers()).map(power -> power / unit).toArray();
        step = RobustStatistics.step(hz);
        parameters = new double[2 + Lorentzians.SKEWED_TERMS * modes.size()];
        low = new double[parameters.length];
        high = new double[parameters.length];
        Arrays.fill(low, 0, 2, Double.NEGATIVE_INFINITY);
        Arrays.fill(high, Double.POSITIVE_INFINITY);
        parameters[0] = 0.5;
        for (int k = 0; k < modes.size(); k++) {
            int at = 2 + Lorentzians.SKEWED_TERMS * k;
            Interval range = UsualModes.range(modes.get(k), radiusKm);
            low[at] = range.fromHz();
            high[at] = range.toHz();
            low[at + 1] = LOWEST_Q;
            high[at + 1] = HIGHEST_Q;
            low[at + 3] = -largestSkew;
            high[at + 3] = largestSkew;
            parameters[at] = UsualModes.frequencyHz(modes.get(k), radiusKm);
            parameters[at + 1] = 5;
            parameters[at + 2] = 1;
        }
    }

    /** The lines among the sample's used rows. None if there are too few rows to tell. */
    public static List<Interval> find(Sample sample, List<Integer> modes, double radiusKm) {
        return sample.usedCount() < PeakFit.leastRows(modes.size())
                ? List.of()
                : new Interference(sample, modes, radiusKm, LARGEST_SKEW, LEAST_RISE_AT_EDGE).find();
    }

    /**
     * The lowest rows, up to 6.9 Hz on the Earth, if they stand above symmetric Lorentzians. Local noise often rises towards
     * low frequencies faster than the fit's linear background can, and would widen the first mode and lower its frequency.
     */
    public static List<Interval> atLowEdge(Sample sample, List<Integer> modes, double radiusKm) {
        double endHz = END_OF_EDGE * UsualModes.frequencyHz(1, radiusKm);
        if (sample.usedCount() < PeakFit.leastRows(modes.size()) || sample.usedHz()[0] >= endHz) {
            return List.of();
        }
        return new Interference(sample, modes, radiusKm, 0, LEAST_RISE)
                .find().stream()
                        .filter(line -> line.contains(sample.usedHz()[0]))
                        .map(line -> new Interval(line.fromHz(), Math.min(line.toHz(), endHz)))
                        .toList();
    }

    private List<Interval> find() {
        List<Interval> lines = List.of();
        int[] kept = rows(row -> true);
        double[] firstRise = risesAbove(baseline(kept), kept);
        for (int round = 0; round < TRIMMING_ROUNDS + FINAL_ROUNDS && kept.length > parameters.length; round++) {
            double[] rise = round == 0 ? firstRise : risesAbove(baseline(kept), kept);
            double sd = RobustStatistics.SD_PER_MEDIAN
                    * RobustStatistics.median(Arrays.stream(kept).mapToDouble(i -> Math.abs(rise[i])));
            if (round < TRIMMING_ROUNDS - 1) {
                kept = rows(row -> rise[row] < TRIMMED_SDS * Math.max(sd, LEAST_RISE / PEAK_SDS));
            } else {
                List<Interval> found = lines(rise, firstRise, sd, kept);
                int[] clear = rows(row -> found.stream().noneMatch(line -> line.contains(hz[row])));
                lines = found;
                if (found.isEmpty()) {
                    break;
                }
                kept = clear;
            }
        }
        return lines;
    }

    private int[] rows(IntPredicate test) {
        return IntStream.range(0, hz.length).filter(test).toArray();
    }

    /** Fits the means of short runs of the kept rows, which is faster, and gives the curve at all rows. */
    private double[] baseline(int[] kept) {
        double[] binHz = new double[kept.length];
        double[] means = new double[kept.length];
        double[] weights = new double[kept.length];
        double least = RobustStatistics.median(Arrays.stream(kept).mapToDouble(row -> powers[row])) / 5;
        int count = 0;
        int from = 0;
        while (from < kept.length) {
            int to = from;
            double endHz = hz[kept[from]] + Math.max(0, BIN_HZ - step / 4);
            for (; to < kept.length && hz[kept[to]] <= endHz; to++) {
                binHz[count] += hz[kept[to]];
                means[count] += powers[kept[to]];
            }
            binHz[count] /= to - from;
            means[count] /= to - from;
            // The lower limit keeps a filter's notch from taking all the weight.
            weights[count] = Math.sqrt(to - from) / Math.max(least, means[count]);
            count++;
            from = to;
        }
        Lorentzians problem = new Lorentzians(
                Arrays.copyOf(binHz, count),
                Arrays.copyOf(means, count),
                Arrays.copyOf(weights, count),
                Lorentzians.SKEWED_TERMS);
        try {
            parameters = problem.solveRoughly(parameters, low, high, MOST_EVALUATIONS);
        } catch (MathIllegalStateException | MathIllegalArgumentException e) {
            // The previous curve serves. A spectrum like this gets its reason from the fit of its peaks.
        }
        return Arrays.stream(hz)
                .map(f -> Math.max(least / 10, problem.value(parameters, f)))
                .toArray();
    }

    /** ln(power/baseline), with a median of zero over the kept rows. */
    private double[] risesAbove(double[] baseline, int[] kept) {
        double[] rise = new double[hz.length];
        Arrays.setAll(rise, row -> Math.log(powers[row] / baseline[row]));
        double middle = RobustStatistics.median(Arrays.stream(kept).mapToDouble(row -> rise[row]));
        Arrays.setAll(rise, row -> rise[row] - middle);
        return rise;
    }

    /** @param firstRise above the baseline that was fitted to all rows */
    private List<Interval> lines(double[] rise, double[] firstRise, double leastSd, int[] kept) {
        RowNoise noise = RowNoise.of(
                Arrays.stream(kept).mapToDouble(row -> hz[row]).toArray(),
                Arrays.stream(kept).mapToDouble(row -> rise[row]).toArray(),
                parameters.length);
        // The baseline follows a part of the noise, which RowNoise allows for. Lines among the rows would raise its
        // estimate.
        double sd = Math.max(leastSd, Math.min(LARGEST_SD_FACTOR * leastSd, Math.sqrt(noise.variance())));
        List<Interval> lines = runs(rise, firstRise, sd);
        // With the rises cut off, a narrow line does not pass for a broad one.
        double cut = Math.max(PEAK_SDS * sd, 2 * LEAST_RISE);
        lines.addAll(runs(
                runningMeans(rise, cut),
                runningMeans(firstRise, cut),
                sd * Math.sqrt(Math.min(1, noise.rowsAsOne(step) * step / BROAD_HZ))));
        return Interval.joined(lines);
    }

    /** Absent rows count as zero, so that a mean beside a gap is no noisier than the others. */
    private double[] runningMeans(double[] rise, double cut) {
        double[] values = Arrays.stream(rise).map(value -> Math.min(value, cut)).toArray();
        double[] means = new double[values.length];
        int reach = (int) Math.round(BROAD_HZ / 2 / step);
        double reachHz = (reach + 0.5) * step;
        double sum = 0;
        int from = 0;
        int to = 0;
        for (int row = 0; row < values.length; row++) {
            while (to < values.length && hz[to] < hz[row] + reachHz) {
                sum += values[to++];
            }
            while (hz[from] < hz[row] - reachHz) {
                sum -= values[from++];
            }
            means[row] = sum / (2 * reach + 1);
        }
        return means;
    }

    /** The runs of rows above the noise whose top is far above it. */
    private List<Interval> runs(double[] rise, double[] firstRise, double sd) {
        double peak = Math.max(PEAK_SDS * sd, LEAST_RISE);
        List<Interval> runs = new ArrayList<>();
        int from = 0;
        while (from < hz.length) {
            int to = from;
            double top = 0;
            while (to < hz.length && rise[to] > peak / PEAK_SDS) {
                top = Math.max(top, rise[to++]);
            }
            double firstTop = Arrays.stream(firstRise, from, to).max().orElse(0);
            if (top > peak
                    && firstTop > LEAST_FIRST_SDS * sd
                    && ((from > 0 && to < hz.length) || top > leastRiseAtEdge)
                    && hz[to - 1] - hz[from] < WIDEST_HZ) {
                double margin = LineFinder.margin(step);
                runs.add(new Interval(Math.max(0, hz[from] - margin), hz[to - 1] + margin));
            }
            from = to + 1;
        }
        return runs;
    }
}
