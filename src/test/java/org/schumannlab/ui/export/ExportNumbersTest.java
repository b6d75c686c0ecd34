package org.schumannlab.ui.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.input.Clipboard;
import org.junit.jupiter.api.Test;
import org.schumannlab.figure.FigureId;
import org.schumannlab.io.ProfileImport;
import org.schumannlab.io.Samples;
import org.schumannlab.io.Table;
import org.schumannlab.io.TableReader;
import org.schumannlab.profile.NamedProfile;

class ExportNumbersTest extends ExportDriver {
    private Path saveNumbers(FigureId id) {
        Path file = folder.resolve("numbers.csv");
        picks.add(file);
        chartMenu(id, "save-numbers");
        return file;
    }

    private NamedProfile read(Path file) {
        Table table = TableReader.read(file);
        return ProfileImport.of(table, "", ProfileImport.suggest(table)).profile();
    }

    @Test
    void aSpectrumIsSavedAndCopiedToTheLastDigit() throws IOException {
        List<String> lines = Files.readAllLines(saveNumbers(FigureId.SPECTRUM_E));
        assertThat(lines.get(0)).isEqualTo("\uFEFFFrequency (Hz),\"Earth, mean: |Er|² (mV²/m²/Hz)\"");
        assertThat(lines.stream()
                        .skip(1)
                        .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[1]))
                        .toArray())
                .containsExactly(curve(FigureId.SPECTRUM_E));
        assertThat(textOf("notice")).isEqualTo("Saved numbers.csv.");
        chartMenu(FigureId.SPECTRUM_E, "copy-numbers");
        assertThat(onFx(() -> Clipboard.getSystemClipboard().getString()).lines())
                .hasSameSizeAs(lines)
                .contains(lines.get(1).replace(',', '\t'));
    }

    @Test
    void theProfileChartReadsBack() {
        NamedProfile read = read(saveNumbers(FigureId.PROFILE));
        assertThat(read.profile()).isEqualTo(study().profile().profile());
        assertThat(read.name()).isEqualTo(study().profile().name());
    }

    @Test
    void aNameBeyondAsciiGetsTheMarkThatExcelNeedsAndReadsBack() throws IOException {
        assertThat(Files.readString(saveNumbers(FigureId.PROFILE))).startsWith("#");
        change(study -> study.withProfile(study.profile().withName("Ночь, été")));
        Path file = saveNumbers(FigureId.PROFILE);
        assertThat(Files.readAllBytes(file)).startsWith(0xEF, 0xBB, 0xBF, '#');
        assertThat(read(file).name()).isEqualTo("Ночь, été");
        assertThat(read(file).profile()).isEqualTo(study().profile().profile());
    }

    @Test
    void withPinsTheChartGivesAllCurvesAndTheFileMenuTheProfileAlone() throws IOException {
        change(study -> study.pin(Samples.load("earth-night").withName("Night")));
        assertThat(Files.readAllLines(saveNumbers(FigureId.PROFILE)).get(0))
                .contains("Night: lg σ", "Earth, mean: lg σ", "Altitude (km)");
        Path file = folder.resolve("profile.csv");
        picks.add(file);
        clickOn("_File");
        press("export-profile");
        assertThat(read(file).profile()).isEqualTo(study().profile().profile());
    }
}
