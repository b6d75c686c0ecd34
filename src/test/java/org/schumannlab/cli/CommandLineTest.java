package org.schumannlab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.schumannlab.Reference;
import org.schumannlab.Version;
import org.schumannlab.io.Samples;
import org.schumannlab.io.StudyJson;
import org.schumannlab.study.Band;
import org.schumannlab.study.Storms;
import org.schumannlab.study.Study;

class CommandLineTest {
    @TempDir
    Path folder;

    private Path input(String name) throws IOException {
        try (InputStream in = getClass().getResourceAsStream("/org/schumannlab/io/" + name)) {
            return Files.write(folder.resolve(name), in.readAllBytes());
        }
    }

    private static void assertMatches(Call call, Reference.Row row, String... columns) {
        assertThat(call.header()).contains(String.join(",", columns));
        for (String column : columns) {
            assertThat(Reference.error(call.column(column)[0], row.get(column)))
                    .as(column)
                    .isLessThan(1e-6);
        }
    }

    private static Reference.Row first(String table) {
        return Reference.rows(table).stream()
                .filter(row -> row.cells().getOrDefault("profile", "earth-mean").equals("earth-mean"))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void tablesHaveTheirColumnsAndTheReferenceValues() {
        assertMatches(
                Call.of("modes", "earth-mean", "--freq", first("modes").get("frequency_hz")),
                first("modes"),
                "frequency_hz",
                "nu_re",
                "nu_im",
                "n0_re_km",
                "n0_im_km");
        assertMatches(Call.line("resonances earth-mean"), first("resonances"), "mode", "frequency_hz", "q");
        assertMatches(
                Call.line("field earth-mean --distance-km 200 --freq 4"),
                first("field"),
                "frequency_hz",
                "e_re_v_s_per_m",
                "e_im_v_s_per_m",
                "h_re_a_s_per_m",
                "h_im_a_s_per_m");
        assertMatches(
                Call.line("spectrum earth-mean --exclusion-km 50"),
                first("spectra"),
                "frequency_hz",
                "e_mv2_per_m2_hz",
                "b_pt2_per_hz");
    }

    @Test
    void aBandIncludesBothEndsAndAListKeepsItsOrder() {
        assertThat(Call.line("spectrum knee").column("frequency_hz")).containsExactly(Reference.band());
        assertThat(Call.line("modes knee --freq 20,7.8,20").column("frequency_hz"))
                .containsExactly(20, 7.8, 20);
    }

    @ParameterizedTest
    @ValueSource(strings = {"zonal", "simpson", "monte-carlo", "monte-carlo-angle"})
    void everyMethodIsNearTheExactOneWithoutBeingIt(String method) {
        double exact = Call.line("spectrum knee --freq 14").column("e_mv2_per_m2_hz")[0];
        Call call = Call.line("spectrum knee --freq 14 --method " + method);
        assertThat(Reference.error(call.column("e_mv2_per_m2_hz")[0], exact)).isBetween(1e-12, 0.05);
        assertThat(Double.isNaN(call.column("b_pt2_per_hz")[0])).isEqualTo(method.equals("zonal"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "spectrum earth-mean --freq 0:50:1|frequency must be from",
                "spectrum earth-mean --freq 50:4:1|below its start",
                "spectrum earth-mean --freq 4:50:0|step",
                "spectrum earth-mean --freq NaN|--freq",
                "spectrum earth-mean --freq 4:50|START:STOP:STEP",
                "spectrum earth-mean --freq 1:1000:0.001|number of frequencies",
                "spectrum earth-mean --method monte-carlo --trials 1e9|trials",
                "spectrum earth-mean --method simpson --steps 401|even",
                "spectrum earth-mean --method best|monte-carlo-angle",
                "spectrum earth-mean --exclusion-km 0|exclusion",
                "field earth-mean --distance-km 30000|distance",
                "field earth-mean|--distance-km",
                "modes mars|earth-mean",
                "spektrum earth-mean|no command",
                "figures earth-mean --out x --dpi 10|resolution"
            })
    void badInputIsOneMessageAndExitTwo(String line, String cause) {
        Call.line(line).assertRefused(cause);
    }

    @Test
    void aProfileWithNoCavityIsAFailedComputation() throws IOException {
        Call call = Call.of("spectrum", input("bad-no-ionosphere.csv"));
        assertThat(call.code()).isEqualTo(1);
        assertThat(call.out()).isEmpty();
        assertThat(call.err()).contains("cavity").doesNotContain("\tat ");
    }

    @Test
    void tablesAreReadAsPeopleSaveThemAndAmbiguityIsRefused() throws IOException {
        Call guessed = Call.of("resonances", input("fortran-top-down.dat"));
        assertThat(guessed.column("q"))
                .containsExactly(Call.of("resonances", input("clean.csv")).column("q"), within(1e-9));
        assertThat(guessed.err()).contains("Note:");
        Call.of("modes", input("bad-typo.csv")).assertRefused("Line 3");
        Call.of("modes", input("ask-two-profiles.csv")).assertRefused("--column");
        assertThat(Call.of("modes", input("ask-two-profiles.csv"), "--column", 3)
                        .column("nu_re"))
                .hasSize(461);
    }

    @Test
    void aStudyBringsItsSettingsAndFlagsOverrideThem() throws IOException {
        Path study = folder.resolve("study.schumann");
        StudyJson.write(
                study,
                Study.of(Samples.load("knee"))
                        .withBand(new Band(7, 9, 1))
                        .withStorms(Storms.STANDARD.withExclusionKm(50)));
        assertThat(Call.of("spectrum", study).out())
                .isEqualTo(Call.line("spectrum knee --freq 7,8,9 --exclusion-km 50")
                        .out());
        Path out = folder.resolve("out.csv");
        assertThat(Call.of("spectrum", study, "--exclusion-km", 200, "--out", out)
                        .out())
                .isEmpty();
        assertThat(Files.readString(out))
                .isEqualTo(Call.line("spectrum knee --freq 7,8,9").out());
    }

    @Test
    void figuresWritesTheFiveAtTheGivenSize() throws IOException {
        Call call = Call.of(
                "figures",
                "earth-mean",
                "--out",
                folder.resolve("new"),
                "--dpi",
                100,
                "--width-mm",
                127,
                "--freq",
                "4:50:1");
        assertThat(call.code()).as(call.err()).isZero();
        for (String name : List.of("profile", "spectrum-e", "spectrum-h", "accuracy-e", "accuracy-h")) {
            var image = ImageIO.read(folder.resolve("new/" + name + ".png").toFile());
            assertThat(image.getWidth()).isEqualTo(500);
            assertThat(Arrays.stream(image.getRGB(0, 0, 500, image.getHeight(), null, 0, 500))
                            .distinct()
                            .count())
                    .isGreaterThan(100);
        }
    }

    @Test
    void helpAndVersionWorkOnEveryLevel() {
        assertThat(Call.line("--help").out()).contains("modes", "resonances", "field", "spectrum", "figures");
        assertThat(Call.line("spectrum --help").out()).contains("--method");
        assertThat(Call.line("--version").out()).startsWith("Schumann Lab " + Version.number());
    }
}
