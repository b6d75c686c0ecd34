package org.schumannlab.magnetised;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.util.FastMath;
import org.schumannlab.cavity.Heights;
import org.schumannlab.daynight.Terminator;
import org.schumannlab.globe.Dipole;
import org.schumannlab.noise.LocalFrame;
import org.schumannlab.noise.Place;

/** Where the dipole and the night lie under one Sun. Its coordinates θ and φ are about the dipole's northern pole. Immutable. */
final class Globe {

    /** A point stays this far from the dipole's axis, in radians, where the harmonics' slopes are 0/0. */
    static final double OFF_AXIS = 1e-7;

    /** The quadrature of this degree gives the means over the globe. */
    private static final int MEAN_DEGREE = 16;

    /**
     * A narrow transition would be hit at random by the nodes, so it is widened to this angle over the degree. The estimate from a lower
     * degree then includes that error.
     */
    private static final double NARROWEST_DEG = 210;

    private final Dipole dipole;
    final Terminator terminator;
    private final LocalFrame pole;
    final Vector3D sun;
    private final Map<Harmonics, double[][]> shares = new ConcurrentHashMap<>();

    /** A place, with its unit vector in these coordinates. */
    record Point(Vector3D unit, double theta, double phi, double nightShare) {}

    Globe(Dipole dipole, Terminator terminator, Place sun) {
        this.dipole = dipole;
        this.terminator = terminator;
        pole = new LocalFrame(dipole.northPole());
        this.sun = pole.see(sun);
    }

    Point point(Place place) {
        return point(pole.see(place));
    }

    Point point(Vector3D unit) {
        return new Point(
                unit,
                Math.max(OFF_AXIS, Math.min(Math.PI - OFF_AXIS, LocalFrame.angle(unit))),
                FastMath.atan2(unit.getY(), unit.getX()),
                nightShare(terminator, unit.getX(), unit.getY(), unit.getZ()));
    }

    /** The direction of geographic north at a place. */
    Vector3D north(Place place) {
        return pole.see(new Vector3D(Math.toRadians(place.longitudeDeg()), Math.toRadians(place.latitudeDeg() + 90)));
    }

    double upwardNt(double theta) {
        return dipole.upwardNt(90 - Math.toDegrees(theta));
    }

    /** The night's share at the nodes of the quadrature: for each northern ring its own, and then those of its mirror image. */
    double[][] nightShares(Harmonics harmonics) {

        double room = 2
                * Math.min(
                        terminator.angleDeg() - Terminator.ANGLE.min(), Terminator.ANGLE.max() - terminator.angleDeg());
        Terminator resolved = new Terminator(
                terminator.angleDeg(),
                Math.max(terminator.widthDeg(), Math.min(room, NARROWEST_DEG / harmonics.degree)));
        return shares.computeIfAbsent(
                harmonics,
                key -> IntStream.range(0, 2 * key.rings.size())
                        .mapToObj(row -> {
                            Ring ring = key.rings.get(row / 2);
                            double z = (row % 2 == 0 ? 1 : -1) * Math.cos(ring.theta);
                            return IntStream.range(0, key.columns)
                                    .mapToDouble(column -> 2 * Math.PI * column / key.columns)
                                    .map(phi -> nightShare(
                                            resolved, ring.sine * Math.cos(phi), ring.sine * Math.sin(phi), z))
                                    .toArray();
                        })
                        .toArray(double[][]::new));
    }

    private double nightShare(Terminator border, double x, double y, double z) {
        double cosine = x * sun.getX() + y * sun.getY() + z * sun.getZ();
        return border.nightShareOfPlace(FastMath.acos(Math.max(-1, Math.min(1, cosine))));
    }

    /** The means of h_e and of 1/p over the globe. */
    Heights meanHeights(Medium medium) {
        Harmonics harmonics = Harmonics.of(MEAN_DEGREE);
        double[][] night = nightShares(harmonics);
        Complex electric = Complex.ZERO;
        Complex magnetic = Complex.ZERO;
        for (int ring = 0; ring < harmonics.rings.size(); ring++) {
            // p is the same in both hemispheres.
            Medium.Parallel parallel = medium.along(upwardNt(harmonics.rings.get(ring).theta));
            double area = harmonics.weights[ring] / (4 * Math.PI * harmonics.columns);
            for (int node = 0; node < 2 * harmonics.columns; node++) {
                Medium.Local local = parallel.at(night[2 * ring + node % 2][node / 2]);
                electric = electric.add(local.electric().multiply(area));
                magnetic = magnetic.add(local.p().reciprocal().multiply(area));
            }
        }
        return new Heights(electric, magnetic);
    }
}
