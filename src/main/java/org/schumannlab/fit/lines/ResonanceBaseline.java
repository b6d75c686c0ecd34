package org.schumannlab.fit.lines;

import java.util.List;
import java.util.stream.Stream;
import org.schumannlab.fit.Interval;
import org.schumannlab.fit.statistics.RobustStatistics;
import org.schumannlab.fit.statistics.RowNoise;

/**
 * The baseline for broad lines and clusters of lines: a {@link ResonanceCurve} that is fitted in rounds. The first rounds
 * leave out all high rows, and the last only the lines that were found. A line rises by a fifth at least, and by four
 * times the noise of a row or of a mean over 0.6 Hz.
 */
final class ResonanceBaseline {
    private static final double BROAD_HZ = 0.6;

    /** What is wider than this is no line, and is left to the fit and its errors. */
    private static final double WIDEST_HZ = 3;

    /** A line is narrower than a resonance, at half the height of its power above the curve. */
    private static final double WIDEST_AT_HALF_HEIGHT_HZ = 1.25;

    /** A line raises ln power by this much at least. Real resonances differ from Lorentzians by nearly as much. */
    static final double LEAST_RISE = 0.2;

    private static final double PEAK_SDS = 4;

    /**
     * Where rows are left out the baseline is free to sink, and they would then pass for a line. So a line must also rise
     * by this many times the noise above the baseline of all rows.
     */
    private static final double LEAST_FIRST_SDS = 2.4;

    private static final double LARGEST_SD_FACTOR = 1.3;
    private static final double TRIMMED_SDS = 1.5;
    private static final int TRIMMING_ROUNDS = 2;
    private static final int SEARCHING_ROUNDS = 3;

    /** The rises above the curve, less the median rise of the kept rows. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Rises(double[] ofAll, double[] ofKept) {}

    private final Rows rows;
    private final double leastRiseAtEnd;
    private ResonanceCurve curve;
    private List<Interval> lines = List.of();

    /**
     * Fits the curve and finds the lines.
     *
     * @param leastRiseAtEnd the rise of ln power that makes a line of a run which reaches the first or the last row
     */
    ResonanceBaseline(Rows rows, ResonanceCurve start, double leastRiseAtEnd) {
        this.rows = rows;
        this.leastRiseAtEnd = leastRiseAtEnd;
        curve = start;
        Rows kept = rows;
        Rises first = refit(kept);
        for (int round = 0;
                round < TRIMMING_ROUNDS + SEARCHING_ROUNDS && kept.size() > curve.parameterCount();
                round++) {
            Rises rises = round == 0 ? first : refit(kept);
            double sd = RobustStatistics.deviation(rises.ofKept);
            if (round < TRIMMING_ROUNDS) {
                kept = rows.where(row -> rises.ofAll[row] < TRIMMED_SDS * Math.max(sd, LEAST_RISE / PEAK_SDS));
            } else {
                lines = search(
                        rises.ofAll, first.ofAll, sd, RowNoise.of(kept.hz, rises.ofKept, curve.parameterCount()));
                if (lines.isEmpty()) {
                    break;
                }
                kept = rows.without(lines);
            }
        }
    }

    List<Interval> lines() {
        return lines;
    }

    ResonanceCurve curve() {
        return curve;
    }

    /** Fits the curve to the kept rows. */
    private Rises refit(Rows kept) {
        curve = curve.fittedTo(kept);
        double[] ofKept = curve.rises(kept);
        double middle = RobustStatistics.median(ofKept);
        return new Rises(Rows.map(curve.rises(rows), rise -> rise - middle), Rows.map(ofKept, rise -> rise - middle));
    }

    /** The first rises are those above the curve that was fitted to all rows. */
    private List<Interval> search(double[] rise, double[] firstRise, double leastSd, RowNoise noise) {
        // The curve follows a part of the noise, which RowNoise allows for. Lines among the rows would raise its
        // estimate.
        double sd = Math.max(leastSd, Math.min(LARGEST_SD_FACTOR * leastSd, Math.sqrt(noise.variance())));
        // With the rises cut off, a narrow line does not pass for a broad one.
        double cut = Math.max(PEAK_SDS * sd, 2 * LEAST_RISE);
        double sdOfMeans = sd * Math.sqrt(Math.min(1, noise.rowsAsOne(rows.stepHz) * rows.stepHz / BROAD_HZ));
        double[] excess = rows.runningMeans(Rows.map(rise, Math::expm1), Double.POSITIVE_INFINITY, BROAD_HZ);
        return Interval.joined(Stream.concat(
                        runs(rise, firstRise, sd, excess),
                        runs(
                                rows.runningMeans(rise, cut, BROAD_HZ),
                                rows.runningMeans(firstRise, cut, BROAD_HZ),
                                sdOfMeans,
                                excess))
                .toList());
    }

    /** The runs of rows above the noise whose top is far above it. */
    private Stream<Interval> runs(double[] rise, double[] firstRise, double sd, double[] excess) {
        double peak = Math.max(PEAK_SDS * sd, LEAST_RISE);
        return rows.runsAbove(peak / PEAK_SDS, rise).stream()
                .filter(run -> run.exceeds(rise, peak, leastRiseAtEnd)
                        && run.top(firstRise) > LEAST_FIRST_SDS * sd
                        && run.widthHz() < WIDEST_HZ
                        && run.widthAtHalfHeightHz(excess) < WIDEST_AT_HALF_HEIGHT_HZ)
                .map(Rows.Run::mask);
    }
}
