package org.schumannlab.magnetised;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.schumannlab.BadInputException;
import org.schumannlab.Progress;
import org.schumannlab.Reference;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.cavity.Resonance;
import org.schumannlab.daynight.DayNightCavity;
import org.schumannlab.daynight.Examples;
import org.schumannlab.daynight.SplitLines;
import org.schumannlab.daynight.StationField;
import org.schumannlab.daynight.Terminator;
import org.schumannlab.globe.Dipole;
import org.schumannlab.noise.Component;
import org.schumannlab.noise.FlashMap;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Lightning;
import org.schumannlab.noise.Place;
import org.schumannlab.noise.Source;
import org.schumannlab.noise.Sources;
import org.schumannlab.noise.Spectrum;

/** The solver against the reference program, which has the degree 60, and against what the physics demands. */
class MagnetisedCavityTest {

    private static final Cavity DAY = new Cavity(Reference.profile("earth-plasma-day"));
    private static final Cavity NIGHT = new Cavity(Reference.profile("earth-plasma-night"));
    private static final MagnetisedCavity EARTH = with(Dipole.EARTH_2025);
    private static final MagnetisedCavity NO_FIELD = with(new Dipole(0, 0, 0));
    private static final DayNightCavity DAY_NIGHT = new DayNightCavity(DAY, NIGHT, Terminator.STANDARD);
    private static final Place SUN = new Place(0, 0);
    private static final Progress NONE = Progress.NONE;

    private static MagnetisedCavity with(Dipole dipole) {
        return new MagnetisedCavity(DAY, NIGHT, Terminator.STANDARD, dipole);
    }

    static List<Reference.Row> heights() {
        return Reference.rows("magnetised-heights");
    }

    static List<Reference.Row> fields() {
        return Reference.rows("magnetised-field");
    }

    static List<Reference.Row> spectra() {
        return Reference.rows("magnetised-spectra");
    }

    @ParameterizedTest
    @MethodSource("heights")
    void theHeightsAreTheReferences(Reference.Row row) {
        Complex height = MagneticHeight.of(new Cavity(row.profile()), row.get("frequency_hz"))
                .km(row.get("upward_field_nt"));
        assertThat(Reference.error(height, row.complex("h_re_km", "h_im_km"))).isLessThan(1e-4);
    }

    @ParameterizedTest
    @MethodSource("fields")
    void aStrokesFieldAndItsMapAreTheReferences(Reference.Row row) {
        Place station = new Place(row.get("station_lat"), row.get("station_lon"));
        Place stroke = new Place(row.get("source_lat"), row.get("source_lon"));
        double hz = row.get("frequency_hz");
        StationField truth = new StationField(
                row.complex("e_re_v_s_per_m", "e_im_v_s_per_m"),
                row.complex("h_north_re_a_s_per_m", "h_north_im_a_s_per_m"),
                row.complex("h_east_re_a_s_per_m", "h_east_im_a_s_per_m"));

        StationField field = field(EARTH, hz, station, stroke);
        double mapped = EARTH.electricField(hz, SUN, stroke, 1e5, List.of(station), NONE)
                .value()[0];

        assertThat(Examples.error(field, truth)).isLessThan(0.01);
        assertThat(Reference.error(mapped, truth.electric().abs())).isLessThan(0.01);
    }

    @ParameterizedTest
    @MethodSource("spectra")
    void thePowersAndTheCrossSpectrumAreTheReferences(Reference.Row row) {
        Lightning lightning = switch (row.cells().get("lightning")) {
            case "points" -> Examples.tropics(0);
            case "discs" -> Examples.tropics(1000);
            default -> Lightning.STANDARD;
        };
        Spectrum spectrum = EARTH.spectrum(
                new double[] {row.get("frequency_hz")},
                new Place(row.get("sun_lat"), row.get("sun_lon")),
                lightning,
                NONE);

        double allowed = row.get("sun_lon") == 108 ? 0.03 : 0.01;
        for (Component component : spectrum.components()) {
            assertThat(Reference.error(spectrum.power(component)[0], row.get(component.column())))
                    .as(component.key())
                    .isLessThan(allowed);
        }
        Complex cross = row.complex("cross_re_pt2_per_hz", "cross_im_pt2_per_hz");
        assertThat(spectrum.cross().get(0).subtract(cross).abs())
                .isLessThan(allowed * Math.sqrt(row.get("b_ns_pt2_per_hz") * row.get("b_ew_pt2_per_hz")));
    }

