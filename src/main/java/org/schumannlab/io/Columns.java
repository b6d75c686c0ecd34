package org.schumannlab.io;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.schumannlab.BadInputException;
import org.schumannlab.Internal;

/** What the readers of profiles, spectra and lightning all ask of a table's columns. */
@Internal
public final class Columns {
    private Columns() {}

    /** The columns whose names have the pattern, which is in small letters. */
    public static List<Integer> named(Table table, String pattern) {
        return table.columns(column -> table.nameMatches(column, pattern));
    }

    public static Stream<String> texts(Table table, int column) {
        return IntStream.range(0, table.rowCount()).mapToObj(row -> table.text(row, column));
    }

    /** Whether the column only counts the rows. With no header, or only one other column, 0, 1, 2… may as well be an axis. */
    public static boolean isSpareIndex(Table table, int column) {
        return table.hasHeader() && table.columnCount() > 2 && table.isRowIndex(column);
    }

    /** Runs a conversion, and puts the cell's place in front of its refusal. */
    public static <T> T at(Table table, int row, int column, Supplier<T> conversion) {
        try {
            return conversion.get();
        } catch (BadInputException e) {
            throw table.refusal(row, column, String.valueOf(e.getMessage()));
        }
    }
}
