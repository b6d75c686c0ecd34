package org.schumannlab.noise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.schumannlab.BadInputException;
import org.schumannlab.Progress;
import org.schumannlab.Reference;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.cavity.Mode;
import org.schumannlab.cavity.StrokeField;
import org.schumannlab.math.Constants;

class SourcesTest {
    private static final Cavity CAVITY = new Cavity(Reference.profile("earth-mean"));
    private static final List<Mode> MODES = CAVITY.modes(new double[] {4, 7.8, 11, 20, 50}, Progress.NONE);
    private static final double HALF_WAY_ROUND_KM = Math.PI * Cavity.EARTH_RADIUS_KM;
    private static final Place STATION = Sources.NONE.station();

    private static Lightning of(Place station, Source... regions) {
        return new Lightning(0, 200, 0, Sources.NONE.withStation(station).withRegions(List.of(regions)));
    }

    private static Spectrum quadrature(Lightning lightning) {
        return Integration.STANDARD.spectrum(MODES, lightning, Progress.NONE);
    }

    private static void assertUniform(Spectrum spectrum, double tolerance) {
        Spectrum uniform = quadrature(Lightning.STANDARD);
        for (Component component : spectrum.components()) {
            for (int i = 0; i < MODES.size(); i++) {
                assertThat(Reference.error(
                                spectrum.power(component)[i],
                                uniform.power(component == Component.E ? component : Component.B)[i]))
                        .isLessThan(tolerance);
            }
        }
    }

    private static FlashMap map(double stepDeg, DoubleBinaryOperator density) {
        int rows = (int) Math.round(180 / stepDeg);
        double[] values = IntStream.range(0, 2 * rows * rows)
                .mapToDouble(i -> density.applyAsDouble(
                        -90 + (Math.floorDiv(i, 2 * rows) + 0.5) * stepDeg, -180 + (i % (2 * rows) + 0.5) * stepDeg))
                .toArray();
        return new FlashMap(
                "test",
                new FlashMap.Axis(-90 + stepDeg / 2, stepDeg, rows),
                new FlashMap.Axis(-180 + stepDeg / 2, stepDeg, 2 * rows),
                values);
    }

    @Test
    void pointsAndDiscsMatchTheReference() {
        for (Reference.Row row : Reference.rows("station")) {
            Lightning lightning = of(
                    STATION,
                    Sources.TROPICAL_EXAMPLE.stream()
                            .map(source -> source.withRadiusKm(row.get("radius_km")))
                            .toArray(Source[]::new));
            Spectrum spectrum = Integration.STANDARD.spectrum(
                    List.of(CAVITY.mode(row.get("frequency_hz"))), lightning, Progress.NONE);
            assertThat(spectrum.components()).containsExactly(Component.E, Component.B_NS, Component.B_EW);
            spectrum.components()
                    .forEach(component -> assertThat(
                                    Reference.error(spectrum.power(component)[0], row.get(component.column())))
                            .as("%s", row)
                            .isLessThan(1e-7));
        }
    }

    @ParameterizedTest
    @CsvSource({"47.6,16.7,10,10", "90,0,10,10", "-90,40,90,0", "0,0,0,180", "20,30,20,30"})
    void aDiscOverTheGlobeIsUniformLightning(
            double latitude, double longitude, double discLatitude, double discLongitude) {
        assertUniform(
                quadrature(of(
                        new Place(latitude, longitude),
                        new Source(new Place(discLatitude, discLongitude), 1e6, HALF_WAY_ROUND_KM + 1))),
                1e-8);
    }

