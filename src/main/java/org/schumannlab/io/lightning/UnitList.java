package org.schumannlab.io.lightning;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.schumannlab.io.Table;
import org.schumannlab.io.table.TableRemarks;

/** A remark that gives each column's unit in turn, as in {@code # units: deg, deg, 1e4 C2 km2/s, m}. */
final class UnitList {
    private static final Pattern LIST = Pattern.compile("(?i)\\W*units? ?[:=]\\s*(.*)");

    private UnitList() {}

    /** The column's entry, if a list has one for every column. */
    static Optional<TableRemarks.Clause> entry(Table table, int column) {
        for (String line : TableRemarks.linesOf(table)) {
            Matcher list = LIST.matcher(line);
            if (!list.matches()) {
                continue;
            }
            for (String between : List.of("\\s*[,;|\t]\\s*", "\\s+")) {
                String[] units = list.group(1).strip().split(between, -1);
                if (units.length == table.columnCount()) {
                    return Optional.of(new TableRemarks.Clause(units[column], line));
                }
            }
        }
        return Optional.empty();
    }
}
