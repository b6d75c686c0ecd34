package org.schumannlab.fit.inversion;

import java.util.Arrays;

/** Least squares with no negative coefficient, by the active-set method of Lawson and Hanson. Commons Math has none. */
final class NonNegativeLeastSquares {
    private static final double TOLERANCE = 1e-11;

    private final double[][] gram;
    private final double[] target;
    private final double[] x;
    private final boolean[] active;

    private NonNegativeLeastSquares(double[][] gram, double[] target) {
        this.gram = gram;
        this.target = target;
        x = new double[target.length];
        active = new boolean[target.length];
    }

    /**
     * Minimises |Ax − b| from the normal equations: gram = AᵀA, which must be positive definite, and target = Aᵀb.
     *
     * @param guess the coefficients that are freed first; all if it is empty
     */
    static double[] solve(double[][] gram, double[] target, int... guess) {
        NonNegativeLeastSquares problem = new NonNegativeLeastSquares(gram, target);
        problem.start(guess);
        for (int round = 0; round < 4 * target.length && problem.freeOne(); round++) {
            boolean feasible = false;
            while (!feasible) {
                feasible = problem.advance();
            }
        }
        return problem.x;
    }

    /** Frees the guessed coefficients, and drops the negative ones until none is left. That is usually close to the answer. */
    private void start(int[] guess) {
        Arrays.fill(active, guess.length == 0);
        for (int j : guess) {
            active[j] = true;
        }
        for (boolean dropped = true; dropped; ) {
            dropped = false;
            int[] set = activeSet();
            double[] best = best(set);
            for (int k = 0; k < set.length; k++) {
                active[set[k]] = best[k] > 0;
                x[set[k]] = active[set[k]] ? best[k] : 0;
                dropped |= !active[set[k]];
            }
        }
    }

    /** Frees the coefficient that the residuals pull up most, and tells whether there was one. */
    private boolean freeOne() {
        double strongest = 0;
        for (double value : target) {
            strongest = Math.max(strongest, TOLERANCE * Math.abs(value));
        }
        int next = -1;
        for (int j = 0; j < x.length; j++) {
            double pull = active[j] ? 0 : target[j] - BlockVector.dot(gram[j], x);
            if (pull > strongest) {
                strongest = pull;
                next = j;
            }
        }
        if (next >= 0) {
            active[next] = true;
        }
        return next >= 0;
    }

    private int[] activeSet() {
        int[] set = new int[x.length];
        int count = 0;
        for (int j = 0; j < x.length; j++) {
            if (active[j]) {
                set[count++] = j;
            }
        }
        return Arrays.copyOf(set, count);
    }

    private double[] best(int[] set) {
        double[] right = new double[set.length];
        for (int k = 0; k < set.length; k++) {
            right[k] = target[set[k]];
        }
        return new SymmetricSolver(gram, set).solve(right);
    }

    /** Moves towards the best point of the active set. If a coefficient reaches zero on the way, it stops and drops that. */
    private boolean advance() {
        int[] set = activeSet();
        double[] best = best(set);
        double share = 1;
        int blocking = -1;
        for (int k = 0; k < set.length; k++) {
            if (best[k] < 0 && x[set[k]] / (x[set[k]] - best[k]) <= share) {
                share = x[set[k]] / (x[set[k]] - best[k]);
                blocking = set[k];
            }
        }
        for (int k = 0; k < set.length; k++) {
            x[set[k]] = Math.max(0, x[set[k]] + share * (best[k] - x[set[k]]));
        }
        if (blocking >= 0) {
            x[blocking] = 0;
            active[blocking] = false;
        }
        return blocking < 0;
    }
}