    /** The rim passes far off, through the cap, through the station, or by its antipode. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 100, 2900, 2999.999, 3000, 3150, 9000, 17015, 17016, 20015})
    void aDiscAndItsComplementAreUniformLightning(double distanceKm) {
        double radiusKm = 3000;
        double share = Math.pow(Math.sin(radiusKm / Cavity.EARTH_RADIUS_KM / 2), 2);
        Place centre = STATION.towards(distanceKm / Cavity.EARTH_RADIUS_KM, 1);
        assertUniform(
                quadrature(of(
                        STATION,
                        new Source(centre, 1e6 * share, radiusKm),
                        new Source(centre.towards(Math.PI, 0), 1e6 * (1 - share), HALF_WAY_ROUND_KM - radiusKm))),
                1e-7);
    }

    @Test
    void theDateLineIsNoEdge() {
        assertThat(quadrature(of(new Place(30, 170), new Source(new Place(5, -179), 1e5, 1500)))
                        .largestDeviationFrom(
                                quadrature(of(new Place(30, -10), new Source(new Place(5, 1), 1e5, 1500)))))
                .isLessThan(1e-10);
    }

    @Test
    void aPointGivesTheFieldOfOneStrokeAndTheCoilAcrossItsPathSeesIt() {
        Spectrum east = quadrature(of(new Place(0, 0), new Source(new Place(0, 90), 1e4, 0)));
        StrokeField field = StrokeField.of(MODES.get(1), HALF_WAY_ROUND_KM / 2, 1e5);
        assertThat(Reference.error(
                        east.power(Component.E)[1],
                        Math.pow(1e3 * field.electric().abs(), 2)))
                .isLessThan(1e-12);
        assertThat(Reference.error(
                        east.power(Component.B_NS)[1],
                        Math.pow(1e12 * Constants.MU_0 * field.magnetic().abs(), 2)))
                .isLessThan(1e-12);
        assertThat(east.power(Component.B_EW)[1]).isLessThan(1e-25);
    }

    @Test
    void theAntipodeHasNoMagneticFieldAndTheCapHidesAPoint() {
        Spectrum antipode = quadrature(of(new Place(10, 20), new Source(new Place(-10, -160), 1e5, 0)));
        assertThat(antipode.power(Component.E)[1]).isGreaterThan(0.01);
        assertThat(antipode.power(Component.B_NS)[1] + antipode.power(Component.B_EW)[1])
                .isLessThan(1e-25);
        assertThat(quadrature(of(
                                STATION,
                                new Source(STATION, 1e5, 0),
                                new Source(STATION.towards(0.03, 2), 1e5, 0),
                                new Source(STATION, 1e5, 150)))
                        .power(Component.E))
                .containsOnly(0);
    }

    @Test
    void manyPointsSummedByDistanceEqualTheirSum() {
        Random random = new Random(1);
        Source[] points = Stream.generate(() -> new Source(
                        new Place(random.nextDouble(-90, 90), random.nextDouble(-180, 180)), random.nextDouble(1e3), 0))
                .limit(500)
                .toArray(Source[]::new);
        Spectrum together = quadrature(of(STATION, points));
        for (Component component : together.components()) {
            assertThat(Reference.error(
                            together.power(component)[4],
                            Arrays.stream(points)
                                    .mapToDouble(point ->
                                            quadrature(of(STATION, point)).power(component)[4])
                                    .sum()))
                    .isLessThan(1e-9);
        }
    }

    @ParameterizedTest
    @CsvSource({"0.5,47.6", "10,47.6", "90,0", "2.5,90"})
    void anEvenGridIsUniformLightning(double stepDeg, double latitude) {
        assertUniform(
                quadrature(new Lightning(
                        0,
                        200,
                        0,
                        new Sources(new Place(latitude, 16.7), List.of(), map(stepDeg, (lat, lon) -> 3), 1e6))),
                2e-5);
    }

    @Test
    void aGridOfOneHemisphereIsThatDisc() {
        Spectrum grid = quadrature(new Lightning(
                0, 200, 0, new Sources(STATION, List.of(), map(5, (lat, lon) -> lon > 0 ? 1 : 0), 1e5)));
        assertThat(grid.largestDeviationFrom(
                        quadrature(of(STATION, new Source(new Place(0, 90), 1e5, HALF_WAY_ROUND_KM / 2)))))
                .isLessThan(2e-5);
    }

    @Test
    void monteCarloAgreesWithinItsStandardErrorOnAnyMix() {
        List<Source> regions = List.of(
                new Source(new Place(10, 10), 1e5, 0),
                new Source(new Place(45, 20), 3e4, 1500),
                new Source(new Place(0, 179), 7e4, 3000));
        Lightning mix = new Lightning(
                5e4, 200, 1, new Sources(STATION, regions, map(10, (lat, lon) -> Math.max(0, lat + lon)), 1e5));
        Spectrum expected = quadrature(mix);
        Spectrum random = Integration.STANDARD
                .withMethod(Method.MONTE_CARLO)
                .withTrials(400_000)
                .spectrum(MODES, mix, Progress.NONE);
        for (Component component : expected.components()) {
            for (int i = 0; i < MODES.size(); i++) {
                double error = random.standardError(component)[i];
                assertThat(error / expected.power(component)[i]).isBetween(1e-4, 0.02);
                assertThat(random.power(component)[i]).isCloseTo(expected.power(component)[i], within(4 * error));
            }
        }
    }

    @Test
    void aDecayingCurrentWeakensTheHighFrequencies() {
        double ratio = quadrature(new Lightning(1e6, 200, 5)).power(Component.E)[4]
                / quadrature(Lightning.STANDARD).power(Component.E)[4];
        assertThat(ratio).isCloseTo(1 / (1 + Math.PI * Math.PI / 4), within(1e-12));
    }

    @ParameterizedTest
    @EnumSource(names = {"ZONAL", "SIMPSON", "MONTE_CARLO_ANGLE"})
    void methodsForUniformLightningRefuseSources(Method method) {
        assertThatThrownBy(() -> Integration.STANDARD
                        .withMethod(method)
                        .spectrum(MODES, of(STATION, Sources.TROPICAL_EXAMPLE.get(0)), Progress.NONE))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("uniform");
    }

    @Test
    void theQuadratureResolvesTheHighestFrequencyOfItsBand() {
        List<Mode> modes = CAVITY.modes(new double[] {8, 1000}, Progress.NONE);
        Spectrum uniform = Integration.STANDARD.spectrum(modes, Lightning.STANDARD, Progress.NONE);
        Spectrum disc = Integration.STANDARD.spectrum(
                modes, of(STATION, new Source(new Place(10, 10), 1e6, HALF_WAY_ROUND_KM + 1)), Progress.NONE);
        assertThat(disc.deviationFrom(uniform, Component.E)).containsExactly(new double[2], within(1e-8));

        // In a cavity of low loss, the standing waves reach all the way round.
        List<Mode> ringing = List.of(MODES.get(0), new Mode(700, new Complex(100.3, -0.05), new Complex(8e4), 6371e3));
        assertThat(Integration.STANDARD
                        .spectrum(
                                ringing,
                                of(STATION, new Source(new Place(10, 10), 1e6, HALF_WAY_ROUND_KM + 1)),
                                Progress.NONE)
                        .deviationFrom(
                                Integration.STANDARD.spectrum(ringing, Lightning.STANDARD, Progress.NONE), Component.E))
                .containsExactly(new double[2], within(1e-8));
    }

    @Test
    void aFewPointsAreSummedOneByOne() {
        Source point = new Source(new Place(10, 10), 1e5, 0);
        assertThat(quadrature(of(STATION, point, point, point)).effort()).isEqualTo(3);
    }
}
