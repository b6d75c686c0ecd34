package org.schumannlab.io.table;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.schumannlab.BadInputException;
import org.schumannlab.Internal;

/**
 * The lines of a text of any size, one after another, in the encoding that its opening shows. A quoted cell that runs
 * over a line end stays in one line. A line has plain spaces for the non-breaking and thin ones, and no invisible marks.
 */
@Internal
public final class TextLines implements AutoCloseable {
    static final int OPENING_BYTES = 1 << 16;

    private static final int MAX_LENGTH = 400_000;
    private static final int MAX_QUOTED = 2000;
    private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");
    private static final Pattern SPACE = Pattern.compile("\\p{Z}");

    /** A line with the byte at which it begins, and the number that an editor shows. */
    public record Line(String text, long position, long number) {
        /** The line as a message calls it. */
        public String describe() {
            return "Line " + number + ", " + Cells.quote(text.strip()) + ",";
        }

        public String leftOutAs(String what) {
            return describe() + " was left out as " + what + ".";
        }
    }

    private final InputStream in;
    private final Encoding encoding;
    private byte[] buffer = new byte[OPENING_BYTES];
    private long bufferPosition;
    private int at;
    private int filled;
    private boolean keepsAll;
    private long position;
    private long number;
    private long nextNumber = 1;

    char[] chars = new char[1024];
    int length;

    /** Whether a byte that belongs to no text has been met. */
    boolean binary;

    public TextLines(Path file) throws IOException {
        this(new FileInputStream(file.toFile()));
    }

    TextLines(InputStream in) {
        this.in = in;
        fill(1);
        encoding = Encoding.of(Arrays.copyOf(buffer, filled));
        at = encoding.start();
    }

    /** Whether a file that begins with these bytes is text, and not samples with no header. */
    public static boolean isText(byte[] head) {
        boolean wide = head.length > 1 && head[0] + head[1] == -3 && head[0] * head[1] == 2;
        String units = new String(head, wide ? StandardCharsets.UTF_16 : StandardCharsets.ISO_8859_1);
        if (units.chars().anyMatch(c -> c < ' ' && "\t\n\r\f\032".indexOf(c) < 0)) {
            return false;
        }
        String text =
                Normalizer.normalize(wide ? units : new String(head, StandardCharsets.UTF_8), Normalizer.Form.NFKC);
        long ascii = text.chars().filter(c -> c < 127).count();
        boolean longLine = text.length() >= FileFormats.HEAD_BYTES && ascii > 0.99 * text.length();
        return 4 * ascii > text.length() && (longLine || text.contains("\n") || text.contains("\r"));
    }

    /** Keeps what is read until the next {@link #seek}, which can then go back even in a pipe. */
    void keepAll() {
        keepsAll = true;
    }

    /** Makes the line that begins at this byte the next one, with this number. */
    public void seek(long start, long itsNumber) {
        long beyond = start - bufferPosition - filled;
        if (beyond > 0) {
            try {
                in.skipNBytes(beyond);
            } catch (IOException e) {
                throw TextFile.refusal(e);
            }
            bufferPosition = start;
            filled = 0;
        }
        at = (int) (start - bufferPosition);
        nextNumber = itsNumber;
        keepsAll = false;
    }

    /** Moves to the next line, which may be empty. Returns false at the end of the text. */
    public boolean next() {
        length = 0;
        position = bufferPosition + at;
        number = nextNumber;
        long endOfQuoted = -1;
        int bits = 0;
        int c;
        while ((c = copyAsciiAndTake()) >= 0) {
            if (c == '\n' || c == '\r') {
                if (c == '\r' && peek(0) == '\n') {
                    at += encoding.unitBytes();
                }
                nextNumber++;
                if (bufferPosition + at >= endOfQuoted) {
                    break;
                }
            } else if (c == '"' && bufferPosition + at > endOfQuoted && beginsCell()) {
                endOfQuoted = endOfQuoted();
            }
            binary |= c < '\t';
            bits |= c;
            // A logger that loses power leaves zeros, and DOS ends a file with 1A.
            if (c != 0) {
                length += Character.toChars(c == '\n' || c == '\r' || c == 0x1A ? ' ' : c, chars, length);
            }
        }
        if (bits > 127) {
            String line = INVISIBLE.matcher(encoding.decode(text())).replaceAll("");
            length = line.length();
            SPACE.matcher(line).replaceAll(" ").getChars(0, length, chars, 0);
        }
        return c >= 0 || length > 0;
    }

    /** Copies the printable bytes that follow in one quick loop, and takes the code unit after them. */
    private int copyAsciiAndTake() {
        int most = encoding.unitBytes() > 1 ? 0 : Math.min(filled - at, chars.length - length);
        byte[] from = buffer;
        char[] to = chars;
        int start = at;
        int offset = length;
        int count = 0;
        for (; count < most; count++) {
            byte next = from[start + count];
            if (next < ' ' || next == '"') {
                break;
            }
            to[offset + count] = (char) next;
        }
        at += count;
        length += count;
        if (length > MAX_LENGTH) {
            throw new BadInputException(
                    "Line " + number + " is too long to be a row of a table. Each point needs a row of its own.");
        }
        if (length + 2 > chars.length) {
            chars = Arrays.copyOf(chars, 2 * chars.length);
        }
        int c = peek(0);
        at += c < 0 ? 0 : encoding.unitBytes();
        return c;
    }

    private boolean beginsCell() {
        return length == 0 || (chars[0] != '#' && partsCells(chars[length - 1]));
    }

    private static boolean partsCells(int c) {
        return c < 0 || ",;\t|\r\n".indexOf(c) >= 0;
    }

    /** The position after the quote that closes the cell which has just been opened; −1 if none does. */
    private long endOfQuoted() {
        for (int i = 0; i < MAX_QUOTED && peek(i) >= 0; i++) {
            if (peek(i) == '"' && peek(++i) != '"') {
                return partsCells(peek(i)) ? bufferPosition + at + (long) i * encoding.unitBytes() : -1;
            }
        }
        return -1;
    }

    /** The code unit so many ahead; −1 beyond the text. */
    private int peek(int ahead) {
        int bytes = (ahead + 1) * encoding.unitBytes();
        return at + bytes <= filled || fill(bytes) ? encoding.unit(buffer, at + bytes - encoding.unitBytes()) : -1;
    }

    /** Reads on, and tells whether so many bytes lie ahead. */
    private boolean fill(int bytes) {
        if (!keepsAll) {
            System.arraycopy(buffer, at, buffer, 0, filled - at);
            bufferPosition += at;
            filled -= at;
            at = 0;
        } else if (at + bytes > buffer.length) {
            buffer = Arrays.copyOf(buffer, 2 * buffer.length);
        }
        try {
            filled += in.readNBytes(buffer, filled, buffer.length - filled);
        } catch (IOException e) {
            throw TextFile.refusal(e);
        }
        return at + bytes <= filled;
    }

    /** The byte at which the present line begins. */
    public long position() {
        return position;
    }

    /** The number that an editor shows for the present line, from 1. */
    public long number() {
        return number;
    }

    public int length() {
        return length;
    }

    public String text() {
        return new String(chars, 0, length);
    }

    public Line line() {
        return new Line(text(), position, number);
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
