package org.schumannlab.study.day;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.schumannlab.Internal;
import org.schumannlab.Progress;
import org.schumannlab.Warned;
import org.schumannlab.cavity.Mode;
import org.schumannlab.cavity.StrokeField;
import org.schumannlab.globe.CavityModel;
import org.schumannlab.noise.Place;
import org.schumannlab.result.Computation;
import org.schumannlab.result.Memory;
import org.schumannlab.study.CavityKinds;
import org.schumannlab.study.Result;

/**
 * |E| of one stroke at one frequency, in V·s/m: over the globe, and in a square around the stroke's antipode. A point of
 * that square is given by its distance east and north of the antipode, so that distances and bearings from the antipode are
 * true.
 */
@Internal
public final class StrokeMap {
    public static final Result<StrokeMap> RESULT = Result.of(
                    "the stroke’s field",
                    study -> new Inputs(
                            CavityKinds.model(study),
                            study.kind()
                                    .dipole()
                                    .map(dipole -> CavityKinds.model(study.withDipole(dipole.reversed())))
                                    .orElse(null),
                            study.sun(),
                            study.display().stroke(),
                            study.setup().storms().moment()
                                    * study.lightning()
                                            .sourceSpectrum(
                                                    study.display().stroke().frequencyHz())
                                            .abs()))
            .onlyIf(study -> study.kind().hasTime());

    private static final int LATITUDES = 90;
    /** Odd, so that one cell is centred on the antipode. */
    private static final int CELLS_ACROSS = 61;
    /** The field is infinite at the stroke. Cells nearer than this angle, about 200 km on the Earth, stay empty. */
    private static final double NEAREST = 0.03;
    /** The maximum's place is refined to this angle, about 100 m on the Earth. */
    private static final double PRECISION = 1.5e-5;

    /** The line towards noon has this many steps on each side of the antipode. */
    private static final int LINE_STEPS = 150;

    private interface Field {
        double[] at(List<Place> places, Progress progress);
    }

    /** The moment is that at the stroke's frequency, in A·m·s. A cavity with no magnetic field has no reversed one. */
    private record Inputs(
            CavityModel cavity, @Nullable CavityModel reversed, Place sun, MappedStroke stroke, double moment)
            implements Computation<StrokeMap> {
        @Override
        public StrokeMap compute(Memory memory, Progress progress, Consumer<StrokeMap> partial) {
            return new StrokeMap(this, memory, progress);
        }

        @Override
        public int cost(StrokeMap result) {
            return (2 * LATITUDES * LATITUDES + CELLS_ACROSS * CELLS_ACROSS) / 3;
        }
    }

    /** A point near the antipode. */
    public record Offset(double eastKm, double northKm) {
        public double distanceKm() {
            return Math.hypot(eastKm, northKm);
        }
    }

    /**
     * The field along the great circle through the antipode and the point under the Sun.
     *
     * @param km from the antipode, positive towards noon
     * @param uniform the field in the uniform cavity with the mean heights
     */
    @SuppressWarnings("ArrayRecordComponent") // Each call of line() makes its own arrays.
    public record Line(double[] km, double[] field, double[] uniform) {}

    private final MappedStroke stroke;
    private final Place sun;
    private final double radiusKm;
    private final double reachKm;
    private final double[][] globe;
    private final double[][] nearAntipode;
    private final double[] alongLine;
    private final double[] uniformAlongLine;
    private final @Nullable Offset maximum;
    private final List<EastAndWest> ways;
    private final List<String> warnings = new ArrayList<>();

    private StrokeMap(Inputs inputs, Memory memory, Progress progress) {
        stroke = inputs.stroke;
        sun = inputs.sun;
        radiusKm = inputs.cavity.radiusKm();
        double hz = stroke.frequencyHz();
        double moment = inputs.moment;
        Field field = field(inputs.cavity, moment, memory);
        Mode mean = inputs.cavity
                .mean()
                .modes(new double[] {hz}, memory, progress.part(0, 0))
                .get(0);
        // Near the antipode |E| falls as J₀((ν + ½)·angle), whose first zero is at 2.4. The square ends well within
        // that. A magnetic field moves the maximum further, so it gets a larger square.
        reachKm = radiusKm
                * Math.min(
                        inputs.reversed == null ? 0.17 : 0.35, 0.8 / (mean.nu().getReal() + 0.5));
        double cellKm = 2 * reachKm / CELLS_ACROSS;
        List<Offset> square = square(new Offset(0, 0), CELLS_ACROSS / 2, cellKm);
        double[] near = field.at(places(square), progress.part(0, 0.2));
        nearAntipode = rows(near, CELLS_ACROSS);
        Offset best = square.get(indexOfLargest(near));
        boolean onEdge = Math.max(Math.abs(best.eastKm()), Math.abs(best.northKm())) > reachKm - cellKm;
        maximum = onEdge ? null : refined(field, best, cellKm, progress.part(0.2, 0.2));
        alongLine = field.at(
                places(Arrays.stream(lineKm()).mapToObj(this::towardsNoon).toList()), progress.part(0.2, 0.25));
        double[] fromStrokeKm = Arrays.stream(lineKm())
                .map(km -> Math.PI * radiusKm - Math.abs(km))
                .toArray();
        uniformAlongLine = StrokeField.along(mean, fromStrokeKm, moment).stream()
                .mapToDouble(one -> one.electric().abs())
                .toArray();
        globe = rows(globeField(field, progress.part(0.25, 1)), 2 * LATITUDES);
        ways = inputs.reversed == null
                ? List.of()
                : Stream.of(field, field(inputs.reversed, moment, memory))
                        .map(one -> EastAndWest.of(stroke.place(), places -> one.at(places, progress.part(1, 1))))
                        .toList();
    }

