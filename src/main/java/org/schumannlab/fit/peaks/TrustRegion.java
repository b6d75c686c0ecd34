package org.schumannlab.fit.peaks;

import java.util.function.Function;
import org.apache.commons.math3.exception.ConvergenceException;
import org.apache.commons.math3.exception.TooManyEvaluationsException;

/**
 * Least squares between bounds by the Levenberg–Marquardt method, with Moré's rules for the step as MINPACK and Commons Math have them.
 * It works on {@link NormalEquations} in short methods: Java takes longer to compile Commons Math's optimiser than a day's fits take.
 *
 * <p>A step s solves (JᵀJ + λD²)s = −Jᵀr. D holds the largest norm that each column of J has had, and λ keeps |Ds| within a radius.
 */
final class TrustRegion {
    static final double TOLERANCE = 1e-10;

    /** A step is taken if it gives at least this share of the predicted gain. */
    private static final double LEAST_GAIN = 1e-4;

    private static final double FIRST_RADIUS = 100;
    private static final int MOST_DAMPINGS = 11;

    /** The best parameters, and the equations there. A parameter that a bound holds has only zeros in them. */
    @SuppressWarnings("ArrayRecordComponent")
    record Optimum(double[] point, NormalEquations equations) {}

    private final Function<double[], NormalEquations> model;
    private final double[] low;
    private final double[] high;
    private final double[] scales;
    private Optimum best;
    private double radius;
    private double damping;
    private boolean moved;

    private TrustRegion(Function<double[], NormalEquations> model, double[] start, double[] low, double[] high) {
        this.model = model;
        this.low = low;
        this.high = high;
        best = at(start, new double[start.length]);
        scales = new double[start.length];
        for (int k = 0; k < scales.length; k++) {
            scales[k] = best.equations.columnNorm(k) == 0 ? 1 : best.equations.columnNorm(k);
        }
        double size = scaledNorm(best.point);
        radius = FIRST_RADIUS * (size == 0 ? 1 : size);
    }

    /**
     * Stops when a step changes the sum of squares by less than the tolerance's share of it, or when no step is left to take. Throws
     * Commons Math's exceptions if it does not converge.
     */
    static Optimum solve(
            Function<double[], NormalEquations> model,
            double[] start,
            double[] low,
            double[] high,
            double tolerance,
            int mostEvaluations) {
        TrustRegion search = new TrustRegion(model, start, low, high);
        for (int evaluations = 1; !search.isStationary(); evaluations++) {
            if (evaluations >= mostEvaluations) {
                throw new TooManyEvaluationsException(mostEvaluations);
            }
            if (search.stepIsLast(tolerance)) {
                break;
            }
        }
        return search.best;
    }

    /** Evaluates the model a step back from a point, within the bounds. */
    private Optimum at(double[] from, double[] back) {
        double[] point = new double[from.length];
        for (int k = 0; k < point.length; k++) {
            point[k] = Math.max(low[k], Math.min(high[k], from[k] - back[k]));
        }
        NormalEquations equations = model.apply(point);
        for (int k = 0; k < point.length; k++) {
            if (equations.gradient(k) > 0 ? point[k] <= low[k] : point[k] >= high[k]) {
                equations.hold(k);
            }
        }
        return new Optimum(point, equations);
    }

    /** Whether the misfits are at right angles to every column. If not, the scales take in the columns' present norms. */
    private boolean isStationary() {
        NormalEquations equations = best.equations;
        boolean stationary = true;
        for (int k = 0; k < scales.length; k++) {
            double norm = equations.columnNorm(k);
            if (!Double.isFinite(norm + equations.squares())) {
                throw new ConvergenceException();
            }
            stationary &= Math.abs(equations.gradient(k)) <= TOLERANCE * norm * Math.sqrt(equations.squares());
            scales[k] = Math.max(scales[k], norm);
        }
        return stationary;
    }

    private boolean stepIsLast(double tolerance) {
        double[] back = dampedStep();
        double length = scaledNorm(back);
        radius = moved ? radius : Math.min(radius, length);
        Optimum trial = at(best.point, back);
        double before = best.equations.squares();
        boolean farWorse = !(trial.equations.squares() < 100 * before);
        double gain = farWorse ? -1 : 1 - trial.equations.squares() / before;
        double linear = best.equations.squaredChange(back) / before;
        double damped = damping * length * length / before;
        double predicted = linear + 2 * damped;
        double ratio = predicted == 0 ? 0 : gain / predicted;
        if (ratio <= 0.25) {
            double shrink =
                    farWorse ? 0.1 : gain < 0 ? Math.max(0.1, (linear + damped) / (2 * (linear + damped) - gain)) : 0.5;
            radius = shrink * Math.min(radius, 10 * length);
            damping /= shrink;
        } else if (damping == 0 || ratio >= 0.75) {
            radius = 2 * length;
            damping /= 2;
        }
        if (ratio >= LEAST_GAIN) {
            best = trial;
            moved = true;
        }
        return (Math.abs(gain) <= tolerance && predicted <= tolerance && ratio <= 2)
                || radius <= TOLERANCE * scaledNorm(best.point);
    }

    /** Returns −s. Newton's method finds a λ for which |Ds| is within a tenth of the radius, unless λ = 0 gives a shorter step. */
    private double[] dampedStep() {
        NormalEquations.Factor factor = best.equations.factor(0, scales);
        double[] back = factor.solution();
        double length = scaledNorm(back);
        if (length <= 1.1 * radius) {
            damping = 0;
            return back;
        }
        double least = factor.isSingular() ? 0 : correction(factor, back);
        double slope = scaledGradient();
        double most = slope / radius;
        damping = Math.min(most, Math.max(damping, least));
        damping = damping == 0 ? slope / length : damping;
        for (int round = 0; round < MOST_DAMPINGS; round++) {
            damping = damping == 0 ? most / 1000 : damping;
            factor = best.equations.factor(damping, scales);
            back = factor.solution();
            double earlier = length;
            length = scaledNorm(back);
            if (Math.abs(length - radius) <= 0.1 * radius || (least == 0 && length <= earlier && earlier < radius)) {
                break;
            }
            if (length > radius) {
                least = Math.max(least, damping);
            } else {
                most = Math.min(most, damping);
            }
            damping = Math.max(least, damping + correction(factor, back));
        }
        return back;
    }

    /** Newton's change of λ for the equation 1/|Ds| = 1/radius. */
    private double correction(NormalEquations.Factor factor, double[] back) {
        double length = scaledNorm(back);
        double[] direction = new double[back.length];
        for (int k = 0; k < back.length; k++) {
            direction[k] = scales[k] * scales[k] * back[k] / length;
        }
        return (length - radius) / (radius * factor.inverseForm(direction));
    }

    private double scaledGradient() {
        double sum = 0;
        for (int k = 0; k < scales.length; k++) {
            double scaled = best.equations.gradient(k) / scales[k];
            sum += scaled * scaled;
        }
        return Math.sqrt(sum);
    }

    private double scaledNorm(double[] vector) {
        double sum = 0;
        for (int k = 0; k < scales.length; k++) {
            sum += scales[k] * vector[k] * scales[k] * vector[k];
        }
        return Math.sqrt(sum);
    }
}
