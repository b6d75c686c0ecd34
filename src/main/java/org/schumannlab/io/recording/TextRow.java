package org.schumannlab.io.recording;

import com.fasterxml.jackson.core.io.NumberInput;
import org.schumannlab.io.table.Cells;

/** Splits the present line into cells and reads their numbers. A plain number makes no object. */
final class TextRow {
    /** The separator that stands for any run of spaces and tabs. */
    static final char SPACES = ' ';

    private static final int MAX_CELLS = 64;

    private final TextLines lines;
    private final char separator;
    private final int[] from = new int[MAX_CELLS];
    private final int[] to = new int[MAX_CELLS];
    private int count;

    TextRow(TextLines lines, char separator) {
        this.lines = lines;
        this.separator = separator;
    }

    static boolean isComment(char first) {
        return first == '#' || first == '%' || first == '!' || first == '/';
    }

    /**
     * Splits the line, and returns false if it is empty or a comment. Cells lose their quotes and the spaces round
     * them.
     */
    boolean split() {
        char[] chars = lines.chars;
        int end = lines.length;
        count = 0;
        for (int at = 0; at <= end && count < MAX_CELLS; at++) {
            while (at < end && chars[at] <= ' ' && (separator == SPACES || chars[at] != separator)) {
                at++;
            }
            if (at == end
                    ? separator == SPACES || count == 0
                    : count == 0 ? isComment(chars[at]) : separator == SPACES && chars[at] == '#') {
                break;
            }
            int first = at;
            boolean quoted = false;
            for (; at < end && (quoted || (separator == SPACES ? chars[at] > ' ' : chars[at] != separator)); at++) {
                quoted ^= chars[at] == '"';
            }
            int last = at;
            while (first < last && (chars[last - 1] <= ' ' || chars[last - 1] == '"')) {
                last--;
            }
            while (first < last && (chars[first] <= ' ' || chars[first] == '"')) {
                first++;
            }
            from[count] = first;
            to[count++] = last;
        }
        return count > 0;
    }

    int count() {
        return count;
    }

    /** The number of cells up to the last that is not empty. */
    int width() {
        int width = count;
        while (width > 0 && from[width - 1] == to[width - 1]) {
            width--;
        }
        return width;
    }

    boolean beginsAsNumber(int cell) {
        char first = cell < count && from[cell] < to[cell] ? lines.chars[from[cell]] : ' ';
        return (first >= '+' && first <= '9') || (first > 127 && !Double.isNaN(number(cell)));
    }

    String text(int cell) {
        return cell < count ? lines.text(from[cell], to[cell]).replaceAll("^\\h+|\\h+$", "") : "";
    }

    /** Returns the text of a cell that can hold only ASCII. */
    String ascii(int cell) {
        return cell < count ? new String(lines.chars, from[cell], to[cell] - from[cell]) : "";
    }

    /** Returns the cell's number, with either decimal mark, or NaN if the cell holds no finite number. */
    double number(int cell) {
        if (cell >= count) {
            return Double.NaN;
        }
        char[] chars = lines.chars;
        boolean plain = from[cell] < to[cell];
        for (int i = from[cell]; plain && i < to[cell]; i++) {
            char c = chars[i];
            plain = (c >= '+' && c <= '9' && c != '/') || c == 'e' || c == 'E';
            chars[i] = c == ',' ? '.' : c;
        }
        double value = Double.NaN;
        try {
            value = plain ? NumberInput.parseDouble(chars, from[cell], to[cell] - from[cell], true) : value;
        } catch (NumberFormatException e) {
            plain = false;
        }
        value = plain ? value : Cells.value(text(cell));
        return Double.isInfinite(value) ? Double.NaN : value;
    }
}
