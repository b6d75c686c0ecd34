package org.schumannlab.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.schumannlab.Reference;
import org.schumannlab.Reference.Row;
import org.schumannlab.cli.Call;
import org.schumannlab.daynight.Sun;
import org.schumannlab.io.Samples;
import org.schumannlab.io.StudyJson;
import org.schumannlab.noise.Place;
import org.schumannlab.study.Study;

/** The commands with --night, against the reference tables. */
class DayNightCommandsTest {
    private static final String CAVITY = " earth-day --night earth-night";
    private static final String STATION = " --station 47.6,16.7";
    private static final String TIME = "2025-06-01T18:30:00Z";
    private static final List<String> POWERS = List.of("e_mv2_per_m2_hz", "b_ns_pt2_per_hz", "b_ew_pt2_per_hz");

    @TempDir
    private Path folder;

    private static String cells(Row row, String... columns) {
        return List.of(columns).stream().map(row.cells()::get).collect(Collectors.joining(","));
    }

    private static Complex complex(Call call, String name, String unit, int row) {
        return new Complex(call.column(name + "_re_" + unit)[row], call.column(name + "_im_" + unit)[row]);
    }

    private static Row firstRow(Call call) {
        return new Row(List.of(call.header().split(",", -1)).stream()
                .collect(Collectors.toMap(name -> name, name -> String.valueOf(call.column(name)[0]))));
    }

    /** E relative to |E|, and each part of H relative to the whole |H|. */
    static void assertField(Call call, int index, Row expected, double tolerance) {
        Complex electric = expected.complex("e_re_v_s_per_m", "e_im_v_s_per_m");
        Complex north = expected.complex("h_north_re_a_s_per_m", "h_north_im_a_s_per_m");
        Complex east = expected.complex("h_east_re_a_s_per_m", "h_east_im_a_s_per_m");
        double error = Math.hypot(
                complex(call, "h_north", "a_s_per_m", index).subtract(north).abs(),
                complex(call, "h_east", "a_s_per_m", index).subtract(east).abs());
        assertThat(Reference.error(complex(call, "e", "v_s_per_m", index), electric))
                .as("E of %s", expected)
                .isLessThan(tolerance);
        assertThat(error / Math.hypot(north.abs(), east.abs()))
                .as("H of %s", expected)
                .isLessThan(tolerance);
    }

    static Path storms(Path folder, String more, String each) throws IOException {
        return Files.writeString(
                folder.resolve("storms.csv"),
                "latitude_deg,longitude_deg,intensity_c2_km2_per_s," + more + "\n10,10,1e5," + each + "\n0,-80,8e4,"
                        + each + "\n0,110,7e4," + each + "\n");
    }

    @Test
    void theFieldIsThatOfTheReference() {
        Map<String, List<Row>> cases = Reference.rows("day-night-field").stream()
                .collect(Collectors.groupingBy(row -> " --terminator-deg " + cells(row, "terminator_deg")
                        + " --terminator-width-deg " + cells(row, "width_deg")
                        + " --station " + cells(row, "station_lat", "station_lon")
                        + " --stroke " + cells(row, "source_lat", "source_lon")));
        assertThat(cases).hasSize(24);
        cases.forEach((flags, rows) -> {
            String hz = rows.stream().map(row -> cells(row, "frequency_hz")).collect(Collectors.joining(","));
            Call call = Call.line("field" + CAVITY + " --sun 0,0 --freq " + hz + flags);
            assertThat(call.header())
                    .isEqualTo("frequency_hz,e_re_v_s_per_m,e_im_v_s_per_m,h_north_re_a_s_per_m,"
                            + "h_north_im_a_s_per_m,h_east_re_a_s_per_m,h_east_im_a_s_per_m");
            for (int i = 0; i < rows.size(); i++) {
                assertField(call, i, rows.get(i), 1e-6);
            }
        });
    }

    @Test
    void equalSidesGiveTheUniformFieldWithItsMomentAndDecay() {
        String flags = STATION + " --stroke -10,-40 --freq 14 --moment 3e4 --decay-ms 5";
        Call uniform = Call.line("field earth-day" + flags);
        assertField(Call.line("field earth-day --night earth-day --time " + TIME + flags), 0, firstRow(uniform), 1e-6);
    }

