package org.schumannlab.fit.peaks;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.schumannlab.BadInputException;
import org.schumannlab.ComputationException;
import org.schumannlab.Internal;
import org.schumannlab.Numbers;
import org.schumannlab.fit.Estimate;
import org.schumannlab.fit.Peaks;
import org.schumannlab.fit.Peaks.Peak;
import org.schumannlab.fit.Sample;
import org.schumannlab.fit.statistics.RobustStatistics;

/** The least-squares fit behind {@link Peaks}, with or without bounds on the Lorentzians. */
@Internal
public final class PeakFit {
    private static final int TERMS = Lorentzians.TERMS;

    private static final int MOST_EVALUATIONS = 1000;

    /** The fit to all rows of a long measurement needs few evaluations, since it starts from the optimum of their bins. */
    private static final int MOST_FINAL_EVALUATIONS = 40;

    /** A level below this share of the median power is rounding, though a spectrum without noise gives it no error. */
    private static final double LEAST_LEVEL = 1e-6;

    private enum Kind {
        FREE,
        BOUNDED,
        BOUNDED_WITH_CORRELATED_ROWS
    }

    /** A fitted Lorentzian, with the reason why it is no peak of its mode; that is empty if it is one. */
    public record Candidate(Peak peak, String objection) {}

    private PeakFit() {}

    /**
     * Fits the lowest modes to these powers at the sample's used rows, with no bounds.
     *
     * @throws ComputationException if the powers do not show that many peaks
     */
    public static List<Peak> free(Sample sample, double[] powers, int count, double radiusKm) {
        List<Candidate> candidates = fit(sample, powers, lowestModes(sample, count, radiusKm), radiusKm, Kind.FREE);
        for (Candidate candidate : candidates) {
            if (!candidate.objection().isEmpty()) {
                throw new ComputationException(candidate.objection() + " Try fewer modes or another band.");
            }
        }
        return candidates.stream().map(Candidate::peak).toList();
    }

    /**
     * The same fit, with each Lorentzian kept near its mode, at a positive level and at a Q of at least 1. Where the
     * spectrum shows all the peaks, no bound is reached. A mode that it lacks stops at a bound and gets an objection, and
     * the others keep their values.
     */
    public static List<Candidate> bounded(Sample sample, int count, double radiusKm) {
        return fit(sample, sample.usedPowers(), lowestModes(sample, count, radiusKm), radiusKm, Kind.BOUNDED);
    }

    /** The bounded fit of these modes, with errors that allow for the correlation of neighbouring rows. */
    public static List<Candidate> measured(Sample sample, List<Integer> modes, double radiusKm) {
        return fit(sample, sample.usedPowers(), modes, radiusKm, Kind.BOUNDED_WITH_CORRELATED_ROWS);
    }

    /** A fit needs two rows for each parameter. */
    public static int leastRows(int modes) {
        return 2 * (2 + TERMS * modes);
    }

    private static List<Integer> lowestModes(Sample sample, int count, double radiusKm) {
        sample.requireRows(leastRows((int) Peaks.MODE_COUNT.check(count)));
        List<Integer> modes = Peaks.modesIn(sample, radiusKm);
        if (modes.size() < count) {
            throw new BadInputException(
                    "The band holds " + modes.size() + " of the " + count + " modes asked for. " + sample.describe());
        }
        return modes.subList(0, count);
    }

    private static List<Candidate> fit(
            Sample sample, double[] powers, List<Integer> modes, double radiusKm, Kind kind) {
        int count = modes.size();
        double unit = RobustStatistics.median(powers);
        double[] hz = sample.usedHz();
        double[] y = Arrays.stream(powers).map(power -> power / unit).toArray();
        double[] errors = sample.usedErrors();
        double typical = errors.length == 0 ? 1 : RobustStatistics.median(errors);
        double[] weights = IntStream.range(0, y.length)
                .mapToDouble(i -> errors.length == 0 ? 1 : typical / errors[i])
                .toArray();
        Lorentzians rows = new Lorentzians(hz, y, weights);
        Lorentzians first = sample.bins().averagesRows() ? rows.binned() : rows;
        double floor = Arrays.stream(y).min().orElseThrow() / 2;
        double[] start = DoubleStream.concat(
                        DoubleStream.of(floor, 0), modes.stream().flatMapToDouble(n -> {
                            double f = UsualModes.frequencyHz(n, radiusKm);
                            return DoubleStream.of(f, 4 + 0.7 * n, first.powerNear(f) - floor);
                        }))
                .toArray();
        double reachHz = 0.4 * UsualModes.frequencyHz(1, radiusKm);
        double[] low = new double[start.length];
        double[] high = new double[start.length];
        Arrays.fill(low, Double.NEGATIVE_INFINITY);
        Arrays.fill(high, Double.POSITIVE_INFINITY);
        for (int at = 2; kind != Kind.FREE && at < start.length; at += TERMS) {
            low[at] = start[at] - reachHz;
            high[at] = start[at] + reachHz;
            low[at + 1] = 1;
            low[at + 2] = 0;
        }
        try {
            BoundedLeastSquares.Optimum best = first.solve(start, low, high, MOST_EVALUATIONS);
            if (sample.bins().averagesRows()) {
                best = rows.solve(best.point(), low, high, MOST_FINAL_EVALUATIONS);
            }
            double[] p = best.point();
            double[] sd =
                    kind == Kind.BOUNDED_WITH_CORRELATED_ROWS ? rows.correlatedErrors(best) : rows.standardErrors(best);
            return IntStream.range(0, count)
                    .mapToObj(k -> {
                        int at = 2 + TERMS * k;
                        Peak peak = new Peak(
                                modes.get(k),
                                new Estimate(p[at], sd[at]),
                                new Estimate(Math.abs(p[at + 1]), sd[at + 1]),
                                new Estimate(unit * p[at + 2], unit * sd[at + 2]));
                        // A Lorentzian is rejected if it is not significant, or if it lies at the frequency of another
                        // mode.
                        boolean shown = p[at + 2] > Math.max(LEAST_LEVEL, 2 * sd[at + 2])
                                && p[at] > start[at] - reachHz
                                && p[at] < start[at] + reachHz
                                && peak.q().value() > 1;
                        return new Candidate(
                                peak,
                                shown
                                        ? ""
                                        : "The spectrum shows no peak of mode " + peak.mode() + ", near "
                                                + Numbers.rounded(start[at], 3) + " Hz.");
                    })
                    .toList();
        } catch (MathIllegalStateException | MathIllegalArgumentException e) {
            throw new ComputationException(
                    "The fit of " + count + " Lorentzians did not converge. Try fewer modes or another band.");
        }
    }
}
