package org.schumannlab.fit.lines;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.schumannlab.fit.Interval;
import org.schumannlab.fit.peaks.Lorentzians;
import org.schumannlab.fit.peaks.UsualModes;
import org.schumannlab.fit.statistics.RobustStatistics;

/**
 * A curve through the resonances: a linear background and one Lorentzian for each mode, kept near the mode's frequency.
 * The Lorentzians are skewed, as real peaks are, since a peak's steeper side would stand above a symmetric curve. The
 * relative misfit is minimised, so a row above the curve counts little, however high it is. Immutable.
 */
final class ResonanceCurve {
    /** The rows are averaged over this width before a fit, which makes it faster. */
    private static final double BIN_HZ = 0.2;

    private static final double LOWEST_Q = 2;
    private static final double USUAL_Q = 5;
    private static final double HIGHEST_Q = 10;
    private static final double SHARP_Q = 20;
    private static final double HIGHEST_SHARP_Q = 1000;
    private static final int MOST_EVALUATIONS = 200;
    private static final int TERMS = Lorentzians.SKEWED_TERMS;

    /** The background's two parameters come first, and then f, Q, the level and the skew of each mode. */
    private final double[] parameters;

    private final double[] low;
    private final double[] high;

    /** The curve is fitted in this unit of power. */
    private final double unit;

    private ResonanceCurve(double[] parameters, double[] low, double[] high, double unit) {
        this.parameters = parameters;
        this.low = low;
        this.high = high;
        this.unit = unit;
    }

    /** The start of a fit with the frequencies and the Q, from 2 to 10, that the Earth's resonances can have. */
    static ResonanceCurve usual(Rows rows, List<Integer> modes, double radiusKm, double largestSkew) {
        double[] parameters = new double[2 + TERMS * modes.size()];
        double[] low = new double[parameters.length];
        double[] high = new double[parameters.length];
        Arrays.fill(low, 0, 2, Double.NEGATIVE_INFINITY);
        Arrays.fill(high, Double.POSITIVE_INFINITY);
        parameters[0] = 0.5;
        for (int k = 0; k < modes.size(); k++) {
            int at = 2 + TERMS * k;
            Interval range = UsualModes.range(modes.get(k), radiusKm);
            System.arraycopy(
                    new double[] {UsualModes.frequencyHz(modes.get(k), radiusKm), USUAL_Q, 1, 0},
                    0,
                    parameters,
                    at,
                    TERMS);
            System.arraycopy(new double[] {range.fromHz(), LOWEST_Q, 0, -largestSkew}, 0, low, at, TERMS);
            System.arraycopy(
                    new double[] {range.toHz(), HIGHEST_Q, Double.POSITIVE_INFINITY, largestSkew}, 0, high, at, TERMS);
        }
        return new ResonanceCurve(parameters, low, high, RobustStatistics.median(rows.powers));
    }

    /** The start of a fit with any Q. Each mode begins as a sharp peak at the highest row near its usual frequency. */
    static ResonanceCurve sharp(Rows rows, List<Integer> modes, double radiusKm) {
        ResonanceCurve curve = usual(rows, modes, radiusKm, 1);
        for (int k = 0; k < modes.size(); k++) {
            int at = 2 + TERMS * k;
            Interval cell = UsualModes.band(List.of(modes.get(k)), radiusKm);
            rows.highest(cell).ifPresent(row -> {
                curve.parameters[at] = rows.hz[row];
                curve.parameters[at + 2] = rows.powers[row] / curve.unit;
            });
            curve.low[at] = cell.fromHz();
            curve.high[at] = cell.toHz();
            curve.parameters[at + 1] = SHARP_Q;
            curve.high[at + 1] = HIGHEST_SHARP_Q;
        }
        return curve;
    }

    int parameterCount() {
        return parameters.length;
    }

    double[] frequenciesHz() {
        return ofModes(0).toArray();
    }

    /** Whether the lowest mode has a positive level, and a frequency and a Q that its bounds do not hold back. */
    boolean showsLowestMode() {
        return parameters[2] > low[2] && parameters[2] < high[2] && parameters[3] > low[3] && parameters[4] > 0;
    }

    /** The median Q of the modes; of two in the middle, the lower. */
    double typicalQ() {
        double[] q = ofModes(1).sorted().toArray();
        return q[(q.length - 1) / 2];
    }

    private DoubleStream ofModes(int term) {
        return IntStream.iterate(2 + term, at -> at < parameters.length, at -> at + TERMS)
                .mapToDouble(at -> parameters[at]);
    }

    /** The curve that fits these rows, found from this one. It is this one if the fit fails. */
    ResonanceCurve fittedTo(Rows rows) {
        double[] binHz = new double[rows.size()];
        double[] means = new double[rows.size()];
        double[] weights = new double[rows.size()];
        double least = RobustStatistics.median(rows.powers) / unit / 5;
        int count = 0;
        int from = 0;
        while (from < rows.size()) {
            int to = from;
            double endHz = rows.hz[from] + Math.max(0, BIN_HZ - rows.stepHz / 4);
            for (; to < rows.size() && rows.hz[to] <= endHz; to++) {
                binHz[count] += rows.hz[to];
                means[count] += rows.powers[to] / unit;
            }
            binHz[count] /= to - from;
            means[count] /= to - from;
            // The lower limit keeps a filter's notch from taking all the weight.
            weights[count] = Math.sqrt(to - from) / Math.max(least, means[count]);
            count++;
            from = to;
        }
        Lorentzians problem = new Lorentzians(
                Arrays.copyOf(binHz, count), Arrays.copyOf(means, count), Arrays.copyOf(weights, count), TERMS);
        try {
            return new ResonanceCurve(problem.solveRoughly(parameters, low, high, MOST_EVALUATIONS), low, high, unit);
        } catch (MathIllegalStateException | MathIllegalArgumentException e) {
            return this;
        }
    }

    /** ln(power/curve) at each row. Where the curve falls below a fiftieth of the median power, that is taken instead. */
    double[] rises(Rows rows) {
        double[] rises = new double[rows.size()];
        for (int row = 0; row < rises.length; row++) {
            double curve = Math.max(0.02, Lorentzians.value(parameters, TERMS, rows.hz[row]));
            rises[row] = Math.log(rows.powers[row] / unit / curve);
        }
        return rises;
    }

    /** The mean of |ln(power/curve)| over the rows. */
    double misfit(Rows rows) {
        return Arrays.stream(rises(rows)).map(Math::abs).average().orElse(0);
    }
}
