package org.schumannlab.figure.surface;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.SVGLoader;
import com.github.weisj.jsvg.view.ViewBox;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.GraphicsEnvironment;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.schumannlab.Progress;
import org.schumannlab.figure.drawing.Typeface;
import org.schumannlab.figure.layout.ExportOptions;
import org.schumannlab.figure.spec.Figure;

/** Exports figures, and turns the files back into pixels and text with other people's programs. */
public final class RenderDriver {
    /** Fewer differences than this are the renderers' own. One missing label makes several times as many. */
    public static final int FEW = 100;

    /** A PNG's lines and text sit on whole pixels, so they may be this many pixels from their exact places. */
    private static final int SHIFT = 2;

    /** Of 255. Renderers smooth the edges of thin lines differently. */
    private static final int SHADE = 64;

    /** Without these, Java moves a line's points to whole pixels, which changes its length and shifts its dashes. */
    private static final RenderingHints EXACT = new RenderingHints(Map.of(
            RenderingHints.KEY_ANTIALIASING,
            RenderingHints.VALUE_ANTIALIAS_ON,
            RenderingHints.KEY_STROKE_CONTROL,
            RenderingHints.VALUE_STROKE_PURE));

    static {
        // JSVG does not read embedded fonts.
        for (Typeface face : Typeface.values()) {
            try {
                GraphicsEnvironment.getLocalGraphicsEnvironment()
                        .registerFont(Font.createFont(Font.TRUETYPE_FONT, new ByteArrayInputStream(face.bytes())));
            } catch (IOException | FontFormatException e) {
                throw new IllegalStateException(e);
            }
        }
    }

    private RenderDriver() {}

    public static byte[] export(FigureFormat format, List<Figure> figures, ExportOptions options) {
        return FigureExport.bytes(format, figures, options, Map.of(), Progress.NONE);
    }

    public static BufferedImage pixels(FigureFormat format, List<Figure> figures, ExportOptions options)
            throws IOException {
        byte[] file = export(format, figures, options);
        return switch (format) {
            case PNG -> ImageIO.read(new ByteArrayInputStream(file));
            case PDF -> {
                try (PDDocument document = Loader.loadPDF(file)) {
                    PDFRenderer renderer = new PDFRenderer(document);
                    renderer.setRenderingHints(EXACT);
                    yield renderer.renderImageWithDPI(0, options.dpi());
                }
            }
            case SVG -> svg(file, options.widthPixels(), options.heightPixels(figures.size()));
        };
    }

    /** The PNG of the very layout that PDF and SVG have, brought down to the options' resolution. */
    static BufferedImage finePng(List<Figure> figures, ExportOptions options) throws IOException {
        int step = VectorScale.DPI / options.dpi();
        ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
        reader.setInput(new MemoryCacheImageInputStream(
                new ByteArrayInputStream(export(FigureFormat.PNG, figures, options.withDpi(VectorScale.DPI)))));
        ImageReadParam sampling = reader.getDefaultReadParam();
        sampling.setSourceSubsampling(step, step, step / 2, step / 2);
        return reader.read(0, sampling);
    }

    /** What a reader gets by selecting all of a PDF. */
    public static String text(byte[] pdf) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            return new PDFTextStripper().getText(document);
        }
    }

    /** The number of pixels in either image whose shade is found nowhere near that place in the other. */
    public static int differences(BufferedImage one, BufferedImage other) {
        int width = Math.min(one.getWidth(), other.getWidth());
        int height = Math.min(one.getHeight(), other.getHeight());
        int[] first = rgb(one, width, height);
        int[] second = rgb(other, width, height);
        return unmatched(first, second, width) + unmatched(second, first, width);
    }

    private static int unmatched(int[] one, int[] other, int width) {
        return (int) IntStream.range(0, one.length)
                .filter(i -> one[i] != other[i]
                        && !(isNear(one, other, width, i, 0)
                                && isNear(one, other, width, i, 8)
                                && isNear(one, other, width, i, 16)))
                .count();
    }

    private static boolean isNear(int[] one, int[] other, int width, int index, int bit) {
        int least = 255;
        int most = 0;
        for (int row = -SHIFT; row <= SHIFT; row++) {
            for (int column = -SHIFT; column <= SHIFT; column++) {
                int shade = (other[Math.floorMod(index + row * width + column, other.length)] >> bit) & 0xff;
                least = Math.min(least, shade);
                most = Math.max(most, shade);
            }
        }
        int shade = (one[index] >> bit) & 0xff;
        return shade >= least - SHADE && shade <= most + SHADE;
    }

    /** Reads a grey image's own samples, because getRGB would change their gamma. */
    private static int[] rgb(BufferedImage image, int width, int height) {
        return image.getColorModel().getNumComponents() == 1
                ? Arrays.stream(image.getRaster().getSamples(0, 0, width, height, 0, (int[]) null))
                        .map(grey -> 0xff000000 | grey * 0x010101)
                        .toArray()
                : image.getRGB(0, 0, width, height, null, 0, width);
    }

    private static BufferedImage svg(byte[] file, int width, int height) {
        // JSVG would thicken the regular font, because Java knows the semibold one as a family of its own.
        String xml = new String(file, StandardCharsets.UTF_8)
                .replaceFirst("(?s)<style.*</style>", "")
                .replace("font-weight=\"600\"", "font-family=\"'Inter SemiBold'\"");
        SVGDocument document = new SVGLoader()
                .load(
                        new ByteArrayInputStream(xml.getBytes(StandardCharsets.UTF_8)),
                        null,
                        LoaderContext.createDefault());
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        Graphics2D g = image.createGraphics();
        g.setRenderingHints(EXACT);
        document.render(null, g, new ViewBox(0, 0, width, height));
        g.dispose();
        return image;
    }
}
