package org.schumannlab.figure.surface;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import org.schumannlab.BadInputException;
import org.schumannlab.figure.layout.ExportOptions;

/** Encodes a PNG strip by strip, so that the whole image is never in memory uncompressed. */
final class PngWriter implements AutoCloseable {
    private static final long SIGNATURE = 0x89504e470d0a1a0aL;
    private static final byte FILTER_UP = 2;
    /** A text up to this size is not compressed, so that tools that cannot inflate it can still read it. */
    private static final int MOST_PLAIN_BYTES = 400;

    private static final Pattern KEYWORD = Pattern.compile("(?=.{1,79}$)[!-~]+( [!-~]+)*");

    private final ByteArrayOutputStream file = new ByteArrayOutputStream();
    private final ByteArrayOutputStream compressed = new ByteArrayOutputStream();
    private final DeflaterOutputStream deflater = new DeflaterOutputStream(compressed);
    private final int width;
    private final int channels;
    private final byte[] above;
    private final byte[] filtered;

    /** Starts an image with one channel for grey, three for colour, or four for colour and opacity. */
    private PngWriter(int width, int height, int channels) {
        this.width = width;
        this.channels = channels;
        above = new byte[width * channels];
        filtered = new byte[1 + above.length];
        filtered[0] = FILTER_UP;
        file.writeBytes(ByteBuffer.allocate(8).putLong(SIGNATURE).array());
        chunk(
                "IHDR",
                ByteBuffer.allocate(13)
                        .putInt(width)
                        .putInt(height)
                        .put((byte) 8)
                        .put((byte) (channels == 1 ? 0 : channels == 3 ? 2 : 6))
                        .array());
    }

    /** An opaque image that records its resolution and the metadata. */
    PngWriter(int width, int height, boolean grey, int dpi, Map<String, String> metadata) throws IOException {
        this(width, height, grey ? 1 : 3);
        int perMetre = (int) Math.round(dpi * 1000 / ExportOptions.MM_PER_INCH);
        chunk(
                "pHYs",
                ByteBuffer.allocate(9)
                        .putInt(perMetre)
                        .putInt(perMetre)
                        .put((byte) 1)
                        .array());
        for (Map.Entry<String, String> entry : new TreeMap<>(metadata).entrySet()) {
            String key = entry.getKey();
            if (!KEYWORD.matcher(key).matches()) {
                throw new BadInputException("A PNG keyword must be 1 to 79 plain characters, not \"" + key + "\".");
            }
            text(key, entry.getValue());
        }
    }

    /** A whole image that may have clear pixels. */
    static byte[] withAlpha(int[] argb, int width) {
        try (PngWriter writer = new PngWriter(width, argb.length / width, 4)) {
            writer.write(argb, argb.length / width);
            return writer.finish();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void write(int[] argb, int rows) throws IOException {
        for (int row = 0; row < rows; row++) {
            int at = 0;
            for (int column = 0; column < width; column++) {
                int pixel =
                        channels == 4 ? Integer.rotateLeft(argb[row * width + column], 8) : argb[row * width + column];
                for (int shift = 8 * (channels - 1); shift >= 0; shift -= 8) {
                    byte value = (byte) (pixel >> shift);
                    filtered[at + 1] = (byte) (value - above[at]);
                    above[at++] = value;
                }
            }
            deflater.write(filtered);
        }
        flush();
    }

    byte[] finish() throws IOException {
        deflater.finish();
        flush();
        chunk("IEND", new byte[0]);
        return file.toByteArray();
    }

    @Override
    public void close() throws IOException {
        deflater.close();
    }

    /** An iTXt chunk: keyword, compression flag and method, no language, no translated keyword, and UTF-8 text. */
    private void text(String key, String text) throws IOException {
        byte[] bytes = text.replace('\0', ' ').getBytes(StandardCharsets.UTF_8);
        if (bytes.length > FigureExport.MOST_TEXT_BYTES) {
            throw new BadInputException("The image's text \"" + key + "\" is longer than the limit of 1 MB.");
        }
        boolean deflated = bytes.length > MOST_PLAIN_BYTES;
        ByteArrayOutputStream data = new ByteArrayOutputStream();
        data.writeBytes(key.getBytes(StandardCharsets.US_ASCII));
        data.writeBytes(new byte[] {0, (byte) (deflated ? 1 : 0), 0, 0, 0});
        try (OutputStream out = deflated ? new DeflaterOutputStream(data) : data) {
            out.write(bytes);
        }
        chunk("iTXt", data.toByteArray());
    }

    private void flush() {
        if (compressed.size() > 0) {
            chunk("IDAT", compressed.toByteArray());
            compressed.reset();
        }
    }

    private void chunk(String type, byte[] data) {
        byte[] name = type.getBytes(StandardCharsets.US_ASCII);
        CRC32 checksum = new CRC32();
        checksum.update(name);
        checksum.update(data);
        file.writeBytes(ByteBuffer.allocate(12 + data.length)
                .putInt(data.length)
                .put(name)
                .put(data)
                .putInt((int) checksum.getValue())
                .array());
    }
}
