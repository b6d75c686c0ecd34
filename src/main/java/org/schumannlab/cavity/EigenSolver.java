package org.schumannlab.cavity;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * Finds the eigenvalue near a guess at one frequency: Newton's method on a mesh, then on that mesh halved again and
 * again until Richardson's extrapolation of λ and N⁰ settles.
 */
final class EigenSolver {
    /** The bound on the estimated relative error of λ and N⁰. */
    private static final double TOLERANCE = 5e-10;

    static final int MOST_HALVINGS = 8;
    private static final int MAX_ITERATIONS = 12;

    /**
     * Newton's steps must shrink at least this fast. If they do not, another root is about as near as the wanted one.
     */
    private static final double CONTRACTION = 0.25;

    private final Radial radial;
    final Mesh mesh;

    /** ∂N⁰/∂λ from the first two sweeps. It corrects N⁰ for the last Newton step, which saves a sweep. */
    private Complex heightSlope = Complex.ZERO;

    /**
     * The error of {@link #heightSlope}, expressed as ∂ ln N⁰/∂ ln λ. Multiplied by the relative step in λ, it gives
     * the relative error of the corrected N⁰.
     */
    private double slopeError = Double.NaN;

    /** The roots on the mesh and on its halvings, and the best estimate from each with the one before. */
    private final List<Root> roots = new ArrayList<>();

    private final List<Root> estimates = new ArrayList<>();

    EigenSolver(Layers layers, Radial radial, Complex guess) {
        this(radial, Mesh.forRoots(layers, radial, guess, 1));
    }

    EigenSolver(Radial radial, Mesh mesh) {
        this.radial = radial;
        this.mesh = mesh;
    }

    /** The root on the coarsest mesh, or null if the guess does not lead straight to one. It is asked for once, and first. */
    @Nullable
    Root rough(Complex guess) {
        Root root = newton(guess, 1);
        if (root != null) {
            roots.add(root);
            estimates.add(root);
        }
        return root;
    }

    /** The root to full accuracy, or null if the estimates do not settle. */
    @Nullable
    Root refine() {
        for (int level = 1; level <= MOST_HALVINGS && reaches(level); level++) {
            if (isSettled(level)) {
                return estimate(level);
            }
        }
        return null;
    }

    /** Solves on the meshes up to this number of halvings, and tells whether the root was found on each. */
    boolean reaches(int level) {
        for (int next = roots.size(); next <= level; next++) {
            Root coarse = roots.get(next - 1);
            Complex best = estimate(next - 1).lambda();
            Root fine = newton(best.add(coarse.lambda().subtract(best).divide(16)), 1 << next);
            if (fine == null) {
                return false;
            }
            roots.add(fine);
            estimates.add(new Root(
                    extrapolate(coarse.lambda(), fine.lambda()),
                    extrapolate(coarse.heightMetres(), fine.heightMetres())));
        }
        return true;
    }

    /** The best estimate after a number of halvings that the solver has reached. */
    Root estimate(int level) {
        return estimates.get(level);
    }

    boolean isSettled(int level) {
        // The error of an extrapolated value is proportional to h⁶. So two successive values differ by 2⁶ − 1 = 63
        // times the error of the later one.
        return agree(estimate(level), roots.get(level), TOLERANCE)
                || (level > 1 && agree(estimate(level), estimate(level - 1), 30 * TOLERANCE));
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
    static boolean agree(Root a, Root b, double tolerance) {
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
