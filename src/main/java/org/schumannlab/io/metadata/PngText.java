package org.schumannlab.io.metadata;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.InflaterInputStream;

/**
 * Finds a text in a PNG file without decoding the image. ImageIO is not used, because it tests no checksum and unpacks a
 * text of any size.
 */
final class PngText {
    private static final long SIGNATURE = 0x89504e470d0a1a0aL;

    /** Exports use iTXt. Programs that save the image again may choose one of the others. */
    private static final Set<String> TEXT_CHUNKS = Set.of("iTXt", "zTXt", "tEXt");

    private PngText() {}

    /** Throws {@link IOException} if the file is damaged before the end of the text. */
    static Optional<String> find(InputStream png, String keyword) throws IOException {
        DataInputStream in = new DataInputStream(png);
        if (in.readLong() != SIGNATURE) {
            throw new IOException("The signature is wrong.");
        }
        while (true) {
            int length = in.readInt();
            byte[] name = in.readNBytes(4);
            String type = new String(name, StandardCharsets.US_ASCII);
            if (length < 0 || !type.matches("[A-Za-z]{4}")) {
                throw new IOException("A chunk has no valid start.");
            }
            if (type.equals("IEND")) {
                return Optional.empty();
            }
            if (!TEXT_CHUNKS.contains(type) || length > FigureFile.MOST_STUDY_BYTES) {
                in.skipNBytes(length + 4L);
                continue;
            }
            byte[] data = in.readNBytes(length);
            CRC32 checksum = new CRC32();
            checksum.update(name);
            checksum.update(data);
            if (in.readInt() != (int) checksum.getValue()) {
                throw new IOException("A text's checksum is wrong.");
            }
            DataInputStream chunk = new DataInputStream(new ByteArrayInputStream(data));
            if (upToZero(chunk).equals(keyword)) {
                return Optional.of(text(type, chunk));
            }
        }
    }

    /** Reads the part of a chunk that follows its keyword. */
    private static String text(String type, DataInputStream chunk) throws IOException {
        boolean deflated = type.equals("zTXt");
        if (deflated) {
            chunk.skipNBytes(1); // the method of compression
        } else if (type.equals("iTXt")) {
            deflated = chunk.readBoolean();
            chunk.skipNBytes(1); // the method of compression
            upToZero(chunk); // the language
            upToZero(chunk); // the translated keyword
        }
        try (InputStream in = deflated ? new InflaterInputStream(chunk) : chunk) {
            byte[] bytes = in.readNBytes(FigureFile.MOST_STUDY_BYTES + 1);
            if (bytes.length > FigureFile.MOST_STUDY_BYTES) {
                throw FigureFile.tooLong();
            }
            return decode(bytes);
        }
    }

    /** tEXt and zTXt should be Latin-1, but some programs copy UTF-8 into them. */
    private static String decode(byte[] bytes) {
        String text = new String(bytes, StandardCharsets.UTF_8);
        boolean isUtf8 = Arrays.equals(text.getBytes(StandardCharsets.UTF_8), bytes);
        return isUtf8 ? text : new String(bytes, StandardCharsets.ISO_8859_1);
    }

    private static String upToZero(InputStream in) throws IOException {
        StringBuilder text = new StringBuilder();
        for (int value = in.read(); value != 0; value = in.read()) {
            if (value < 0) {
                throw new EOFException();
            }
            text.append((char) value);
        }
        return text.toString();
    }
}
