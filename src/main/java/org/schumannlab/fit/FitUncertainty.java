package org.schumannlab.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.schumannlab.ComputationException;
import org.schumannlab.Numbers;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.cavity.Propagation;
import org.schumannlab.profile.NamedProfile;
import org.schumannlab.profile.Profile;

/** Turns the best point of a fit into its result: errors from the linearised posterior, and warnings. */
final class FitUncertainty {
    /** Where ν and the heights are reported on the Earth. */
    private static final double[] REPORTED_HZ = {8, 14, 20};

    /** A median misfit above this, and above twice the scatter of the rows, is no match. */
    private static final double MISMATCH = 0.05;

    /** Residuals that widen the errors more than this count as systematic. */
    static final double NOTABLE_WIDENING = 1.5;

    private final Sample sample;
    private final Unknowns unknowns;
    private final SpectralBasis terms;
    private final Objective objective;
    private final Objective.Point point;
    private final double radiusKm;
    private final int[] uncertain;

    /** JᵀJ over the uncertain variables.  */
    private final RealMatrix information;

    FitUncertainty(
            Sample sample,
            Unknowns unknowns,
            SpectralBasis terms,
            Objective objective,
            Objective.Point point,
            double radiusKm) {
        this.sample = sample;
        this.unknowns = unknowns;
        this.terms = terms;
        this.objective = objective;
        this.point = point;
        this.radiusKm = radiusKm;
        uncertain = unknowns.uncertain();
        RealMatrix jacobian =
                uncertain.length == 0 ? MatrixUtils.createRealIdentityMatrix(1) : point.jacobian(uncertain);
        information = jacobian.transpose().multiply(jacobian);
    }

    FitResult result(NamedProfile profile, FitState.Outcome outcome, double widening) {
        double[] curve = curve();
        double binMisfit = medianMisfit(point.model, sample.bins.powers);
        double rowMisfit = sample.bins.averagesRows() ? medianMisfit(sample.used(curve), sample.powers) : binMisfit;
        List<FitResult.Fitted> variables = variables();
        double[] c = point.coefficients;
        List<FitResult.Ring> rings = IntStream.range(1, terms.edgesKm.length)
                .mapToObj(k -> new FitResult.Ring(terms.edgesKm[k - 1], terms.edgesKm[k], c[k - 1]))
                .toList();
        return new FitResult(
                profile,
                outcome,
                Arrays.stream(curve).boxed().toList(),
                rowMisfit,
                variables,
                rings,
                Arrays.stream(c, 0, terms.lightningCount()).sum(),
                Arrays.stream(c, terms.lightningCount(), c.length).boxed().toList(),
                waves(),
                band(profile.profile()),
                warnings(outcome, binMisfit, widening, variables));
    }

    private static double medianMisfit(double[] model, double[] powers) {
        return Robust.median(IntStream.range(0, model.length).mapToDouble(i -> Math.abs(model[i] / powers[i] - 1)));
    }

    private double[] curve() {
        Interval band = sample.selection().band();
        Cavity cavity = new Cavity(unknowns.table(point.values), radiusKm);
        UnaryOperator<double[]> direct = hz -> SpectralBasis.sum(
                terms.at(
                        cavity.modes(hz, objective.cancellation),
                        point.values[unknowns.slope()],
                        objective.cancellation),
                point.coefficients,
                terms.count());
        UnaryOperator<double[]> model = hz -> SmoothCurve.at(hz, direct);
        try {
            return sample.onRows(
                    new Interval(
                            Propagation.FREQUENCY.clamp(band.fromHz() / 4),
                            Propagation.FREQUENCY.clamp(4 * band.toHz())),
                    model);
        } catch (ComputationException e) {
            return sample.onRows(band, model);
        }
    }

    /** The errors of a formula's parameters assume that the true profile has this formula. */
    private List<FitResult.Fitted> variables() {
        int[] free = unknowns.free();
        int[] places = Arrays.stream(free)
                .map(index -> Arrays.binarySearch(uncertain, index))
                .toArray();
        RealMatrix covariance = free.length == 0 ? information : inverse(information.getSubMatrix(places, places));
        return IntStream.range(0, unknowns.all.size())
                .filter(unknowns::isFitted)
                .mapToObj(index -> {
                    Variable variable = unknowns.all.get(index);
                    int k = Arrays.binarySearch(free, index);
                    double value = point.values[index];
                    double slack = 1e-4
                            * (variable.freedom().max() - variable.freedom().min());
                    return new FitResult.Fitted(
                            variable,
                            new Estimate(value, k < 0 ? 0 : Math.sqrt(covariance.getEntry(k, k))),
                            k >= 0
                                    && (value < variable.freedom().min() + slack
                                            || value > variable.freedom().max() - slack));
                })
                .toList();
    }