    @ParameterizedTest
    @CsvSource({"points,0,1e-6", "discs,1000,1e-4", "uniform,,1e-4"})
    void theSpectraAreThoseOfTheReference(String lightning, String radiusKm, double tolerance) throws IOException {
        String sources = radiusKm == null ? "" : " --sources " + storms(folder, "radius_km", radiusKm);
        List<Row> rows = Reference.rows("day-night-spectra").stream()
                .filter(row -> cells(row, "lightning").equals(lightning))
                .toList();
        assertThat(rows).hasSize(6);
        for (Row row : rows) {
            Call call = Call.line("spectrum" + CAVITY + STATION + sources + " --sun " + cells(row, "sun_lat", "sun_lon")
                    + " --freq " + cells(row, "frequency_hz"));
            assertThat(call.header()).isEqualTo("frequency_hz," + String.join(",", POWERS));
            for (String power : POWERS) {
                assertThat(Reference.error(call.column(power)[0], row.get(power)))
                        .as("%s of %s", power, row)
                        .isLessThan(tolerance);
            }
        }
    }

    @Test
    void monteCarloAddsItsErrorsAndAgreesWithTheReference() {
        Row row = Reference.rows("day-night-spectra").stream()
                .filter(each -> cells(each, "lightning").equals("uniform"))
                .findFirst()
                .orElseThrow();
        Call call = Call.line("spectrum" + CAVITY + STATION + " --method monte-carlo --trials 4000 --sun "
                + cells(row, "sun_lat", "sun_lon") + " --freq " + cells(row, "frequency_hz"));
        for (String power : POWERS) {
            double sd = call.column(power.replaceFirst("_(?=mv2|pt2)", "_sd_"))[0];
            assertThat(sd / row.get(power)).isBetween(1e-3, 0.2);
            assertThat(Math.abs(call.column(power)[0] - row.get(power))).isLessThan(4 * sd);
        }
    }

    @Test
    void theLinesAreThoseOfTheReference() {
        List<Row> rows = Reference.rows("day-night-lines");
        Call call = Call.line("resonances" + CAVITY + " --modes 3");
        assertThat(call.header()).isEqualTo("mode,frequency_hz,q,order");
        assertThat(call.column("mode")).hasSize(rows.size());
        for (int i = 0; i < rows.size(); i++) {
            for (String column : List.of("mode", "frequency_hz", "q", "order")) {
                assertThat(Math.abs(call.column(column)[i] - rows.get(i).get(column)))
                        .isLessThanOrEqualTo(1e-6 * rows.get(i).get(column));
            }
        }
    }

    @Test
    void aTimeSetsTheSunAndTheDailyCycles() throws IOException {
        Place sun = Sun.at(Instant.parse(TIME));
        Path one = folder.resolve("one.csv");
        // At 18:30 UTC it is 12:30 at 90° W, so this storm is at its peak: 1.5 times its mean.
        Files.writeString(
                one,
                "latitude_deg,longitude_deg,intensity_c2_km2_per_s,daily_depth,daily_peak_hour\n0,-90,1e5,0.5,12.5\n");
        String command = "spectrum" + CAVITY + STATION + " --freq 8 --sources " + one;
        Call timed = Call.line(command + " --time " + TIME);
        Call placed = Call.line(command + " --sun " + sun.latitudeDeg() + "," + sun.longitudeDeg());
        assertThat(placed.err()).contains("mean intensities");
        for (String power : POWERS) {
            assertThat(Reference.error(timed.column(power)[0], 1.5 * placed.column(power)[0]))
                    .isLessThan(1e-9);
        }
    }

    @Test
    void aStudyBringsItsCavityAndGivesEitherSide() throws IOException {
        Study study = Study.of(Samples.load("knee"))
                .asDayNight(Samples.load("earth-day"), Samples.load("earth-night"))
                .withDayNight(old -> old.withTime(Instant.parse(TIME)));
        Path file = Files.writeString(folder.resolve("a.schumann"), StudyJson.toText(study));
        String flags = STATION + " --freq 8,14 --sources " + storms(folder, "radius_km", "0");
        assertThat(Call.line("spectrum " + file + flags))
                .isEqualTo(Call.line("spectrum" + CAVITY + " --time " + TIME + flags));
        assertThat(Call.line("spectrum " + file + " --side night" + flags))
                .isEqualTo(Call.line("spectrum earth-night" + flags));
        assertThat(Call.line("resonances " + file + " --modes 1"))
                .isEqualTo(Call.line("resonances" + CAVITY + " --modes 1"));
        Call.line("field " + file + " --distance-km 2000").assertRefused("needs a uniform cavity", "--side night");
    }

