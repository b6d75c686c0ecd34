package org.schumannlab.fit.inversion;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/** Least squares with no negative coefficient, by the active-set method of Lawson and Hanson. Commons Math has none. */
final class NonNegativeLeastSquares {
    private static final double TOLERANCE = 1e-11;

    private NonNegativeLeastSquares() {}

    /** Minimises |Ax − b| from the normal equations: gram = AᵀA, which must be positive definite, and target = Aᵀb. */
    static double[] solve(RealMatrix gram, RealVector target) {
        int n = target.getDimension();
        double[] x = new double[n];
        boolean[] active = new boolean[n];
        start(gram, target, x, active);
        for (int round = 0; round < 4 * n; round++) {
            RealVector pull = target.subtract(gram.operate(new ArrayRealVector(x, false)));
            Optional<Integer> next = IntStream.range(0, n)
                    .filter(j -> !active[j] && pull.getEntry(j) > TOLERANCE * target.getLInfNorm())
                    .boxed()
                    .max(Comparator.comparingDouble(pull::getEntry));
            if (next.isEmpty()) {
                break;
            }
            active[next.get()] = true;
            boolean feasible = false;
            while (!feasible) {
                feasible = advance(gram, target, x, active);
            }
        }
        return x;
    }

    /** Frees all coefficients, and drops the negative ones until none is left. That is usually close to the answer. */
    private static void start(RealMatrix gram, RealVector target, double[] x, boolean[] active) {
        int[] set = IntStream.range(0, x.length).toArray();
        while (set.length > 0) {
            int[] tried = set;
            RealVector best = best(gram, target, tried);
            set = IntStream.range(0, tried.length)
                    .filter(k -> best.getEntry(k) > 0)
                    .map(k -> tried[k])
                    .toArray();
            if (set.length == tried.length) {
                for (int k = 0; k < set.length; k++) {
                    x[set[k]] = best.getEntry(k);
                    active[set[k]] = true;
                }
                return;
            }
        }
    }

    private static RealVector best(RealMatrix gram, RealVector target, int[] set) {
        return new LUDecomposition(gram.getSubMatrix(set, set), 0)
                .getSolver()
                .solve(new ArrayRealVector(
                        Arrays.stream(set).mapToDouble(target::getEntry).toArray(), false));
    }

    /** Moves towards the best point of the active set. If a coefficient reaches zero on the way, it stops and drops that. */
    private static boolean advance(RealMatrix gram, RealVector target, double[] x, boolean[] active) {
        int[] set = IntStream.range(0, x.length).filter(j -> active[j]).toArray();
        if (set.length == 0) {
            return true;
        }
        RealVector best = best(gram, target, set);
        double share = 1;
        int blocking = -1;
        for (int k = 0; k < set.length; k++) {
            if (best.getEntry(k) < 0 && x[set[k]] / (x[set[k]] - best.getEntry(k)) <= share) {
                share = x[set[k]] / (x[set[k]] - best.getEntry(k));
                blocking = set[k];
            }
        }
        for (int k = 0; k < set.length; k++) {
            x[set[k]] = Math.max(0, x[set[k]] + share * (best.getEntry(k) - x[set[k]]));
        }
        if (blocking >= 0) {
            x[blocking] = 0;
            active[blocking] = false;
        }
        return blocking < 0;
    }
}
