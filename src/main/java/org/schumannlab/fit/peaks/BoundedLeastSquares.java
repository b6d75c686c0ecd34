package org.schumannlab.fit.peaks;

import java.util.function.Function;
import org.apache.commons.math3.exception.ConvergenceException;
import org.apache.commons.math3.exception.TooManyEvaluationsException;
import org.schumannlab.fit.statistics.NormalEquations;
import org.schumannlab.fit.statistics.TrustRegion;

/** Least squares between bounds, by the steps of a {@link TrustRegion}. */
final class BoundedLeastSquares {
    static final double TOLERANCE = 1e-10;

    /** The best parameters, and the equations there. A parameter that a bound holds has only zeros in them. */
    @SuppressWarnings("ArrayRecordComponent")
    record Optimum(double[] point, NormalEquations equations) {}

    private final Function<double[], NormalEquations> model;
    private final double[] low;
    private final double[] high;

    private final TrustRegion region;
    private Optimum best;

    private BoundedLeastSquares(
            Function<double[], NormalEquations> model, double[] start, double[] low, double[] high) {
        this.model = model;
        this.low = low;
        this.high = high;
        best = at(start, new double[start.length]);
        region = new TrustRegion(best.point, best.equations);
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
        BoundedLeastSquares search = new BoundedLeastSquares(model, start, low, high);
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

    private boolean isStationary() {
        for (int k = 0; k < low.length; k++) {
            if (!Double.isFinite(best.equations.columnNorm(k) + best.equations.squares())) {
                throw new ConvergenceException();
            }
        }
        return !region.centre(best.equations);
    }

    private boolean stepIsLast(double tolerance) {
        double[] back = region.stepBack();
        Optimum trial = at(best.point, back);
        TrustRegion.Fall fall = region.judge(back, trial.equations.squares());
        if (fall.isAccepted()) {
            best = trial;
        }
        return fall.isBelow(tolerance) || region.isWithin(TOLERANCE, best.point);
    }
}
