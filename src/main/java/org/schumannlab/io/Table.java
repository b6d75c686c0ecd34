package org.schumannlab.io;

import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.schumannlab.BadInputException;
import org.schumannlab.Internal;
import org.schumannlab.Limit;
import org.schumannlab.io.table.Cells;
import org.schumannlab.io.table.DecimalMark;
import org.schumannlab.io.table.Declaration;
import org.schumannlab.io.table.Separator;
import org.schumannlab.io.table.TableHeader;
import org.schumannlab.io.table.TableRemarks;
import org.schumannlab.io.table.TableRows;
import org.schumannlab.io.unit.Wording;

/**
 * Rows of cells under optional column names. Rows and columns count from 0. A cell is judged only when it is asked for
 * as a number, so text in an unused column does no harm.
 */
public final class Table {
    private final TableHeader header;
    private final TableRemarks remarks;
    private final List<String> notes;
    private final TableRows rows;

    @Internal
    public Table(TableHeader header, TableRemarks remarks, List<String> notes, TableRows rows) {
        this.header = header;
        this.remarks = remarks;
        this.notes = notes;
        this.rows = rows;
    }

    /** The number of rows, without the header. */
    public int rowCount() {
        return rows.count();
    }

    /** The number of columns. */
    public int columnCount() {
        return hasHeader() ? header.names().size() : rows.width();
    }

    /** Whether the columns have names. */
    public boolean hasHeader() {
        return !header.names().isEmpty();
    }

    /** The column's name with its unit, as written; empty if it has none. */
    public String name(int column) {
        return hasHeader() ? Cells.unguarded(header.names().get(column)) : "";
    }

    /** The table under the names that a user gives between commas. A dash, or no name, leaves a column unnamed. */
    @Internal
    public Table named(String list) {
        List<String> given = Separator.COMMA.split(list);
        int count = Math.max(columnCount(), rows.width());
        if (given.size() > count) {
            throw new BadInputException(given.size() + " names are given for " + count + " columns.");
        }
        List<String> names = IntStream.range(0, count)
                .mapToObj(column -> column >= given.size() || given.get(column).equals("-") ? "" : given.get(column))
                .toList();
        return withNames(names);
    }

    @Internal
    public Table withNames(List<String> names) {
        return new Table(new TableHeader(names, titles(), false), remarks, notes, rows);
    }

    /** With no header, a unit after each of a column's numbers, as in "4 Hz 0.5 pT", becomes its name. */
    @Internal
    public Table withUnitsAsNames() {
        List<String> names =
                columns(c -> !hasHeader()).stream().map(this::unitAfter).toList();
        return names.stream().allMatch(String::isEmpty) ? this : withNames(names);
    }

    private String unitAfter(int column) {
        String unit = text(0, column + 1);
        if (unit.length() < 2 || Cells.number(text(0, column)) == null || !Cells.isMeasure("1 " + unit)) {
            return "";
        }
        if (!Columns.texts(this, column + 1).allMatch(unit::equals)) {
            throw new BadInputException("The rows have different units in " + describe(column + 1) + ". Use one.");
        }
        return "(" + unit + ")";
    }

    /** The table whose names are this one's first row. */
    @Internal
    public Table belowFirstRow() {
        List<String> first = rows.cells(0);
        TableHeader names = new TableHeader(first, titles(), false);
        return new Table(names, remarks, notes, rows.withoutFirst());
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
    @Internal
    public TableRemarks remarks() {
        return remarks;
    }

    /** Whether the names were cut from what may be a sentence, so that their order may not be the columns'. */
    @Internal
    public boolean namesMayBeSentence() {
        return header.sentence();
    }

    /** Whether the column only counts the rows, under no name or one such as "index". */
    @Internal
    public boolean isRowIndex(int column) {
        return nameMatches(column, "^(|#|№|i|k|n|no\\.?|nr\\.?|id|idx|index|row|bin|point|unnamed.*)$")
                && Cells.countUp(IntStream.range(0, Math.min(rowCount(), 1000))
                        .mapToObj(row -> text(row, column))
                        .toList());
    }

    /** Sentences for the user about lines that were left out, and remarks that were not followed. */
    public List<String> notes() {
        return notesBeside();
    }

    /** The notes for a reader that heeds these kinds of declaration itself. */
    @Internal
    public List<String> notesBeside(Declaration.Kind... heeded) {
        return Stream.concat(notes.stream(), remarks.unused(List.of(heeded)).stream())
                .toList();
    }

    /** The row's line in the text, from 1. */
    public int line(int row) {
        return rows.line(row);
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
    @Internal
    public boolean nameMatches(int column, String pattern) {
        return new Wording(name(column)).has(pattern);
    }

    /** The column whose name has the pattern, if there is one. Several are refused. */
    @Internal
    public OptionalInt onlyColumn(String what, String pattern) {
        List<Integer> found = columns(column -> nameMatches(column, pattern));
        if (found.size() > 1) {
            throw new BadInputException("More than one column may be " + what + ": " + describe(found) + ".");
        }
        return found.stream().mapToInt(column -> column).findFirst();
    }

    @Internal
    public boolean holdsNumbers(int column) {
        return IntStream.range(0, rowCount()).anyMatch(row -> Cells.number(text(row, column)) != null);
    }

    /** A sentence with the row's first cells in quotes, which shows where it was split. */
    @Internal
    public String quoteRow(int row) {
        return "Line " + line(row) + " has " + FileQuestion.list(rows.cells(row)) + "."
                + Cells.causeIn(rows.cells(row));
    }

    @Internal
    public List<Integer> columns(IntPredicate test) {
        return IntStream.range(0, columnCount()).filter(test).boxed().toList();
    }

    @Internal
    public String describe(List<Integer> columns) {
        List<String> parts = columns.stream().limit(12).map(this::describe).toList();
        String more = columns.size() > parts.size() ? " and more" : "";
        return String.join(parts.size() == 2 ? " and " : ", ", parts) + more;
    }

    /** The cell as written, without quotes; empty beyond the row's end. */
    public String text(int row, int column) {
        return Cells.unguarded(rows.cell(row, column));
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

    /** Returns the cell's number, and refuses one beyond the limit with its line. */
    @Internal
    public double number(int row, int column, Limit limit) {
        double value = number(row, column);
        return Columns.at(this, row, column, () -> limit.check(value));
    }

    /** Returns the cell's number, or NaN for a cell that is blank or says NaN, NA or the like. */
    public double numberOrMissing(int row, int column) {
        rows.checkShape(row, column, columnCount());
        String cell = text(row, column);
        if (Cells.isMissing(cell)) {
            return Double.NaN;
        }
        String number = Cells.number(cell);
        if (number == null) {
            throw refusal(row, column, Cells.whyNoNumber(cell));
        }
        if (rows.mark().isInDoubt(number)) {
            throw refusal(row, column, Cells.quote(cell) + DecimalMark.DOUBT);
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
}
