package org.schumannlab.noise;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A disc as the station sees it. The circle at the angle θ around the station crosses it in an arc of bearings α₀ ± β,
 * over which sin²α, cos²α and sin α cos α integrate in closed form. That leaves one integral over θ.
 *
 * @param distance the angle to the disc's centre
 * @param radius the disc's angular radius
 * @param bearing the bearing α₀ of its centre
 */
record Disc(double distance, double radius, Bearing bearing, double intensity) {
    /**
     * The intervals in θ are halved this many times towards each rim, because the integrand changes fast where a rim
     * passes near the station or its antipode.
     */
    private static final int HALVINGS = 5;

    void addTo(Distances distances) {
        double near = Math.abs(distance - radius);
        double far = Math.PI - Math.abs(Math.PI - distance - radius);
        if (radius > distance) {
            integrate(distances, 0, near);
        }
        integrate(distances, near, far);
        if (distance + radius > Math.PI) {
            integrate(distances, far, Math.PI);
        }
    }

    /**
     * Adds the circles between two angles θ. β has a square-root singularity at both ends. The substitution θ = middle
     * − half · cos t removes it.
     */
    private void integrate(Distances distances, double from, double to) {
        double middle = (from + to) / 2;
        double half = (to - from) / 2;
        if (!(half > 0)) {
            return;
        }
        DoubleStream edges = IntStream.rangeClosed(0, distances.panels.count())
                .mapToDouble(distances.panels::edge)
                .filter(edge -> edge > from && edge < to)
                .map(edge -> Math.acos(Math.max(-1, Math.min(1, (middle - edge) / half))));
        DoubleStream graded = IntStream.rangeClosed(0, HALVINGS)
                .mapToDouble(k -> Math.scalb(Math.PI, -k))
                .flatMap(t -> DoubleStream.of(t, Math.PI - t));
        double[] cuts = DoubleStream.concat(edges, graded).sorted().toArray();
        double density = intensity / (4 * Math.PI * Math.pow(Math.sin(radius / 2), 2));
        for (int piece = 1; piece < cuts.length; piece++) {
            double width = (cuts[piece] - cuts[piece - 1]) / 2;
            for (int j = 0; j < Panels.NODES; j++) {
                double t = cuts[piece - 1] + width * (1 + Panels.RULE.getPoint(j));
                double theta = middle - half * Math.cos(t);
                double weight = density * Math.sin(theta) * half * Math.sin(t) * width * Panels.RULE.getWeight(j);
                double beta = halfArc(theta);
                distances.add(
                        theta,
                        weight * distances.coilWeight.overArc(bearing.share(), beta),
                        weight * distances.coilWeight.overArc(1 - bearing.share(), beta),
                        weight * bearing.cross() * Math.sin(2 * beta));
            }
        }
    }

    /** Finds β by the half-angle formula, which keeps its digits for a small disc and gives π for a whole circle. */
    private double halfArc(double theta) {
        double sine = Math.sin((radius + theta - distance) / 2) * Math.sin((radius - theta + distance) / 2);
        double cosine = Math.sin((theta + distance + radius) / 2) * Math.sin((theta + distance - radius) / 2);
        return 2 * Math.atan2(Math.sqrt(Math.max(0, sine)), Math.sqrt(Math.max(0, cosine)));
    }
}
