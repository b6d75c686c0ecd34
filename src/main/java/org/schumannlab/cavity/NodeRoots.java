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

    private NodeRoots() {}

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

                Complex[] lambdas = new Complex[(Chebyshev.SIZE - 1) / stride + 1];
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
                Chebyshev lambda = new Chebyshev(0, 1, lambdas);
                Chebyshev height = new Chebyshev(0, 1, heights);

                if (stride == 1 || Math.max(lambda.error(), height.error()) <= tolerance) {
                    for (int j = 0; j < roots.length; j++) {
                        double x = Chebyshev.node(0, 1, j);
                        roots[j] = new Root(
                                roots[j].lambda().multiply(lambda.at(x)),
                                roots[j].heightMetres().multiply(height.at(x)));
                    }
                    if (settled) {
                        return roots;
                    }
                    break;
                }
            }
        }
        return null;
    }
}
