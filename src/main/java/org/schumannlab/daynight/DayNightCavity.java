package org.schumannlab.daynight;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.schumannlab.BadInputException;
import org.schumannlab.Internal;
import org.schumannlab.Progress;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.cavity.StrokeField;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Lightning;
import org.schumannlab.noise.LocalFrame;
import org.schumannlab.noise.Method;
import org.schumannlab.noise.Place;
import org.schumannlab.noise.Spectrum;
import org.schumannlab.noise.StrokeSampler;

/**
 * A cavity with a day side and a night side: the two-dimensional telegraph equation on full-wave heights.
 *
 * <p>The relative error is below 1e-6 for one stroke and for the spectra of points, and below 1e-4 for discs, grids and
 * uniform lightning. Where that cannot be met, a method throws {@link org.schumannlab.ComputationException}. An instance
 * keeps what does not depend on the Sun, the station or the lightning for its latest frequencies, so keep it while only
 * those change. It is safe to share between threads. In each method, {@code sun} is the place under the Sun.
 */
public final class DayNightCavity {
    /** The number of lists of frequencies whose work is kept. */
    private static final int KEPT = 3;

    /** A place nearer than this angle, 6 mm on the Earth, is at the stroke. */
    private static final double AT_STROKE = 1e-9;

    private final Cavity day;
    private final Cavity night;
    private final Terminator terminator;
    private volatile List<Prepared> latest = List.of();

    /** Distinct rising frequencies, and their bands. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Prepared(double[] hz, List<FrequencyGroup> bands) {}

    /** Joins two uniform cavities, which must have the same radius. */
    public DayNightCavity(Cavity day, Cavity night, Terminator terminator) {
        if (day.radiusKm() != night.radiusKm()) {
            throw new BadInputException("The day side and the night side must have the same planet's radius.");
        }
        this.day = day;
        this.night = night;
        this.terminator = terminator;
    }

    /** The day side as a uniform cavity. */
    public Cavity day() {
        return day;
    }

    /** The night side as a uniform cavity. */
    public Cavity night() {
        return night;
    }

    /** The border between the two sides. */
    public Terminator terminator() {
        return terminator;
    }

    /**
     * The field of one stroke at the station, at each frequency.
     *
     * @param moment the stroke's current moment M_c in A·m·s
     */
    public List<StationField> field(
            double[] hz, Place sun, Place station, Place stroke, double moment, Progress progress) {
        StrokeField.distanceLimit(day.radiusKm()).check(station.angleTo(stroke) * day.radiusKm());
        SunFrame frame = new SunFrame(sun, station);
        SunFrame.Spot spot = frame.spot(frame.station.see(stroke));
        double[][] values = byBand(hz, progress, (band, part) -> StrokeFields.atStation(band, frame, spot, part));
        return IntStream.range(0, hz.length)
                .mapToObj(i -> {
                    double[] v = values[i];
                    return new StationField(
                            new Complex(-v[1], v[0]).multiply(moment * FieldUnits.electric(hz[i])),
                            new Complex(frame.north(v[2], v[4]), frame.north(v[3], v[5]))
                                    .multiply(moment * FieldUnits.magnetic(day.radiusKm())),
                            new Complex(frame.east(v[2], v[4]), frame.east(v[3], v[5]))
                                    .multiply(moment * FieldUnits.magnetic(day.radiusKm())));
                })
                .toList();
    }

    /** The spectra E, B_NS and B_EW and the coils' cross-spectrum at the station of the lightning's sources, by the method EXACT or MONTE_CARLO. */
    public Spectrum spectrum(double[] hz, Place sun, Lightning lightning, Integration integration, Progress progress) {
        SunFrame frame = new SunFrame(sun, lightning.sources().station());
        if (!isRandom(integration)) {
            IntSummaryStatistics nodes = new IntSummaryStatistics();
            double[][] sums = byBand(hz, progress, (band, part) -> {
                Quadrature quadrature = quadrature(band, frame, lightning, part);
                double[][] powers = quadrature.powers();
                IntStream.range(0, band.size()).forEach(i -> nodes.accept(quadrature.nodeCount()));
                return powers;
            });
            return spectrum(hz, sums, lightning, nodes.getAverage());
        }
        StrokeSampler sampler = new StrokeSampler(lightning, 1e3 * day.radiusKm(), integration);
        double[][] sums = byBand(
                hz,
                progress,
                (band, part) -> RandomSum.of(band, frame, quadrature(band, frame, lightning, part), sampler, part));
        return spectrum(hz, sums, lightning, (double) integration.trials());
    }

