package org.schumannlab.fit.inversion;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The few frequencies of a fit at which the sensitivity kernel is computed, and a polynomial in ln f through them. Immutable. */
final class KernelNodes {
    /** The nodes' indices among the frequencies. */
    final int[] places;

    /** The element [node][frequency] is the weight of that node's value. */
    final double[][] weights;

    KernelNodes(double[] hz) {
        places = nodes(hz);
        weights = lagrangeWeights(hz, places);
    }

    /** The places of the frequencies that are nearest to Chebyshev's points in ln f. */
    private static int[] nodes(double[] hz) {
        double span = Math.log(hz[hz.length - 1] / hz[0]);
        int steps = 2 + (int) Math.ceil(1.5 * span);
        return IntStream.rangeClosed(0, steps)
                .map(j -> {
                    double wanted = hz[0] * Math.exp(span * (1 - Math.cos(Math.PI * j / steps)) / 2);
                    int found = Arrays.binarySearch(hz, wanted);
                    int above = Math.max(1, Math.min(hz.length - 1, found >= 0 ? found : -found - 1));
                    return wanted - hz[above - 1] < hz[above] - wanted ? above - 1 : above;
                })
                .distinct()
                .toArray();
    }
    /** Returns the weights of Lagrange's interpolation, as [node][frequency]. */
    private static double[][] lagrangeWeights(double[] hz, int[] nodes) {
        double[] x = Arrays.stream(hz).map(Math::log).toArray();
        double[][] weights = new double[nodes.length][hz.length];
        for (int j = 0; j < nodes.length; j++) {
            Arrays.fill(weights[j], 1);
            for (int other : nodes) {
                for (int i = 0; other != nodes[j] && i < hz.length; i++) {
                    weights[j][i] *= (x[i] - x[other]) / (x[nodes[j]] - x[other]);
                }
            }
        }
        return weights;
    }
}
