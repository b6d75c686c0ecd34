package org.schumannlab.figure.surface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.schumannlab.figure.surface.FigureFormat.PDF;
import static org.schumannlab.figure.surface.FigureFormat.PNG;
import static org.schumannlab.figure.surface.FigureFormat.SVG;
import static org.schumannlab.figure.surface.RenderDriver.differences;
import static org.schumannlab.figure.surface.RenderDriver.export;
import static org.schumannlab.figure.surface.RenderDriver.pixels;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.schumannlab.BadInputException;
import org.schumannlab.Progress;
import org.schumannlab.figure.drawing.Typeface;
import org.schumannlab.figure.layout.ExportOptions;
import org.schumannlab.figure.layout.SampleFigures;
import org.schumannlab.figure.spec.AxisSpec;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.spec.HeatMap;
import org.schumannlab.figure.spec.Label;
import org.schumannlab.figure.spec.Range;
import org.testfx.api.FxToolkit;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

@Tag("slow")
class VectorExportTest {
    private static final ExportOptions COLUMN =
            ExportOptions.DEFAULT.withWidthMm(85).withAspect(0.8).withFontPoints(7);
    private static final ExportOptions SHEET =
            ExportOptions.DEFAULT.withColumns(2).withAspect(0.8).withFontPoints(7);
    private static final Figure SPECTRUM = SampleFigures.spectrum(461);
    private static final Map<String, String> METADATA =
            Map.of("Title", "σ <b> & ]]> \"q\"", "Left out", "a\r\n\tb 東京 😀 (\\)");

    @BeforeAll
    static void startToolkit() throws TimeoutException {
        FxToolkit.registerPrimaryStage();
    }

