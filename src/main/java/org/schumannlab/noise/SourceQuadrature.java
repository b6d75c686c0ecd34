package org.schumannlab.noise;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.schumannlab.Progress;
import org.schumannlab.cavity.Mode;
import org.schumannlab.math.Legendre;

/**
 * Sums any mix of lightning without random numbers: the uniform part in closed form, and the rest as weighted rings.
 */
final class SourceQuadrature implements Integrator {
    /** Up to this many points are summed one by one, which is exact and no slower. */
    private static final int FEW_POINTS = 64;

    /** Below this angular radius, under a metre on the Earth, a disc is a point to within rounding. */
    private static final double POINT_RADIUS = 1e-7;

    /** Panels resolve |ν| up to this, times a power of two, so that small edits of the profile do not move them. */
    private static final double LEAST_DEGREE = 9;

    private final ExactIntegrator uniform;
    private final List<Distances.Ring> rings;

    SourceQuadrature(Lightning lightning, List<Mode> modes, Progress progress) {
        double radiusMetres = modes.get(0).radiusMetres();
        uniform = new ExactIntegrator(lightning.uniformIntensity(), lightning.capAngle(radiusMetres));
        rings = rings(lightning, radiusMetres, largestDegree(modes), CoilWeight.POWER, progress);
    }

    static double largestDegree(List<Mode> modes) {
        return modes.stream().mapToDouble(mode -> mode.nu().abs()).max().orElseThrow();
    }

    /** Turns the regions and the map into rings that resolve |ν| up to {@code largest}. */
    static List<Distances.Ring> rings(
            Lightning lightning, double radiusMetres, double largest, CoilWeight coilWeight, Progress progress) {
        double cap = lightning.capAngle(radiusMetres);
        List<Distances.Ring> rings = new ArrayList<>();
        double degree = DoubleStream.iterate(LEAST_DEGREE, d -> 2 * d)
                .filter(d -> d >= largest)
                .findFirst()
                .orElseThrow();
        Distances distances = new Distances(new Panels(cap, Math.PI, degree), coilWeight);
        Sources sources = lightning.sources();
        LocalFrame frame = new LocalFrame(sources.station());
        for (Source source : sources.regions()) {
            progress.checkCancelled();
            Vector3D seen = frame.see(source.place());
            double theta = LocalFrame.angle(seen);
            Bearing bearing = Bearing.of(seen);
            double radius = source.angularRadius(radiusMetres / 1e3);
            if (radius > POINT_RADIUS) {
                new Disc(theta, radius, bearing, source.intensity()).addTo(distances);
            } else if (theta >= cap && rings.size() < FEW_POINTS) {
                rings.add(new Distances.Ring(
                        theta,
                        source.intensity() * coilWeight.at(bearing.share()),
                        source.intensity() * coilWeight.at(1 - bearing.share()),
                        source.intensity() * bearing.cross()));
            } else {
                distances.addPoint(theta, bearing, source.intensity());
            }
        }
        FlashMap map = sources.map();
        if (map != null) {
            distances.add(
                    MapQuadrature.sum(map, sources.station(), distances.panels, degree, coilWeight, progress),
                    sources.mapIntensity());
        }
        rings.addAll(distances.rings());
        return rings;
    }

    @Override
    public Sums sum(Mode mode, Progress progress) {
        Sums even = uniform.intensity() > 0 ? uniform.sum(mode, progress) : Sums.uniform(0, 0, 0, 0);
        double electric = even.electric().value();
        double northSouth = even.northSouth().value();
        double eastWest = even.eastWest().value();
        double cross = 0;
        Legendre legendre = new Legendre(mode.nu());
        for (Distances.Ring ring : rings) {
            Legendre.Value value = legendre.at(ring.theta());
            electric += (ring.northSouth() + ring.eastWest()) * value.power();
            northSouth += ring.northSouth() * value.slopePower();
            eastWest += ring.eastWest() * value.slopePower();
            cross += ring.cross() * value.slopePower();
        }
        // Where the true power is zero, rounding in the interpolation can make it slightly negative.
        return new Sums(
                Sums.Estimate.exactly(Math.max(0, electric)),
                Sums.Estimate.exactly(Math.max(0, northSouth)),
                Sums.Estimate.exactly(Math.max(0, eastWest)),
                cross,
                even.effort() + rings.size());
    }
}
