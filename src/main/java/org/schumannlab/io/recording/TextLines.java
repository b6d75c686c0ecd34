package org.schumannlab.io.recording;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.regex.Pattern;
import org.schumannlab.BadInputException;

/** The lines of a text file of any size, with their positions. UTF-16 needs its byte-order mark. */
final class TextLines implements AutoCloseable {
    private static final int MAX_LINE = 1 << 14;
    private static final Pattern FULL_WIDTH = Pattern.compile("[０-９＋－．]+|(?<=[０-９])[ｅＥ]");

    private final RandomAccessFile in;
    private final byte[] buffer = new byte[1 << 16];
    private final boolean wide;
    private final boolean bigEndian;
    private long bufferPosition;
    private int at;
    private int filled;
    private long linePosition;
    private boolean afterReturn;

    /** The present line. In a file of 8-bit characters, each byte is one char. */
    final char[] chars = new char[MAX_LINE];

    int length;

    TextLines(Path file) throws IOException {
        in = new RandomAccessFile(file.toFile(), "r");
        int mark = in.read() << 8 | in.read();
        bigEndian = mark == 0xFEFF;
        wide = bigEndian || mark == 0xFFFE;
        seek(wide ? 2 : mark == 0xEFBB ? 3 : 0);
    }

    /** Whether a file that begins with these bytes is text. */
    static boolean isText(byte[] head) {
        String text = new String(head, StandardCharsets.ISO_8859_1);
        if (text.startsWith("\377\376") || text.startsWith("\376\377")) {
            text = new String(head, StandardCharsets.UTF_16);
        } else if (FULL_WIDTH.matcher(new String(head, StandardCharsets.UTF_8)).find()) {
            text = new String(head, StandardCharsets.UTF_8);
        }
        text = FULL_WIDTH.matcher(text).replaceAll("0");
        return text.chars().noneMatch(c -> c < ' ' && "\t\n\r\f\032".indexOf(c) < 0)
                && 4 * text.chars().filter(c -> c < 127).count() > text.length()
                && text.chars().anyMatch(c -> c == '\n' || c == '\r');
    }

    void seek(long position) throws IOException {
        in.seek(position);
        bufferPosition = position;
        at = 0;
        filled = 0;
        afterReturn = false;
    }

    /** The byte at which the present line begins. */
    long position() {
        return linePosition;
    }

    /** Moves to the next line, which may be empty. Returns false at the end of the file. */
    boolean next() throws IOException {
        length = 0;
        linePosition = bufferPosition + at;
        int c = character();
        if (afterReturn && c == '\n') {
            linePosition = bufferPosition + at;
            c = character();
        }
        for (; c >= 0 && c != '\n' && c != '\r'; c = character()) {
            if (length == MAX_LINE) {
                throw new BadInputException(
                        "A line is longer than " + MAX_LINE + " characters. Each sample needs a row of its own.");
            }
            // A logger that loses power leaves zeros, and DOS ends a file with 1A.
            if (c != 0 && c != 0x1A) {
                chars[length++] = (char) c;
            }
        }
        afterReturn = c == '\r';
        return c >= 0 || length > 0;
    }

    String text() {
        return text(0, length);
    }

    /** Full-width digits, signs and points become the plain ones. */
    String text(int from, int to) {
        return FULL_WIDTH
                .matcher(decoded(from, to))
                .replaceAll(found -> Normalizer.normalize(found.group(), Normalizer.Form.NFKC));
    }

    private String decoded(int from, int to) {
        String plain = new String(chars, from, to - from);
        if (wide) {
            return plain;
        }
        String decoded = new String(plain.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
        return decoded.indexOf('\uFFFD') < 0 ? decoded : plain;
    }

    private int character() throws IOException {
        int first = nextByte();
        return !wide ? first : bigEndian ? first << 8 | nextByte() : first | nextByte() << 8;
    }

    private int nextByte() throws IOException {
        if (at == filled) {
            bufferPosition += filled;
            at = 0;
            filled = Math.max(0, in.read(buffer));
            if (filled == 0) {
                return -1;
            }
        }
        return buffer[at++] & 0xFF;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
