package org.schumannlab.io;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.schumannlab.BadInputException;
import org.schumannlab.Limit;

/**
 * Rows of cells under optional column names. Rows and columns count from 0. A cell is judged only when it is asked for
 * as a number, so text in an unused column does no harm.
 */
public final class Table {
    private final Layout layout;
    private final Header header;
    private final Remarks remarks;
    private final List<String> notes;
    private final Lines lines;
    private final int[] rows;
    private final SplitRows split;

    /** The two flags say whether 1.234 and 1,234 are known to be fractions. */
    record Layout(
            Separator separator,
            FixedFields fields,
            int width,
            int maxWidth,
            boolean pointIsDecimal,
            boolean commaIsDecimal) {}

    Table(Layout layout, Header header, Remarks remarks, List<String> notes, Lines lines, int[] rows) {
        this.layout = layout;
        this.header = header;
        this.remarks = remarks;
        this.notes = notes;
        this.lines = lines;
        this.rows = rows;
        split = new SplitRows(rows.length, layout.width(), this::splitRow);
    }

    public int rowCount() {
        return rows.length;
    }

    public int columnCount() {
        return hasHeader() ? header.names().size() : layout.width();
    }

    public boolean hasHeader() {
        return !header.names().isEmpty();
    }

    /** The column's name with its unit, as written; empty if it has none. */
    public String name(int column) {
        return hasHeader() ? header.names().get(column) : "";
    }

    /** The table under the names that a user gives between commas. A dash, or no name, leaves a column unnamed. */
    Table named(String list) {
        List<String> given = Separator.COMMA.split(list);
        int count = Math.max(columnCount(), layout.width());
        if (given.size() > count) {
            throw new BadInputException(given.size() + " names are given for " + count + " columns.");
        }
        List<String> names = IntStream.range(0, count)
                .mapToObj(column -> column >= given.size() || given.get(column).equals("-") ? "" : given.get(column))
                .toList();
        return withNames(names);
    }

    Table withNames(List<String> names) {
        return new Table(layout, new Header(names, titles(), false), remarks, notes, lines, rows);
    }

    /** The table whose names are this one's first row. */
    Table belowFirstRow() {
        Header first = new Header(List.copyOf(cells(0).subList(0, Cells.width(cells(0)))), titles(), false);
        return new Table(layout, first, remarks, notes, lines, Arrays.copyOfRange(rows, 1, rows.length));
    }

    /** The rows in the text that follows this table's own, under the same names. */
    Table continued(TextFile text) {
        Lines more = new Lines(text, lines.nextNumber());
        int[] filled = IntStream.range(0, more.count())
                .filter(i -> more.startsWithDigit(i)
                        || (TableReader.hasContent(more.get(i)) && !Separator.isComment(more.get(i))))
                .toArray();
        return new Table(layout, header, remarks, notes, more, filled);
    }

    /** The column as a message calls it: {@code column 2 ("sigma")}. */
    public String describe(int column) {
        return "column " + (column + 1)
                + (name(column).isEmpty() || header.sentence() ? "" : " (" + Cells.quote(name(column)) + ")");
    }

    /** The titles and comments above the rows, without comment marks. */
    public List<String> titles() {
        return header.titles();
    }

    /** The titles, comments and notes, wherever they stand. */
    Remarks remarks() {
        return remarks;
    }

    /** Whether the names were cut from what may be a sentence, so that their order may not be the columns'. */
    boolean namesMayBeSentence() {
        return header.sentence();
    }

    /** Whether the column only counts the rows, under no name or one such as "index". */
    boolean isRowIndex(int column) {
        return nameMatches(column, "^(|#|№|i|k|n|no\\.?|nr\\.?|id|idx|index|row|bin|point|unnamed.*)$")
                && Cells.countUp(IntStream.range(0, Math.min(rowCount(), 1000))
                        .mapToObj(row -> text(row, column))
                        .toList());
    }

    /** Sentences for the user about lines that were left out, and remarks that were not followed. */
    public List<String> notes() {
        return notes;
    }

    /** The row's line in the text, from 1. */
    public int line(int row) {
        return lines.number(rows[row]);
    }

    /** The column with this name in any case, or this number from 1, or the only one whose name contains the text. */
    public int column(String nameOrNumber) {
        String wanted = nameOrNumber.strip();
        String lower = wanted.toLowerCase(Locale.ROOT);
        List<Integer> found = columns(c -> name(c).equals(wanted));
        if (found.isEmpty()) {
            found = columns(c -> name(c).equalsIgnoreCase(wanted) || wanted.equals(String.valueOf(c + 1)));
        }
        if (found.isEmpty() && !wanted.matches("-?\\d*")) {
            found = columns(c -> name(c).toLowerCase(Locale.ROOT).contains(lower));
        }
        if (found.size() == 1) {
            return found.get(0);
        }
        throw new BadInputException(
                found.isEmpty()
                        ? "There is no column " + Cells.quote(wanted) + ". The table has "
                                + describe(columns(c -> true)) + "."
                        : Cells.quote(wanted) + " fits " + describe(found) + ".");
    }

