package org.schumannlab.ui.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.stage.Window;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import org.junit.jupiter.api.Test;
import org.schumannlab.Progress;
import org.schumannlab.Version;
import org.schumannlab.figure.FigureId;
import org.schumannlab.figure.Provenance;
import org.schumannlab.figure.layout.ExportOptions;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.spec.Range;
import org.schumannlab.figure.surface.FigureExport;
import org.schumannlab.figure.surface.FigureFormat;
import org.schumannlab.io.Samples;
import org.schumannlab.io.StudyJson;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Method;
import org.schumannlab.study.Analyses;
import org.schumannlab.study.Band;
import org.schumannlab.study.Units;
import org.schumannlab.ui.state.Preferences;

class ExportDialogTest extends ExportDriver {
    private static BufferedImage image(byte[] png) throws IOException {
        return ImageIO.read(new ByteArrayInputStream(png));
    }

    private static List<IIOMetadataNode> chunks(byte[] png, String name) throws IOException {
        ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
        reader.setInput(ImageIO.createImageInputStream(new ByteArrayInputStream(png)));
        org.w3c.dom.NodeList nodes = ((IIOMetadataNode)
                        reader.getImageMetadata(0).getAsTree("javax_imageio_png_1.0"))
                .getElementsByTagName(name);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> (IIOMetadataNode) nodes.item(i))
                .toList();
    }

    private static IIOMetadataNode entry(byte[] png, String keyword) throws IOException {
        return chunks(png, "iTXtEntry").stream()
                .filter(node -> node.getAttribute("keyword").equals(keyword))
                .findFirst()
                .orElseThrow();
    }

    private String field(String id) {
        return onFx(() -> lookup("#" + id).<TextField>query().getText());
    }

    private byte[] exportChart(FigureId id) throws IOException {
        chartMenu(id, "export-chart");
        return save();
    }

    @Test
    void savesTheOpenTabOnWhiteWithItsResolutionAndItsStudy() throws IOException {
        change(study -> study.withProfile(study.profile().withName("Земля, σ")));
        interact(() -> workspace.darkProperty().set(true));
        push(KeyCode.SHORTCUT, KeyCode.E);
        settle();
        Window dialog = onFx(() -> lookup("#export-save").query().getScene().getWindow());
        assertThat(dialog.getWidth()).isLessThan(1280);
        assertThat(dialog.getHeight()).isLessThan(660);
        assertThat(textOf("export-size")).isEqualTo("2126 × 2636 pixels, 180 × 223.2 mm at 300 dpi");

        byte[] png = save();
        BufferedImage image = image(png);
        assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(2126, 2636);
        assertThat(image.getRGB(0, 0, 2126, 1, null, 0, 2126)).containsOnly(-1);
        assertThat(chunks(png, "pHYs").get(0).getAttribute("pixelsPerUnitXAxis"))
                .isEqualTo("11811");
        assertThat(entry(png, "Software").getAttribute("text")).isEqualTo("Schumann Lab " + Version.number());
        assertThat(entry(png, "Export").getAttribute("text")).contains("spectrum-e", "spectrum-h", "300 dpi");
        assertThat(entry(png, "Study").getAttribute("compressionFlag")).isEqualTo("TRUE");
        assertThat(StudyJson.parse(entry(png, "Study").getAttribute("text"))).isEqualTo(study());
        assertThat(textOf("notice")).startsWith("Saved figure.png");
        assertThat(isDialogOpen()).isTrue();
        assertThat(textOf("export-outcome")).startsWith("Saved figure.png");
    }

    @Test
    void theBytesDependOnNeitherThemeNorWindowNorTabs() throws IOException {
        change(study -> study.withBand(new Band(4, 50, 2)));
        List<byte[]> files = new ArrayList<>();
        for (int round = 0; round < 2; round++) {
            chartMenu(FigureId.SPECTRUM_H, "export-chart");
            press("export-accuracy-h");
            set("export-dpi", "100");
            files.add(save());
            press("export-close");
            interact(() -> {
                workspace.darkProperty().set(true);
                workspace.stage().setWidth(1150);
                workspace.stage().setHeight(640);
            });
            press("tab-methods");
            press("tab-spectra");
        }
        assertThat(entry(files.get(0), "Export").getAttribute("text")).containsSubsequence("spectrum-h", "accuracy-h");
        assertThat(files.get(1)).isEqualTo(files.get(0));
    }

    @Test
    void keepsTheZoom() throws IOException {
        interact(() -> workspace.views().get(FigureId.SPECTRUM_E).zoomTo(new Range(6, 10.5), new Range(0.1, 0.5)));
        byte[] png = exportChart(FigureId.SPECTRUM_E);
        List<Figure> zoomed = List.of(figure(FigureId.SPECTRUM_E));
        assertThat(zoomed.get(0).x().range()).isEqualTo(new Range(6, 10.5));
        assertThat(zoomed.get(0).y().range()).isEqualTo(new Range(0.1, 0.5));
        ExportOptions options = ExportOptions.DEFAULT;
        assertThat(png)
                .isEqualTo(
                        FigureExport.png(zoomed, options, Provenance.of(study(), zoomed, options, FigureFormat.PNG)));
    }

    @Test
    void aHiddenChartGivesNeitherOldDataNorAZoomInOldUnits() throws IOException {
        change(study -> study.withBand(new Band(4, 50, 2)));
        interact(() -> workspace.views().get(FigureId.SPECTRUM_E).zoomTo(new Range(6, 10.5), new Range(0.1, 0.5)));
        press("tab-methods");
        change(study -> study.withProfile(Samples.load("earth-night"))
                .withDisplay(study.display().withUnits(Units.SI)));
        chartMenu(FigureId.ACCURACY_E, "export-chart");
        press("export-spectrum-e");
        press("export-accuracy-e");
        Figure fresh = FigureId.SPECTRUM_E.build(study(), new Analyses(), Progress.NONE);
        assertThat(fresh.x().range()).isEqualTo(new Range(6, 10.5));
        assertThat(fresh.y().range()).isNull();
        List<Figure> expected = List.of(fresh);
        ExportOptions options = ExportOptions.DEFAULT;
        assertThat(save())
                .isEqualTo(FigureExport.png(
                        expected, options, Provenance.of(study(), expected, options, FigureFormat.PNG)));
    }

    @Test
    void aPresetSetsFontAndShapeAndOptionsAreRemembered() throws IOException {
        openDialog();
        set("export-columns", "2");
        assertThat(field("export-font")).isEqualTo("7");
        interact(() -> lookup("#export-page").<PageWidth>queryComboBox().setValue(PageWidth.ONE_COLUMN));
        assertThat(List.of(field("export-width"), field("export-columns"))).containsExactly("85", "1");
        set("export-height", "127");
        set("export-dpi", "200");
        press("export-grey");
        BufferedImage image = image(save());
        assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(669, 1000);
        assertThat(image.getColorModel().getNumComponents()).isEqualTo(1);

        ExportPlan stored = ExportPlan.recall(new Preferences(folder.resolve("home")), List.of(FigureId.PROFILE));
        assertThat(stored.options()).isEqualTo(new ExportOptions(85, 127 / 170.0, 200, 7, true, true, 1));
        press("export-close");
        openDialog();
        assertThat(field("export-height")).isEqualTo("127");
    }

    @Test
    void badValuesAndRefusalsDisableSaving() {
        openDialog();
        set("export-dpi", "5000");
        assertThat(textOf("export-dpi-error")).contains("72 to 1200 dpi");
        assertThat(canSave()).isFalse();
        set("export-dpi", "1200");
        assertThat(canSave()).isTrue();
        set("export-width", "1000");
        assertThat(textOf("export-problem")).contains("too large");
        assertThat(canSave()).isFalse();
        set("export-font", "10");
        set("export-width", "30");
        assertThat(textOf("export-problem")).contains("too small for 10 pt");
        assertThat(canSave()).isFalse();
        set("export-width", "120");
        assertThat(canSave()).isTrue();
        press("export-spectrum-e");
        press("export-spectrum-h");
        assertThat(textOf("export-problem")).contains("at least one");
        assertThat(canSave()).isFalse();
    }

    @Test
    void aFailedSaveKeepsTheDialog() {
        openDialog();
        picks.add(folder.resolve("missing").resolve("figure.png"));
        press("export-save");
        assertThat(textOf("export-problem")).contains("figure.png");
        assertThat(canSave()).isTrue();
    }

    @Test
    void aLongRunCanBeCancelled() {
        change(study -> study.withComparison(study.comparison()
                .withRuns(List.of(
                        Integration.STANDARD.withMethod(Method.MONTE_CARLO).withTrials(100_000_000)))));
        openDialog();
        clickOn("#export-accuracy-e");
        await(() -> lookup("#export-cancel").query().isVisible());
        press("export-cancel");
        assertThat(textOf("export-problem")).startsWith("Cancelled");
        assertThat(canSave()).isFalse();
        press("export-accuracy-e");
        assertThat(canSave()).isTrue();
    }

    @Test
    void copiesTheImage() {
        openDialog();
        set("export-dpi", "127");
        press("export-copy");
        assertThat(onFx(() -> Clipboard.getSystemClipboard().getImage().getHeight()))
                .isEqualTo(1116);
        press("export-close");
        chartMenu(FigureId.PROFILE, "copy-image");
        assertThat(onFx(() -> Clipboard.getSystemClipboard().getImage().getHeight()))
                .isEqualTo(558);
    }
}
