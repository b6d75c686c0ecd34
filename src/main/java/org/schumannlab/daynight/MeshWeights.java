package org.schumannlab.daynight;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.schumannlab.noise.LocalFrame;

/**
 * Lightning as intensities at the nodes of a mesh: each node gets the integral of its Lagrange polynomial over the
 * lightning. The weights serve all frequencies, and any rule with no more nodes. One thread fills an instance.
 */
final class MeshWeights {
    /** The rule that places the rings in each piece of a disc. Its error is below 1e-6 of the disc's power. */
    private static final GaussRule RINGS = GaussRule.of(24);

    final SphereMesh mesh;
    final GaussRule rule;

    private final SunFrame frame;
    private final Circle cap;
    private final GaussRule arcRule;

    /** For each cell, the weights at φ and then those at −φ, ring by ring. A cell without lightning has none. */
    private final double[][] weights;

    private final double[] across;
    private final double[] along;
    private final double[] basis;

    MeshWeights(SphereMesh mesh, GaussRule rule, SunFrame frame, double capAngle) {
        this.mesh = mesh;
        this.rule = rule;
        this.frame = frame;
        cap = new Circle(frame.chi, capAngle);
        arcRule = GaussRule.of((rule.size + 1) / 2);
        weights = new double[mesh.cellCount()][0];
        across = new double[rule.size];
        along = new double[rule.size];
        basis = new double[rule.size];
    }

    /** Adds a point outside the cap. */
    void addPoint(SunFrame.Spot spot, double intensity) {
        int row = SphereMesh.interval(mesh.rows, spot.chi());
        double phi = Math.abs(spot.phi());
        int column = SphereMesh.interval(mesh.columns[row], phi);
        rule.basis(SphereMesh.within(mesh.rows, row, spot.chi()), across);
        rule.basis(SphereMesh.within(mesh.columns[row], column, phi), along);
        add(mesh.firstCell[row] + column, spot.phi() < 0, intensity);
    }

    /**
     * Adds the part of a disc that lies outside the cap. Its centre is given as its parts east, north and up at the
     * station.
     */
    void addDisc(Vector3D centre, double radius, double intensity) {
        addDisc(centre, radius, intensity, row -> true);
    }

    /** Adds the part of a disc that lies outside the cap and in the chosen rows. */
    void addDisc(Vector3D centre, double radius, double intensity, IntPredicate rows) {
        SunFrame.Spot spot = frame.spot(centre);
        Circle disc = new Circle(spot.chi(), radius);
        double density = intensity / (4 * Math.PI * Math.pow(Math.sin(radius / 2), 2));
        double[] cuts = cuts(centre, disc);
        for (int piece = 1; piece < cuts.length; piece++) {
            double half = (cuts[piece] - cuts[piece - 1]) / 2;
            double middle = cuts[piece - 1] + half;
            int row = SphereMesh.interval(mesh.rows, middle);
            // An arc's length has a square-root singularity at a rim. The substitution χ = middle − half·cos t removes
            // it.
            for (int i = 0; rows.test(row) && i < RINGS.size; i++) {
                double t = Math.PI * RINGS.nodes[i];
                double chi = middle - half * Math.cos(t);
                double weight = density * Math.sin(chi) * half * Math.sin(t) * Math.PI * RINGS.weights[i];
                addRing(row, chi, spot.phi(), radius < Math.PI ? disc.halfArc(chi) : Math.PI, weight);
            }
        }
    }

    /**
     * The values of χ between which the arcs change smoothly: the rows' edges, and the places where a rim turns or the
     * two rims cross.
     */
    private double[] cuts(Vector3D centre, Circle disc) {
        double from = Math.max(0, disc.distance() - disc.radius());
        double to = Math.min(Math.PI, disc.distance() + disc.radius());
        double bearing = Math.atan2(centre.getY(), centre.getX());
        double crossing = new Circle(LocalFrame.angle(centre), disc.radius()).halfArc(cap.radius());
        DoubleStream crossings = DoubleStream.of(bearing - crossing, bearing + crossing)
                .filter(direction -> crossing > 0 && crossing < Math.PI)
                .map(direction -> frame.spot(new Vector3D(direction, Math.PI / 2 - cap.radius()))
                        .chi());
        DoubleStream rims = DoubleStream.of(from, to, disc.nearRim(), disc.farRim(), cap.nearRim(), cap.farRim());
        return DoubleStream.concat(DoubleStream.concat(crossings, rims), Arrays.stream(mesh.rows))
                .filter(chi -> chi >= from && chi <= to)
                .sorted()
                .distinct()
                .toArray();
    }

    private void addRing(int row, double chi, double centre, double halfArc, double weight) {
        rule.basis(SphereMesh.within(mesh.rows, row, chi), across);
        double excluded = cap.halfArc(chi);
        for (int sign = -1; sign <= 1; sign += 2) {
            for (int turns = 0; turns <= 1; turns++) {
                double middle = sign * centre + 2 * Math.PI * turns;
                addArc(row, Math.max(excluded, middle - halfArc), middle + halfArc, sign < 0, weight);
            }
        }
    }

    private void addArc(int row, double from, double to, boolean mirrored, double weight) {
        double[] edges = mesh.columns[row];
        for (int column = 0; column < edges.length - 1; column++) {
            double start = Math.max(from, edges[column]);
            double length = Math.min(to, edges[column + 1]) - start;
            if (length > 0) {
                Arrays.fill(along, 0);
                for (int k = 0; k < arcRule.size; k++) {
                    rule.basis(SphereMesh.within(edges, column, start + length * arcRule.nodes[k]), basis);
                    for (int j = 0; j < rule.size; j++) {
                        along[j] += arcRule.weights[k] * basis[j];
                    }
                }
                add(mesh.firstCell[row] + column, mirrored, weight * length);
            }
        }
    }

    private void add(int cell, boolean mirrored, double intensity) {
        int size = rule.size;
        if (!isUsed(cell)) {
            weights[cell] = new double[2 * size * size];
        }
        double[] sums = weights[cell];
        for (int i = 0, at = mirrored ? size * size : 0; i < size; i++, at += size) {
            double share = intensity * across[i];
            for (int j = 0; j < size; j++) {
                sums[at + j] += share * along[j];
            }
        }
    }

    boolean isUsed(int cell) {
        return weights[cell].length > 0;
    }

    /** The weights of nodes in the used cells: for each node, that at φ and that at −φ. */
    double[] of(SphereMesh.Nodes nodes) {
        int size = nodes.rule.size;
        double[][] shares = new double[rule.size][size];
        for (int i = 0; i < rule.size; i++) {
            nodes.rule.basis(rule.nodes[i], shares[i]);
        }
        double[] result = new double[2 * nodes.count];
        double[] ring = new double[size];
        for (int cell = 0; cell < weights.length; cell++) {
            for (int line = 0; line * rule.size < weights[cell].length; line++) {
                Arrays.fill(ring, 0);
                for (int j = 0; j < rule.size; j++) {
                    for (int b = 0; b < size; b++) {
                        ring[b] += weights[cell][line * rule.size + j] * shares[j][b];
                    }
                }
                for (int a = 0; a < size; a++) {
                    int at = 2 * nodes.start(cell, a) + line / rule.size;
                    for (int b = 0; b < size; b++) {
                        result[at + 2 * b] += shares[line % rule.size][a] * ring[b];
                    }
                }
            }
        }
        return result;
    }
}
