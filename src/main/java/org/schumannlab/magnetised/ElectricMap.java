package org.schumannlab.magnetised;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.schumannlab.Progress;
import org.schumannlab.Warned;
import org.schumannlab.noise.Place;

/** |E| of one stroke anywhere, at one frequency. Immutable. */
final class ElectricMap {

    /** The degree is tested at this many places, spread evenly over the globe. */
    private static final int TESTED = 400;

    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

    /** A place nearer than this angle, 6 mm on the Earth, is at the stroke. */
    private static final double AT_STROKE = 1e-9;

    private final Green.Anchor stroke;
    private final double factor;
    private final Resolution.Checked<Green> green;

    /** The factor turns {@link Green#electric} into |E|/M_c. */
    ElectricMap(Frequencies frequency, Green.Anchor stroke, double factor, Progress progress) {
        this.stroke = stroke;
        this.factor = factor;
        Medium medium = frequency.medium(0);
        green = Resolution.raise(
                frequency.nu(0), resolution -> Green.ofStroke(resolution, medium, stroke, progress), this::difference);
    }

    /** |E| in V·s/m, for a moment in A·m·s. */
    Warned<double[]> at(List<Place> places, double moment) {
        return new Warned<>(
                places.stream()
                        .map(stroke::other)
                        .mapToDouble(place -> place.angle() < AT_STROKE
                                ? Double.POSITIVE_INFINITY
                                : green.value().electric(place).abs() * factor * Math.abs(moment))
                        .toArray(),
                Resolution.warning("the map", green.error()));
    }

    /** The field vanishes at some places, so a change is never measured against less than the mean of |E|. */
    private double difference(Green coarse, Green fine) {
        List<Green.Other> places = IntStream.range(0, TESTED)
                .mapToObj(i -> stroke.other(new Vector3D(i * GOLDEN_ANGLE, Math.asin((2 * i + 1.0) / TESTED - 1))))
                .toList();
        double[] values =
                places.stream().mapToDouble(place -> fine.electric(place).abs()).toArray();
        double mean = Arrays.stream(values).average().orElseThrow();
        return IntStream.range(0, TESTED)
                .mapToDouble(
                        i -> Math.abs(coarse.electric(places.get(i)).abs() - values[i]) / Math.max(values[i], mean))
                .max()
                .orElseThrow();
    }
}
