package org.schumannlab.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.schumannlab.Reference;
import org.schumannlab.Reference.Row;
import org.schumannlab.cli.Call;
import org.schumannlab.globe.Dipole;
import org.schumannlab.io.Samples;
import org.schumannlab.io.StudyJson;
import org.schumannlab.study.CavityKinds;
import org.schumannlab.study.Study;

/** The commands with --geomagnetic, --dipole and --cross. */
class MagnetisedCommandsTest {
    private static final String SIDES = " earth-plasma-day --night earth-plasma-night";
    private static final String CAVITY = SIDES + " --geomagnetic";
    private static final String STATION = " --station 47.6,16.7";
    private static final String CROSS = ",cross_re_pt2_per_hz,cross_im_pt2_per_hz,circularity";
    private static final String POWERS = "frequency_hz,e_mv2_per_m2_hz,b_ns_pt2_per_hz,b_ew_pt2_per_hz";

    @TempDir
    private Path folder;

    private String storms(String more, String each) throws IOException {
        return " --sources " + DayNightCommandsTest.storms(folder, more, each);
    }

    /** All but those about the profiles' tops, which every run with the samples has. */
    private static List<String> warnings(Call call) {
        assertThat(call.code()).as(call.err()).isZero();
        assertThat(call.out()).doesNotContain("Warning");
        return call.err()
                .lines()
                .filter(line -> line.startsWith("Warning:") && !line.contains("The profile ends at"))
                .toList();
    }

    @Test
    void theTopIsJudgedInTheField() {
        String line = "spectrum" + CAVITY + STATION + " --sun 0,0 --freq 7.8";

        assertThat(Call.line(line).err())
                .containsPattern("Night side: The profile ends at 110 km.* by 17%. That is in the magnetic field");
        assertThat(Call.line(line.replace(" --geomagnetic", "")).err())
                .contains("read as isotropic")
                .doesNotContain("The profile ends at");
    }

    private static String table(String line) {
        Call call = Call.line(line);
        assertThat(call.code()).as(call.err()).isZero();
        return call.out();
    }

    @ParameterizedTest
    @CsvSource({"points,0", "discs,1000", "uniform,"})
    void theSpectraAreThoseOfTheReference(String lightning, String radiusKm) throws IOException {
        Row row = Reference.rows("magnetised-spectra").stream()
                .filter(one -> lightning.equals(one.cells().get("lightning")))
                .findFirst()
                .orElseThrow();
        Call call = Call.line("spectrum" + CAVITY + STATION + (radiusKm == null ? "" : storms("radius_km", radiusKm))
                + " --cross --sun " + row.get("sun_lat") + "," + row.get("sun_lon") + " --freq "
                + row.get("frequency_hz"));

        assertThat(call.header()).isEqualTo(POWERS + CROSS);
        assertThat(warnings(call)).isEmpty();
        for (String column : POWERS.split(",", -1)) {
            assertThat(Reference.error(call.column(column)[0], row.get(column)))
                    .as(column)
                    .isLessThan(0.01);
        }
        double mean = (row.get("b_ns_pt2_per_hz") + row.get("b_ew_pt2_per_hz")) / 2;
        for (String column : List.of("cross_re_pt2_per_hz", "cross_im_pt2_per_hz")) {
            assertThat(call.column(column)[0]).as(column).isCloseTo(row.get(column), within(0.005 * mean));
        }
        assertThat(call.column("circularity")[0]).isCloseTo(row.get("cross_im_pt2_per_hz") / mean, within(0.005));
    }

    @Test
    void theFieldIsThatOfTheReference() {
        for (Row row : Reference.rows("magnetised-field").subList(0, 5)) {
            Call call = Call.line("field" + CAVITY + " --sun 0,0 --freq " + row.get("frequency_hz") + " --station "
                    + row.get("station_lat") + "," + row.get("station_lon") + " --stroke " + row.get("source_lat") + ","
                    + row.get("source_lon"));
            DayNightCommandsTest.assertField(call, 0, row, 0.01);
        }
    }

    @Test
    void theLinesAreThoseOfTheReference() {
        Call call = Call.line("resonances" + CAVITY + " --sun 0,0 --modes 2");
        List<Row> rows = Reference.rows("magnetised-lines");

        assertThat(call.header()).isEqualTo("mode,frequency_hz,q");
        assertThat(call.column("mode")).containsExactly(1, 1, 1, 2, 2, 2, 2, 2);
        for (int i = 0; i < rows.size(); i++) {
            assertThat(call.column("frequency_hz")[i]).isCloseTo(rows.get(i).get("frequency_hz"), within(0.005));
            assertThat(call.column("q")[i]).isCloseTo(rows.get(i).get("q"), within(0.02));
        }
    }