    @Test
    void theLinesAreTheReferences() {
        List<Resonance> lines = IntStream.of(1, 2)
                .boxed()
                .flatMap(n -> EARTH.lines(n, SUN, NONE).stream())
                .toList();
        List<Reference.Row> rows = Reference.rows("magnetised-lines");

        assertThat(lines).hasSize(8).hasSameSizeAs(rows);
        for (int i = 0; i < rows.size(); i++) {
            double hz = rows.get(i).get("frequency_hz");
            Complex truth = new Complex(hz, hz / (2 * rows.get(i).get("q")));
            assertThat(lines.get(i).complexFrequencyHz().subtract(truth).abs()).isLessThan(0.005);
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 8", "4, 8", "8, 8", "8, 0", "14, 8"})
    void withNoFieldTheLinesAreThoseOfDayAndNight(int n, double widthDeg) {
        Terminator terminator = new Terminator(98, widthDeg);
        List<Resonance> orders = SplitLines.of(DAY, NIGHT, terminator, n);
        List<Complex> both = Stream.concat(orders.stream(), orders.stream().skip(1))
                .map(Resonance::complexFrequencyHz)
                .sorted(Comparator.comparingDouble(Complex::getReal))
                .toList();

        assertThat(new MagnetisedCavity(DAY, NIGHT, terminator, new Dipole(0, 0, 0)).lines(n, new Place(12, 40), NONE))
                .zipSatisfy(both, (line, truth) -> {
                    assertThat(line.complexFrequencyHz().subtract(truth).abs()).isLessThan(0.005);
                });
    }

    static Stream<Lightning> lightning() {
        double[] densities =
                IntStream.range(0, 18 * 36).mapToDouble(i -> 1 + i * 7 % 11).toArray();
        FlashMap map = new FlashMap("grid", new FlashMap.Axis(-85, 10, 18), new FlashMap.Axis(-175, 10, 36), densities);
        return Stream.of(
                Examples.tropics(0),
                Examples.tropics(1000),
                Lightning.STANDARD,
                Examples.storms(new Place(-90, 0), List.of(new Source(new Place(-80, 30), 1e5, 2000))),
                new Lightning(0, 200, 1, Sources.NONE.withMap(map)));
    }

    @ParameterizedTest
    @MethodSource("lightning")
    void withNoFieldTheSpectraAreThoseOfDayAndNight(Lightning lightning) {
        double[] hz = Reference.band();
        Place sun = new Place(20, 0);
        Spectrum truth = DAY_NIGHT.spectrum(hz, sun, lightning, Integration.STANDARD, NONE);
        Spectrum spectrum = NO_FIELD.spectrum(hz, sun, lightning, NONE);

        assertThat(Examples.error(spectrum, truth)).isLessThan(0.01);
        assertThat(spectrum.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 70, 100, 120})
    void withNoFieldTheEndsOfTheRangeAreThoseOfDayAndNight(double frequency) {
        double[] hz = {frequency};
        Spectrum truth = DAY_NIGHT.spectrum(hz, SUN, Examples.tropics(500), Integration.STANDARD, NONE);
        Spectrum spectrum = NO_FIELD.spectrum(hz, SUN, Examples.tropics(500), NONE);

        assertThat(Examples.error(spectrum, truth)).isLessThan(0.01);
    }

    @Test
    void reversingTheFieldExchangesStrokeAndStation() {
        Place one = new Place(40, 30);
        Place other = new Place(-25, 170);
        Complex there = field(EARTH, 20, one, other).electric();

        assertThat(Reference.error(
                        field(with(Dipole.EARTH_2025.reversed()), 20, other, one)
                                .electric(),
                        there))
                .isLessThan(0.003);
        assertThat(Reference.error(field(EARTH, 20, other, one).electric(), there))
                .isGreaterThan(0.05);
    }

    @Test
    void atNightAWaveNearTheEquatorArrivesStrongerFromTheWest() {
        MagnetisedCavity night = new MagnetisedCavity(NIGHT, NIGHT, Terminator.STANDARD, new Dipole(-30_000, 0, 0));
        double[] field = night.electricField(
                        20, SUN, new Place(0, 0), 1e5, List.of(new Place(0, 30), new Place(0, -30)), NONE)
                .value();

        assertThat(field[0]).isGreaterThan(1.05 * field[1]);
    }

    @Test
    void aBandGivesWhatItsFrequenciesGiveAlone() {
        double[] hz = Reference.band();
        Spectrum band = EARTH.spectrum(hz, SUN, Examples.tropics(1000), NONE);
        for (int i = 13; i < hz.length; i += 71) {
            Spectrum alone = EARTH.spectrum(new double[] {hz[i]}, SUN, Examples.tropics(1000), NONE);
            assertThat(Reference.error(band.power(Component.B_EW)[i], alone.power(Component.B_EW)[0]))
                    .isLessThan(0.01);
            assertThat(band.circularity()[i]).isCloseTo(alone.circularity()[0], within(0.005));
        }
    }

    @Test
    void aStationNearTheDipolesEquatorIsWarnedOf() {
        assertThat(EARTH.spectrum(
                                new double[] {8},
                                SUN,
                                Examples.storms(new Place(20, 30), Sources.TROPICAL_EXAMPLE),
                                NONE)
                        .warnings())
                .singleElement()
                .asString()
                .contains("18° from the dipole's equator");
        assertThat(EARTH.field(new double[] {8}, SUN, new Place(-10, 30), SUN, 1e5, NONE)
                        .warnings())
                .singleElement()
                .asString()
                .contains("from the dipole's equator");
    }

    @ParameterizedTest
    @CsvSource({"8, 95.5", "8, 101", "0, 97.5", "0, 98.2"})
    void aStationAtTheTerminatorHasTheSameAccuracy(double widthDeg, double fromSunDeg) {
        Terminator terminator = new Terminator(98, widthDeg);
        Place sun = Sources.NONE.station().towards(Math.toRadians(fromSunDeg), 1.7);
        double[] hz = {8, 45};
        Spectrum truth = new DayNightCavity(DAY, NIGHT, terminator)
                .spectrum(hz, sun, Examples.tropics(1000), Integration.STANDARD, NONE);
        Spectrum spectrum = new MagnetisedCavity(DAY, NIGHT, terminator, new Dipole(0, 0, 0))
                .spectrum(hz, sun, Examples.tropics(1000), NONE);
        assertThat(Examples.error(spectrum, truth)).isLessThan(0.005);
    }

    @Test
    void aResultThatDoesNotSettleIsWarnedOf() {
        Cavity low = new Cavity(Reference.knots(0, -14, 20, -10, 30, -5, 40, 0));
        MagnetisedCavity steep = new MagnetisedCavity(low, NIGHT, new Terminator(98, 0), new Dipole(0, 0, 0));
        Lightning lightning = Examples.tropics(0);
        Spectrum spectrum = steep.spectrum(
                new double[] {8, 45}, lightning.sources().station().towards(Math.toRadians(99), 1.7), lightning, NONE);

        assertThat(spectrum.warnings()).singleElement().asString().contains("numerical error of the powers may reach");
    }

    @Test
    void aDraftIsWithinAFewPerCent() {
        Spectrum full = EARTH.spectrum(Reference.band(), SUN, Examples.tropics(1000), NONE);
        assertThat(Examples.error(EARTH.spectrum(Reference.band(), SUN, Examples.tropics(1000), true, NONE), full))
                .isBetween(1e-4, 0.05);
    }

    @Test
    void aFrequencyBeyondTheHighestIsRefused() {
        assertThatThrownBy(() -> EARTH.spectrum(new double[] {8, 121}, SUN, Lightning.STANDARD, NONE))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("to 120 Hz, not 121");
    }

    private static StationField field(MagnetisedCavity cavity, double hz, Place station, Place stroke) {
        return cavity.field(new double[] {hz}, SUN, station, stroke, 1e5, NONE)
                .value()
                .get(0);
    }
}
