package org.schumannlab.fit.inversion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Chooses the rings' prior and the kind of background at the end of a pass, from the problem linearised at its best point. */
final class ModelSelection {
    /** A narrower prior must make the data this much likelier, in −2 ln of the evidence, to be chosen. */
    private static final double PREFERENCE = 1;

    /** A steep term of a background must be this many standard errors above zero. */
    private static final double SIGNIFICANT = 3;

    private final TrialSolution point;
    private final InverseProblem problem;
    private final int[] free;
    private final List<BlockVector> slopes;

    ModelSelection(TrialSolution point) {
        this.point = point;
        problem = point.objective.problem;
        free = problem.unknowns.free();
        slopes = point.slopes(free);
    }

    /** Whether a term steeper than 1/f would improve this channel's fit by more than chance, with all else free. */
    boolean asksForSteepBackground(int channel) {
        List<BlockVector> moving = point.projected(slopes);
        SymmetricSolver curvature = new SymmetricSolver(withPriors(BlockVector.gram(moving, 0)));
        double[] gradient = withPriors(point.misfits.dots(moving));
        for (BlockVector term : point.projected(point.objective.steepColumns(channel))) {
            double[] overlap = term.dots(moving);
            double[] taken = curvature.solve(overlap);
            double pull = BlockVector.dot(taken, gradient) - term.dot(point.misfits);
            double information = term.dot(term) - BlockVector.dot(taken, overlap);
            if (pull > SIGNIFICANT * Math.sqrt(information)) {
                return true;
            }
        }
        return false;
    }

    /**
     * The width of the rings' prior under which the data are likeliest. The prior is thus wide if the data show uneven
     * lightning, and narrow if the rings would only fit noise.
     */
    double likeliestRingPrior() {
        List<BlockVector> columns = new ArrayList<>(slopes);
        columns.addAll(point.design);
        int channels = problem.size();
        int blocks = channels + problem.coupling.sets();
        List<BlockVector> ofData =
                columns.stream().map(column -> column.part(0, channels)).toList();
        List<BlockVector> ofRings =
                columns.stream().map(column -> column.part(channels, blocks)).toList();
        double[][] dataCurvature = withPriors(BlockVector.gram(ofData, TrialSolution.RIDGE));
        double[][] ringCurvature = BlockVector.gram(ofRings, 0);
        double[] dataGradient = withPriors(point.misfits.dots(ofData));
        double[] ringGradient = point.misfits.dots(ofRings);
        double ringSquares = point.misfits.part(channels, blocks).dot(point.misfits);
        double current = point.objective.state.ringPrior();
        double likeliest = current;
        double lowest = Double.POSITIVE_INFINITY;
        for (double prior : Objective.RING_PRIORS) {
            double weight = Math.pow(current / prior, 2);
            double[][] sum = new double[columns.size()][];
            Arrays.setAll(sum, k -> plus(dataCurvature[k], weight, ringCurvature[k]));
            SymmetricSolver curvature = new SymmetricSolver(sum);
            double[] gradient = plus(dataGradient, weight, ringGradient);
            double cost = weight * ringSquares
                    - BlockVector.dot(gradient, curvature.solve(gradient))
                    + 2 * problem.coupling.sets() * (problem.basis.count() - 1) * Math.log(prior)
                    + curvature.logDeterminant();
            if (cost < lowest - PREFERENCE) {
                lowest = cost;
                likeliest = prior;
            }
        }
        return likeliest;
    }

    /** Adds the variables' priors to a curvature whose first columns are theirs. */
    private double[][] withPriors(double[][] curvature) {
        for (int j = 0; j < free.length; j++) {
            curvature[j][j] += precision(j);
        }
        return curvature;
    }

    /** Adds them to a gradient likewise. */
    private double[] withPriors(double[] gradient) {
        for (int j = 0; j < free.length; j++) {
            gradient[j] +=
                    (point.values[free[j]] - problem.unknowns.all.get(free[j]).start()) * precision(j);
        }
        return gradient;
    }

    private static double[] plus(double[] first, double factor, double[] second) {
        double[] sum = first.clone();
        BlockVector.add(sum, factor, second, 0, sum.length);
        return sum;
    }

    private double precision(int j) {
        return Math.pow(problem.unknowns.all.get(free[j]).priorSd(), -2);
    }
}
