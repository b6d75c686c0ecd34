package org.schumannlab.figure.map;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.schumannlab.Numbers;
import org.schumannlab.figure.common.CavityNames;
import org.schumannlab.figure.common.Curves;
import org.schumannlab.figure.common.NumberText;
import org.schumannlab.figure.common.Styles;
import org.schumannlab.figure.plan.FigurePlan;
import org.schumannlab.figure.plan.Setting;
import org.schumannlab.figure.plan.View;
import org.schumannlab.figure.spec.AxisSpec;
import org.schumannlab.figure.spec.Dash;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.spec.HeatMap;
import org.schumannlab.figure.spec.Ink;
import org.schumannlab.figure.spec.Marker;
import org.schumannlab.figure.spec.Range;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.figure.spec.SeriesStyle;
import org.schumannlab.figure.spec.Symbol;
import org.schumannlab.noise.Component;
import org.schumannlab.study.Study;
import org.schumannlab.study.Units;
import org.schumannlab.study.day.DayChoices;
import org.schumannlab.study.day.EastAndWest;
import org.schumannlab.study.day.MappedStroke;
import org.schumannlab.study.day.StrokeMap;

/**
 * One stroke's |E| over the globe, around its antipode, and along the line through the antipode towards noon. In the day–night cavity the maximum moves by about two degrees, which only the last two can show. With a dipole, a fourth figure compares east and west. Day and night make those differ too, so it also has the reversed dipole, which shows the magnetic field's share.
 */
public final class StrokeMapFigures {
    public static final FigurePlan<StrokeMap> GLOBE =
            plan("stroke-map", "Stroke’s field, globe", StrokeMap::globe, StrokeMapFigures::globe);
    public static final FigurePlan<StrokeMap> ANTIPODE = plan(
            "stroke-antipode", "Stroke’s field, antipode", StrokeMap::nearAntipode, StrokeMapFigures::nearAntipode);
    public static final FigurePlan<StrokeMap> TO_NOON = plan(
            "stroke-to-noon", "Stroke’s field, towards noon", StrokeMap::nearAntipode, StrokeMapFigures::towardsNoon);

    public static final FigurePlan<StrokeMap> EAST_AND_WEST = plan(
                    "stroke-east-west",
                    "Stroke’s field, east and west",
                    map -> map.ways().stream()
                            .flatMap(ways -> Stream.of(ways.east(), ways.west()))
                            .toArray(double[][]::new),
                    StrokeMapFigures::eastAndWest)
            .onlyIf(study -> study.kind().dipole().isPresent())
            .withCaption(
                    (study, figure) -> GLOBE.caption(study, figure)
                            + " The model leaves out the magnetic field’s horizontal part, which matters near the dipole’s equator.");

    private static final int CIRCLE_POINTS = 1440;
    /** This share of the globe's cells is weaker than the highest colour. The rest are those near the stroke. */
    private static final double UNSATURATED = 0.995;

    private static final SeriesStyle TERMINATOR =
            SeriesStyle.line(Ink.ORANGE, Dash.DASHED).withWidth(1.5);

    private final StrokeMap map;
    private final Study study;
    private final MappedStroke stroke;
    private final double factor;
    private final AxisSpec quantity;

    private StrokeMapFigures(StrokeMap map, Study study, double[][] cells) {
        this.map = map;
        this.study = study;
        stroke = study.display().stroke();

        Units units = study.display().units();
        factor = switch (units) {
            case OBSERVATORY -> 1e3;
            case SI -> 1;
            case RELATIVE ->
                units.factor(
                        Arrays.stream(cells).flatMapToDouble(Arrays::stream).toArray(), Component.E);
        };
        quantity = AxisSpec.linear(
                "|E_{r}|",
                switch (units) {
                    case OBSERVATORY -> "mV·s/m";
                    case SI -> "V·s/m";
                    case RELATIVE -> "relative";
                });
    }