    /** The exact power, with the Monte Carlo run's true standard deviation as the standard error. */
    @Internal
    public Spectrum expected(double[] hz, Place sun, Lightning lightning, Integration integration, Progress progress) {
        if (!isRandom(integration)) {
            return spectrum(hz, sun, lightning, integration, progress);
        }
        SunFrame frame = new SunFrame(sun, lightning.sources().station());
        double[][] sums = byBand(
                hz,
                progress.part(0, 0.4),
                (band, part) -> quadrature(band, frame, lightning, part).powers());
        double[][] squares = byBand(
                hz,
                progress.part(0.4, 1),
                (band, part) -> quadrature(band, frame, lightning, part).squaredPowers());
        double total = lightning.totalIntensity();
        for (int i = 0; i < hz.length; i++) {
            sums[i] = Arrays.copyOf(sums[i], 2 * StrokeSampler.PRODUCTS);
            for (int k = 0; k < 3; k++) {
                double variance = total * squares[i][k] - sums[i][k] * sums[i][k];
                sums[i][StrokeSampler.PRODUCTS + k] = Math.sqrt(Math.max(0, variance) / (double) integration.trials());
            }
        }
        return spectrum(hz, sums, lightning, 0);
    }

    /** |E| of one stroke with a moment in A·m·s at many places, in V·s/m. It is infinite at the stroke itself. */
    public double[] electricField(
            double hz, Place sun, Place stroke, double moment, List<Place> places, Progress progress) {
        FrequencyGroup band = prepare(new double[] {hz}, progress).bands.get(0);
        SunFrame frame = new SunFrame(sun, stroke);
        List<SunFrame.Spot> spots = new ArrayList<>();
        double[] field = new double[places.size()];
        double nearest = Math.PI;
        for (int i = 0; i < field.length; i++) {
            Vector3D seen = frame.station.see(places.get(i));
            double angle = LocalFrame.angle(seen);
            if (angle < AT_STROKE) {
                field[i] = Double.POSITIVE_INFINITY;
            } else {
                spots.add(frame.spot(seen));
                nearest = Math.min(nearest, angle);
            }
        }
        double[] values = StrokeFields.onMap(band, frame, spots, nearest, progress);
        for (int i = 0, next = 0; i < field.length; i++) {
            if (field[i] == 0) {
                field[i] = values[next++] * Math.abs(moment) * FieldUnits.electric(hz);
            }
        }
        return field;
    }

    private static boolean isRandom(Integration integration) {
        Method method = integration.method();
        if (method != Method.EXACT && method != Method.MONTE_CARLO) {
            throw new BadInputException("The method " + method.key()
                    + " needs a uniform cavity. With day and night, use exact or monte-carlo.");
        }
        return method == Method.MONTE_CARLO;
    }

    private Quadrature quadrature(FrequencyGroup band, SunFrame frame, Lightning lightning, Progress progress) {
        return new Quadrature(band, frame, lightning, day.radiusKm(), progress);
    }

    /**
     * Converts sums of the series' squared values into a spectrum.
     *
     * @param sums at each frequency the five {@link SunFrame#powers}, and then their standard errors if there are any
     */
    private Spectrum spectrum(double[] hz, double[][] sums, Lightning lightning, double effort) {
        double[][] scaled = new double[hz.length][6];
        List<Complex> cross = new ArrayList<>();
        for (int i = 0; i < hz.length; i++) {
            double[] own = Arrays.copyOf(sums[i], 2 * StrokeSampler.PRODUCTS);
            for (int k = 0; k < 3; k++) {
                double factor = k == 0 ? FieldUnits.electric(hz[i]) : FieldUnits.magnetic(day.radiusKm());
                // Where the true power is zero, the interpolation can make it slightly negative.
                scaled[i][k] = Math.max(0, own[k]) * factor * factor;
                scaled[i][3 + k] = own[StrokeSampler.PRODUCTS + k] * factor * factor;
            }
            cross.add(new Complex(own[3], own[4])
                    .multiply(FieldUnits.magnetic(day.radiusKm()) * FieldUnits.magnetic(day.radiusKm())));
        }
        return Spectrum.ofStation(hz, scaled, lightning, effort).withCross(cross, lightning);
    }

    /** The results of each band, in the order of the frequencies as they were given. */
    private double[][] byBand(double[] hz, Progress progress, BiFunction<FrequencyGroup, Progress, double[][]> work) {
        Prepared prepared = prepare(hz, progress);
        List<double[]> rising = new ArrayList<>();
        double count = prepared.hz.length;
        for (FrequencyGroup band : prepared.bands) {
            Progress part = progress.part(rising.size() / count, (rising.size() + band.size()) / count);
            rising.addAll(Arrays.asList(work.apply(band, part)));
        }
        return Arrays.stream(hz)
                .mapToObj(f -> rising.get(Arrays.binarySearch(prepared.hz, f)))
                .toArray(double[][]::new);
    }

    private Prepared prepare(double[] hz, Progress progress) {
        if (hz.length == 0) {
            throw new BadInputException("A spectrum needs at least one frequency.");
        }
        progress.checkCancelled();
        double[] rising = Arrays.stream(hz).sorted().distinct().toArray();
        Progress silent = progress.part(0, 0);
        Prepared prepared = latest.stream()
                .filter(known -> Arrays.equals(known.hz, rising))
                .findFirst()
                .orElseGet(() -> new Prepared(
                        rising,
                        FrequencyGroup.split(day.modes(rising, silent), night.modes(rising, silent), terminator)));
        latest = Stream.concat(Stream.of(prepared), latest.stream().filter(known -> !Arrays.equals(known.hz, rising)))
                .limit(KEPT)
                .toList();
        return prepared;
    }
}
