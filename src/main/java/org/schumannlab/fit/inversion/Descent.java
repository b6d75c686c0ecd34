package org.schumannlab.fit.inversion;

import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.schumannlab.ComputationException;
import org.schumannlab.Progress;
import org.schumannlab.fit.Variable;

/** One run of Levenberg–Marquardt within the bounds. It remembers the best point that it has seen. */
final class Descent {
    private static final int MOST_ITERATIONS = 60;
    private static final int MOST_TRIALS = 5 * MOST_ITERATIONS;

    /** From the third iteration on, the run ends when a step lowers χ² by less than this. */
    private static final double SETTLED = 0.02;

    /** It also ends when χ² can fall by less than this share, or when the steps are less than that share of the way. */
    private static final double LEAST_FALL = 1e-7;

    private static final double LEAST_STEP = 1e-6;

    private final Objective objective;
    private final Unknowns unknowns;
    private final int[] free;
    private final Progress progress;
    private final Consumer<TrialSolution> improved;
    private TrialSolution best;

    Descent(TrialSolution start, Progress progress, Consumer<TrialSolution> improved) {
        objective = start.objective;
        unknowns = objective.problem.unknowns;
        this.progress = progress;
        this.improved = improved;
        free = unknowns.free();
        best = start;
    }

    TrialSolution best() {
        return best;
    }

    /** Runs the optimiser, and returns whether it converged. */
    boolean run() {
        try {
            return free.length == 0 || descend();
        } catch (ComputationException e) {
            return false;
        }
    }

    /** The coordinates are the values over the widths of their priors, so that all have a similar scale. */
    private boolean descend() {
        TrustRegion region = new TrustRegion(free.length);
        double[] origin = best.values;
        TrialSolution here = best;
        int trials = 1;
        for (int iteration = 1; iteration <= MOST_ITERATIONS; iteration++) {
            if (!centre(region, here)) {
                return true;
            }
            double before = here.squares();
            for (boolean accepted = false; !accepted; ) {
                if (++trials > MOST_TRIALS) {
                    return false;
                }
                double[] step = region.step();
                TrialSolution trial = trial(here, step);
                // A profile that forms no cavity counts as a large misfit, so the next step is shorter.
                double squares = trial == null ? Double.POSITIVE_INFINITY : trial.squares();
                TrustRegion.Fall fall = region.judge(step, before, squares);
                if (trial != null && fall.isAccepted()) {
                    accepted = true;
                    here = trial;
                    progress.report(1 - Math.pow(0.8, iteration));
                }
                if ((accepted && iteration > 2 && before - squares < SETTLED)
                        || (Math.abs(fall.actual()) <= LEAST_FALL
                                && fall.predicted() <= LEAST_FALL
                                && fall.ratio() <= 2)
                        || region.radius() <= LEAST_STEP * region.length(way(origin, here.values))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Linearises the problem at a point, and holds the variables that press on a bound. Returns whether any way leads down. */
    private boolean centre(TrustRegion region, TrialSolution point) {
        double[][] columns = point.jacobian(free);
        double[] residuals = point.residuals(free);
        double[] factors = new double[free.length];
        double[] gradient = new double[free.length];
        double[][] curvature = new double[free.length][free.length];
        boolean slopes = false;
        for (int k = 0; k < free.length; k++) {
            Variable variable = unknowns.all.get(free[k]);
            double value = point.values[free[k]];
            double slope = BlockVector.dot(columns[k], residuals);
            boolean pressed = slope > 0 ? value <= variable.min() + 1e-9 : value >= variable.max() - 1e-9;
            factors[k] = pressed ? 0 : width(k);
            gradient[k] = factors[k] * slope;
            for (int j = 0; j <= k; j++) {
                curvature[k][j] = factors[k] * factors[j] * BlockVector.dot(columns[k], columns[j]);
                curvature[j][k] = curvature[k][j];
            }
            slopes |= Math.abs(gradient[k]) > 1e-10 * Math.sqrt(curvature[k][k] * point.squares());
        }
        region.centre(curvature, gradient);
        return slopes;
    }

    /** The solution after a step, which is cut at the bounds. It is null if the profile forms no cavity. */
    private @Nullable TrialSolution trial(TrialSolution from, double[] step) {
        progress.checkCancelled();
        double[] values = from.values.clone();
        for (int k = 0; k < free.length; k++) {
            values[free[k]] = unknowns.all.get(free[k]).clamp(values[free[k]] + step[k] * width(k));
        }
        try {
            TrialSolution trial = new TrialSolution(
                    objective, new ForwardModel(objective.problem, values, progress), from.following());
            if (trial.squares() < best.squares()) {
                best = trial;
                improved.accept(best);
            }
            return trial;
        } catch (ComputationException e) {
            return null;
        }
    }

    private double[] way(double[] from, double[] to) {
        double[] way = new double[free.length];
        Arrays.setAll(way, k -> (to[free[k]] - from[free[k]]) / width(k));
        return way;
    }

    private double width(int k) {
        return unknowns.all.get(free[k]).priorSd();
    }
}
