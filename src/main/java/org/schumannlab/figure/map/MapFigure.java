package org.schumannlab.figure.map;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.schumannlab.Progress;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.figure.common.NumberText;
import org.schumannlab.figure.plan.FigurePlan;
import org.schumannlab.figure.plan.Setting;
import org.schumannlab.figure.plan.View;
import org.schumannlab.figure.spec.AxisSpec;
import org.schumannlab.figure.spec.Dash;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.spec.HeatMap;
import org.schumannlab.figure.spec.Ink;
import org.schumannlab.figure.spec.Label;
import org.schumannlab.figure.spec.Range;
import org.schumannlab.figure.spec.SeriesStyle;
import org.schumannlab.figure.spec.Symbol;
import org.schumannlab.noise.FlashMap;
import org.schumannlab.noise.Place;
import org.schumannlab.noise.Source;
import org.schumannlab.noise.Sources;
import org.schumannlab.result.Computation;
import org.schumannlab.result.Memory;
import org.schumannlab.study.DayNight;
import org.schumannlab.study.Result;
import org.schumannlab.study.Study;

/** The storm regions and the station on a world map, with the great-circle paths between them, and day and night. */
public final class MapFigure {
    /** The colours of the study's grid of lightning, if it has one. */
    private static final Result<Optional<HeatMap>> GRID = Result.of(
            "the map",
            study -> new Grid(
                    study.sources().map(),
                    study.sources().mapIntensity(),
                    study.setup().radiusKm()));

    public static final FigurePlan<Optional<HeatMap>> PLAN = new FigurePlan<>(
                    "map", "Map", View.MAP, GRID, MapFigure::draw)
            .withProfileWarnings((study, figure) -> List.of())
            .withSettings(Setting.LIGHTNING, Setting.STATION, Setting.TERMINATOR, Setting.DIPOLE, Setting.TIME);

    /** With more regions than this, paths and labels would hide the map. */
    private static final int MOST_PATHS = 12;

    /** A distance stands below its disc, unless that is wider than this. */
    private static final double LABEL_DROP_DEG = 20;

    private static final int MOST_DISCS = 300;

    private record Grid(@Nullable FlashMap map, double intensity, double radiusKm)
            implements Computation<Optional<HeatMap>> {
        @Override
        public Optional<HeatMap> compute(Memory memory, Progress progress, Consumer<Optional<HeatMap>> partial) {
            return Optional.ofNullable(map).map(known -> colours(known, intensity, radiusKm));
        }

        @Override
        public int cost(Optional<HeatMap> result) {
            return result.isEmpty() ? 0 : 360 * 720;
        }
    }

    private MapFigure() {}

