package org.schumannlab.figure.surface;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.color.PDColor;
import org.apache.pdfbox.pdmodel.graphics.color.PDDeviceGray;
import org.apache.pdfbox.pdmodel.graphics.color.PDDeviceRGB;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;
import org.schumannlab.figure.drawing.Box;
import org.schumannlab.figure.drawing.Colour;
import org.schumannlab.figure.drawing.LineStyle;
import org.schumannlab.figure.drawing.Outline;
import org.schumannlab.figure.drawing.Surface;
import org.schumannlab.figure.drawing.TextLine;
import org.schumannlab.figure.drawing.Typeface;
import org.schumannlab.figure.layout.ExportOptions;
import org.schumannlab.figure.layout.Sheet;

/** Writes a PDF of one page, with text as text and the part of the font that the text needs. */
final class PdfSurface implements Surface, Outline.Tracer {
    private static final double POINTS_PER_MM = 72 / ExportOptions.MM_PER_INCH;
    private static final int ROUND_JOINT = 1;

    private interface Step {
        void run() throws IOException;
    }

    private final PDDocument document;
    private final PDPageContentStream page;
    private final boolean grey;
    private final Map<Typeface, PDFont> fonts = new EnumMap<>(Typeface.class);
    private final Map<Double, PDExtendedGraphicsState> opacities = new HashMap<>();

    private PdfSurface(PDDocument document, PDPageContentStream page, boolean grey) {
        this.document = document;
        this.page = page;
        this.grey = grey;
    }

    static byte[] write(Sheet sheet, ExportOptions options, Map<String, String> metadata) throws IOException {
        float scale = (float) (options.widthMm() * POINTS_PER_MM / sheet.width);
        try (PDDocument document = new PDDocument()) {
            PDPage page = new PDPage(new PDRectangle(scale * sheet.width, scale * sheet.height));
            document.addPage(page);
            try (PDPageContentStream content = new PDPageContentStream(document, page)) {
                content.transform(new Matrix(scale, 0, 0, -scale, 0, scale * sheet.height));
                content.setLineJoinStyle(ROUND_JOINT);
                sheet.paint(
                        new PdfSurface(document, content, options.blackAndWhite()),
                        new Box(0, 0, sheet.width, sheet.height));
            }
            new TreeMap<>(metadata).forEach(document.getDocumentInformation()::setCustomMetadataValue);
            // The file's identifier comes from this number and the metadata. Without it, PDFBox takes the time.
            document.setDocumentId(0L);
            ByteArrayOutputStream file = new ByteArrayOutputStream();
            // Streams are still compressed. This keeps the file at PDF 1.4, which every publisher's software reads.
            document.save(file, CompressParameters.NO_COMPRESSION);
            return file.toByteArray();
        }
    }

    @Override
    public void fill(Outline outline, Colour colour) {
        inColour(colour, () -> {
            outline.trace(this);
            page.fillEvenOdd();
        });
    }

    @Override
    public void stroke(Outline outline, LineStyle stroke) {
        float[] dashes = new float[stroke.dashes().size()];
        for (int i = 0; i < dashes.length; i++) {
            dashes[i] = stroke.dashes().get(i).floatValue();
        }
        inColour(stroke.colour(), () -> {
            page.setLineWidth(length(stroke.width()));
            page.setLineDashPattern(dashes, 0);
            outline.trace(this);
            page.stroke();
        });
    }

    @Override
    public void text(TextLine line, Colour colour) {
        for (TextLine.Piece piece : line.pieces()) {
            float x = length(line.startX(piece));
            float y = length(line.startY(piece));
            inColour(colour, () -> {
                page.transform(line.upright() ? new Matrix(0, -1, 1, 0, x, y) : new Matrix(1, 0, 0, 1, x, y));
                if (line.face().hasAll(piece.text())) {
                    show(line.face(), piece.size(), piece.text());
                } else {
                    showAsShapes(line.face(), piece.size(), piece.text());
                }
            });
        }
    }

    private void show(Typeface face, double size, String text) throws IOException {
        PDFont font = fonts.get(face);
        if (font == null) {
            font = PDType0Font.load(document, ParsedFont.of(face), true);
            fonts.put(face, font);
        }
        page.beginText();
        page.setFont(font, (float) size);
        page.setTextMatrix(Matrix.getScaleInstance(1, -1));
        page.showText(text);
        page.endText();
    }

    /** Characters that the font lacks get the shapes that the window shows. Unseen text lets a reader select them. */
    @SuppressWarnings("deprecation") // PDFBox has no other way to write the text in line, where Poppler looks for it.
    private void showAsShapes(Typeface face, double size, String text) throws IOException {
        GlyphShapes.of(face, size, text).ifPresent(shapes -> {
            shapes.trace(this);
            run(page::fill);
        });
        String utf16 = HexFormat.of().formatHex(text.getBytes(StandardCharsets.UTF_16));
        page.appendRawCommands("/Span <</ActualText <" + utf16 + ">>> BDC\n");
        page.setRenderingMode(RenderingMode.NEITHER);
        // A dash is one em wide, as is the room that the layout gives to each of these characters.
        show(face, size, "—".repeat(text.codePointCount(0, text.length())));
        page.endMarkedContent();
    }

    @Override
    public void image(int[] pixels, int columns, Box box) {
        run(() -> page.drawImage(
                PdfImage.of(document, pixels, columns, grey),
                new Matrix(
                        length(box.width()), 0, 0, -length(box.height()), length(box.left()), length(box.bottom()))));
    }

    @Override
    public double imagePixel(Box box) {
        return VectorScale.imagePixel(box);
    }

    @Override
    public void clipped(Box box, Runnable painting) {
        run(() -> {
            page.saveGraphicsState();
            Outline.rectangle(box).trace(this);
            page.clip();
            painting.run();
            page.restoreGraphicsState();
        });
    }

    @Override
    public void moveTo(double x, double y) {
        run(() -> page.moveTo(length(x), length(y)));
    }

    @Override
    public void lineTo(double x, double y) {
        run(() -> page.lineTo(length(x), length(y)));
    }

    @Override
    public void curveTo(double x1, double y1, double x2, double y2, double x, double y) {
        run(() -> page.curveTo(length(x1), length(y1), length(x2), length(y2), length(x), length(y)));
    }

    @Override
    public void close() {
        run(page::closePath);
    }

    private void inColour(Colour colour, Step painting) {
        // A press prints a grey with black ink alone, but would mix the same RGB colour from four inks.
        PDColor ink = colour.red() == colour.green() && colour.green() == colour.blue()
                ? new PDColor(new float[] {colour.red() / 255f}, PDDeviceGray.INSTANCE)
                : new PDColor(
                        new float[] {colour.red() / 255f, colour.green() / 255f, colour.blue() / 255f},
                        PDDeviceRGB.INSTANCE);
        run(() -> {
            page.saveGraphicsState();
            page.setNonStrokingColor(ink);
            page.setStrokingColor(ink);
            if (colour.opacity() < 1) {
                page.setGraphicsStateParameters(opacities.computeIfAbsent(colour.opacity(), PdfSurface::translucent));
            }
            painting.run();
            page.restoreGraphicsState();
        });
    }

    private static PDExtendedGraphicsState translucent(Double opacity) {
        PDExtendedGraphicsState state = new PDExtendedGraphicsState();
        state.setNonStrokingAlphaConstant(opacity.floatValue());
        state.setStrokingAlphaConstant(opacity.floatValue());
        return state;
    }

    private static float length(double pixels) {
        return (float) VectorScale.rounded(pixels);
    }

    private static void run(Step step) {
        try {
            step.run();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