    private static Element xml(byte[] svg) throws Exception {
        return DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(svg))
                .getDocumentElement();
    }

    private static List<Element> elements(Element root, String name) {
        NodeList nodes = root.getElementsByTagNameNS("*", name);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> (Element) nodes.item(i))
                .toList();
    }

    private static List<String> texts(Element root) {
        return elements(root, "text").stream()
                .map(text -> text.getTextContent().replace('\u00a0', ' '))
                .toList();
    }

    private static List<Figure> titled(String title) {
        return List.of(SPECTRUM.withTitle(title));
    }

    @Test
    void aSheetLooksLikeItsPngInColourAndInGrey() throws IOException {
        ExportOptions small = SHEET.withWidthMm(120).withFontPoints(6);
        for (ExportOptions options : List.of(small, small.withBlackAndWhite(true))) {
            BufferedImage png = RenderDriver.finePng(SampleFigures.all(), options);
            for (FigureFormat format : List.of(PDF, SVG)) {
                assertThat(differences(pixels(format, SampleFigures.all(), options), png))
                        .as("%s", format)
                        .isLessThan(RenderDriver.FEW);
            }
        }
    }

    @Test
    void theComparisonSeesOneMissingLabel() throws IOException {
        Figure labelled = SPECTRUM.with(Label.at(30, 6e-14, "Hum"));
        assertThat(differences(pixels(PDF, List.of(labelled), COLUMN), pixels(PNG, List.of(SPECTRUM), COLUMN)))
                .isGreaterThan(2 * RenderDriver.FEW);
    }

    @ParameterizedTest
    @EnumSource(names = {"PDF", "SVG"})
    void theEmptyCellsOfAColourMapStayClear(FigureFormat format) throws IOException {
        Range unit = new Range(0, 1);
        List<Figure> map = List.of(Figure.of("map", "", AxisSpec.linear("x"), AxisSpec.linear("y"))
                .withHeatMap(HeatMap.of(AxisSpec.linear("z"), unit, unit, new double[][] {{1, Double.NaN}, {2, 3}})));
        assertThat(differences(pixels(format, map, COLUMN), pixels(PNG, map, COLUMN)))
                .isLessThan(RenderDriver.FEW);
    }

    @ParameterizedTest
    @EnumSource(names = {"PDF", "SVG"})
    void repeatsByteForByte(FigureFormat format) {
        assertThat(FigureExport.bytes(format, SampleFigures.all(), SHEET, METADATA, Progress.NONE))
                .isEqualTo(FigureExport.bytes(
                        format, SampleFigures.all(), SHEET.withDpi(600), new TreeMap<>(METADATA), Progress.NONE));
    }

    @ParameterizedTest
    @EnumSource(names = {"PDF", "SVG"})
    void refusesAPanelTooSmallForItsText(FigureFormat format) {
        assertThatThrownBy(() -> export(format, List.of(SPECTRUM), COLUMN.withFontPoints(40)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("too small for 40 pt");
    }

    @Test
    void aPdfHasItsTrueSizeItsMetadataItsFontsAndNoBitmap() throws IOException {
        byte[] pdf = FigureExport.bytes(PDF, List.of(SPECTRUM), COLUMN, METADATA, Progress.NONE);
        try (PDDocument document = Loader.loadPDF(pdf)) {
            assertThat(document.getPage(0).getMediaBox().getWidth() * 25.4 / 72).isCloseTo(85, within(0.001));
            assertThat(document.getPage(0).getMediaBox().getHeight() * 25.4 / 72)
                    .isCloseTo(68, within(0.02));
            METADATA.forEach(
                    (key, text) -> assertThat(document.getDocumentInformation().getCustomMetadataValue(key))
                            .isEqualTo(text));
            PDResources resources = document.getPage(0).getResources();
            assertThat(resources.getXObjectNames()).isEmpty();
            assertThat(resources.getFontNames())
                    .hasSize(2)
                    .allSatisfy(name ->
                            assertThat(resources.getFont(name).isEmbedded()).isTrue());
        }
        assertThat(RenderDriver.text(pdf))
                .contains("Magnetic field H", "φ", "Frequency (Hz)", "Monte Carlo ±2σ", "7.8 Hz");
    }

    @Test
    void anSvgHasItsTrueSizeItsMetadataAndNoBitmap() throws Exception {
        Element svg = xml(FigureExport.bytes(SVG, List.of(SPECTRUM), COLUMN, METADATA, Progress.NONE));
        assertThat(svg.getAttribute("width")).isEqualTo("85mm");
        assertThat(Double.parseDouble(svg.getAttribute("height").replace("mm", "")))
                .isCloseTo(68, within(0.02));
        assertThat(elements(svg, "entry").stream()
                        .collect(Collectors.toMap(entry -> entry.getAttribute("key"), Element::getTextContent)))
                .isEqualTo(METADATA);
        assertThat(elements(svg, "image")).isEmpty();
        assertThat(texts(svg)).contains("Magnetic field Hφ", "Frequency (Hz)", "Monte Carlo ±2σ", "7.8 Hz");
    }

    @Test
    void anSvgEmbedsJustTheCharactersThatItUses() throws Exception {
        Element svg = xml(export(SVG, titled("Жσ"), COLUMN));
        String semibold = Pattern.compile("600; src: url\\('data:font/ttf;base64,([^']*)")
                .matcher(elements(svg, "style").get(0).getTextContent())
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
        try (TrueTypeFont font = new TTFParser()
                .parse(new RandomAccessReadBuffer(Base64.getDecoder().decode(semibold)))) {
            for (char character : new char[] {'Ж', 'σ'}) {
                int glyph = font.getUnicodeCmapLookup().getGlyphId(character);
                assertThat(font.getGlyph().getGlyph(glyph).getPath().getBounds().isEmpty())
                        .isFalse();
                assertThat((double) font.getAdvanceWidth(glyph) / font.getUnitsPerEm())
                        .isEqualTo(Typeface.SEMIBOLD.width("" + character));
            }
            assertThat(font.getUnicodeCmapLookup().getGlyphId('a')).isZero();
        }
    }

    @Test
    void aUsersTextStaysTextInSvg() throws Exception {
        String title = "</text><b a='1'>&amp;]]>\"";
        Element svg = xml(export(SVG, titled(title + (char) 1 + (char) 0xd800), ExportOptions.DEFAULT));
        assertThat(texts(svg)).contains(title + Character.toString(0xfffd).repeat(2));
        assertThat(elements(svg, "b")).isEmpty();
    }

    @Test
    void charactersThatTheFontLacksAreDrawnAndCanBeSelected() throws Exception {
        List<Figure> figure = titled("Day 東京 2020");
        assertThat(texts(xml(export(SVG, figure, COLUMN)))).contains("Day 東京 2020");
        assertThat(RenderDriver.text(export(PDF, figure, COLUMN))).contains("東京");
        BufferedImage pdf = pixels(PDF, figure, COLUMN);
        assertThat(differences(pdf, pixels(PNG, figure, COLUMN))).isLessThan(RenderDriver.FEW);
        assertThat(differences(pdf, pixels(PDF, titled("Day \u2003\u2003 2020"), COLUMN)))
                .isGreaterThan(RenderDriver.FEW);
    }
}
