package org.schumannlab.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.schumannlab.cli.Call;
import org.schumannlab.io.Opened;
import org.schumannlab.io.Samples;
import org.schumannlab.io.StudyJson;
import org.schumannlab.io.json.LargeStudies;
import org.schumannlab.study.Study;

class FigureFormatsTest {
    @TempDir
    Path folder;

    private Path saved(Study study) {
        Path file = folder.resolve("study.schumann");
        StudyJson.write(file, study);
        return file;
    }

    private Call draw(Object profile, String format, Path out) {
        Call call = Call.of("figures", profile, "--only", "profile", "--format", format, "--out", out);
        assertThat(call.code()).as(call.err()).isZero();
        return call;
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "svg", "pdf"})
    void aFigureStandsForItsStudy(String format) throws IOException {
        Study plain = Study.of(Samples.load("knee").withName("Земля <σ> & \"é\" ]]> \uD83C\uDF0D \uFFFE\u0085"));
        Study study = plain.withBand(plain.setup().band().withStopHz(12)).pin(Samples.load("earth-day"));
        Path file = saved(study);
        draw(file, format, folder);
        Path figure = folder.resolve("profile." + format);
        byte[] bytes = Files.readAllBytes(figure);
        assertThat(Opened.read(figure)).isEqualTo(new Opened.OfStudy(study));
        assertThat(Call.of("spectrum", figure).column("frequency_hz")).endsWith(12);
        assertThat(Call.of("spectrum", figure).out())
                .isEqualTo(Call.of("spectrum", file).out());

        draw(figure, format, folder.resolve("again"));
        assertThat(folder.resolve("again/profile." + format)).hasBinaryContent(bytes);

        Files.write(figure, Arrays.copyOf(bytes, 300));
        Call.of("modes", figure).assertRefused("profile." + format, "damaged");
    }

    @Test
    void aStudyThatDoesNotFitIsAnnouncedAtExportAndRefusedAtOpening() {
        assertThat(draw(saved(LargeStudies.of(1, 50, 100, 360, 720, 1000)), "pdf", folder)
                        .err())
                .contains("will not reopen");
        Call.of("modes", folder.resolve("profile.pdf")).assertRefused("incomplete", "lightning.grid");
    }

    @Test
    void flagsThatDoNotSuitAreNamed() {
        Call.of("figures", "knee", "--format", "eps", "--out", folder).assertRefused("--format", "png, pdf, svg");
        Call call = Call.of(
                "figures",
                "knee",
                "--only",
                "profile",
                "--format",
                "SVG",
                "--dpi",
                600,
                "--width-mm",
                400,
                "--out",
                folder);
        assertThat(call.err()).contains("--dpi has no effect", "248 mm", "240 mm");
        assertThat(folder.resolve("profile.svg")).exists();
    }
}
