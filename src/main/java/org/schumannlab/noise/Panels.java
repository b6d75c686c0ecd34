package org.schumannlab.noise;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * A range of θ cut into panels of Gauss nodes, short enough that |G|² and |G′|² are polynomials on each to about 1e-10.
 * The panels shrink towards the source's singularity and are nowhere wider than a wavelength or so.
 */
final class Panels {
    static final int NODES = 16;

    /** The Gauss–Legendre rule on [−1, 1]. */
    static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(NODES);

    private final double[] edges;

    /**
     * Cuts the range of θ into panels.
     *
     * @param degree the largest |ν| that the panels must resolve
     */
    Panels(double from, double to, double degree) {
        double widest = Math.min(0.8, 3.5 / (degree + 0.5));
        DoubleStream.Builder found = DoubleStream.builder();
        for (double edge = from; edge < to; edge += Math.min(edge, widest)) {
            found.add(edge);
        }
        edges = found.add(to).build().toArray();
    }

    int count() {
        return edges.length - 1;
    }

    /** The lower edge of a panel; {@code edge(count())} is the end of the range. */
    double edge(int panel) {
        return edges[panel];
    }

    int nodeCount() {
        return count() * NODES;
    }

    double node(int index) {
        int panel = index / NODES;
        return edges[panel] + halfWidth(panel) * (1 + RULE.getPoint(index % NODES));
    }

    double weight(int index) {
        return halfWidth(index / NODES) * RULE.getWeight(index % NODES);
    }

    double halfWidth(int panel) {
        return (edges[panel + 1] - edges[panel]) / 2;
    }

    /** The panel that holds the angle, or −1 below the range. */
    int containing(double theta) {
        int found = Arrays.binarySearch(edges, theta);
        return Math.min(count() - 1, found >= 0 ? found : -found - 2);
    }
}
