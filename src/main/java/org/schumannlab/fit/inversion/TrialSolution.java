package org.schumannlab.fit.inversion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.schumannlab.fit.Variable;

/**
 * An {@link Objective} at one set of values. The linear terms' coefficients are solved for here (variable projection,
 * with Kaufman's derivative). It is not thread-safe.
 */
final class TrialSolution {
    /** This is added to the unit diagonal of the normal equations, to keep them positive definite. */
    static final double RIDGE = 1e-12;

    final Objective objective;
    final ForwardModel forward;
    final double[] values;

    /** The linear terms' columns, scaled to unit length. */
    final List<BlockVector> design = new ArrayList<>();

    /** (model − data)/noise for each bin, and then the rows of the rings' priors. */
    final BlockVector misfits;

    private final InverseProblem problem;
    private final RealMatrix gram;
    private final double[] coefficients;

    TrialSolution(Objective objective, ForwardModel forward) {
        this.objective = objective;
        this.forward = forward;
        problem = objective.problem;
        values = forward.values;
        List<BlockVector> columns = objective.columns(forward);
        double[] lengths = new double[columns.size()];
        for (int k = 0; k < lengths.length; k++) {
            lengths[k] = Math.max(Double.MIN_NORMAL, Math.sqrt(columns.get(k).dot(columns.get(k))));
            design.add(columns.get(k).times(1 / lengths[k]));
        }
        gram = BlockVector.gram(design, RIDGE);
        double[] scaled = NonNegativeLeastSquares.solve(gram, objective.target.dots(design));
        coefficients = new double[lengths.length];
        misfits = objective.target.times(-1);
        for (int k = 0; k < lengths.length; k++) {
            coefficients[k] = scaled[k] / lengths[k];
            misfits.add(scaled[k], design.get(k));
        }
    }

    /** The lightning that a channel sees, before its gain. */
    double[] intensities(int channel) {
        return objective.intensities(channel, coefficients);
    }

    List<JointResult.Background> background(int channel) {
        return objective.background(channel, coefficients);
    }

    /** A channel's model without its background, at its bins. */
    double[] lightning(int channel) {
        return problem.atBins(channel, SpectralBasis.sum(forward.spectra.get(channel), amplified(channel)));
    }

    /** A channel's model at its bins. */
    double[] model(int channel) {
        return withBackground(channel, problem.bins(channel).frequenciesHz, lightning(channel));
    }

    /** A channel's model at any frequencies. */
    double[] model(int channel, double[] hz) {
        double[][] terms = problem.basis
                .at(
                        forward.cavity.modes(hz, forward.cancellation),
                        forward.slope(),
                        List.of(problem.components.get(channel)),
                        forward.cancellation)
                .get(0);
        return withBackground(channel, hz, SpectralBasis.sum(terms, amplified(channel)));
    }

    private double[] withBackground(int channel, double[] hz, double[] powers) {
        for (JointResult.Background term : background(channel)) {
            Arrays.setAll(powers, i -> powers[i] + term.coefficient() / Math.pow(hz[i], term.exponent()));
        }
        return powers;
    }

    private double[] amplified(int channel) {
        double gain = problem.gain(channel, values);
        return Arrays.stream(intensities(channel)).map(value -> gain * value).toArray();
    }

    /** The {@link #misfits}, and then the rows of the given variables' priors. */
    RealVector residuals(int[] variables) {
        double[] rows = misfits.toArray(variables.length);
        for (int j = 0; j < variables.length; j++) {
            Variable variable = problem.unknowns.all.get(variables[j]);
            rows[rows.length - variables.length + j] = (values[variables[j]] - variable.start()) / variable.priorSd();
        }
        return new ArrayRealVector(rows, false);
    }

    /** The derivatives of {@link #residuals} by the variables, when the coefficients that are not zero are fitted anew at each value. */
    RealMatrix jacobian(int[] variables) {
        List<BlockVector> slopes = projected(slopes(variables));
        double[][] columns = new double[variables.length][];
        for (int j = 0; j < variables.length; j++) {
            columns[j] = slopes.get(j).toArray(variables.length);
            columns[j][columns[j].length - variables.length + j] =
                    1 / problem.unknowns.all.get(variables[j]).priorSd();
        }
        return new Array2DRowRealMatrix(columns, false).transpose();
    }

    /** The linear terms that are not zero. */
    int[] following() {
        return IntStream.range(0, coefficients.length)
                .filter(k -> coefficients[k] > 0)
                .toArray();
    }

    /** Subtracts from each column its projection on the linear terms that are not zero. */
    List<BlockVector> projected(List<BlockVector> columns) {
        int[] following = following();
        if (following.length == 0) {
            return columns;
        }
        List<BlockVector> part = Arrays.stream(following).mapToObj(design::get).toList();
        DecompositionSolver solver = new LUDecomposition(gram.getSubMatrix(following, following), 0).getSolver();
        return columns.stream()
                .map(column -> {
                    RealVector taken = solver.solve(column.dots(part));
                    BlockVector rest = column.times(1);
                    for (int k = 0; k < following.length; k++) {
                        rest.add(-taken.getEntry(k), part.get(k));
                    }
                    return rest;
                })
                .toList();
    }

    /** The derivatives of the {@link #misfits} by the variables, with the coefficients held. */
    List<BlockVector> slopes(int[] variables) {
        Unknowns unknowns = problem.unknowns;
        List<BlockVector> slopes =
                Arrays.stream(variables).mapToObj(j -> objective.zeros()).toList();
        for (int c = 0; c < problem.size() && variables.length > 0; c++) {
            double[] power = SpectralBasis.sum(forward.spectra.get(c), amplified(c));
            double[][] byNu = forward.byNu(c, amplified(c));
            for (int j = 0; j < variables.length; j++) {
                double[] slope = new double[power.length];
                if (variables[j] < unknowns.slope()) {
                    double[][] mode = forward.modeSlopes(variables[j]);
                    Arrays.setAll(
                            slope, i -> byNu[0][i] * mode[0][i] + byNu[1][i] * mode[1][i] - 2 * power[i] * mode[2][i]);
                } else if (variables[j] == unknowns.slope()) {
                    Arrays.setAll(slope, i -> power[i] * Math.log(problem.frequenciesHz[i] / SpectralBasis.PIVOT_HZ));
                } else if (problem.coupling.hasGain(c) && variables[j] == unknowns.gain(c)) {
                    Arrays.setAll(slope, i -> power[i]);
                }
                objective.addPowers(slopes.get(j), c, 1, problem.atBins(c, slope));
            }
        }
        return slopes;
    }

    /** The change of the {@link #misfits} if Re ν and Im ν grew by these shares at every frequency. */
    BlockVector changeWithNu(double reShare, double imShare) {
        BlockVector change = objective.zeros();
        for (int c = 0; c < problem.size(); c++) {
            double[][] byNu = forward.byNu(c, amplified(c));
            double[] powers = new double[forward.modes.size()];
            Arrays.setAll(
                    powers,
                    i -> byNu[0][i] * reShare * forward.modes.get(i).nu().getReal()
                            + byNu[1][i] * imShare * forward.modes.get(i).nu().getImaginary());
            objective.addPowers(change, c, 1, problem.atBins(c, powers));
        }
        return change;
    }
}
