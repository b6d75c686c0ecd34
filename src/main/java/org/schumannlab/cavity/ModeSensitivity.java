package org.schumannlab.cavity;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.schumannlab.Internal;
import org.schumannlab.profile.Profile;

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
    private final Complex perHeight;
    private final Complex growth;
    private final Complex perStep;
    private final double[] altitudesKm;

    /** Each altitude has four numbers here: the weights of δ(lg σ) in the real and imaginary parts of the kernel's integral, at λ and then a step beside it. */
    private final double[] weights;

    /** The same for each knot of the profile. */
    private final double[] knotWeights;

    /** Prepares the kernel of a mode, which must have been computed for this cavity. */
    public ModeSensitivity(Cavity cavity, Mode mode) {
        this.mode = mode;
        Radial radial = new Radial(new Complex(mode.frequencyHz()), cavity.radiusMetres());
        Complex lambda = mode.eigenvalue();
        Complex step = lambda.multiply(DIFFERENCE);
        Mesh mesh = new Mesh(cavity.layers(), radial, lambda, RELATIVE_STEP);
        Kernel here = new Kernel(radial, mesh, PARTS, lambda);
        Kernel beside = new Kernel(radial, mesh, PARTS, lambda.add(step));
        // N⁰ = −∂(a²w/u)/∂λ, so δN⁰ = (∂N⁰/∂λ) δλ − ∂(the kernel's integral)/∂λ.
        perHeight = here.heightMetres.reciprocal();
        growth = beside.heightMetres.multiply(perHeight);
        perStep = perHeight.divide(step);
        altitudesKm = new double[RULE.length * mesh.size() + 1];
        weights = new double[4 * altitudesKm.length];
        setSteps(mesh.size(), here, beside);
        int last = altitudesKm.length - 1;
        altitudesKm[last] = here.altitudesKm[PARTS * mesh.size()];
        set(last, here.above.getReal(), here.above.getImaginary(), beside.above.getReal(), beside.above.getImaginary());
        knotWeights = atKnots(cavity.profile());
    }

    private void setSteps(int count, Kernel here, Kernel beside) {
        for (int step = 0; step < count; step++) {
            int first = PARTS * step;
            double lengthKm = here.altitudesKm[first + PARTS] - here.altitudesKm[first];
            for (int k = 0; k < RULE.length; k++) {
                double km = RULE[k] * lengthKm;
                int place = first + 1 + k;
                int point = RULE.length * step + k;
                altitudesKm[point] = here.altitudesKm[place];
                set(point, km * here.re[place], km * here.im[place], km * beside.re[place], km * beside.im[place]);
            }
        }
    }

    private void set(int point, double re, double im, double besideRe, double besideIm) {
        weights[4 * point] = re;
        weights[4 * point + 1] = im;
        weights[4 * point + 2] = besideRe;
        weights[4 * point + 3] = besideIm;
    }

    /** Shares each altitude's weights between the knots on its two sides, as linear interpolation does. */
    private double[] atKnots(Profile profile) {
        double[] shared = new double[4 * profile.size()];
        int below = 0;
        for (int i = 0; i < altitudesKm.length; i++) {
            while (below < profile.size() - 2 && profile.knot(below + 1).altitudeKm() <= altitudesKm[i]) {
                below++;
            }
            double lowKm = profile.knot(below).altitudeKm();
            double upper = Math.max(
                    0,
                    Math.min(
                            1,
                            (altitudesKm[i] - lowKm) / (profile.knot(below + 1).altitudeKm() - lowKm)));
            for (int k = 0; k < 4; k++) {
                shared[4 * below + k] += (1 - upper) * weights[4 * i + k];
                shared[4 * below + 4 + k] += upper * weights[4 * i + k];
            }
        }
        return shared;
    }

    /** The change of the mode for δ(lg σ) as a function of the altitude in km. */
    public Change change(DoubleUnaryOperator lgSigmaChange) {
        return change(weights, Arrays.stream(altitudesKm).map(lgSigmaChange).toArray());
    }

    /** The change of the mode for δ(lg σ) at each knot of the profile, if the knots keep their altitudes. */
    public Change change(double[] atKnots) {
        return change(knotWeights, atKnots);
    }

    private Change change(double[] weights, double[] changes) {
        double[] sums = sums(weights, changes);
        Complex here = new Complex(sums[0], sums[1]);
        Complex lambda = here.multiply(perHeight);
        Complex height =
                here.multiply(growth).subtract(new Complex(sums[2], sums[3])).multiply(perStep);
        return new Change(
                lambda.divide(mode.nu().multiply(2).add(1)), height, height.add(lambda.divide(mode.eigenvalue())));
    }

    private static double[] sums(double[] weights, double[] changes) {
        double[] sums = new double[4];
        for (int i = 0; i < changes.length; i++) {
            sums[0] += weights[4 * i] * changes[i];
            sums[1] += weights[4 * i + 1] * changes[i];
            sums[2] += weights[4 * i + 2] * changes[i];
            sums[3] += weights[4 * i + 3] * changes[i];
        }
        return sums;
    }
}