    /** Relative units divide by the largest of the cells. */
    private static FigurePlan<StrokeMap> plan(
            String key, String label, Function<StrokeMap, double[][]> cells, Function<StrokeMapFigures, Figure> draw) {
        return new FigurePlan<>(
                        key,
                        label,
                        View.STROKE_MAP,
                        StrokeMap.RESULT,
                        (study, map) -> draw.apply(new StrokeMapFigures(map, study, cells.apply(map))))
                .withSettings(
                        Setting.STROKE,
                        Setting.MOMENT,
                        Setting.DECAY,
                        Setting.UNITS,
                        Setting.TERMINATOR,
                        Setting.DIPOLE,
                        Setting.TIME)
                .withWarnings(StrokeMap::warnings)
                .withCaption((study, figure) -> CavityNames.withSides(
                        "Stroke at "
                                + CavityNames.place(study.display().stroke().place()) + ", "
                                + Numbers.plain(study.display().stroke().frequencyHz()) + " Hz. "
                                + CavityNames.own(study) + ". ",
                        study));
    }

    private String title(String where) {
        return "One stroke at " + NumberText.number(stroke.frequencyHz(), 6) + " Hz, " + where;
    }

    private Figure globe() {
        double[][] values = scaled(map.globe());
        double[] sorted = Arrays.stream(values)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        double top = sorted[(int) (UNSATURATED * sorted.length)];
        Figure figure = MapFigure.frame(title("over the globe"))
                .withHeatMap(HeatMap.of(
                        quantity.withRange(0, Math.max(Double.MIN_NORMAL, top)),
                        new Range(-180, 180),
                        new Range(-90, 90),
                        values));
        Outlines terminator = new Outlines();
        terminator.add(MapShapes.rim(study.sun(), terminatorAngle()));
        return MapFigure.withDipoleEquator(
                        MapFigure.withCoasts(figure, study.setup().radiusKm()), study, Ink.DEEP_RED)
                .with(
                        terminator.lines("Terminator", TERMINATOR),
                        NightShade.sun("Noon", study.sun()),
                        MapShapes.marks("Stroke", List.of(stroke.place()), mark(Ink.DEEP_RED, Symbol.TRIANGLE)),
                        MapShapes.marks("Antipode", List.of(stroke.antipode()), mark(Ink.DEEP_BLUE, Symbol.CROSS)));
    }

    private Figure eastAndWest() {
        Figure figure = Figure.of(
                title("due east and due west"),
                AxisSpec.linear("From the stroke, along a great circle", "km").withZero(),
                quantity.withZero());
        if (map.ways().isEmpty()) {
            return figure;
        }
        double[] km = Curves.scaled(EastAndWest.angles(), study.setup().radiusKm());
        EastAndWest own = map.ways().get(0);
        EastAndWest reversed = map.ways().get(1);
        SeriesStyle west = SeriesStyle.line(Ink.VERMILION, Dash.DASHED).withWidth(2);
        return figure.with(
                        Curves.of(
                                "East, dipole reversed",
                                km,
                                Curves.scaled(reversed.east(), factor),
                                Styles.CURRENT.withWidth(0.75)),
                        Curves.of(
                                "West, dipole reversed",
                                km,
                                Curves.scaled(reversed.west(), factor),
                                west.withWidth(0.75)),
                        Curves.of("East", km, Curves.scaled(own.east(), factor), Styles.CURRENT),
                        Curves.of("West", km, Curves.scaled(own.west(), factor), west))
                .withNote("Mean power, east over west: " + NumberText.fixed(own.eastOverWestDb(), 2)
                        + " dB; with the dipole reversed, " + NumberText.fixed(reversed.eastOverWestDb(), 2) + " dB.");
    }

    private Figure nearAntipode() {
        Range reach = new Range(-map.reachKm(), map.reachKm());
        Figure figure = Figure.of(
                        title("around the antipode"),
                        AxisSpec.linear("East of the antipode", "km").withRange(reach),
                        AxisSpec.linear("North", "km").withRange(reach))
                .withEqualAspect()
                .withHeatMap(HeatMap.of(quantity, reach, reach, scaled(map.nearAntipode())));
        List<StrokeMap.Offset> line = IntStream.rangeClosed(0, CIRCLE_POINTS)
                .mapToObj(i -> map.offset(study.sun().towards(terminatorAngle(), 2 * Math.PI * i / CIRCLE_POINTS)))
                .map(at -> at.distanceKm() < 2 * map.reachKm() ? at : new StrokeMap.Offset(Double.NaN, Double.NaN))
                .toList();
        if (line.stream().anyMatch(at -> reach.contains(at.eastKm()) && reach.contains(at.northKm()))) {
            figure = figure.with(
                    Curves.of("Terminator", line, StrokeMap.Offset::eastKm, StrokeMap.Offset::northKm, TERMINATOR));
        }
        StrokeMap.Offset antipode = new StrokeMap.Offset(0, 0);
        figure = figure.with(
                at(
                        "To noon",
                        SeriesStyle.line(Ink.DEEP_BLUE).withWidth(1),
                        antipode,
                        map.towardsNoon(Math.min(map.noonKm(), map.reachKm()))),
                at("Antipode", mark(Ink.DEEP_BLUE, Symbol.CROSS), antipode));
        Optional<StrokeMap.Offset> maximum = map.maximum();
        return maximum.isEmpty()
                ? figure.withNote(noMaximum())
                : figure.with(at("Maximum", mark(Ink.DEEP_RED, Symbol.RING), maximum.get()));
    }