    /** The manual compares these values with the station's own. */
    @Test
    void theCircularityAtSierraNevadaIsTheManuals() throws IOException {
        String line = "spectrum" + SIDES + storms("radius_km,daily_depth,daily_peak_hour", "1000,0.8,16")
                + " --dipole -29441.46,-1501.77,4795.99 --station 37.03,-3.32 --cross --freq 7.5,10,14,17,20.5";
        double[] mean = new double[5];
        for (int hour = 0; hour < 24; hour += 2) {
            Call call = Call.line(
                    line + " --time " + Instant.parse("2015-03-01T00:00:00Z").plusSeconds(3600L * hour));
            Arrays.setAll(mean, i -> mean[i] + call.column("circularity")[i] / 12);
        }
        assertThat(mean).containsExactly(new double[] {-0.32, 0.11, -0.14, 0.08, -0.03}, within(0.005));
    }

    @Test
    void theDipoleIsTakenInItsOrderAndItsReversalReversesTheCircularity() {
        String line = "spectrum earth-plasma-day --cross --freq 7.8" + STATION;
        double[] circularity = Call.line(line + " --geomagnetic").column("circularity");

        assertThat(table(line + " --dipole -29350,-1410.3,4545.5")).isEqualTo(table(line + " --geomagnetic"));
        assertThat(circularity[0]).isLessThan(-0.05);
        assertThat(Call.line(line + " --dipole 29350,1410.3,-4545.5").column("circularity")[0])
                .isCloseTo(-circularity[0], within(0.005));
    }

    @Test
    void oneProfileNeedsNoTimeAndTheStormsThenHaveTheirMeans() throws IOException {
        String line = "spectrum earth-plasma-night --geomagnetic --freq 7.8" + STATION;
        Call cycling = Call.line(line + storms("daily_depth,daily_peak_hour", "0.8,16"));
        String atNoon = table(line + storms("daily_depth,daily_peak_hour", "0.8,16") + " --time 2025-03-20T12:00Z");

        assertThat(cycling.err()).contains("daily mean");
        assertThat(cycling.out())
                .isEqualTo(table(line + storms("radius_km", "0")))
                .isNotEqualTo(atNoon);
        assertThat(Call.line("resonances earth-plasma-day --geomagnetic --modes 1")
                        .column("q"))
                .hasSize(3);
    }

