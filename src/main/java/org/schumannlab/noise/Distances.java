package org.schumannlab.noise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Sources summed by distance. On each panel a stroke's power is a polynomial in θ, so any number of sources act only
 * through their Legendre moments there, and these amount to weights at the panel's nodes. The cost of a spectrum is
 * therefore that of its sources plus that of its frequencies.
 */
final class Distances {
    private static final int TERMS = Panels.NODES;
    private static final double[] RISE =
            IntStream.range(0, TERMS).mapToDouble(k -> (2 * k + 1.0) / (k + 1)).toArray();

    /** The equivalent intensities at the angle θ, one for the magnetic power in each coil and one for their cross-spectrum. */
    record Ring(double theta, double northSouth, double eastWest, double cross) {}

    final Panels panels;

    final CoilWeight coilWeight;

    /** For each panel and term, the moments of the two coils and of their cross-spectrum side by side. */
    private final double[] moments;

    Distances(Panels panels, CoilWeight coilWeight) {
        this.coilWeight = coilWeight;
        this.panels = panels;
        moments = new double[3 * panels.nodeCount()];
    }

    /** Adds intensities at one angle. Inside the excluded cap they are dropped. */
    void add(double theta, double northSouth, double eastWest, double cross) {
        int panel = panels.containing(theta);
        if (panel < 0) {
            return;
        }
        double x = (theta - panels.edge(panel)) / panels.halfWidth(panel) - 1;
        double before = 0;
        double polynomial = 1;
        for (int k = 0, at = 3 * TERMS * panel; k < TERMS; k++, at += 3) {
            moments[at] += northSouth * polynomial;
            moments[at + 1] += eastWest * polynomial;
            moments[at + 2] += cross * polynomial;
            double next = RISE[k] * x * polynomial - (RISE[k] - 1) * before;
            before = polynomial;
            polynomial = next;
        }
    }

    /** Adds an intensity at one place. */
    void addPoint(double theta, Bearing bearing, double intensity) {
        add(
                theta,
                intensity * coilWeight.at(bearing.share()),
                intensity * coilWeight.at(1 - bearing.share()),
                intensity * bearing.cross());
    }

    /** Adds other sources on the same panels, each times a factor. */
    void add(Distances other, double factor) {
        Arrays.setAll(moments, i -> moments[i] + factor * other.moments[i]);
    }

    /** The weights at the nodes of every panel that holds a source. */
    List<Ring> rings() {
        List<Ring> rings = new ArrayList<>();
        for (int node = 0; node < panels.nodeCount(); node++) {
            int first = 3 * TERMS * (node / TERMS);
            if (moments[first] + moments[first + 1] > 0) {
                double x = Panels.RULE.getPoint(node % TERMS);
                double northSouth = 0;
                double eastWest = 0;
                double cross = 0;
                double before = 0;
                double polynomial = Panels.RULE.getWeight(node % TERMS);
                for (int k = 0; k < TERMS; k++) {
                    northSouth += (k + 0.5) * polynomial * moments[first + 3 * k];
                    eastWest += (k + 0.5) * polynomial * moments[first + 3 * k + 1];
                    cross += (k + 0.5) * polynomial * moments[first + 3 * k + 2];
                    double next = RISE[k] * x * polynomial - (RISE[k] - 1) * before;
                    before = polynomial;
                    polynomial = next;
                }
                rings.add(new Ring(panels.node(node), northSouth, eastWest, cross));
            }
        }
        return rings;
    }
}