    private Field field(CavityModel cavity, double moment, Memory memory) {
        return (places, progress) -> {
            Warned<double[]> field =
                    cavity.electricField(stroke.frequencyHz(), stroke.place(), moment, places, memory, progress);
            // The reversed dipole has nearly the same error, so it is reported only if the cavity's own is not.
            if (warnings.isEmpty()) {
                warnings.addAll(field.warnings());
            }
            return field.value();
        };
    }

    /** What the user must know about the field's accuracy, in whole sentences. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** The field to the east and the west with the cavity's dipole, and then with that dipole reversed. Empty with no dipole. */
    public List<EastAndWest> ways() {
        return ways;
    }

    /** The field over the globe, by row from the south and then by column from 180° W. Cells at the stroke are NaN. */
    public double[][] globe() {
        return copy(globe);
    }

    /** The field in the square, by row from the south and then by column from the west. */
    public double[][] nearAntipode() {
        return copy(nearAntipode);
    }

    /** Half the side of the square around the antipode. */
    public double reachKm() {
        return reachKm;
    }

    /** Where |E| is largest within the square. Empty if that is on its edge, where it is no maximum. */
    public Optional<Offset> maximum() {
        return Optional.ofNullable(maximum);
    }

    public Line line() {
        return new Line(lineKm(), alongLine.clone(), uniformAlongLine.clone());
    }

    /** The distance from the antipode to the point under the Sun. */
    public double noonKm() {
        return radiusKm * stroke.antipode().angleTo(sun);
    }

    public Offset towardsNoon(double km) {
        double bearing = stroke.antipode().bearingTo(sun);
        return new Offset(km * Math.sin(bearing), km * Math.cos(bearing));
    }

    public Offset offset(Place place) {
        double km = radiusKm * stroke.antipode().angleTo(place);
        double bearing = stroke.antipode().bearingTo(place);
        return new Offset(km * Math.sin(bearing), km * Math.cos(bearing));
    }

    private double[] lineKm() {
        return IntStream.rangeClosed(-LINE_STEPS, LINE_STEPS)
                .mapToDouble(i -> reachKm * i / LINE_STEPS)
                .toArray();
    }

    private double[] globeField(Field field, Progress progress) {
        double cell = 180.0 / LATITUDES;
        List<Place> centres = IntStream.range(0, 2 * LATITUDES * LATITUDES)
                .mapToObj(i -> new Place(
                        cell * (Math.floorDiv(i, 2 * LATITUDES) + 0.5) - 90, cell * (i % (2 * LATITUDES) + 0.5) - 180))
                .toList();
        Predicate<Place> away = place -> stroke.place().angleTo(place) > NEAREST;
        PrimitiveIterator.OfDouble values = Arrays.stream(
                        field.at(centres.stream().filter(away).toList(), progress))
                .iterator();
        return centres.stream()
                .mapToDouble(place -> away.test(place) ? values.nextDouble() : Double.NaN)
                .toArray();
    }

    /** Searches ever finer squares around the best point. It needs no slope, so a jump at a sharp terminator does no harm. */
    private Offset refined(Field field, Offset start, double cellKm, Progress progress) {
        Offset best = start;
        for (double stepKm = cellKm / 2; stepKm > PRECISION * radiusKm; stepKm /= 2) {
            List<Offset> around = square(best, 3, stepKm);
            best = around.get(indexOfLargest(field.at(places(around), progress)));
        }
        return best;
    }

    private List<Place> places(List<Offset> offsets) {
        return offsets.stream()
                .map(at -> stroke.antipode().towards(at.distanceKm() / radiusKm, Math.atan2(at.eastKm(), at.northKm())))
                .toList();
    }

    private static List<Offset> square(Offset centre, int stepsOut, double stepKm) {
        List<Offset> points = new ArrayList<>();
        for (int north = -stepsOut; north <= stepsOut; north++) {
            for (int east = -stepsOut; east <= stepsOut; east++) {
                points.add(new Offset(centre.eastKm() + east * stepKm, centre.northKm() + north * stepKm));
            }
        }
        return points;
    }

    private static int indexOfLargest(double[] values) {
        return IntStream.range(0, values.length)
                .reduce((best, i) -> values[i] > values[best] ? i : best)
                .orElseThrow();
    }

    private static double[][] rows(double[] values, int width) {
        return IntStream.range(0, values.length / width)
                .mapToObj(row -> Arrays.copyOfRange(values, row * width, (row + 1) * width))
                .toArray(double[][]::new);
    }

    private static double[][] copy(double[][] rows) {
        return Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new);
    }
}
