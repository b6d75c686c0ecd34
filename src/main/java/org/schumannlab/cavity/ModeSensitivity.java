package org.schumannlab.cavity;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.schumannlab.Internal;

/**
 * How a mode at a real frequency changes with a small change of the profile, from the same kernel as {@link
 * Sensitivity}. It takes two sweeps and no search for an eigenvalue. It agrees with differences of full solutions to
 * about 10⁻³ of the largest change. Immutable.
 */
@Internal
public final class ModeSensitivity {
    /** The mesh's longest step, as a share of the altitude plus 100 km. */
    private static final double RELATIVE_STEP = 0.03;

    /** Milne's open rule over a step in four parts. It uses no knot, where a change of the profile can jump. */
    private static final double[] RULE = {2.0 / 3, -1.0 / 3, 2.0 / 3};

    private static final int PARTS = RULE.length + 1;

    /** The relative step in λ for the derivatives of the kernel and of N⁰. */
    private static final double DIFFERENCE = 1e-4;

    /**
     * The changes of a mode, to first order in the change of the profile.
     *
     * @param electricHeight the relative change δN⁰/N⁰ of the electric height
     * @param magneticHeight the relative change δh_m/h_m of the magnetic height
     */
    public record Change(Complex nu, Complex electricHeight, Complex magneticHeight) {}

    private final Mode mode;
    private final double[] altitudesKm;

    /** At each altitude, the weights of δ(lg σ) in the real and imaginary parts of δλ, and then in those of δN⁰/N⁰. */
    private final double[][] weights;

    /** Prepares the kernel of a mode, which must have been computed for this cavity. */
    public ModeSensitivity(Cavity cavity, Mode mode) {
        this.mode = mode;
        Radial radial = new Radial(new Complex(mode.frequencyHz()), cavity.radiusMetres());
        Complex lambda = mode.eigenvalue();
        Complex step = lambda.multiply(DIFFERENCE);
        Mesh mesh = new Mesh(cavity.layers(), radial, lambda, RELATIVE_STEP);
        Kernel here = Kernel.of(radial, mesh, PARTS, lambda);
        Kernel beside = Kernel.of(radial, mesh, PARTS, lambda.add(step));
        // N⁰ = −∂(a²w/u)/∂λ, so δN⁰ = (∂N⁰/∂λ) δλ − ∂(the kernel's integral)/∂λ.
        Complex perHeight = here.heightMetres().reciprocal();
        Complex growth = beside.heightMetres().multiply(perHeight);
        Complex perStep = perHeight.divide(step);
        altitudesKm = new double[RULE.length * mesh.size() + 1];
        weights = new double[altitudesKm.length][];
        for (int i = 0; i < altitudesKm.length; i++) {
            boolean above = i == altitudesKm.length - 1;
            int place = PARTS * (i / RULE.length) + (above ? 0 : 1 + i % RULE.length);
            double km = above ? 1 : RULE[i % RULE.length] * mesh.length(i / RULE.length) / 1e3;
            Complex value = above ? here.above() : here.points().get(place).value();
            Complex other = above ? beside.above() : beside.points().get(place).value();
            Complex ofLambda = value.multiply(perHeight).multiply(km);
            Complex ofHeight =
                    value.multiply(growth).subtract(other).multiply(perStep).multiply(km);
            altitudesKm[i] = here.points().get(place).altitudeKm();
            weights[i] = new double[] {
                ofLambda.getReal(), ofLambda.getImaginary(), ofHeight.getReal(), ofHeight.getImaginary()
            };
        }
    }

    /** The change of the mode for δ(lg σ) as a function of the altitude in km. */
    public Change change(DoubleUnaryOperator lgSigmaChange) {
        double[] sums = new double[4];
        for (int i = 0; i < altitudesKm.length; i++) {
            double change = lgSigmaChange.applyAsDouble(altitudesKm[i]);
            for (int k = 0; k < sums.length; k++) {
                sums[k] += weights[i][k] * change;
            }
        }
        Complex lambda = new Complex(sums[0], sums[1]);
        Complex height = new Complex(sums[2], sums[3]);
        return new Change(
                lambda.divide(mode.nu().multiply(2).add(1)), height, height.add(lambda.divide(mode.eigenvalue())));
    }
}
