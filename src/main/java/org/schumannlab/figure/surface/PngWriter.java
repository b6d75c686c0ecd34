package org.schumannlab.figure.surface;

import java.awt.color.ColorSpace;
import java.awt.image.DataBuffer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.schumannlab.BadInputException;
import org.schumannlab.figure.layout.ExportOptions;

/** Encodes pixels as PNG with ImageIO, and adds the resolution and the metadata. */
final class PngWriter {
    private static final String METADATA_FORMAT = "javax_imageio_png_1.0";

    /** A text up to this size is not compressed, so that tools that cannot inflate it can still read it. */
    private static final int MOST_PLAIN_BYTES = 400;

    private static final Pattern KEYWORD = Pattern.compile("(?=.{1,79}$)[!-~]+( [!-~]+)*");

    private PngWriter() {}

    /** An opaque image, of which only one strip of {@link SheetRaster#TILE_HEIGHT} rows is in memory uncompressed. */
    static byte[] opaque(
            int width, int height, StripImage.Strips strips, ExportOptions options, Map<String, String> metadata) {
        String perMetre = String.valueOf(Math.round(options.dpi() * 1000 / ExportOptions.MM_PER_INCH));
        IIOMetadataNode chunks = new IIOMetadataNode(METADATA_FORMAT);
        chunks.appendChild(node(
                "pHYs",
                Map.of("pixelsPerUnitXAxis", perMetre, "pixelsPerUnitYAxis", perMetre, "unitSpecifier", "meter")));
        IIOMetadataNode texts = new IIOMetadataNode("iTXt");
        new TreeMap<>(metadata).forEach((key, text) -> texts.appendChild(text(key, text.replace('\0', ' '))));
        chunks.appendChild(texts);
        return encode(
                new StripImage(width, height, SheetRaster.TILE_HEIGHT, type(options.blackAndWhite() ? 1 : 3), strips),
                chunks);
    }

    /** A whole image that may have clear pixels. */
    static byte[] withAlpha(int[] argb, int width) {
        StripImage.Strips rows = (top, row) -> System.arraycopy(argb, top * width, row, 0, width);
        return encode(
                new StripImage(width, argb.length / width, 1, type(4), rows), new IIOMetadataNode(METADATA_FORMAT));
    }

    private static ImageTypeSpecifier type(int bands) {
        return ImageTypeSpecifier.createInterleaved(
                ColorSpace.getInstance(bands == 1 ? ColorSpace.CS_GRAY : ColorSpace.CS_sRGB),
                IntStream.range(0, bands).toArray(),
                DataBuffer.TYPE_BYTE,
                bands == 4,
                false);
    }

    private static byte[] encode(StripImage image, IIOMetadataNode chunks) {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(file)) {
            IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
            metadata.mergeTree(METADATA_FORMAT, chunks);
            writer.setOutput(out);
            writer.write(new IIOImage(image, null, metadata));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            writer.dispose();
        }
        return file.toByteArray();
    }

    private static IIOMetadataNode text(String key, String text) {
        if (!KEYWORD.matcher(key).matches()) {
            throw new BadInputException("A PNG keyword must be 1 to 79 plain characters, not \"" + key + "\".");
        }
        int bytes = text.getBytes(StandardCharsets.UTF_8).length;
        if (bytes > FigureExport.MOST_TEXT_BYTES) {
            throw new BadInputException("The image's text \"" + key + "\" is longer than the limit of 1 MB.");
        }
        IIOMetadataNode entry =
                node("iTXtEntry", Map.of("keyword", key, "text", text, "languageTag", "", "translatedKeyword", ""));
        entry.setAttribute("compressionFlag", bytes > MOST_PLAIN_BYTES ? "TRUE" : "FALSE");
        entry.setAttribute("compressionMethod", "0");
        return entry;
    }

    private static IIOMetadataNode node(String name, Map<String, String> attributes) {
        IIOMetadataNode node = new IIOMetadataNode(name);
        attributes.forEach(node::setAttribute);
        return node;
    }
}
