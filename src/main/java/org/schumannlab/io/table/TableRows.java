package org.schumannlab.io.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.schumannlab.BadInputException;
import org.schumannlab.Internal;

/** The lines of a text that are rows of a table, and how they are split into cells. */
@Internal
public final class TableRows {
    /** The two flags say whether 1.234 and 1,234 are known to be fractions. */
    record Layout(
            Separator separator,
            FixedFields fields,
            int width,
            int maxWidth,
            boolean pointIsDecimal,
            boolean commaIsDecimal) {}

    private final Layout layout;
    private final TableLines lines;
    private final int[] rows;
    private final SplitRows split;

    TableRows(Layout layout, TableLines lines, int[] rows) {
        this.layout = layout;
        this.lines = lines;
        this.rows = rows;
        split = new SplitRows(rows.length, layout.width(), this::splitRow);
    }

    public int count() {
        return rows.length;
    }

    /** The number of cells that most rows have. */
    public int width() {
        return layout.width();
    }

    /** The row's line in the text, from 1. */
    public int line(int row) {
        return lines.number(rows[row]);
    }

    public List<String> cells(int row) {
        return split.get(row);
    }

    /** Whether the point or comma in this number is known to be the table's decimal mark. */
    public boolean hasDecimalMark(String number) {
        return number.contains(",") ? layout.commaIsDecimal() : layout.pointIsDecimal();
    }

    public TableRows withoutFirst() {
        return new TableRows(layout, lines, Arrays.copyOfRange(rows, 1, rows.length));
    }

    /** The rows of the text that follows this one's. */
    public TableRows continued(TextFile text) {
        TableLines more = new TableLines(text, lines.nextNumber());
        int[] filled = IntStream.range(0, more.count())
                .filter(i -> more.startsWithDigit(i)
                        || (TableParser.hasContent(more.get(i)) && !Separator.isComment(more.get(i))))
                .toArray();
        return new TableRows(layout, more, filled);
    }

    private List<String> splitRow(int row) {
        String line = lines.get(rows[row]);
        List<String> cells = layout.separator().split(line);
        List<String> fields = cells.size() < layout.width() ? layout.fields().cut(line) : List.of();
        return fields.isEmpty() ? cells : fields;
    }

    /** A cell too many, or one too few between spaces, leaves it open which cell belongs to which column. */
    public void checkShape(int row, int column, int columnCount) {
        List<String> cells = cells(row);
        int width = Cells.width(cells);
        boolean shifted = layout.separator() == Separator.SPACES
                && width < columnCount
                && cells.stream().skip(column).noneMatch(Cells::isOverflow);
        if (width > columnCount || shifted) {
            throw new BadInputException("Line " + line(row) + ", "
                    + Cells.quote(lines.get(rows[row]).strip()) + ", has " + width + (width == 1 ? " cell" : " cells")
                    + " where the table has " + columnCount + ". Check its separators and decimal marks.");
        }
    }
}
