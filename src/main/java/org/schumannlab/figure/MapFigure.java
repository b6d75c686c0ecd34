package org.schumannlab.figure;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.figure.spec.AxisSpec;
import org.schumannlab.figure.spec.Dash;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.spec.HeatMap;
import org.schumannlab.figure.spec.Ink;
import org.schumannlab.figure.spec.Label;
import org.schumannlab.figure.spec.Range;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.figure.spec.SeriesStyle;
import org.schumannlab.figure.spec.Symbol;
import org.schumannlab.noise.FlashMap;
import org.schumannlab.noise.Place;
import org.schumannlab.noise.Source;
import org.schumannlab.noise.Sources;
import org.schumannlab.study.Study;

/** The storm regions and the station on a world map, with the great-circle paths between them. */
public final class MapFigure {
    /** With more regions than this, paths and labels would hide the map. */
    private static final int MOST_PATHS = 12;

    /** A distance stands below its disc, unless that is wider than this. */
    private static final double LABEL_DROP_DEG = 20;

    private static final int MOST_DISCS = 300;
    private static final int POINTS = 120;

    private MapFigure() {}

    public static Figure of(Study study) {
        Sources sources = study.sources();
        double radiusKm = study.setup().radiusKm();
        Figure figure = Figure.of(
                        FigureId.MAP.key(),
                        "Lightning and station",
                        AxisSpec.linear("Longitude (°)").withRange(-180, 180).withTickStep(60),
                        AxisSpec.linear("Latitude (°)").withRange(-90, 90).withTickStep(30))
                .withEqualAspect();
        FlashMap map = sources.map();
        if (map != null) {
            figure = figure.withHeatMap(colours(map, sources.mapIntensity(), radiusKm));
        }
        // The coasts are the Earth's.
        if (Math.abs(radiusKm / Cavity.EARTH_RADIUS_KM - 1) < 0.02) {
            figure = figure.with(
                    map == null
                            ? Coasts.LAND
                            : Coasts.LAND
                                    .asLine()
                                    .withStyle(SeriesStyle.line(Ink.MUTED).withWidth(0.75)));
        }
        Outlines discs = new Outlines();
        Outlines rims = new Outlines();
        sources.regions().stream()
                .filter(source -> source.radiusKm() > 0)
                .limit(MOST_DISCS)
                .forEach(source -> {
                    double radius = source.angularRadius(radiusKm);
                    discs.add(disc(source.place(), radius));
                    rims.add(line(share -> source.place().towards(radius, 2 * Math.PI * share)));
                });
        Outlines paths = new Outlines();
        Place station = sources.station();
        for (int i = 0; i < sources.regions().size() && sources.regions().size() <= MOST_PATHS; i++) {
            Place place = sources.regions().get(i).place();
            double angle = station.angleTo(place);
            paths.add(line(share -> station.towards(share * angle, station.bearingTo(place))));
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
                            Words.count(Math.round(angle * radiusKm)) + " km")
                    .withSide(Label.Side.BELOW));
        }
        SeriesStyle storm = SeriesStyle.line(Ink.VERMILION);
        figure = figure.with(
                discs.series("", storm.withWidth(0)).asPolygon(),
                rims.series("", storm.withWidth(1)),
                paths.series("", SeriesStyle.line(Ink.BLUE, Dash.DASHED).withWidth(1.25)));
        if (!sources.regions().isEmpty()) {
            String name = sources.isTropicalExample() ? "Sources (an example, not a measurement)" : "Sources";
            figure = figure.with(marks(
                    name,
                    sources.regions().stream().map(Source::place).toList(),
                    SeriesStyle.points(Ink.VERMILION, Symbol.CIRCLE)
                            .withSymbol(Symbol.CIRCLE, sources.regions().size() > MOST_PATHS ? 4 : 8)));
        }
        return figure.with(marks(
                "Station",
                List.of(station),
                SeriesStyle.points(Ink.BLUE, Symbol.TRIANGLE).withSymbol(Symbol.TRIANGLE, 12)));
    }

    private static Series marks(String name, List<Place> places, SeriesStyle style) {
        return Series.of(
                name,
                places.stream().mapToDouble(Place::longitudeDeg).toArray(),
                places.stream().mapToDouble(Place::latitudeDeg).toArray(),
                style);
    }

    private static List<double[]> line(DoubleFunction<Place> along) {
        return Outlines.unwrapped(IntStream.rangeClosed(0, POINTS)
                .mapToObj(i -> along.apply((double) i / POINTS))
                .map(place -> new double[] {place.longitudeDeg(), place.latitudeDeg()})
                .toList());
    }

    /** Up one side and down the other, by the disc's width at each latitude. That also holds over a pole. */
    private static List<double[]> disc(Place centre, double radius) {
        double middle = Math.toRadians(centre.latitudeDeg());
        double south = Math.max(-Math.PI / 2, middle - radius);
        double north = Math.min(Math.PI / 2, middle + radius);
        return IntStream.rangeClosed(-POINTS, POINTS)
                .mapToObj(i -> {
                    double latitude = south + (north - south) * (1 - Math.cos(Math.PI * i / POINTS)) / 2;
                    double cosine = (Math.cos(radius) - Math.sin(latitude) * Math.sin(middle))
                            / (Math.cos(latitude) * Math.cos(middle));
                    double half = Math.toDegrees(Math.acos(Math.max(-1, Math.min(1, cosine))));
                    return new double[] {centre.longitudeDeg() + (i < 0 ? -half : half), Math.toDegrees(latitude)};
                })
                .toList();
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
                AxisSpec.linear("Intensity (C²km²/s per Mm²)").withZero(),
                new Range(-180, 180),
                new Range(-90, 90),
                values);
    }
}
