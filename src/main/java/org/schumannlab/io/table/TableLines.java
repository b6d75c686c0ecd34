package org.schumannlab.io.table;

import java.util.Arrays;
import org.schumannlab.BadInputException;
import org.schumannlab.Internal;

/** The lines of a text. A quoted cell that runs over a line end stays in one line. */
@Internal
public final class TableLines {
    private static final int MAX_LINES = 2_000_000;
    private static final int MAX_LINE_BYTES = 400_000;
    private static final int MAX_QUOTED_BYTES = 2000;

    private final TextFile text;
    private int[] starts = new int[64];
    private int[] numbers = new int[64];
    private int count;

    public TableLines(TextFile text) {
        this(text, 1);
    }

    /** Splits a part of a file, which starts at the line with this number. */
    TableLines(TextFile text, int firstNumber) {
        this.text = text;
        int number = firstNumber;
        int position = 0;
        while (position < text.length()) {
            if (count == MAX_LINES) {
                throw new BadInputException("It has more than the limit of 2 000 000 lines.");
            }
            if (count + 1 == starts.length) {
                starts = Arrays.copyOf(starts, 2 * starts.length);
                numbers = Arrays.copyOf(numbers, starts.length);
            }
            int end = endOfLine(position);
            if (end - position > MAX_LINE_BYTES) {
                throw new BadInputException("Line " + number + " is too long to be a row of a table.");
            }
            starts[count] = position;
            numbers[count++] = number;
            end += text.at(end) == '\r' && text.at(end + 1) == '\n' ? 2 : 1;
            for (; position < end; position++) {
                int c = text.at(position);
                number += c == '\n' || (c == '\r' && text.at(position + 1) != '\n') ? 1 : 0;
            }
        }
        starts[count] = text.length();
        numbers[count] = number;
    }

    private int endOfLine(int start) {
        int i = start;
        while (text.at(i) != '\n' && text.at(i) != '\r' && i - start <= MAX_LINE_BYTES) {
            boolean opens = text.at(i) == '"' && text.at(start) != '#' && (i == start || endsCell(text.at(i - 1)));
            i = opens ? afterQuoted(i) : i + 1;
        }
        return i;
    }

    private int afterQuoted(int open) {
        int i = open + 1;
        while (i < Math.min(text.length(), open + MAX_QUOTED_BYTES)) {
            if (text.at(i) == '"' && text.at(i + 1) != '"') {
                return endsCell(text.at(i + 1)) ? i + 1 : open + 1;
            }
            i += text.at(i) == '"' ? 2 : 1;
        }
        return open + 1;
    }

    private static boolean endsCell(int c) {
        return ",;\t|\r\n".indexOf(c) >= 0;
    }

    public int count() {
        return count;
    }

    /** The number that an editor shows, from 1. */
    public int number(int index) {
        return numbers[index];
    }

    /** The number of the line after this text. */
    int nextNumber() {
        return numbers[count];
    }

    boolean startsWithDigit(int index) {
        return Character.isDigit(text.at(starts[index]));
    }

    /** The line without its end, with plain spaces for the non-breaking and thin ones, and no invisible marks. */
    public String get(int index) {
        return plain(text.text(starts[index], starts[index + 1]));
    }

    static String plain(String raw) {
        StringBuilder line = new StringBuilder(raw.length());
        for (int i = 0; i < raw.length(); i++) {
            char c = raw.charAt(i);
            if (c == '\n' || c == '\r') {
                line.append(i + 2 < raw.length() && c == '\n' ? " " : "");
            } else if (c < 0x80) {
                line.append(c);
            } else if (Character.getType(c) != Character.FORMAT) {
                line.append(Character.isSpaceChar(c) ? ' ' : c);
            }
        }
        return line.toString();
    }
}
