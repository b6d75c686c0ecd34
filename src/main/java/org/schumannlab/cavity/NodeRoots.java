package org.schumannlab.cavity;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.schumannlab.math.Chebyshev;

/**
 * The roots at the Chebyshev nodes of a panel, to full accuracy. All nodes share one mesh, so what each halving of it changes is
 * smooth in ln f. That change is also small. It is therefore computed at as few of the nodes as will do, and interpolated.
 */
final class NodeRoots {

    /** The bound on the estimated error of an interpolated change, relative to the root. */
    private static final double TOLERANCE = 3e-10;

    /** Every sixth node is tried first, then every third, every second, and all. */
    private static final int[] STRIDES = {6, 3, 2, 1};

    /** One halving of the mesh is enough for a fit, if it moves no root by more than this share. */
    private static final double QUICK_CHANGE = 1e-4;

    private NodeRoots() {}

    /** The roots to about 10⁻⁶, from solvers at every second node. Returns null if one halving is not enough for that. */
    static Root @Nullable [] quickly(List<EigenSolver> solvers) {
        Change change = Change.of(solvers, 3, 1);
        if (change == null || change.error() > QUICK_CHANGE / 20) {
            return null;
        }
        Root[] roots = new Root[solvers.size()];
        for (int j = 0; j < roots.length; j++) {
            Root rough = solvers.get(j).estimate(0);
            roots[j] = change.apply(rough, 2 * j);
            if (!EigenSolver.agree(roots[j], rough, QUICK_CHANGE)) {
                return null;
            }
        }
        return roots;
    }

    /** Takes a solver with its rough root for each node. Returns null if a root does not settle. */
    static Root @Nullable [] of(List<EigenSolver> solvers) {
        Root[] roots = solvers.stream().map(solver -> solver.estimate(0)).toArray(Root[]::new);
        // Im λ sets the peaks' heights, so it must keep its own accuracy where it is far smaller than Re λ.
        double tolerance = TOLERANCE
                * Arrays.stream(roots)
                        .mapToDouble(root -> Math.min(
                                1,
                                10
                                        * Math.abs(root.lambda().getImaginary()
                                                / root.lambda().getReal())))
                        .min()
                        .orElseThrow();
        for (int level = 1; level <= EigenSolver.MOST_HALVINGS; level++) {
            for (int stride : STRIDES) {

                Change change = Change.of(solvers, stride, level);
                if (change == null) {
                    return null;
                }
                if (stride == 1 || change.error() <= tolerance) {
                    for (int j = 0; j < roots.length; j++) {
                        roots[j] = change.apply(roots[j], j);
                    }
                    if (change.settled) {
                        return roots;
                    }
                    break;
                }
            }
        }
        return null;
    }

    /** The factors by which one halving of the mesh changes λ and N⁰ across the panel. */
    private record Change(Chebyshev lambda, Chebyshev height, boolean settled) {
        /** Takes the solvers that are a stride apart. Returns null if one of them loses its root. */
        static @Nullable Change of(List<EigenSolver> solvers, int stride, int level) {
            Complex[] lambdas = new Complex[(solvers.size() - 1) / stride + 1];
            Complex[] heights = new Complex[lambdas.length];
            boolean settled = true;
            for (int j = 0; j < lambdas.length; j++) {
                EigenSolver solver = solvers.get(j * stride);
                if (!solver.reaches(level)) {
                    return null;
                }
                lambdas[j] = solver.estimate(level)
                        .lambda()
                        .divide(solver.estimate(level - 1).lambda());
                heights[j] = solver.estimate(level)
                        .heightMetres()
                        .divide(solver.estimate(level - 1).heightMetres());
                settled &= solver.isSettled(level);
            }
            return new Change(new Chebyshev(0, 1, lambdas), new Chebyshev(0, 1, heights), settled);
        }

        double error() {
            return Math.max(lambda.error(), height.error());
        }

        Root apply(Root root, int node) {
            double x = Chebyshev.node(0, 1, node);
            return new Root(
                    root.lambda().multiply(lambda.at(x)), root.heightMetres().multiply(height.at(x)));
        }
    }
}
