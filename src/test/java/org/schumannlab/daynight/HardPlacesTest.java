package org.schumannlab.daynight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.schumannlab.daynight.Examples.DAY;
import static org.schumannlab.daynight.Examples.EARTH;
import static org.schumannlab.daynight.Examples.SUN;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.schumannlab.Progress;
import org.schumannlab.Reference;
import org.schumannlab.noise.Component;
import org.schumannlab.noise.FlashMap;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Lightning;
import org.schumannlab.noise.Place;
import org.schumannlab.noise.Source;
import org.schumannlab.noise.Sources;
import org.schumannlab.noise.Spectrum;

/** The places where the series or the quadrature is hardest. The Sun is over 0° N, 0° E unless a test moves it. */
@Tag("slow")
class HardPlacesTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "station in the transition, 98, 8, 100, 0, 97, 30, 20",
        "stroke in the transition, 98, 8, 45, 10, -150, 0, 101",
        "both in the transition at one height of the Sun, 98, 8, 20, 3, 97, -3, 97",
        "both on an edge of the transition, 98, 8, 8, 0, 94, 0, -94",
        "near each other across an edge of the transition, 98, 8, 14, 0, 101, 2, 103",
        "station on a sharp terminator, 90, 0, 100, 20, 90, 5, 130",
        "stroke on a sharp terminator, 90, 0, 8, 40, -20, -10, 90",
        "both on a sharp terminator, 90, 0, 33, 20, 90, 28, 90",
        "near each other across a sharp terminator, 98, 0, 8, 0, 97.9, 3, 98.2",
        "both at one height of the Sun by day, 98, 8, 100, 25, 40, -25, 40",
        "both at one height of the Sun at night, 98, 8, 8, 4, 140, -4, 140",
        "station at the North Pole, 90, 8, 20, 90, 33, 10, 60",
        "station at the South Pole on a sharp terminator, 90, 0, 20, -90, -70, 10, 160",
        "the widest transition, 90, 178, 100, 2, 3, -20, 170",
        "a very narrow transition, 98, 0.001, 20, 0, 98, 20, 60",
        "a transition that is crossed as a sharp one, 98, 0.00005, 20, 0, 98, 20, 60",
        "a tiny day, 1, 0, 50, 0.3, 0.4, 20, 60",
        "a very low frequency, 98, 8, 0.1, 0, 99, 20, 60",
        "a high frequency, 98, 8, 250, 0, 99, 20, 60",
    })
    void theFieldIsThatOfThePlainSeries(
            String name, double angle, double width, double hz, double lat, double lon, double toLat, double toLon) {
        DayNightCavity cavity = Examples.earth(angle, width);
        Place station = new Place(lat, lon);
        Place stroke = new Place(toLat, toLon);
        StationField truth = new PlainSeries(cavity, hz).field(SUN, station, stroke);
        assertThat(Examples.error(Examples.field(cavity, hz, SUN, station, stroke), truth))
                .isLessThan(1e-6);
    }

    /** The plain series is singular on the axis, so its Sun stands 1e-7° away. */
    @ParameterizedTest
    @CsvSource({"0, 0, 30, 99", "0, 180, 30, 99", "30, 99, 0, 0", "10, 20, 0, 180"})
    void aStationOrAStrokeMayBeUnderTheSunOrAtMidnight(double lat, double lon, double toLat, double toLon) {
        Place station = new Place(lat, lon);
        Place stroke = new Place(toLat, toLon);
        StationField truth = new PlainSeries(EARTH, 20).field(new Place(1e-7, 0), station, stroke);
        assertThat(Examples.error(Examples.field(EARTH, 20, SUN, station, stroke), truth))
                .isLessThan(1e-6);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "across the transition, 8, 100, 47, 17, 5, 100, 1500, 200",
        "across a sharp terminator, 0, 50, 47, 17, 5, 100, 1500, 200",
        "around a station in the transition, 8, 20, 0, 97, 3, 99, 1200, 200",
        "around a station on a sharp terminator, 0, 20, 0, 98, 3, 99, 1200, 200",
        "with a small cap on a sharp terminator, 0, 8, 0, 98, 0, 98, 500, 0.01",
        "around a station under the Sun, 8, 100, 0, 0, 3, 4, 1200, 200",
        "around a station at midnight, 8, 8, 0, 180, 3, 176, 1200, 200",
        "around a station whose cap holds the point under the Sun, 8, 8, 1, 0.5, 3, 4, 1200, 200",
        "around a station at a pole, 20, 14, 90, 0, 87, 40, 1200, 200",
        "around the point under the Sun, 8, 30, 40, 100, 3, 4, 1200, 200",
        "over the whole globe, 8, 14, 0, 99, 0, 99, 20016, 200",
    })
    void aDiscIsTheSumOfItsStrokes(
            String name,
            double width,
            double hz,
            double lat,
            double lon,
            double discLat,
            double discLon,
            double radiusKm,
            double capKm) {
        DayNightCavity cavity = Examples.earth(98, width);
        Place station = new Place(lat, lon);
        Source disc = new Source(new Place(discLat, discLon), 1e5, radiusKm);
        double[] band = {hz};
        Spectrum spectrum = Examples.exact(
                cavity, band, SUN, Examples.storms(station, List.of(disc)).withExclusionKm(capKm));
        List<Source> strokes = strokes(disc, station, capKm / DAY.radiusKm(), cavity.terminator());
        double[] sums = new double[3];
        // So few points are summed one by one, with no mesh.
        for (int from = 0; from < strokes.size(); from += 64) {
            Lightning some = Examples.storms(station, strokes.subList(from, Math.min(strokes.size(), from + 64)));
            Spectrum part = Examples.exact(cavity, band, SUN, some.withExclusionKm(0.001));
            Arrays.setAll(sums, k -> sums[k] + part.power(Examples.COMPONENTS.get(k))[0]);
        }
        for (int k = 0; k < 3; k++) {
            assertThat(Reference.error(spectrum.power(Examples.COMPONENTS.get(k))[0], sums[k]))
                    .isLessThan(1e-4);
        }
    }

    /**
     * Gauss nodes on rays from the station if the disc holds it, and otherwise from the disc's centre. The rays are cut at
     * the transition's edges, and the nodes are even in ln θ around a station.
     */
    private static List<Source> strokes(Source disc, Place station, double cap, Terminator terminator) {
        double radius = disc.angularRadius(DAY.radiusKm());
        boolean around = station.angleTo(disc.place()) < radius;
        Place origin = around ? station : disc.place();
        double density = disc.intensity() / (2 * Math.PI * (1 - Math.cos(radius)));
        GaussRule bearings = GaussRule.of(20);
        GaussRule along = GaussRule.of(radius > 1 ? 20 : 10);
        List<Source> strokes = new ArrayList<>();
        // The sum along a ray is not smooth in the bearing where a sharp terminator starts to cut it.
        int sectors = terminator.widthDeg() == 0 ? 40 : 8;
        double sector = 2 * Math.PI / sectors;
        for (int ray = 0; ray < sectors * bearings.size; ray++) {
            int node = ray % bearings.size;
            double bearing = sector * (Math.floorDiv(ray, bearings.size) + bearings.nodes[node]);
            double end = radius == Math.PI
                    ? Math.PI
                    : crossings(origin, bearing, disc.place(), radius).min().orElseThrow();
            double start = around ? cap : 0;
            double[] cuts = DoubleStream.concat(
                            DoubleStream.of(start, end),
                            DoubleStream.of(-0.5, 0.5)
                                    .map(half -> Math.toRadians(terminator.angleDeg() + half * terminator.widthDeg()))
                                    .flatMap(chi -> crossings(origin, bearing, SUN, chi))
                                    .filter(angle -> angle > start && angle < end))
                    .sorted()
                    .distinct()
                    .toArray();
            for (int piece = 1; piece < cuts.length; piece++) {
                double from = cuts[piece - 1];
                double span = around ? Math.log(cuts[piece] / from) : cuts[piece] - from;
                for (int i = 0; i < along.size; i++) {
                    double theta = around ? from * Math.exp(span * along.nodes[i]) : from + span * along.nodes[i];
                    double area = Math.sin(theta) * (around ? theta : 1) * span * along.weights[i];
                    strokes.add(new Source(
                            origin.towards(theta, bearing), density * area * sector * bearings.weights[node], 0));
                }
            }
        }
        return strokes;
    }

    /** The angles along a ray at which it crosses a circle. */
    private static DoubleStream crossings(Place origin, double bearing, Place centre, double radius) {
        double distance = origin.angleTo(centre);
        double ahead = Math.sin(distance) * Math.cos(bearing - origin.bearingTo(centre));
        double nearest = Math.atan2(ahead, Math.cos(distance));
        double half = Math.acos(Math.cos(radius) / Math.hypot(ahead, Math.cos(distance)));
        return DoubleStream.of(nearest - half, nearest + half, nearest - half + 2 * Math.PI)
                .filter(angle -> angle > 0 && angle < Math.PI);
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 200", "0, 180, 0.001", "0.5, 0, 200", "20, 98, 12000", "90, 0, 19900"})
    void uniformLightningWorksWithAnyStationAndCap(double lat, double lon, double capKm) {
        double[] hz = {8, 100};
        Lightning lightning = new Lightning(1e6, capKm, 0, Sources.NONE.withStation(new Place(lat, lon)));
        Spectrum truth = Integration.STANDARD.spectrum(DAY.modes(hz, Progress.NONE), lightning, Progress.NONE);
        DayNightCavity same = new DayNightCavity(DAY, DAY, Terminator.STANDARD);
        assertThat(Examples.error(Examples.exact(same, hz, SUN, lightning), truth))
                .isLessThan(1e-4);
    }

    @ParameterizedTest
    @CsvSource({"90, 0, 0, 90", "98, 0, 47, 17", "98, 8, 0, 97", "98, 0.3, 10, 99"})
    void anEvenGridIsUniformLightning(double angle, double width, double lat, double lon) {
        DayNightCavity cavity = Examples.earth(angle, width);
        double[] ones = DoubleStream.generate(() -> 1).limit(18 * 36).toArray();
        FlashMap map = new FlashMap("even", new FlashMap.Axis(-85, 10, 18), new FlashMap.Axis(-172, 10, 36), ones);
        Sources station = Sources.NONE.withStation(new Place(lat, lon));
        double[] hz = {8, 50};
        assertThat(Examples.error(
                        Examples.exact(cavity, hz, SUN, new Lightning(0, 200, 0, station.withMap(map))),
                        Examples.exact(cavity, hz, SUN, new Lightning(station.mapIntensity(), 200, 0, station))))
                .isLessThan(1e-4);
    }

    /** With the Sun over the equator at 7° W, a sharp terminator at 90° is the meridian 83° E. */
    @Test
    void aCellAcrossASharpTerminatorIsTheSumOfItsStrokes() {
        DayNightCavity cavity = Examples.earth(90, 0);
        Place sun = new Place(0, -7);
        FlashMap map =
                new FlashMap("one", new FlashMap.Axis(15, 10, 1), new FlashMap.Axis(85, 10, 1), new double[] {3});
        GaussRule rule = GaussRule.of(5);
        List<Source> strokes = IntStream.range(0, 50)
                .mapToObj(n -> {
                    double lat = 10 + 10 * rule.nodes[n % 5];
                    double span = n < 25 ? 3 : 7;
                    double area = Math.cos(Math.toRadians(lat)) * rule.weights[n % 5] * span * rule.weights[n / 5 % 5];
                    return new Source(
                            new Place(lat, (n < 25 ? 80 : 83) + span * rule.nodes[n / 5 % 5]),
                            2e5 * 3 * area * 10 * Math.pow(Math.toRadians(1), 2) / map.total(),
                            0);
                })
                .toList();
        double[] hz = {8, 50};
        assertThat(Examples.error(
                        Examples.exact(cavity, hz, sun, new Lightning(0, 200, 0, Sources.NONE.withMap(map))),
                        Examples.exact(cavity, hz, sun, Examples.storms(Sources.NONE.station(), strokes))))
                .isLessThan(1e-4);
    }

    @Test
    void manyPointsOnTheMeshAreTheSumOfTheirParts() {
        Random random = new Random(5);
        Place station = new Place(0, 97);
        List<Source> points = IntStream.range(0, 128)
                .mapToObj(i -> new Source(i < 20 ? station.towards(0.01 * i, i) : Examples.anywhere(random), 1e3, 0))
                .toList();
        double[] hz = {8, 100};
        Spectrum all = Examples.exact(EARTH, hz, SUN, Examples.storms(station, points));
        Spectrum first = Examples.exact(EARTH, hz, SUN, Examples.storms(station, points.subList(0, 64)));
        Spectrum second = Examples.exact(EARTH, hz, SUN, Examples.storms(station, points.subList(64, 128)));
        for (Component component : Examples.COMPONENTS) {
            for (int i = 0; i < hz.length; i++) {
                double sum = first.power(component)[i] + second.power(component)[i];
                assertThat(Reference.error(all.power(component)[i], sum)).isLessThan(1e-6);
            }
        }
    }
}
