package org.schumannlab.fit.inversion;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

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
        for (BlockVector term : point.projected(point.objective.steepColumns(channel))) {
            double pull = -term.dot(point.misfits);
            double information = term.dot(term);
            if (free.length > 0) {
                RealVector overlap = term.dots(moving);
                RealVector taken = new LUDecomposition(withPriors(BlockVector.gram(moving, 0)), 0)
                        .getSolver()
                        .solve(overlap);
                pull += taken.dotProduct(point.misfits.dots(moving).add(priorGradient(free.length)));
                information -= taken.dotProduct(overlap);
            }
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
        RealMatrix dataCurvature = withPriors(BlockVector.gram(ofData, TrialSolution.RIDGE));
        RealMatrix ringCurvature = BlockVector.gram(ofRings, 0);
        RealVector dataGradient = point.misfits.dots(ofData).add(priorGradient(columns.size()));
        RealVector ringGradient = point.misfits.dots(ofRings);
        double ringSquares = point.misfits.part(channels, blocks).dot(point.misfits);
        double current = point.objective.state.ringPrior();
        double likeliest = current;
        double lowest = Double.POSITIVE_INFINITY;
        for (double prior : Objective.RING_PRIORS) {
            double weight = Math.pow(current / prior, 2);
            LUDecomposition curvature = new LUDecomposition(dataCurvature.add(ringCurvature.scalarMultiply(weight)), 0);
            RealVector gradient = dataGradient.add(ringGradient.mapMultiply(weight));
            double cost = weight * ringSquares
                    - gradient.dotProduct(curvature.getSolver().solve(gradient))
                    + 2 * problem.coupling.sets() * (problem.basis.count() - 1) * Math.log(prior)
                    + IntStream.range(0, columns.size())
                            .mapToDouble(k -> Math.log(Math.abs(curvature.getU().getEntry(k, k))))
                            .sum();
            if (cost < lowest - PREFERENCE) {
                lowest = cost;
                likeliest = prior;
            }
        }
        return likeliest;
    }

    /** Adds the variables' priors to a curvature whose first columns are theirs. */
    private RealMatrix withPriors(RealMatrix curvature) {
        for (int j = 0; j < free.length; j++) {
            curvature.addToEntry(j, j, precision(j));
        }
        return curvature;
    }

    private RealVector priorGradient(int size) {
        RealVector gradient = new ArrayRealVector(size);
        for (int j = 0; j < free.length; j++) {
            gradient.setEntry(
                    j,
                    (point.values[free[j]] - problem.unknowns.all.get(free[j]).start()) * precision(j));
        }
        return gradient;
    }

    private double precision(int j) {
        return Math.pow(problem.unknowns.all.get(free[j]).priorSd(), -2);
    }
}
