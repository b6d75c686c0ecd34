package org.schumannlab.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.schumannlab.BadInputException;
import org.schumannlab.Internal;

/**
 * The rows of a table, collected as they are read. Their cells are packed into a few strings, since a string for each
 * cell would take several times the memory of the file.
 */
@Internal
public final class TableRows {
    private static final int CELLS_PER_BLOCK = 32;

    record Layout(Separator separator, int width, DecimalMark mark) {}

    /** Takes one row after another. */
    static final class Builder {
        private final List<String> blocks = new ArrayList<>();
        private final StringBuilder block = new StringBuilder();
        private int[] firstCells = new int[64];
        private int[] lines = new int[64];
        int count;
        int characters;

        void add(List<String> cells, long line) {
            if (count + 1 == lines.length) {
                lines = Arrays.copyOf(lines, 2 * lines.length);
                firstCells = Arrays.copyOf(firstCells, lines.length);
            }
            int index = firstCells[count];
            for (String cell : cells) {
                block.append(cell).append('\n');
                characters += cell.length() + 1;
                if (++index % CELLS_PER_BLOCK == 0) {
                    blocks.add(block.toString());
                    block.setLength(0);
                }
            }
            lines[count++] = (int) line;
            firstCells[count] = index;
        }

        /** Ends the collecting, and gives the rows up to {@code end}. */
        TableRows build(Layout layout, int end) {
            blocks.add(block.toString());
            return new TableRows(layout, this, 0, end);
        }
    }

    private final Layout layout;
    private final Builder all;
    private final int first;
    private final int end;

    private TableRows(Layout layout, Builder all, int first, int end) {
        this.layout = layout;
        this.all = all;
        this.first = first;
        this.end = end;
    }

    public int count() {
        return end - first;
    }

    /** The number of cells that most rows have. */
    public int width() {
        return layout.width();
    }

    /** The row's line in the text, from 1. */
    public int line(int row) {
        return all.lines[index(row)];
    }

    private int index(int row) {
        return first + Objects.checkIndex(row, count());
    }

    private int size(int row) {
        return all.firstCells[index(row) + 1] - all.firstCells[index(row)];
    }

    /** The cell's text; empty beyond the row's end. */
    public String cell(int row, int column) {
        if (column >= size(row)) {
            return "";
        }
        int index = all.firstCells[index(row)] + Objects.checkIndex(column, size(row));
        String block = all.blocks.get(index / CELLS_PER_BLOCK);
        int start = 0;
        for (int before = index % CELLS_PER_BLOCK; before > 0; before--) {
            start = block.indexOf('\n', start) + 1;
        }
        return block.substring(start, block.indexOf('\n', start));
    }

    public List<String> cells(int row) {
        return IntStream.range(0, size(row))
                .mapToObj(column -> cell(row, column))
                .toList();
    }

    public DecimalMark mark() {
        return layout.mark();
    }

    public TableRows withoutFirst() {
        return new TableRows(layout, all, first + 1, end);
    }

    /** A cell too many, or one too few between spaces, leaves it open which cell belongs to which column. */
    public void checkShape(int row, int column, int columnCount) {
        int width = size(row);
        boolean shifted = layout.separator() == Separator.SPACES
                && width < columnCount
                && IntStream.range(column, width).noneMatch(c -> Cells.isOverflow(cell(row, c)));
        if (width > columnCount || shifted) {
            String text = String.join(String.valueOf(layout.separator().symbol()), cells(row));
            throw new BadInputException("Line " + line(row) + ", " + Cells.quote(text) + ", has " + width
                    + (width == 1 ? " cell" : " cells") + " where the table has " + columnCount
                    + ". Check its separators and decimal marks.");
        }
    }
}