    @Test
    void aStudyGivesItsCavityAndFlagsOverrideIt() {
        Study study = CavityKinds.turnedTo(
                Study.of(Samples.load("earth-mean")),
                CavityKinds.inField(new Dipole(-20_000, 0, 0)),
                List.of(Samples.load("earth-plasma-day"), Samples.load("earth-plasma-night")));
        Path file = folder.resolve("field.schumann");
        StudyJson.write(file, study);
        String saved = "spectrum " + file + " --freq 7.8";
        String flags = "spectrum" + SIDES + STATION + " --freq 7.8 --time ";

        assertThat(table(saved)).isEqualTo(table(flags + "2025-03-20T12:00Z --dipole -20000,0,0"));
        assertThat(table(saved + " --dipole 0,9000,0 --time 2025-06-01T00:00Z"))
                .isEqualTo(table(flags + "2025-06-01T00:00Z --dipole 0,9000,0"));
        assertThat(table(saved + " --geomagnetic")).isEqualTo(table(flags + "2025-03-20T12:00Z --geomagnetic"));
        assertThat(warnings(Call.line(saved + " --side night")))
                .singleElement()
                .asString()
                .contains("night", "read as isotropic");
        assertThat(warnings(Call.line("modes " + file + " --freq 8")))
                .singleElement()
                .asString()
                .contains("day", "read as isotropic");

        StudyJson.write(file, study.asUniform());
        assertThat(table(saved + STATION + " --geomagnetic"))
                .as("a cavity that is not in use has no part")
                .isEqualTo(table("spectrum earth-mean --geomagnetic --freq 7.8" + STATION));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "spectrum --freq 8 --sun 0,0",
                "field --freq 8 --sun 0,0 --stroke 40,40",
                "diurnal --date 2025-03-20 --step-min 720 --modes 1",
                "figures --freq 7:9:1 --sun 0,0 --format svg --only spectrum-e,spectrum-h"
            })
    void eachWarningComesOnce(String command) {
        Call call = Call.line(command + " earth-day --night earth-plasma-night --geomagnetic --station 10,20"
                + (command.startsWith("figures") ? " --out " + folder : ""));

        assertThat(warnings(call))
                .filteredOn(line -> line.contains("dipole's equator"))
                .hasSize(1);
        assertThat(warnings(call))
                .filteredOn(line -> line.contains("made for an isotropic cavity"))
                .hasSize(1);
    }

    @Test
    void aLargeEstimatedErrorIsWarnedOf() {
        Call call = Call.line(
                "field" + CAVITY + " --sun 0,0 --terminator-width-deg 0 --station 45,101.3 --stroke 47,104 --freq 100");
        assertThat(warnings(call)).singleElement().asString().contains("the field", "%");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "modes --freq 8",
                "resonances --modes 1",
                "spectrum --freq 8",
                "field --freq 8 --distance-km 5000",
                "diurnal --date 2025-03-20 --step-min 720",
                "figures --format svg --only nu --geomagnetic"
            })
    void aPlasmaSampleReadAsIsotropicIsWarnedOf(String command) {
        Call call =
                Call.line(command + " earth-plasma-day" + (command.startsWith("figures") ? " --out " + folder : ""));
        assertThat(warnings(call)).singleElement().asString().contains("read as isotropic");
    }

    @Test
    void thePapersFiguresCompareTheMethodsOnOneSideAndSaySo() throws IOException {
        Call call = Call.line("figures" + CAVITY + STATION + " --sun 0,0 --freq 7:9:1 --format svg --out " + folder);

        assertThat(warnings(call)).singleElement().asString().contains("read as isotropic");
        assertThat(Files.readString(folder.resolve("accuracy-e.svg")).replaceAll("(?s)<metadata>.*</metadata>", ""))
                .contains("Simpson", "isotropic");
    }

    @Test
    void aFitFromAPlasmaSampleIsWarnedOf() {
        assertThat(Call.line("fit example --start earth-plasma-day").err()).containsOnlyOnce("read as isotropic");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            spectrum --geomagnetic                                             | magnetised cavity needs a station
            spectrum --geomagnetic --night earth-plasma-night --station 47,16  | Sun's place
            resonances --geomagnetic --night earth-plasma-night                | Sun's place
            resonances --night earth-plasma-night --sun 0,0                    | only in a magnetic field
            resonances --geomagnetic --model knee                              | needs an isotropic cavity
            spectrum --geomagnetic --station 47,16 --freq 4:121:1              | 120
            field --geomagnetic --station 47,16 --stroke 0,0 --freq 8,130      | 120
            figures --geomagnetic --station 47,16 --freq 4:200:1 --out unused  | 120
            figures --geomagnetic --station 47,16 --only day-e --out unused    | need its date
            spectrum --geomagnetic --station 47,16 --method monte-carlo        | use --method exact.
            diurnal --geomagnetic --station 47,16 --method simpson             | use --method exact.
            field --geomagnetic --distance-km 5000                             | --stroke LAT,LON
            spectrum --geomagnetic --station 47,16 --terminator-deg 90         | one profile has no terminator
            spectrum --dipole 1,2 --station 47,16                              | G10,G11,H11
            spectrum --dipole 1e9,0,0 --station 47,16                          | --dipole:
            figures --only stroke-east-west --out unused                       | give --geomagnetic
            spectrum --cross                                                   | --cross needs a station
            """)
    void whatCannotBeDoneIsRefused(String command, String reason) {
        Call.line(command + " earth-plasma-day").assertRefused(reason);
    }

    @Test
    void aStormInTheNorthEastGivesAUniformCavityANegativeRealCrossSpectrum() throws IOException {
        Path storm = Files.writeString(
                folder.resolve("one.csv"), "latitude_deg,longitude_deg,intensity_c2_km2_per_s\n30,40,1e5\n");
        Call call = Call.line("spectrum earth-day --station 0,0 --freq 8 --cross --sources " + storm);
        double both = Math.sqrt(call.column("b_ns_pt2_per_hz")[0] * call.column("b_ew_pt2_per_hz")[0]);

        assertThat(call.header()).isEqualTo(POWERS + CROSS);
        assertThat(call.column("cross_re_pt2_per_hz")[0]).isCloseTo(-both, within(1e-12));
        assertThat(call.column("circularity")).containsExactly(0);
    }

    @Test
    void uniformLightningInAUniformCavityHasNone() {
        String line = "spectrum earth-day --freq 8 --cross" + STATION;
        assertThat(Call.line(line).column("cross_re_pt2_per_hz")).containsExactly(0);
        assertThat(Call.line(line + " --method zonal").column("circularity")[0]).isNaN();
        assertThat(Call.line(line + " --method monte-carlo").header())
                .contains("_sd_")
                .endsWith(CROSS);
    }

    @Test
    void theHelpNamesEverySample() {
        assertThat(Call.line("spectrum --help").out().replaceAll("\\s", "")).contains(Samples.ids());
    }
}
