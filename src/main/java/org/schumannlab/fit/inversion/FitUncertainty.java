package org.schumannlab.fit.inversion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.schumannlab.Numbers;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.cavity.Mode;
import org.schumannlab.cavity.ModeSensitivity;
import org.schumannlab.cavity.Propagation;
import org.schumannlab.fit.Estimate;
import org.schumannlab.fit.FitResult;
import org.schumannlab.fit.Variable;

/**
 * The errors at the best point of a fit. The statistical ones are those of the linearised posterior. The {@link
 * ModelError} of ν reaches the heights and the profile as the fit's response to spectra whose Re ν, or Im ν, is that much
 * off at every frequency.
 */
final class FitUncertainty {
    /** On the Earth, ν and the heights are reported at these frequencies. */
    private static final double[] REPORTED_HZ = {8, 14, 20};

    private final TrialSolution point;
    private final InverseProblem problem;
    private final ModelError modelError;
    private final int[] free;
    private final int[] uncertain;

    /** This is the covariance of the variables in {@link Unknowns#uncertain}. */
    private final RealMatrix covariance;

    /** This is the covariance of the variables in {@link Unknowns#free}. For a formula's parameters it assumes that the true profile has this formula. */
    private final RealMatrix freeCovariance;

    /** How the uncertain variables move with the model error of Re ν, and with that of Im ν. */
    private final List<RealVector> responses;

    /** The derivative of lg σ by each uncertain variable, against the altitude. */
    private final List<DoubleUnaryOperator> profileSlopes;

    FitUncertainty(TrialSolution point) {
        this.point = point;
        problem = point.objective.problem;
        modelError = ModelError.of(problem);
        free = problem.unknowns.free();
        uncertain = problem.unknowns.uncertain();
        profileSlopes =
                Arrays.stream(uncertain).mapToObj(point.forward::profileSlope).toList();
        if (uncertain.length == 0) {
            covariance = MatrixUtils.createRealIdentityMatrix(1);
            freeCovariance = covariance;
            responses = List.of(new ArrayRealVector(1), new ArrayRealVector(1));
            return;
        }
        double[][] jacobian = point.jacobian(uncertain);
        RealMatrix information = new Array2DRowRealMatrix(
                Arrays.stream(jacobian)
                        .map(column -> products(jacobian, column))
                        .toArray(double[][]::new),
                false);
        covariance = inverse(information);
        int[] places = Arrays.stream(free)
                .map(index -> Arrays.binarySearch(uncertain, index))
                .toArray();
        freeCovariance = free.length == 0 ? covariance : inverse(information.getSubMatrix(places, places));
        responses = Stream.of(point.changeWithNu(modelError.reShare(), 0), point.changeWithNu(0, modelError.imShare()))
                .map(change -> covariance.operate(
                        new ArrayRealVector(products(jacobian, change.toArray(uncertain.length)), false)))
                .toList();
    }

    List<FitResult.Fitted> variables() {
        return IntStream.range(0, problem.unknowns.named().size())
                .filter(problem.unknowns::isFitted)
                .mapToObj(this::variable)
                .toList();
    }

    FitResult.Fitted variable(int index) {
        Variable variable = problem.unknowns.all.get(index);

        int k = Arrays.binarySearch(free, index);
        double value = point.values[index];
        double slack = 1e-4 * (variable.max() - variable.min());
        return new FitResult.Fitted(
                variable,
                new Estimate(value, k < 0 ? 0 : Math.sqrt(freeCovariance.getEntry(k, k))),
                k >= 0 && (value < variable.min() + slack || value > variable.max() - slack));
    }

    static double[] reportedHz(double radiusKm) {
        return Arrays.stream(REPORTED_HZ)
                .map(f -> Propagation.FREQUENCY.clamp(Numbers.round(f * Cavity.EARTH_RADIUS_KM / radiusKm, 3)))
                .toArray();
    }

    List<JointResult.Wave> waves() {
        double[] hz = reportedHz(problem.radiusKm);
        List<JointResult.Wave> waves = new ArrayList<>();
        for (Mode mode : point.forward.cavity.modes(hz, point.forward.cancellation)) {
            ModeSensitivity kernel = new ModeSensitivity(point.forward.cavity, mode);
            List<ModeSensitivity.Change> changes = Arrays.stream(uncertain)
                    .mapToObj(variable -> point.forward.change(variable).apply(kernel))
                    .toList();
            Complex electricKm = mode.heightMetres().divide(1e3);
            Complex magneticKm = mode.magneticHeightMetres().divide(1e3);
            waves.add(new JointResult.Wave(
                    mode.frequencyHz(),
                    ofNu(mode.nu().getReal(), gradient(changes, by -> by.nu().getReal()), modelError.reShare()),
                    ofNu(
                            mode.nu().getImaginary(),
                            gradient(changes, by -> by.nu().getImaginary()),
                            modelError.imShare()),
                    propagated(
                            electricKm.getReal(),
                            gradient(
                                    changes,
                                    by -> by.electricHeight()
                                            .multiply(electricKm)
                                            .getReal())),
                    propagated(
                            magneticKm.getReal(),
                            gradient(
                                    changes,
                                    by -> by.magneticHeight()
                                            .multiply(magneticKm)
                                            .getReal()))));
        }
        return List.copyOf(waves);
    }

    List<JointResult.Level> band(double topKm) {
        return IntStream.rangeClosed(0, (int) topKm)
                .mapToObj(km -> new JointResult.Level(
                        km,
                        propagated(
                                point.forward.table.lgSigmaAt(km),
                                gradient(profileSlopes, slope -> slope.applyAsDouble(km)))))
                .toList();
    }

    private <T> RealVector gradient(List<T> byVariable, ToDoubleFunction<T> slope) {
        return new ArrayRealVector(
                Arrays.copyOf(byVariable.stream().mapToDouble(slope).toArray(), covariance.getRowDimension()), false);
    }

    private TotalEstimate ofNu(double value, RealVector gradient, double modelShare) {
        return estimate(value, gradient, modelShare * value);
    }

    private TotalEstimate propagated(double value, RealVector gradient) {
        return estimate(
                value,
                gradient,
                Math.hypot(gradient.dotProduct(responses.get(0)), gradient.dotProduct(responses.get(1))));
    }

    private TotalEstimate estimate(double value, RealVector gradient, double modelSd) {
        double sd = Math.sqrt(Math.max(0, covariance.operate(gradient).dotProduct(gradient)));
        return new TotalEstimate(value, sd, Math.hypot(sd, modelSd));
    }

    private static double[] products(double[][] columns, double[] other) {
        return Arrays.stream(columns)
                .mapToDouble(column -> BlockVector.dot(column, other))
                .toArray();
    }

    private static RealMatrix inverse(RealMatrix matrix) {
        return new LUDecomposition(matrix, 0).getSolver().getInverse();
    }
}
