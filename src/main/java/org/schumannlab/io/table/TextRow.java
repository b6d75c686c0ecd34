package org.schumannlab.io.table;

import com.fasterxml.jackson.core.io.NumberInput;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.schumannlab.Internal;

/** Splits one line after another into cells, and reads their numbers. A plain number makes no object. */
@Internal
public final class TextRow {
    private final char symbol;
    private final boolean spaces;
    private char[] chars = {};
    private int end;

    /** The first position of each cell, and the position after it. */
    private int[] bounds = new int[16];

    private int count;

    public TextRow(Separator separator) {
        symbol = separator.symbol();
        spaces = separator == Separator.SPACES;
    }

    /** Splits the present line, and returns false if it is empty or a comment. */
    public boolean split(TextLines lines) {
        split(lines.chars, lines.length);
        if (count == 0 || (count == 1 && width() == 0 && lines.text().isBlank())) {
            return false;
        }
        char first = bounds[0] < bounds[1] ? chars[bounds[0]] : '0';
        return (first > '%' && first != '/') || !Separator.isComment(lines.text());
    }

    /** Cells lose their quotes and the spaces round them, and the line loses a remark at its end. */
    void split(char[] line, int length) {
        chars = line;
        end = length;
        end = startOfRemark();
        count = 0;
        for (int at = 0; at <= end; ) {
            while (at < end && chars[at] <= ' ' && (spaces || chars[at] != symbol)) {
                at++;
            }
            if (spaces && at == end) {
                break;
            }
            int close = at < end && chars[at] == '"' ? closingQuote(at) : -1;
            int next = endOfCell(Math.max(at, close));
            int last = trimmed(at, next);
            if (close == last - 1 && close > at) {
                do {
                    at++;
                } while (chars[at] <= ' ');
                last = trimmed(at, close);
            }
            bounds = 2 * count < bounds.length ? bounds : Arrays.copyOf(bounds, 4 * count);
            bounds[2 * count] = at;
            bounds[2 * count++ + 1] = last;
            at = spaces ? next : next + 1;
        }
    }

    private int trimmed(int from, int to) {
        int last = to;
        while (last > from && chars[last - 1] <= ' ') {
            last--;
        }
        return last;
    }

    /** A remark follows a number and a space, in a line with no quotes before it. */
    private int startOfRemark() {
        for (int i = 0; i < end && chars[i] != '"'; i++) {
            char c = chars[i];
            if ((c == '#' || c == '!' || c == '/') && i > 1 && chars[i - 1] <= ' ') {
                int before = trimmed(0, i);
                String rest = new String(chars, i, end - i);
                boolean remark = (spaces && c == '#') ? Separator.isComment(rest) : rest.matches("(?s)(#|!|//)\\s.*");
                if (remark && before > 0 && Character.isDigit(chars[before - 1])) {
                    return before;
                }
            }
        }
        return end;
    }

    /** Between spaces, the stars of a Fortran overflow fill their field and touch the neighbours. */
    private int endOfCell(int from) {
        int at = spaces ? from + 1 : from;
        while (at < end && (spaces ? chars[at] > ' ' && !startsStars(at) : chars[at] != symbol)) {
            at++;
        }
        return at;
    }

    private boolean startsStars(int at) {
        return chars[at] == '*' && chars[at - 1] != '*' && at + 2 < end && chars[at + 1] == '*' && chars[at + 2] == '*';
    }

    private int closingQuote(int open) {
        for (int at = open + 1; at < end; at++) {
            if (chars[at] == '"' && (++at == end || chars[at] != '"')) {
                return at - 1;
            }
        }
        return -1;
    }

    public int count() {
        return count;
    }

    /** The number of cells up to the last that is not empty. */
    public int width() {
        int width = count;
        while (width > 0 && bounds[2 * width - 2] == bounds[2 * width - 1]) {
            width--;
        }
        return width;
    }

    public boolean beginsAsNumber(int cell) {
        char first = cell < count && bounds[2 * cell] < bounds[2 * cell + 1] ? chars[bounds[2 * cell]] : ' ';
        return (first >= '+' && first <= '9') || (first > 127 && !Double.isNaN(number(cell)));
    }

    /** The cell's text; empty beyond the row's end. */
    public String text(int cell) {
        if (cell >= count) {
            return "";
        }
        int from = bounds[2 * cell];
        String text = new String(chars, from, bounds[2 * cell + 1] - from);
        return from > 0 && chars[from - 1] == '"' ? text.replace("\"\"", "\"") : text;
    }

    List<String> cells() {
        List<String> cells = new ArrayList<>(count);
        for (int cell = 0; cell < count; cell++) {
            cells.add(text(cell));
        }
        return cells;
    }

    /** Whether the cell holds a finite number. For plain digits this is quicker than reading it. */
    public boolean isNumber(int cell) {
        if (cell >= count) {
            return false;
        }
        int from = bounds[2 * cell];
        int to = bounds[2 * cell + 1];
        int digits = 0;
        int points = 0;
        for (int i = from; i < to; i++) {
            digits += (chars[i] >= '0' && chars[i] <= '9') ? 1 : 0;
            points += chars[i] == '.' ? 1 : 0;
        }
        boolean plain =
                digits > 0 && digits < 100 && points < 2 && digits + points + (chars[from] == '-' ? 1 : 0) == to - from;
        return plain || !Double.isNaN(number(cell));
    }

    /** Returns the cell's number, with either decimal mark, or NaN if the cell holds no finite number. */
    public double number(int cell) {
        if (cell >= count) {
            return Double.NaN;
        }
        int from = bounds[2 * cell];
        int to = bounds[2 * cell + 1];
        boolean plain = from < to;
        boolean point = false;
        for (int i = from; plain && i < to; i++) {
            char c = chars[i];
            point |= c == '.';
            // A comma after a point stays, so that a message can quote the cell.
            chars[i] = c == ',' && !point ? '.' : c;
            plain = (c >= '+' && c <= '9' && c != '/') || c == 'e' || c == 'E';
        }
        double value = Double.NaN;
        try {
            value = plain ? NumberInput.parseDouble(chars, from, to - from, true) : value;
        } catch (NumberFormatException e) {
            plain = false;
        }
        value = plain ? value : Cells.value(text(cell));
        return Double.isInfinite(value) ? Double.NaN : value;
    }
}