    private static Figure draw(Study study, Optional<HeatMap> grid) {
        Sources sources = study.sources();
        double radiusKm = study.setup().radiusKm();
        Figure figure = frame("Lightning and station").withHeatMap(grid.orElse(null));
        figure = withCoasts(figure, radiusKm);
        DayNight dayNight = study.dayNight();
        if (dayNight != null) {
            figure = NightShade.shaded(figure, dayNight.sun(), dayNight.terminator());
            figure = NightShade.outlined(figure, dayNight.sun(), dayNight.terminator());
        }
        figure = withDipoleEquator(figure, study, Ink.GREEN);
        Outlines discs = new Outlines();
        Outlines rims = new Outlines();
        sources.regions().stream()
                .filter(source -> source.radiusKm() > 0)
                .limit(MOST_DISCS)
                .forEach(source -> {
                    double radius = source.angularRadius(radiusKm);
                    discs.add(MapShapes.disc(source.place(), radius));
                    rims.add(MapShapes.line(share -> source.place().towards(radius, 2 * Math.PI * share)));
                });
        Outlines paths = new Outlines();
        Place station = sources.station();
        for (int i = 0; i < sources.regions().size() && sources.regions().size() <= MOST_PATHS; i++) {
            Place place = sources.regions().get(i).place();
            double angle = station.angleTo(place);
            paths.add(MapShapes.line(share -> station.towards(share * angle, station.bearingTo(place))));
            figure = figure.with(Label.at(
                            place.longitudeDeg(),
                            Math.max(
                                    -90,
                                    place.latitudeDeg()
                                            - Math.min(
                                                    LABEL_DROP_DEG,
                                                    Math.toDegrees(sources.regions()
                                                            .get(i)
                                                            .angularRadius(radiusKm)))),
                            NumberText.count(Math.round(angle * radiusKm)) + " km")
                    .withSide(Label.Side.BELOW));
        }
        SeriesStyle storm = SeriesStyle.line(Ink.VERMILION);
        figure = figure.with(
                discs.series("", storm.withWidth(0)).asPolygon(),
                rims.series("", storm.withWidth(1)),
                paths.series("", SeriesStyle.line(Ink.BLUE, Dash.DASHED).withWidth(1.25)));
        if (!sources.regions().isEmpty()) {
            String name = sources.isTropicalExample() ? "Sources (an example, not a measurement)" : "Sources";
            figure = figure.with(MapShapes.marks(
                    name,
                    sources.regions().stream().map(Source::place).toList(),
                    SeriesStyle.points(Ink.VERMILION, Symbol.CIRCLE)
                            .withSymbol(Symbol.CIRCLE, sources.regions().size() > MOST_PATHS ? 4 : 8)));
        }
        if (dayNight != null) {
            figure = figure.with(NightShade.sun(sunName(dayNight), dayNight.sun()));
        }
        return figure.with(MapShapes.marks(
                "Station",
                List.of(station),
                SeriesStyle.points(Ink.BLUE, Symbol.TRIANGLE).withSymbol(Symbol.TRIANGLE, 12)));
    }

    /** The empty map of the world. */
    static Figure frame(String title) {
        return Figure.of(
                        title,
                        AxisSpec.linear("Longitude", "°").withRange(-180, 180).withTickStep(60),
                        AxisSpec.linear("Latitude", "°").withRange(-90, 90).withTickStep(30))
                .withEqualAspect();
    }

    /** The coasts are the Earth's, so another planet has none. Over colours they are lines. */
    static Figure withCoasts(Figure map, double radiusKm) {
        if (Math.abs(radiusKm / Cavity.EARTH_RADIUS_KM - 1) >= 0.02) {
            return map;
        }
        return map.with(
                map.heatMap() == null
                        ? Coasts.LAND
                        : Coasts.LAND
                                .asLine()
                                .withStyle(SeriesStyle.line(Ink.MUTED).withWidth(0.75)));
    }

    /** Adds the line where the magnetic field is horizontal, if the cavity has a field. */
    static Figure withDipoleEquator(Figure map, Study study, Ink ink) {
        return study.kind()
                .dipole()
                .filter(dipole -> dipole.strengthNt() > 0)
                .map(dipole -> {
                    Outlines equator = new Outlines();
                    equator.add(MapShapes.rim(dipole.northPole(), Math.PI / 2));
                    return map.with(equator.lines(
                            "Dipole’s equator",
                            SeriesStyle.line(ink, Dash.DASH_DOT).withWidth(1.5)));
                })
                .orElse(map);
    }

    /** Says when the Sun is there, so that an exported map tells its time. */
    private static String sunName(DayNight dayNight) {
        return dayNight.placedSun() == null
                ? "Sun at "
                        + LocalDateTime.ofInstant(dayNight.time(), ZoneOffset.UTC)
                                .toString()
                                .replace('T', ' ') + " UTC"
                : "Sun, placed by hand";
    }

    /** The grid sampled at every half degree. Cells without lightning stay empty. */
    private static HeatMap colours(FlashMap map, double intensity, double radiusKm) {
        double scale = intensity / map.total() / Math.pow(radiusKm / 1e3, 2);
        double[][] values = new double[360][720];
        for (int row = 0; row < values.length; row++) {
            double latitude = (row + 0.5) / 2 - 90;
            Arrays.setAll(values[row], column -> {
                double density = map.densityAt(latitude, (column + 0.5) / 2 - 180);
                return density > 0 ? scale * density : Double.NaN;
            });
        }
        return HeatMap.of(
                AxisSpec.linear("Intensity", "C²km²/s per Mm²").withZero(),
                new Range(-180, 180),
                new Range(-90, 90),
                values);
    }
}
