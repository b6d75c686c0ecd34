package org.schumannlab.ui.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.Menu;
import org.junit.jupiter.api.Test;
import org.schumannlab.cli.Call;
import org.schumannlab.figure.FigureId;
import org.schumannlab.figure.surface.FigureFormat;
import org.schumannlab.io.Opened;

class ExportFormatsTest extends ExportDriver {
    private boolean isShown(String id) {
        return onFx(() -> lookup("#" + id).query().isVisible());
    }

    private double saveButtonTop() {
        return onFx(() -> lookup("#export-save").query().localToScene(0, 0).getY());
    }

    private void choose(FigureFormat format) {
        interact(() -> lookup("#export-format").<FigureFormat>queryComboBox().setValue(format));
        settle();
    }

    @Test
    void oneDialogSavesSeveralFormatsAndShowsOnlyWhatActs() throws IOException {
        openDialog();
        set("export-dpi", "5000");
        choose(FigureFormat.PDF);
        assertThat(isShown("export-dpi") || isShown("export-dpi-error") || isShown("export-copy"))
                .isFalse();
        assertThat(textOf("export-size")).isEqualTo("180 × 223.2 mm");
        assertThat(new String(save(), StandardCharsets.ISO_8859_1)).startsWith("%PDF-");
        choose(FigureFormat.SVG);
        assertThat(new String(save(), StandardCharsets.UTF_8)).contains("<svg");
        choose(FigureFormat.PNG);
        assertThat(isShown("export-dpi") && isShown("export-copy")).isTrue();
    }

    @Test
    void figuresAreGroupedByTabAndATallSheetIsFlagged() {
        openDialog();
        assertThat(lookup("#export-group-methods #export-exclusion").tryQuery()).isPresent();
        press("export-profile");
        assertThat(textOf("export-size")).contains("180 × 240 mm");
        press("export-sensitivity");
        assertThat(textOf("export-size")).contains("180 × 153 mm");
        assertThat(isShown("export-too-tall")).isFalse();
        double buttonsAt = saveButtonTop();
        set("export-height", "250");
        assertThat(saveButtonTop()).isEqualTo(buttonsAt);
        assertThat(textOf("export-too-tall")).contains("250 mm", "240 mm");
        assertThat(canSave()).isTrue();
    }

    @Test
    void theDialogAndTheCommandGiveTheSameFile() throws IOException {
        chartMenu(FigureId.SPECTRUM_E, "export-chart");
        choose(FigureFormat.SVG);
        set("export-width", "100");
        byte[] saved = save();
        Call.of("figures", "earth-mean", "--only", "spectrum-e", "--format", "svg", "--width-mm", 100, "--out", folder);
        assertThat(folder.resolve("spectrum-e.svg")).hasBinaryContent(saved);
    }

    @Test
    void aChartsMenuSavesAtOnce() throws IOException {
        Path file = folder.resolve("chart.pdf");
        picks.add(file);
        interact(() -> new Exports(workspace, List::of)
                .chartMenu(FigureId.PROFILE).stream()
                        .filter(Menu.class::isInstance)
                        .flatMap(menu -> ((Menu) menu).getItems().stream())
                        .filter(item -> item.getId().equals("save-pdf"))
                        .forEach(item -> item.fire()));
        await(() -> workspace.noticeProperty().get().startsWith("Saved chart.pdf"));
        assertThat(Files.readString(file, StandardCharsets.ISO_8859_1)).startsWith("%PDF-");
        assertThat(Opened.read(file)).isEqualTo(new Opened.OfStudy(study()));
    }
}