    @Test
    void aFigureHoldsItsDayAndNight() throws IOException {
        String flags = STATION + " --time " + TIME + " --freq 6:10:2 --sources " + storms(folder, "radius_km", "0");
        Call figures = Call.line("figures" + CAVITY + flags + " --only spectrum-h --format svg --out " + folder);
        assertThat(figures.code()).as(figures.err()).isZero();
        assertThat(Call.of("spectrum", folder.resolve("spectrum-h.svg")).out())
                .startsWith("frequency_hz")
                .isEqualTo(Call.line("spectrum" + CAVITY + flags).out());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "spectrum BOTH --station 1,2|--time T",
                "spectrum BOTH --sun 0,0|--station",
                "spectrum BOTH --station 1,2 --sun 0,0 --time 2025-03-01T12:00Z|only one",
                "spectrum BOTH --station 1,2 --time 2025-02-30T12:00Z|--time: The day in 2025-02 must be from 1 to 28",
                "spectrum BOTH --station 1,2 --time 2025-03-01T25:00Z|--time: The hour",
                "spectrum BOTH --station 1,2 --time 2025-03-01|needs a time of day",
                "spectrum BOTH --station 1,2 --time noon|not a date and time",
                "spectrum BOTH --station 1,2 --sun 91,0|--sun: The latitude",
                "spectrum BOTH --station 1,2 --sun 10|LAT,LON",
                "spectrum BOTH --station 1,2 --sun 0,0 --terminator-deg 181|--terminator-deg: The terminator's angle",
                "spectrum BOTH --station 1,2 --sun 0,0 --terminator-width-deg -1|--terminator-width-deg",
                "spectrum BOTH --station 1,2 --sun 0,0 --terminator-deg 170 --terminator-width-deg 30|at most 18",
                "spectrum BOTH --station 1,2 --sun 0,0 --method simpson|needs a uniform cavity",
                "spectrum BOTH --station 1,2 --sun 0,0 --model knee|needs a uniform cavity",
                "spectrum BOTH --station 1,2 --sun 0,0 --side night|--side",
                "spectrum earth-day --night missing.csv --station 1,2 --sun 0,0|--night: There is no file",
                "spectrum earth-day --sun 0,0|--night",
                "spectrum earth-day --time 2025-03-01T12:00Z|--night",
                "spectrum earth-day --terminator-deg 90|--night",
                "field BOTH --sun 0,0 --distance-km 2000|needs a uniform cavity",
                "field BOTH --sun 0,0 --station 1,2|--stroke",
                "field BOTH --sun 0,0 --stroke 1,2|--station",
                "field BOTH --station 1,2 --stroke 3,4|--time T",
                "field BOTH --sun 0,0 --station 1,2 --stroke 1,2|--stroke and --station",
                "field BOTH --sun 0,0 --station 1,2 --stroke 100,2|--stroke: The latitude",
                "field earth-day --distance-km 2000 --stroke 1,2|either",
                "field earth-day --distance-km 2000 --sun 0,0|--night",
                "resonances BOTH --model knee|needs a uniform cavity",
                "resonances BOTH --terminator-deg 0|--terminator-deg",
                "resonances earth-day --terminator-width-deg 0|--night",
                "figures BOTH --station 1,2 --out unused|--time T",
                "figures BOTH --station 1,2 --sun 0,0 --method zonal --out unused|needs a uniform cavity"
            },
            quoteCharacter = '"')
    void wrongOrContradictoryFlagsAreRefused(String line, String cause) {
        Call.line(line.replace(" BOTH", CAVITY)).assertRefused(cause);
    }

    @Test
    void oneSideKeepsTheStudysTimeAndAUniformCavitySaysThatItTakesMeans() throws IOException {
        Study study = Study.of(Samples.load("knee"))
                .asDayNight(Samples.load("earth-day"), Samples.load("earth-night"))
                .withDayNight(old -> old.withTime(Instant.parse(TIME)));
        Path file = Files.writeString(folder.resolve("a.schumann"), StudyJson.toText(study));
        String flags = STATION + " --freq 8 --sources " + storms(folder, "cycle_depth,peak_hour", "0.8,16");
        Call side = Call.line("spectrum " + file + " --side night" + flags);
        Call mean = Call.line("spectrum earth-night" + flags);
        assertThat(side.out())
                .isEqualTo(
                        Call.line("spectrum earth-night --time " + TIME + flags).out())
                .isNotEqualTo(mean.out());
        assertThat(side.err()).contains("the study's time, " + TIME);
        assertThat(mean.err()).contains("daily mean");
        Call.line("figures " + file + " --side night --only day-q --out " + folder)
                .assertRefused("day-q", "Leave out --side");
    }

    @Test
    void figuresAskForTheSunAndTheDateOnlyWhereTheyAct() {
        Call profile = Call.line("figures" + CAVITY + " --only profile --format svg --out " + folder);
        assertThat(profile.code()).as(profile.err()).isZero();
        Call.line("figures" + CAVITY + STATION + " --sun 0,0 --only day-e --out " + folder)
                .assertRefused("need its date", "--time");
    }

    @Test
    void theLevelOfADayHasItsUnits() {
        assertThat(Call.line("diurnal earth-day --date 2025-03-20 --step-min 1440" + STATION)
                        .err())
                .contains("mV^2/m^2/Hz for E", "pT^2/Hz");
    }
}
