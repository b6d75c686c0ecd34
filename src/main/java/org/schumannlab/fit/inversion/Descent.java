package org.schumannlab.fit.inversion;

import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.schumannlab.ComputationException;
import org.schumannlab.Progress;
import org.schumannlab.fit.Variable;
import org.schumannlab.fit.statistics.NormalEquations;
import org.schumannlab.fit.statistics.TrustRegion;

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
        NormalEquations first = equations(best);
        TrustRegion region = new TrustRegion(new double[free.length], first);
        double[] origin = best.values;
        TrialSolution here = best;
        int trials = 1;
        for (int iteration = 1; iteration <= MOST_ITERATIONS; iteration++) {
            if (!region.centre(iteration == 1 ? first : equations(here))) {
                return true;
            }
            double before = here.squares();
            for (boolean accepted = false; !accepted; ) {
                if (++trials > MOST_TRIALS) {
                    return false;
                }
                double[] back = region.stepBack();
                TrialSolution trial = trial(here, back);
                // A profile that forms no cavity counts as a large misfit, so the next step is shorter.
                double squares = trial == null ? Double.POSITIVE_INFINITY : trial.squares();
                TrustRegion.Fall fall = region.judge(back, squares);
                if (trial != null && fall.isAccepted()) {
                    accepted = true;
                    here = trial;
                    progress.report(1 - Math.pow(0.8, iteration));
                }
                if ((accepted && iteration > 2 && before - squares < SETTLED)
                        || fall.isBelow(LEAST_FALL)
                        || region.isWithin(LEAST_STEP, way(origin, here.values))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Linearises the problem at a point, and holds the variables that press on a bound.  */
    private NormalEquations equations(TrialSolution point) {
        double[][] columns = Arrays.copyOf(point.jacobian(free), free.length + 1);
        for (int k = 0; k < free.length; k++) {
            double[] column = columns[k];
            double width = width(k);
            columns[k] = new double[column.length];
            Arrays.setAll(columns[k], i -> width * column[i]);
        }
        columns[free.length] = point.residuals(free);
        NormalEquations equations = new NormalEquations(free.length);
        equations.add(columns, columns[free.length].length);
        for (int k = 0; k < free.length; k++) {
            Variable variable = unknowns.all.get(free[k]);
            double value = point.values[free[k]];
            if (equations.gradient(k) > 0 ? value <= variable.min() + 1e-9 : value >= variable.max() - 1e-9) {
                equations.hold(k);
            }
        }
        return equations;
    }

    /** The solution after a step back, which is cut at the bounds. It is null if the profile forms no cavity. */
    private @Nullable TrialSolution trial(TrialSolution from, double[] back) {
        progress.checkCancelled();
        double[] values = from.values.clone();
        for (int k = 0; k < free.length; k++) {
            values[free[k]] = unknowns.all.get(free[k]).clamp(values[free[k]] - back[k] * width(k));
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
