package org.schumannlab.cavity;

import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * Finds the eigenvalue near a guess at one frequency: Newton's method on a mesh, then on that mesh halved again and
 * again until Richardson's extrapolation of λ and N⁰ settles.
 */
final class EigenSolver {
    /** The bound on the estimated relative error of λ and N⁰. */
    private static final double TOLERANCE = 5e-10;

    private static final double RELATIVE_STEP = 0.1;
    private static final int MAX_PARTS = 256;
    private static final int MAX_ITERATIONS = 12;

    /**
     * Newton's steps must shrink at least this fast. If they do not, another root is about as near as the wanted one.
     */
    private static final double CONTRACTION = 0.25;

    private final Radial radial;
    private final Mesh mesh;

    /** ∂N⁰/∂λ from the first two sweeps. It corrects N⁰ for the last Newton step, which saves a sweep. */
    private Complex heightSlope = Complex.ZERO;

    /**
     * The error of {@link #heightSlope}, expressed as ∂ ln N⁰/∂ ln λ. Multiplied by the relative step in λ, it gives
     * the relative error of the corrected N⁰.
     */
    private double slopeError = Double.NaN;

    EigenSolver(Layers layers, Radial radial, Complex guess) {
        this.radial = radial;
        mesh = new Mesh(layers, radial, guess, RELATIVE_STEP);
    }

    /** The root on the coarsest mesh, or null if the guess does not lead straight to one. */
    @Nullable
    Root rough(Complex guess) {
        return newton(guess, 1);
    }

    /** The root to full accuracy, or null if the estimates do not settle. */
    @Nullable
    Root refine(Root rough) {
        Root coarse = rough;
        Root previous = null;
        Complex guess = rough.lambda();
        for (int parts = 2; parts <= MAX_PARTS; parts *= 2) {
            Root fine = newton(guess, parts);
            if (fine == null) {
                return null;
            }
            Root best = new Root(
                    extrapolate(coarse.lambda(), fine.lambda()),
                    extrapolate(coarse.heightMetres(), fine.heightMetres()));
            // The error of an extrapolated value is proportional to h⁶. So two successive values differ by 2⁶ − 1 = 63
            // times the error of the later one.
            if (agree(best, fine, TOLERANCE) || (previous != null && agree(best, previous, 30 * TOLERANCE))) {
                return best;
            }
            guess = best.lambda().add(fine.lambda().subtract(best.lambda()).divide(16));
            previous = best;
            coarse = fine;
        }
        return null;
    }

    private @Nullable Root newton(Complex guess, int parts) {
        Complex lambda = guess;
        Root last = null;
        double lastStep = Double.POSITIVE_INFINITY;
        for (int i = 0; i < MAX_ITERATIONS; i++) {
            Sweep sweep = new Sweep(radial, mesh, parts, lambda, null);
            Complex height = sweep.heightMetres();
            Complex step = sweep.ratio()
                    .multiply(radial.radiusMetres * radial.radiusMetres)
                    .divide(height);
            double size = step.abs();
            if (!(size < CONTRACTION * lastStep)) {
                return null;
            }
            if (last != null && Double.isNaN(slopeError)) {
                measureSlope(last, new Root(lambda, height));
            }
            last = new Root(lambda, height);
            lambda = lambda.add(step);
            double relative = size / lambda.abs();
            if (relative < TOLERANCE / 100 || (relative < 1e-4 && relative * slopeError < TOLERANCE)) {
                return new Root(lambda, height.add(heightSlope.multiply(step)));
            }
            lastStep = size;
        }
        return null;
    }

    /**
     * Estimates ∂N⁰/∂λ by a difference of two sweeps. Its error has three terms: truncation, which grows with the
     * distance between the two λ; up to 1% because the mesh is the coarsest; and rounding, 10⁻¹⁴ over that distance.
     */
    private void measureSlope(Root first, Root second) {
        heightSlope = second.heightMetres()
                .subtract(first.heightMetres())
                .divide(second.lambda().subtract(first.lambda()));
        double length = distance(second.lambda(), first.lambda());
        double steepness = distance(second.heightMetres(), first.heightMetres()) / length;
        slopeError = steepness * ((1 + steepness) * length + 0.01) + 1e-14 / length;
    }

    private static Complex extrapolate(Complex coarse, Complex fine) {
        return fine.add(fine.subtract(coarse).divide(15));
    }

    /** Im λ sets the peaks' heights, so its convergence is checked separately: it can be far smaller than Re λ. */
    private static boolean agree(Root a, Root b, double tolerance) {
        double loss = Math.abs(a.lambda().getImaginary());
        return distance(a.lambda(), b.lambda()) < tolerance
                && distance(a.heightMetres(), b.heightMetres()) < tolerance
                && Math.abs(a.lambda().getImaginary() - b.lambda().getImaginary())
                        < 100 * tolerance * loss + 1e-14 * a.lambda().abs();
    }

    /** The relative distance |a − b|/|a|. */
    static double distance(Complex a, Complex b) {
        return a.subtract(b).abs() / a.abs();
    }
}
