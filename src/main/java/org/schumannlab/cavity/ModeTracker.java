package org.schumannlab.cavity;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.schumannlab.Progress;

/**
 * Follows the zero-order mode through the complex frequency plane. It starts at 1 Hz, where that mode is the only one
 * near ν = ka, and takes steps short enough that λ and N⁰ change smoothly, so it does not jump to another mode.
 */
final class ModeTracker {
    private static final double START_HZ = 1;

    /** A step changes ln f by at most this. */
    private static final double LONGEST_STEP = 0.7;

    private static final double SHORTEST_STEP = 1e-5;
    private static final double LARGEST_CHANGE = 0.25;

    private final Layers layers;
    private final double radiusMetres;
    private @Nullable Position position;

    /**
     * A frequency that the tracker has reached, with the root on the coarsest mesh there.
     *
     * @param slope d(ln λ)/d(ln f) over the last step
     */
    private record Position(Complex logFrequency, Root root, Complex slope, EigenSolver solver) {}

    ModeTracker(Layers layers, double radiusMetres) {
        this.layers = layers;
        this.radiusMetres = radiusMetres;
    }

    /** The mode at this frequency, to full accuracy. */
    Root at(Complex frequencyHz) {
        Root root = moveTo(frequencyHz, null).solver.refine();
        if (root == null || (frequencyHz.getImaginary() == 0 && root.lambda().getImaginary() >= 0)) {
            throw layers.lost(frequencyHz.abs());
        }
        return root;
    }

    /** λ on the coarsest mesh: good to about 1e-5, at a quarter of the cost. */
    Complex roughEigenvalue(Complex frequencyHz) {
        return moveTo(frequencyHz, null).root.lambda();
    }

    /** Solvers with their rough roots at rising frequencies, all on one mesh. */
    List<EigenSolver> along(double[] hz, Progress progress) {
        Complex lowest = new Complex(hz[0]);
        Mesh mesh = Mesh.forRoots(
                layers, new Radial(lowest, radiusMetres), roughEigenvalue(lowest), hz[hz.length - 1] / hz[0]);

        return Arrays.stream(hz)
                .mapToObj(f -> {
                    progress.checkCancelled();
                    return moveTo(new Complex(f), mesh).solver;
                })
                .toList();
    }

    /** With no mesh given, each frequency gets its own. */
    private Position moveTo(Complex frequencyHz, @Nullable Mesh mesh) {
        double realHz = frequencyHz.abs();
        layers.requireWall(realHz);
        Complex target = frequencyHz.log();
        Position here = position == null ? start(realHz) : position;
        double reach = LONGEST_STEP;
        while (!here.logFrequency.equals(target) || (mesh != null && !mesh.equals(here.solver.mesh))) {
            Complex way = target.subtract(here.logFrequency);
            Position next = step(
                    here, way.abs() <= reach ? target : here.logFrequency.add(way.multiply(reach / way.abs())), mesh);
            if (next != null) {
                here = next;
                reach = Math.min(LONGEST_STEP, 1.5 * reach);
            } else {
                reach = Math.min(reach, way.abs()) / 2;
                if (reach < SHORTEST_STEP) {
                    throw layers.lost(realHz);
                }
            }
        }
        position = here;
        return here;
    }

    private Position start(double wantedHz) {
        Radial radial = new Radial(new Complex(Math.max(START_HZ, layers.lowestConfinedHz())), radiusMetres);
        Root first = new EigenSolver(layers, radial, radial.idealEigenvalue()).rough(radial.idealEigenvalue());
        if (first != null) {
            // The mesh depends on λ, so build it again now that λ is known.
            EigenSolver solver = new EigenSolver(layers, radial, first.lambda());
            Root root = solver.rough(first.lambda());
            if (root != null) {
                return new Position(radial.frequencyHz.log(), root, new Complex(2), solver);
            }
        }
        throw layers.lost(wantedHz);
    }

    private @Nullable Position step(Position from, Complex logFrequency, @Nullable Mesh mesh) {
        Complex way = logFrequency.subtract(from.logFrequency);
        Complex guess = from.root.lambda().multiply(from.slope.multiply(way).exp());
        Radial radial = new Radial(logFrequency.exp(), radiusMetres);
        EigenSolver solver = mesh == null ? new EigenSolver(layers, radial, guess) : new EigenSolver(radial, mesh);
        Root root = solver.rough(guess);
        if (root == null
                || EigenSolver.distance(root.lambda(), guess) > LARGEST_CHANGE
                || EigenSolver.distance(root.heightMetres(), from.root.heightMetres()) > LARGEST_CHANGE) {
            return null;
        }
        // Over a very short step, λ changes less than the error of the mesh, so the old slope is kept.
        Complex slope = way.abs() < 1e-3
                ? from.slope
                : root.lambda().divide(from.root.lambda()).log().divide(way);
        return new Position(logFrequency, root, slope, solver);
    }
}
