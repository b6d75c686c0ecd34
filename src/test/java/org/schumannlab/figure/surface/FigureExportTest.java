package org.schumannlab.figure.surface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.schumannlab.BadInputException;
import org.schumannlab.Progress;
import org.schumannlab.figure.layout.ExportOptions;
import org.schumannlab.figure.layout.Monochrome;
import org.schumannlab.figure.layout.SampleFigures;
import org.schumannlab.figure.spec.AxisSpec;
import org.schumannlab.figure.spec.Dash;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.spec.Ink;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.figure.spec.SeriesStyle;
import org.testfx.api.FxToolkit;

class FigureExportTest {
    private static final ExportOptions SMALL = ExportOptions.DEFAULT.withDpi(100);
    private static final Figure SQUARE = Figure.of(
            "square",
            "",
            AxisSpec.linear("x").withRange(0, 1),
            AxisSpec.linear("y").withRange(0, 1));

    /** TestFX's robot works in later tests only if TestFX itself started the toolkit. */
    @BeforeAll
    static void startToolkit() throws TimeoutException {
        FxToolkit.registerPrimaryStage();
    }

    private static BufferedImage render(List<Figure> figures, ExportOptions options) throws IOException {
        return ImageIO.read(new ByteArrayInputStream(FigureExport.png(figures, options, Map.of())));
    }

    /** The rows of a column that hold blue ink. */
    private static int[] blueRows(BufferedImage image, int column) {
        return IntStream.range(0, image.getHeight())
                .filter(row -> (image.getRGB(column, row) & 0xff) - ((image.getRGB(column, row) >> 16) & 0xff) > 90)
                .toArray();
    }

    @Test
    void repeatsByteForByte() {
        ExportOptions options = SMALL.withColumns(2).withAspect(0.8);
        assertThat(FigureExport.png(SampleFigures.all(), options, Map.of("a", "b")))
                .isEqualTo(FigureExport.png(SampleFigures.all(), options, Map.of("a", "b")));
    }

    @Test
    void recordsSizeResolutionAndText() throws IOException {
        byte[] png = FigureExport.png(
                List.of(SQUARE), ExportOptions.DEFAULT.withWidthMm(85), Map.of("Comment", "σ = 10⁻¹⁴"));
        ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
        reader.setInput(ImageIO.createImageInputStream(new ByteArrayInputStream(png)));
        IIOMetadataNode root = (IIOMetadataNode) reader.getImageMetadata(0).getAsTree("javax_imageio_png_1.0");
        assertThat(reader.getWidth(0)).isEqualTo(1004);
        assertThat(((IIOMetadataNode) root.getElementsByTagName("pHYs").item(0)).getAttribute("pixelsPerUnitXAxis"))
                .isEqualTo("11811");
        assertThat(((IIOMetadataNode) root.getElementsByTagName("iTXtEntry").item(0)).getAttribute("text"))
                .isEqualTo("σ = 10⁻¹⁴");
    }

    @Test
    void nothingTouchesTheEdge() throws IOException {
        for (Figure figure : SampleFigures.all()) {
            BufferedImage image = render(
                    List.of(figure), ExportOptions.DEFAULT.withWidthMm(85).withAspect(0.75));
            int w = image.getWidth();
            int h = image.getHeight();
            assertThat(image.getRGB(0, 0, w, 1, null, 0, w)).containsOnly(-1);
            assertThat(image.getRGB(0, h - 1, w, 1, null, 0, w)).containsOnly(-1);
            assertThat(image.getRGB(0, 0, 1, h, null, 0, 1)).containsOnly(-1);
            assertThat(image.getRGB(w - 1, 0, 1, h, null, 0, 1)).containsOnly(-1);
        }
    }

    @Test
    void aLineFromFarOutsideRunsStraightAcrossTiles() throws IOException {
        double[] ends = {-1e9, 1e9};
        BufferedImage image = render(
                List.of(SQUARE.with(Series.of("", ends, ends, SeriesStyle.line(Ink.BLUE)))),
                ExportOptions.DEFAULT.withDpi(400));
        double first = Arrays.stream(blueRows(image, 400)).average().orElseThrow();
        double last = Arrays.stream(blueRows(image, 2600)).average().orElseThrow();
        assertThat(first - last).isGreaterThan(1000);
        for (int column = 400; column <= 2600; column++) {
            assertThat(Arrays.stream(blueRows(image, column)).average().orElseThrow())
                    .isCloseTo(first + (last - first) * (column - 400) / 2200, within(1.5));
        }
    }

    @Test
    void aLongSeriesKeepsItsSpikeAndItsGap() throws IOException {
        double[] x = SampleFigures.grid(0, 1, 100_000);
        double[] y = SampleFigures.map(x, at -> at > 0.4 && at < 0.7 ? Double.NaN : 0.1);
        y[20_001] = 0.9;
        BufferedImage image = render(List.of(SQUARE.with(Series.of("", x, y, SeriesStyle.line(Ink.BLUE)))), SMALL);
        assertThat(blueRows(image, image.getWidth() * 6 / 10)).isEmpty();
        assertThat(IntStream.range(0, image.getWidth())
                        .map(column -> blueRows(image, column).length)
                        .max()
                        .orElseThrow())
                .isGreaterThan(image.getHeight() / 2);
    }

    @Test
    void blackAndWhiteIsGreyAndTellsSeriesApartByDash() throws IOException {
        List<Figure> figures = List.of(SampleFigures.spectrum(100));
        assertThat(render(figures, SMALL.withBlackAndWhite(true))
                        .getColorModel()
                        .getNumComponents())
                .isEqualTo(1);
        assertThat(Monochrome.of(figures).get(0).series())
                .extracting(series -> series.style().dash())
                .containsExactly(Dash.SOLID, Dash.SHORT_DASH);
    }

    @Test
    void aPreviewFitsItsBox() {
        assertThat(FigureExport.preview(List.of(SQUARE), ExportOptions.DEFAULT.withDpi(1200), 500, 500)
                        .getWidth())
                .isEqualTo(500);
    }

    @Test
    void refusesWhatCannotBeDrawn() {
        List<Figure> one = List.of(SampleFigures.spectrum(10));
        assertThatThrownBy(() -> SMALL.withDpi(71))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("72 to 1200 dpi");
        assertThatThrownBy(() -> FigureExport.png(one, SMALL.withWidthMm(1000).withDpi(1200), Map.of()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("too large");
        assertThatThrownBy(() -> FigureExport.image(one, SMALL.withDpi(1200)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("too large");
        assertThatThrownBy(() -> FigureExport.png(one, SMALL.withWidthMm(30).withFontPoints(20), Map.of()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("too small for 20 pt");
    }

    @Test
    void stopsWhenCancelled() {
        Progress cancelled = new Progress() {
            @Override
            public void report(double fraction) {}

            @Override
            public boolean isCancelled() {
                return true;
            }
        };
        assertThatThrownBy(() -> FigureExport.png(List.of(SQUARE), SMALL, Map.of(), cancelled))
                .isInstanceOf(CancellationException.class);
    }
}