    /** A text that {@link #column} takes for this column: its number, unless another column has that as its name. */
    public String reference(int column) {
        String number = String.valueOf(column + 1);
        return columns(other -> other != column && name(other).equalsIgnoreCase(number))
                        .isEmpty()
                ? number
                : name(column);
    }

    /** Whether the pattern, in small letters, is found in the column's name. */
    boolean nameMatches(int column, String pattern) {
        return Patterns.find(pattern, name(column).toLowerCase(Locale.ROOT));
    }

    /** The column whose name has the pattern, if there is one. Several are refused. */
    OptionalInt onlyColumn(String what, String pattern) {
        List<Integer> found = columns(column -> nameMatches(column, pattern));
        if (found.size() > 1) {
            throw new BadInputException("More than one column may be " + what + ": " + describe(found) + ".");
        }
        return found.stream().mapToInt(column -> column).findFirst();
    }

    boolean holdsNumbers(int column) {
        return IntStream.range(0, rowCount()).anyMatch(row -> Cells.number(text(row, column)) != null);
    }

    /** The row's first cells in quotes, which shows where it was split. */
    String quoteRow(int row) {
        return String.join(", ", cells(row).stream().limit(12).map(Cells::quote).toList());
    }

    List<Integer> columns(IntPredicate test) {
        return IntStream.range(0, columnCount()).filter(test).boxed().toList();
    }

    String describe(List<Integer> columns) {
        List<String> parts = columns.stream().limit(12).map(this::describe).toList();
        String more = columns.size() > parts.size() ? " and more" : "";
        return String.join(parts.size() == 2 ? " and " : ", ", parts) + more;
    }

    /** The cell as written, without quotes; empty beyond the row's end. */
    public String text(int row, int column) {
        List<String> cells = cells(row);
        return column < cells.size() ? cells.get(column) : "";
    }

    /** The cell's finite number. Anything else is refused with its line, text and cause. */
    public double number(int row, int column) {
        double value = numberOrMissing(row, column);
        if (Double.isNaN(value)) {
            String cell = text(row, column);
            throw refusal(row, column, "A number is needed here" + (cell.isEmpty() ? "." : ", not " + cell + "."));
        }
        return value;
    }

    /** As {@link #number}, and refused with its line if it is beyond the limit. */
    double number(int row, int column, Limit limit) {
        double value = number(row, column);
        try {
            return limit.check(value);
        } catch (BadInputException e) {
            throw refusal(row, column, String.valueOf(e.getMessage()));
        }
    }

    /** As {@link #number}, but NaN for a cell that is blank or says NaN, NA or the like. */
    public double numberOrMissing(int row, int column) {
        checkShape(row, column);
        String cell = text(row, column);
        if (Cells.isMissing(cell)) {
            return Double.NaN;
        }
        String number = Cells.number(cell);
        if (number == null) {
            throw refusal(row, column, Cells.quote(cell) + whyNoNumber(cell));
        }
        boolean decimal = number.contains(",") ? layout.commaIsDecimal() : layout.pointIsDecimal();
        if (!decimal && Cells.mayGroupThousands(number)) {
            throw refusal(
                    row,
                    column,
                    Cells.quote(cell) + " is ambiguous: its mark may be decimal or may group thousands. "
                            + "Use one decimal mark throughout, and no thousands separators.");
        }
        double value = Double.parseDouble(number.replace(',', '.'));
        if (Double.isInfinite(value)) {
            throw refusal(row, column, Cells.quote(cell) + " is too large.");
        }
        return value;
    }

    /** A whole column, with NaN for missing cells. */
    public double[] numbersOrMissing(int column) {
        return IntStream.range(0, rowCount())
                .mapToDouble(row -> numberOrMissing(row, column))
                .toArray();
    }

    /** An error that puts the cell's place in front of a sentence. */
    public BadInputException refusal(int row, int column, String sentence) {
        return new BadInputException("Line " + line(row) + ", " + describe(column) + ": " + sentence);
    }

    private static String whyNoNumber(String cell) {
        if (Cells.isOverflow(cell)) {
            return " stands for a number that did not fit its Fortran format.";
        }
        return cell.matches("[-+]?\\d{1,3}([.,]\\d{3}){1,5}[.,]\\d+")
                ? " has thousands separators. Save the numbers without them."
                : " is not a number.";
    }

    /** A cell too many, or one too few between spaces, leaves it open which cell belongs to which column. */
    private void checkShape(int row, int column) {
        List<String> cells = cells(row);
        int width = Cells.width(cells);
        boolean shifted = layout.separator() == Separator.SPACES
                && width < columnCount()
                && cells.stream().skip(column).noneMatch(Cells::isOverflow);
        if (width > columnCount() || shifted) {
            throw new BadInputException("Line " + line(row) + ", "
                    + Cells.quote(lines.get(rows[row]).strip()) + ", has " + width + (width == 1 ? " cell" : " cells")
                    + " where the table has " + columnCount() + ". Check its separators and decimal marks.");
        }
    }

    private List<String> cells(int row) {
        return split.get(row);
    }

    private List<String> splitRow(int row) {
        String line = lines.get(rows[row]);
        List<String> cells = layout.separator().split(line);
        List<String> fields = cells.size() < layout.width() ? layout.fields().cut(line) : List.of();
        return fields.isEmpty() ? cells : fields;
    }
}
