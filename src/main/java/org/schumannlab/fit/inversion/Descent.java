package org.schumannlab.fit.inversion;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresProblem;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.fitting.leastsquares.ValueAndJacobianFunction;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.Pair;
import org.schumannlab.ComputationException;
import org.schumannlab.Progress;
import org.schumannlab.fit.Variable;

/** One run of Levenberg–Marquardt within the bounds. It remembers the best point that it has seen. */
final class Descent {
    private static final int MOST_ITERATIONS = 60;

    /** The run ends when a step lowers χ² by less than this. */
    private static final double SETTLED = 0.02;

    private final Objective objective;
    private final Unknowns unknowns;
    private final int[] free;
    private final Progress progress;
    private final Consumer<TrialSolution> improved;
    private TrialSolution best;
    private double bestCost;

    Descent(TrialSolution start, Progress progress, Consumer<TrialSolution> improved) {
        objective = start.objective;
        unknowns = objective.problem.unknowns;
        this.progress = progress;
        this.improved = improved;
        free = unknowns.free();
        best = start;
        bestCost = best.residuals(free).getNorm();
    }

    TrialSolution best() {
        return best;
    }

    /** Runs the optimiser, and returns whether it converged. */
    boolean run() {
        if (free.length == 0) {
            return true;
        }
        // The optimiser's coordinates are (value − this origin)/(width of the prior), so that all have a similar scale.
        double[] origin = best.values;
        int rows = best.residuals(free).getDimension();
        LeastSquaresProblem problem = new LeastSquaresBuilder()
                .start(new double[free.length])
                .target(new double[rows])
                .model(new Residuals(origin, rows))
                .lazyEvaluation(true)
                .parameterValidator(point -> new ArrayRealVector(
                        IntStream.range(0, free.length)
                                .mapToDouble(
                                        k -> (values(origin, point.toArray())[free[k]] - origin[free[k]]) / width(k))
                                .toArray(),
                        false))
                .checker((iteration, before, now) -> {
                    progress.report(1 - Math.pow(0.8, iteration));
                    return iteration > 2
                            && Math.abs(before.getCost() * before.getCost() - now.getCost() * now.getCost()) < SETTLED;
                })
                .maxIterations(MOST_ITERATIONS)
                .maxEvaluations(5 * MOST_ITERATIONS)
                .build();
        try {
            new LevenbergMarquardtOptimizer()
                    .withCostRelativeTolerance(1e-7)
                    .withParameterRelativeTolerance(1e-6)
                    .optimize(problem);
            return true;
        } catch (MathIllegalStateException | ComputationException e) {
            return false;
        }
    }

    private double width(int k) {
        return unknowns.all.get(free[k]).priorSd();
    }

    private double[] values(double[] origin, double[] coordinates) {
        double[] values = origin.clone();
        for (int k = 0; k < free.length; k++) {
            values[free[k]] = unknowns.all.get(free[k]).clamp(origin[free[k]] + coordinates[k] * width(k));
        }
        return values;
    }

    private final class Residuals implements ValueAndJacobianFunction {
        private final double[] origin;
        private final int rows;
        private TrialSolution latest = best;

        Residuals(double[] origin, int rows) {
            this.origin = origin;
            this.rows = rows;
        }

        @Override
        public RealVector computeValue(double[] coordinates) {
            try {
                RealVector residuals = at(coordinates).residuals(free);
                if (residuals.getNorm() < bestCost) {
                    best = latest;
                    bestCost = residuals.getNorm();
                    improved.accept(best);
                }
                return residuals;
            } catch (ComputationException e) {
                // A profile that forms no cavity is treated as a large misfit, so the optimiser shortens its step.
                return new ArrayRealVector(rows, 10 * bestCost);
            }
        }

        @Override
        public RealMatrix computeJacobian(double[] coordinates) {
            TrialSolution point = at(coordinates);
            RealMatrix jacobian = point.jacobian(free);
            RealVector gradient = jacobian.preMultiply(point.residuals(free));
            for (int k = 0; k < free.length; k++) {
                Variable variable = unknowns.all.get(free[k]);
                double value = point.values[free[k]];
                boolean pressed =
                        gradient.getEntry(k) > 0 ? value <= variable.min() + 1e-9 : value >= variable.max() - 1e-9;
                jacobian.setColumnVector(k, jacobian.getColumnVector(k).mapMultiply(pressed ? 0 : width(k)));
            }
            return jacobian;
        }

        @Override
        public Pair<RealVector, RealMatrix> value(RealVector point) {
            return new Pair<>(computeValue(point.toArray()), computeJacobian(point.toArray()));
        }

        private TrialSolution at(double[] coordinates) {
            progress.checkCancelled();
            double[] values = values(origin, coordinates);
            if (!Arrays.equals(values, latest.values)) {
                latest = new TrialSolution(objective, new ForwardModel(objective.problem, values, progress));
            }
            return latest;
        }
    }
}
