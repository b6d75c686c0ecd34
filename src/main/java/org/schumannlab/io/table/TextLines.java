package org.schumannlab.io.table;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.text.Normalizer;
import org.schumannlab.BadInputException;
import org.schumannlab.Internal;

/** The lines of a text file of any size, with their positions. UTF-16 needs its byte-order mark. */
@Internal
public final class TextLines implements AutoCloseable {
    private static final int MAX_LINE = 1 << 14;

    private final RandomAccessFile in;
    private final byte[] buffer = new byte[1 << 16];
    private final boolean wide;
    private final boolean bigEndian;
    private long bufferPosition;
    private int at;
    private int filled;
    private long linePosition;
    private boolean afterReturn;

    final char[] chars = new char[MAX_LINE];
    int length;

    public TextLines(Path file) throws IOException {
        in = new RandomAccessFile(file.toFile(), "r");
        int mark = in.read() << 8 | in.read();
        bigEndian = mark == 0xFEFF;
        wide = bigEndian || mark == 0xFFFE;
        seek(wide ? 2 : mark == 0xEFBB ? 3 : 0);
    }

    /** Whether a file that begins with these bytes is text, and not samples with no header. */
    public static boolean isText(byte[] head) {
        boolean wide = head.length > 1 && head[0] + head[1] == -3 && head[0] * head[1] == 2;
        String text = Normalizer.normalize(
                new String(head, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8), Normalizer.Form.NFKC);
        long ascii = text.chars().filter(c -> c < 127).count();
        boolean longLine = text.length() >= FileFormats.HEAD_BYTES && ascii > 0.99 * text.length();
        return text.chars().noneMatch(c -> c < ' ' && "\t\n\r\f\032".indexOf(c) < 0)
                && 4 * ascii > text.length()
                && (longLine || text.contains("\n") || text.contains("\r"));
    }

    public void seek(long position) throws IOException {
        in.seek(position);
        bufferPosition = position;
        at = 0;
        filled = 0;
        afterReturn = false;
    }

    /** The byte at which the present line begins. */
    public long position() {
        return linePosition;
    }

    /** Moves to the next line, which may be empty. Returns false at the end of the file. */
    public boolean next() throws IOException {
        length = 0;
        linePosition = bufferPosition + at;
        int c = character();
        if (afterReturn && c == '\n') {
            linePosition = bufferPosition + at;
            c = character();
        }
        int bits = 0;
        for (; c >= 0 && c != '\n' && c != '\r'; c = character()) {
            if (length == MAX_LINE) {
                throw new BadInputException(
                        "A line is longer than " + MAX_LINE + " characters. Each sample needs a row of its own.");
            }
            // A logger that loses power leaves zeros, and DOS ends a file with 1A.
            if (c != 0 && c != 0x1A) {
                chars[length++] = (char) c;
                bits |= c;
            }
            copyAscii();
        }
        if (bits > 127) {
            String line = TableLines.plain(wide ? text() : TextFile.line(text().getBytes(StandardCharsets.ISO_8859_1)));
            length = line.length();
            line.getChars(0, length, chars, 0);
        }
        afterReturn = c == '\r';
        return c >= 0 || length > 0;
    }

    /** Takes the printable bytes that follow in one quick loop. */
    private void copyAscii() {
        int most = wide ? 0 : Math.min(filled - at, MAX_LINE - length);
        int count = 0;
        for (; count < most && buffer[at + count] >= ' '; count++) {
            chars[length + count] = (char) buffer[at + count];
        }
        at += count;
        length += count;
    }

    public int length() {
        return length;
    }

    public String text() {
        return new String(chars, 0, length);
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