    private List<FitResult.Wave> waves() {
        double[] hz = Arrays.stream(REPORTED_HZ)
                .map(f -> Propagation.FREQUENCY.clamp(Numbers.round(f * Cavity.EARTH_RADIUS_KM / radiusKm, 3)))
                .toArray();
        List<Estimate> found = propagate(table -> new Cavity(table, radiusKm)
                .modes(hz, objective.cancellation).stream()
                        .flatMapToDouble(mode -> DoubleStream.of(
                                mode.nu().getReal(),
                                mode.nu().getImaginary(),
                                mode.heightMetres().getReal() / 1e3,
                                mode.magneticHeightMetres().getReal() / 1e3))
                        .toArray());
        return IntStream.range(0, hz.length)
                .mapToObj(i -> new FitResult.Wave(
                        hz[i], found.get(4 * i), found.get(4 * i + 1), found.get(4 * i + 2), found.get(4 * i + 3)))
                .toList();
    }

    private List<FitResult.Level> band(Profile profile) {
        double[] km = IntStream.rangeClosed(0, (int) profile.top().altitudeKm())
                .asDoubleStream()
                .toArray();
        List<Estimate> found =
                propagate(table -> Arrays.stream(km).map(table::lgSigmaAt).toArray());
        return IntStream.range(0, km.length)
                .mapToObj(i -> new FitResult.Level(km[i], found.get(i)))
                .toList();
    }

    /** Quantities of the profile with their errors, √(gᵀCg) for the gradient g. */
    private List<Estimate> propagate(Function<Profile, double[]> quantities) {
        RealVector centre = new ArrayRealVector(quantities.apply(unknowns.table(point.values)), false);
        RealMatrix gradients = new Array2DRowRealMatrix(centre.getDimension(), information.getRowDimension());
        for (int k = 0; k < uncertain.length; k++) {
            objective.cancellation.checkCancelled();
            double[] moved = objective.nudged(point.values, uncertain[k]);
            gradients.setColumnVector(
                    k,
                    new ArrayRealVector(quantities.apply(unknowns.table(moved)), false)
                            .subtract(centre)
                            .mapDivide(moved[uncertain[k]] - point.values[uncertain[k]]));
        }
        RealMatrix spread = gradients.multiply(inverse(information));
        return IntStream.range(0, centre.getDimension())
                .mapToObj(i -> new Estimate(
                        centre.getEntry(i),
                        Math.sqrt(Math.max(0, spread.getRowVector(i).dotProduct(gradients.getRowVector(i))))))
                .toList();
    }

    private List<String> warnings(
            FitState.Outcome outcome, double misfit, double widening, List<FitResult.Fitted> variables) {
        List<String> warnings = new ArrayList<>();
        if (outcome != FitState.Outcome.CONVERGED) {
            warnings.add((outcome == FitState.Outcome.STOPPED
                            ? "The fit was stopped before it converged."
                            : "The fit did not converge.")
                    + " This is the best state that it reached.");
        }
        if (misfit > Math.max(MISMATCH, 2 * Robust.scatter(sample.bins.powers))) {
            warnings.add("The model does not match the measurement: the median misfit "
                    + (sample.bins.averagesRows() ? "of the bins is " : "is ") + Numbers.rounded(100 * misfit, 2)
                    + "%. Do not rely on this profile.");
        }
        double[] hz = sample.bins.frequenciesHz;
        if (IntStream.range(0, hz.length)
                        .filter(i -> point.lightning[i] > 0.1 * point.model[i])
                        .count()
                < hz.length / 2) {
            warnings.add("The background explains nearly all of the spectrum, so it says little of the profile.");
        }
        variables.stream()
                .filter(FitResult.Fitted::atBound)
                .forEach(fitted -> warnings.add(fitted.variable().label() + " is at its bound, "
                        + Numbers.rounded(fitted.estimate().value(), 4) + "."));
        if (widening > NOTABLE_WIDENING && misfit > 0.002) {
            warnings.add("The residuals are systematic rather than random, so the errors are widened "
                    + Numbers.rounded(widening, 2) + " times.");
        }
        return List.copyOf(warnings);
    }

    private static RealMatrix inverse(RealMatrix matrix) {
        return new LUDecomposition(matrix, 0).getSolver().getInverse();
    }
}
