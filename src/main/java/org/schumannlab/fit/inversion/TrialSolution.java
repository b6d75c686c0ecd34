package org.schumannlab.fit.inversion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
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
    final List<BlockVector> design;

    /** (model − data)/noise for each bin, and then the rows of the rings' priors. */
    final BlockVector misfits;

    private final InverseProblem problem;
    private final double[][] gram;
    private final double[] coefficients;
    private final double squares;
    private final Map<Integer, double[][]> byNu = new HashMap<>();

    TrialSolution(Objective objective, ForwardModel forward) {
        this(objective, forward, new int[0]);
    }

    /** Takes a guess of the linear terms that are not zero, which saves time. An empty guess stands for all. */
    TrialSolution(Objective objective, ForwardModel forward, int[] guess) {
        this.objective = objective;
        this.forward = forward;
        problem = objective.problem;
        values = forward.values;
        design = objective.columns(forward);
        double[] lengths = BlockVector.normalise(design);
        gram = BlockVector.gram(design, RIDGE);
        double[] scaled = NonNegativeLeastSquares.solve(gram, objective.target.dots(design), guess);
        coefficients = MathArrays.ebeDivide(scaled, lengths);
        misfits = objective.target.times(-1).add(1, scaled, design);
        double[] residuals = residuals(problem.unknowns.free());
        squares = BlockVector.dot(residuals, residuals);
    }

    /** χ², with the priors of the rings and of the free variables. */
    double squares() {
        return squares;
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
                        forward.cavity.quickModes(hz, forward.cancellation),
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
    double[] residuals(int[] variables) {
        double[] rows = misfits.toArray(variables.length);
        for (int j = 0; j < variables.length; j++) {
            Variable variable = problem.unknowns.all.get(variables[j]);
            rows[rows.length - variables.length + j] = (values[variables[j]] - variable.start()) / variable.priorSd();
        }
        return rows;
    }

    /** The derivatives of {@link #residuals}, as [variable][row], when the coefficients that are not zero are fitted anew at each value. */
    double[][] jacobian(int[] variables) {
        List<BlockVector> slopes = projected(slopes(variables));
        double[][] columns = new double[variables.length][];
        for (int j = 0; j < variables.length; j++) {
            columns[j] = slopes.get(j).toArray(variables.length);
            columns[j][columns[j].length - variables.length + j] =
                    1 / problem.unknowns.all.get(variables[j]).priorSd();
        }
        return columns;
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
        List<BlockVector> part = Arrays.stream(following).mapToObj(design::get).toList();
        SymmetricSolver solver = new SymmetricSolver(gram, following);
        List<BlockVector> rests = new ArrayList<>();
        for (BlockVector column : columns) {
            rests.add(column.times(1).add(-1, solver.solve(column.dots(part)), part));
        }
        return rests;
    }

    private double[][] byNu(int channel) {
        return byNu.computeIfAbsent(channel, c -> forward.byNu(c, amplified(c)));
    }

    /** The derivatives of the {@link #misfits} by the variables, with the coefficients held. */
    List<BlockVector> slopes(int[] variables) {
        Unknowns unknowns = problem.unknowns;
        List<BlockVector> slopes =
                Arrays.stream(variables).mapToObj(j -> objective.zeros()).toList();
        for (int c = 0; c < problem.size() && variables.length > 0; c++) {
            double[] power = SpectralBasis.sum(forward.spectra.get(c), amplified(c));
            double[][] byNu = byNu(c);
            for (int j = 0; j < variables.length; j++) {
                if (variables[j] < unknowns.slope()) {
                    objective.addPowers(
                            slopes.get(j),
                            c,
                            1,
                            problem.atBins(c, chained(power, byNu, forward.modeSlopes(variables[j]))));
                } else if (variables[j] == unknowns.slope()) {
                    objective.addPowers(slopes.get(j), c, 1, problem.atBins(c, bySourceSlope(power)));
                } else if (problem.coupling.hasGain(c) && variables[j] == unknowns.gain(c)) {
                    objective.addPowers(slopes.get(j), c, 1, problem.atBins(c, power));
                }
            }
        }
        return slopes;
    }

    /** The derivative of a power by a variable of the profile, from those of Re ν, Im ν and ln |N⁰|. */
    private static double[] chained(double[] power, double[][] byNu, double[][] mode) {
        double[] slope = new double[power.length];
        for (int i = 0; i < slope.length; i++) {
            slope[i] = byNu[0][i] * mode[0][i] + byNu[1][i] * mode[1][i] - 2 * power[i] * mode[2][i];
        }
        return slope;
    }

    private double[] bySourceSlope(double[] power) {
        double[] slope = new double[power.length];
        for (int i = 0; i < slope.length; i++) {
            slope[i] = power[i] * Math.log(problem.frequenciesHz[i] / SpectralBasis.PIVOT_HZ);
        }
        return slope;
    }

    /** The change of the {@link #misfits} if Re ν and Im ν grew by these shares at every frequency. */
    BlockVector changeWithNu(double reShare, double imShare) {
        BlockVector change = objective.zeros();
        for (int c = 0; c < problem.size(); c++) {
            double[][] byNu = byNu(c);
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