    private Figure towardsNoon() {
        StrokeMap.Line line = map.line();
        Figure figure = Figure.of(
                        title("from the antipode towards noon"),
                        AxisSpec.linear("From the antipode towards noon", "km")
                                .withRange(-map.reachKm(), map.reachKm()),
                        quantity)
                .with(
                        Curves.of(
                                DayChoices.Beside.MEAN.label(),
                                line.km(),
                                Curves.scaled(line.uniform(), factor),
                                SeriesStyle.line(Ink.MUTED, Dash.SHORT_DASH).withWidth(1.5)),
                        Curves.of(
                                study.kind().label(), line.km(), Curves.scaled(line.field(), factor), Styles.CURRENT));
        double terminatorKm = terminatorAngle() * study.setup().radiusKm();
        figure = figure.with(Stream.of(
                        map.noonKm() - terminatorKm,
                        map.noonKm() + terminatorKm,
                        map.noonKm()
                                + terminatorKm
                                - 2 * Math.PI * study.setup().radiusKm())
                .filter(km -> Math.abs(km) < map.reachKm())
                .map(km -> Marker.atX(km).withLabel("Terminator"))
                .toArray(Marker[]::new));
        Optional<StrokeMap.Offset> maximum = map.maximum();
        if (maximum.isEmpty()) {
            return figure.withNote(noMaximum());
        }
        StrokeMap.Offset noon = map.towardsNoon(1);
        double km = maximum.get().eastKm() * noon.eastKm() + maximum.get().northKm() * noon.northKm();
        double asideKm = maximum.get().eastKm() * noon.northKm() - maximum.get().northKm() * noon.eastKm();
        boolean onLine = maximum.get().distanceKm() - Math.abs(km) <= 1;
        // With no magnetic field, the field is the same on both sides of this line, so a maximum that is off it is one
        // of a pair.
        if (study.kind().dipole().filter(dipole -> dipole.strengthNt() > 0).isEmpty()) {
            return onLine
                    ? figure.with(maximumAt(km))
                    : figure.withNote("The field has two maxima, one on each side of this line.");
        }
        return Math.abs(asideKm) < 1
                ? figure.with(maximumAt(km))
                : figure.withNote("The maximum is off this line: at " + wholeKm(km) + " along it, and "
                        + wholeKm(Math.abs(asideKm)) + " to the " + (asideKm > 0 ? "right" : "left")
                        + ", facing noon.");
    }

    private static Marker maximumAt(double km) {
        return Marker.atX(km).withInk(Ink.VERMILION).withDash(Dash.SOLID).withLabel("Maximum at " + wholeKm(km));
    }

    private static String wholeKm(double km) {
        return NumberText.fixed(Math.rint(km) + 0.0, 0) + " km";
    }

    private String noMaximum() {
        return "The field has no maximum within " + NumberText.number(map.reachKm(), 2) + " km of the antipode.";
    }

    private double terminatorAngle() {
        return Math.toRadians(study.dayAndNight().terminator().angleDeg());
    }

    private static SeriesStyle mark(Ink ink, Symbol symbol) {
        return SeriesStyle.points(ink, symbol).withSymbol(symbol, 10);
    }

    private static Series at(String name, SeriesStyle style, StrokeMap.Offset... points) {
        return Series.of(
                name,
                Stream.of(points).mapToDouble(StrokeMap.Offset::eastKm).toArray(),
                Stream.of(points).mapToDouble(StrokeMap.Offset::northKm).toArray(),
                style);
    }

    private double[][] scaled(double[][] values) {
        return Arrays.stream(values).map(row -> Curves.scaled(row, factor)).toArray(double[][]::new);
    }
}
