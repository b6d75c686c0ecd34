package org.schumannlab.figure.surface;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import org.schumannlab.BadInputException;
import org.schumannlab.Limit;
import org.schumannlab.Progress;
import org.schumannlab.figure.layout.ExportOptions;
import org.schumannlab.figure.layout.Sheet;
import org.schumannlab.figure.spec.Figure;

/**
 * Renders figures on white, independent of any window. Several figures make a sheet with lettered panels. Every method
 * may be called from any thread, and throws {@link BadInputException} for an image that is too large, or too small for
 * its text.
 */
public final class FigureExport {
    /**
     * The most UTF-8 bytes in one entry of the metadata. Pillow refuses an image with a text that unpacks to more than
     * 2²⁰ bytes.
     */
    public static final int MOST_TEXT_BYTES = 1_000_000;

    private static final Limit PANELS = new Limit("number of figures on a sheet", 1, 26, "");
    private static final double MOST_FILE_PIXELS = 400e6;
    private static final int MOST_SIDE_PIXELS = 30_000;
    /** The most pixels of an image for the clipboard. On its way there it is held twice, at four bytes a pixel. */
    private static final double MOST_IMAGE_PIXELS = 16e6;

    private FigureExport() {}

    /** The bytes of a file that holds the sheet and the metadata. The same arguments give the same bytes. */
    public static byte[] bytes(
            FigureFormat format,
            List<Figure> figures,
            ExportOptions options,
            Map<String, String> metadata,
            Progress progress) {
        if (!format.isVector()) {
            return png(figures, options, metadata, progress);
        }
        PANELS.check(figures.size());
        // The sheet is checked at the preview's resolution, so that the file and the preview refuse the same sheets.
        Sheet.checked(figures, options);
        progress.checkCancelled();
        Sheet sheet = new Sheet(figures, options.withDpi(VectorScale.DPI), 1);
        try {
            return format == FigureFormat.PDF
                    ? PdfSurface.write(sheet, options, metadata)
                    : SvgSurface.write(sheet, options.widthMm(), metadata);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static byte[] png(List<Figure> figures, ExportOptions options, Map<String, String> metadata) {
        return png(figures, options, metadata, Progress.NONE);
    }

    /**
     * The bytes of a PNG file that records its resolution and the metadata. The JavaFX thread is borrowed for one strip
     * at a time and the calling thread encodes, so a window stays responsive if a worker calls this.
     */
    public static byte[] png(
            List<Figure> figures, ExportOptions options, Map<String, String> metadata, Progress progress) {
        checkSize(figures, options, MOST_FILE_PIXELS, "Lower the resolution or the width.");
        SheetRaster sheet = Headless.call(() -> new SheetRaster(Sheet.checked(figures, options)));
        StripImage.Strips strips = (top, strip) -> {
            progress.checkCancelled();
            int rows = Headless.call(() -> sheet.render(top, strip));
            progress.report((double) (top + rows) / sheet.height);
        };
        return PngWriter.opaque(sheet.width, sheet.height, strips, options, metadata);
    }

    /** The image at full size, for the clipboard. */
    public static Image image(List<Figure> figures, ExportOptions options) {
        return image(figures, options, Progress.NONE);
    }

    public static Image image(List<Figure> figures, ExportOptions options, Progress progress) {
        checkSize(figures, options, MOST_IMAGE_PIXELS, "Lower the resolution, or save it as a file.");
        return render(Headless.call(() -> new SheetRaster(Sheet.checked(figures, options))), progress);
    }

    /** The same sheet, drawn sharp at the size that fits a box of pixels. It refuses what {@link #png} would. */
    public static Image preview(List<Figure> figures, ExportOptions options, int maxWidth, int maxHeight) {
        checkSize(figures, options, MOST_FILE_PIXELS, "Lower the resolution or the width.");
        // The sheet is checked at its true size, since rounding to fewer pixels could change whether its text fits.
        Sheet.checked(figures, options);
        double zoom = Math.min(
                (double) maxWidth / options.widthPixels(), (double) maxHeight / options.heightPixels(figures.size()));
        return render(Headless.call(() -> new SheetRaster(new Sheet(figures, options, zoom))), Progress.NONE);
    }

    private static Image render(SheetRaster sheet, Progress progress) {
        WritableImage image = new WritableImage(sheet.width, sheet.height);
        int[] strip = new int[sheet.width * SheetRaster.TILE_HEIGHT];
        for (int top = 0; top < sheet.height; top += SheetRaster.TILE_HEIGHT) {
            progress.checkCancelled();
            progress.report((double) top / sheet.height);
            int from = top;
            int rows = Headless.call(() -> sheet.render(from, strip));
            image.getPixelWriter()
                    .setPixels(0, top, sheet.width, rows, PixelFormat.getIntArgbInstance(), strip, 0, sheet.width);
        }
        return image;
    }

    private static void checkSize(List<Figure> figures, ExportOptions options, double mostPixels, String remedy) {
        PANELS.check(figures.size());
        int width = options.widthPixels();
        int height = options.heightPixels(figures.size());
        if ((double) width * height > mostPixels || Math.max(width, height) > MOST_SIDE_PIXELS) {
            throw new BadInputException(
                    "An image of " + width + " × " + height + " pixels is too large for memory. " + remedy);
        }
    }
}
