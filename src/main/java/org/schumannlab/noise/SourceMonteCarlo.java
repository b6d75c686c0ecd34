package org.schumannlab.noise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.schumannlab.Progress;
import org.schumannlab.cavity.Mode;

/** Random strokes drawn from any mix of lightning: first a part, in proportion to its intensity, then a place within it. */
final class SourceMonteCarlo implements Integrator {
    private final Integration settings;
    private final double capAngle;

    /** Each gives a stroke as the station sees it. */
    private final List<Function<RandomStrokes, Vector3D>> parts = new ArrayList<>();

    private final double[] cumulative;

    SourceMonteCarlo(Lightning lightning, double radiusMetres, Integration settings) {
        this.settings = settings;
        capAngle = lightning.capAngle(radiusMetres);
        Sources sources = lightning.sources();
        LocalFrame station = new LocalFrame(sources.station());
        DoubleStream.Builder intensities = DoubleStream.builder().add(lightning.uniformIntensity());
        parts.add(disc(station, sources.station(), Math.PI));
        for (Source source : sources.regions()) {
            intensities.add(source.intensity());
            parts.add(disc(station, source.place(), source.angularRadius(radiusMetres / 1e3)));
        }
        FlashMap map = sources.map();
        if (map != null) {
            intensities.add(sources.mapIntensity());
            parts.add(random -> station.see(map.stroke(random)));
        }
        cumulative = intensities.build().toArray();
        Arrays.parallelPrefix(cumulative, Double::sum);
    }

    private static Function<RandomStrokes, Vector3D> disc(LocalFrame station, Place centre, double radius) {
        LocalFrame local = new LocalFrame(centre);
        Vector3D east = station.see(local.east);
        Vector3D north = station.see(local.north);
        Vector3D up = station.see(local.up);
        double depth = 2 * Math.pow(Math.sin(radius / 2), 2);
        return radius == 0
                ? random -> up
                : random -> {
                    double drop = depth * random.uniform();
                    double level = Math.sqrt(drop * (2 - drop));
                    double azimuth = 2 * Math.PI * random.uniform();
                    double x = level * Math.cos(azimuth);
                    double y = level * Math.sin(azimuth);
                    return new Vector3D(
                            x * east.getX() + y * north.getX() + (1 - drop) * up.getX(),
                            x * east.getY() + y * north.getY() + (1 - drop) * up.getY(),
                            x * east.getZ() + y * north.getZ() + (1 - drop) * up.getZ());
                };
    }

    @Override
    public Sums sum(Mode mode, Progress progress) {
        StrokeTable table = new StrokeTable(mode, StrokeTable.Placement.AREA, settings.trials());
        double cap = StrokeTable.Placement.AREA.u(capAngle);
        RandomStrokes random = new RandomStrokes(settings, mode);
        Tally electric = new Tally();
        Tally northSouth = new Tally();
        Tally eastWest = new Tally();
        for (long trial = 0; trial < settings.trials(); trial++) {
            if (trial % UniformMonteCarlo.BATCH == 0) {
                progress.checkCancelled();
            }
            Vector3D seen = parts.get(random.pick(cumulative)).apply(random);
            double u = Math.min(1, seen.distanceSq(Vector3D.PLUS_K) / 4);
            if (u >= cap) {
                table.evaluate(u);
                double share = LocalFrame.northSouthShare(seen);
                electric.add(table.electric);
                northSouth.add(share * table.magnetic);
                eastWest.add((1 - share) * table.magnetic);
            }
        }
        double total = cumulative[cumulative.length - 1];
        return new Sums(
                electric.mean(settings.trials(), total),
                northSouth.mean(settings.trials(), total),
                eastWest.mean(settings.trials(), total),
                settings.trials());
    }
}
