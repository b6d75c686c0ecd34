package org.schumannlab.noise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.schumannlab.Internal;
import org.schumannlab.Progress;

/** Random strokes drawn from any mix of lightning: first a part, in proportion to its intensity, then a place within it. */
@Internal
public final class StrokeSampler {
    /** A stroke gives the powers of E and of the two coils, and the real and imaginary parts of the coils' cross-spectrum. */
    public static final int PRODUCTS = 5;

    private final Integration settings;
    private final double capAngle;

    /** Each part of the lightning is a function that draws one of its strokes, as the station sees it. */
    private final List<Function<RandomStrokes, Vector3D>> parts = new ArrayList<>();

    private final double[] cumulative;

    public StrokeSampler(Lightning lightning, double radiusMetres, Integration settings) {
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

    /**
     * The intensity-weighted sums of the {@link #PRODUCTS} over the strokes of one frequency, and then their standard errors. A
     * stroke inside the cap adds zero and still counts.
     *
     * @param powers takes a stroke as the station sees it, and writes its products
     */
    public double[] estimate(double frequencyHz, Progress progress, BiConsumer<Vector3D, double[]> powers) {
        double cap = StrokeTable.Placement.AREA.u(capAngle);
        RandomStrokes random = new RandomStrokes(settings, frequencyHz);
        Tally[] tallies = Stream.generate(Tally::new).limit(PRODUCTS).toArray(Tally[]::new);
        double[] stroke = new double[PRODUCTS];
        for (long trial = 0; trial < settings.trials(); trial++) {
            if (trial % UniformMonteCarlo.BATCH == 0) {
                progress.checkCancelled();
            }
            Vector3D seen = parts.get(random.pick(cumulative)).apply(random);
            if (nearerShare(seen) >= cap) {
                powers.accept(seen, stroke);
                for (int k = 0; k < PRODUCTS; k++) {
                    tallies[k].add(stroke[k]);
                }
            }
        }
        double[] sums = new double[2 * PRODUCTS];
        for (int k = 0; k < PRODUCTS; k++) {
            Sums.Estimate mean = tallies[k].mean(settings.trials(), cumulative[cumulative.length - 1]);
            sums[k] = mean.value();
            sums[PRODUCTS + k] = mean.error();
        }
        return sums;
    }

    /** sin²(θ/2), the share of the sphere that is nearer to the station than a stroke. */
    static double nearerShare(Vector3D seen) {
        return Math.min(1, seen.distanceSq(Vector3D.PLUS_K) / 4);
    }
}
