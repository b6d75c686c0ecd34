package org.schumannlab.daynight;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** The Gauss–Legendre nodes on [0, 1], with their weights and their Lagrange polynomials. Immutable. */
final class GaussRule {
    private static final Map<Integer, GaussRule> KNOWN = new ConcurrentHashMap<>();

    final int size;
    final double[] nodes;
    final double[] weights;

    private final double[] scales;

    private GaussRule(int size) {
        this.size = size;
        GaussIntegrator rule = new GaussIntegratorFactory().legendre(size, 0, 1);
        nodes = new double[size];
        weights = new double[size];
        scales = new double[size];
        for (int i = 0; i < size; i++) {
            nodes[i] = rule.getPoint(i);
            weights[i] = rule.getWeight(i);
            scales[i] = 1;
            for (int j = 0; j < size; j++) {
                scales[i] /= j == i ? 1 : nodes[i] - rule.getPoint(j);
            }
        }
    }

    static GaussRule of(int size) {
        return KNOWN.computeIfAbsent(size, GaussRule::new);
    }

    /** Writes each node's Lagrange polynomial at x. */
    void basis(double x, double[] out) {
        double product = 1;
        for (int i = 0; i < size; i++) {
            out[i] = product * scales[i];
            product *= x - nodes[i];
        }
        product = 1;
        for (int i = size - 1; i >= 0; i--) {
            out[i] *= product;
            product *= x - nodes[i];
        }
    }
}
