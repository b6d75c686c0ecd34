package org.schumannlab.io.lightning;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.schumannlab.BadInputException;
import org.schumannlab.io.Columns;
import org.schumannlab.io.Table;
import org.schumannlab.io.lightning.CoordinateColumn.Axis;
import org.schumannlab.io.table.Cells;
import org.schumannlab.io.table.TableRemarks;
import org.schumannlab.io.table.WrittenAngle;
import org.schumannlab.io.time.Timestamp;
import org.schumannlab.io.unit.Wording;

/** The columns of a table that hold latitude and longitude: by name, or else the first ones after any date and time. */
record PlaceColumns(CoordinateColumn latitude, CoordinateColumn longitude) {
    private static final int SAMPLE_ROWS = 200;
    private static final Pattern CLOCK = Pattern.compile("\\d\\d:\\d\\d:\\d\\d([.,]\\d+)?Z?");
    private static final String HEMISPHERE = "hem|quadrant|^(n.?s|e.?w|s.?n|w.?e)(?!\\p{L})|полушар";
    static final String NO_HEMISPHERE = "type|motion|heading|wind|polar|flag|region|name";
    private static final String MINUTES = "(?<!\\p{L})(arc)?(m|min|mins|minutes?)(?!\\p{L})|['′]";
    private static final String SECONDS = "(?<!\\p{L})(arc)?(s|sec|secs|seconds?)(?!\\p{L})|[\"″]";

    static PlaceColumns of(Table table) {
        return isNamed(table)
                ? new PlaceColumns(named(table, Axis.LATITUDE), named(table, Axis.LONGITUDE))
                : unnamed(table);
    }

    /**
     * Whether the columns have names. A sentence that was cut into as many pieces as there are columns does not count.
     */
    static boolean isNamed(Table table) {
        String linking = "^(in|of|vs|versus|the|for|from|at|is|are|and|with)\\b";
        return table.hasHeader()
                && (!table.namesMayBeSentence() || Columns.named(table, linking).isEmpty());
    }

    /** Whether the column holds dates or times of day. */
    static boolean holdsTimes(Table table, int column) {
        Predicate<String> isDate =
                text -> Timestamp.isDate(text) && Cells.number(text) == null && !text.matches("\\d+ \\d+ \\d.*");
        return mostly(table, column, isDate.or(CLOCK.asMatchPredicate()));
    }

    /** All columns that tell the place, with those of minutes, seconds and hemispheres. */
    List<Integer> columns() {
        return Stream.concat(latitude.columns(), longitude.columns()).sorted().toList();
    }

    private static CoordinateColumn named(Table table, Axis axis) {
        List<Integer> found = table.columns(c -> table.nameMatches(c, axis.pattern())
                && !holdsLetters(table, c, axis)
                && !table.nameMatches(c, "(?<!\\p{L})(err|error|unc|uncertainty|sd|std)(?!\\p{L})"));
        if (found.isEmpty()) {
            throw new BadInputException(
                    "No column is named as the " + axis.word() + ". Call it " + axis.word() + "_deg.");
        }
        List<Integer> parts = new ArrayList<>(List.of(found.get(0)));
        for (String part : List.of(MINUTES, SECONDS)) {
            int next = found.get(0) + parts.size();
            boolean follows = next < table.columnCount()
                    && table.nameMatches(next, part)
                    && (found.contains(next) || table.nameMatches(next, "^\\W*(" + part + ")\\W*\\d?$"));
            if (!follows) {
                break;
            }
            parts.add(next);
        }
        if (!parts.containsAll(found)) {
            throw new BadInputException(
                    "More than one column may be the " + axis.word() + ": " + table.describe(found) + ".");
        }
        List<Integer> letters = letterColumns(table, axis)
                .filter(c -> table.nameMatches(c, HEMISPHERE + "|" + axis.pattern())
                        || ((c == parts.get(0) - 1 || c == parts.get(0) + parts.size())
                                && !table.nameMatches(c, NO_HEMISPHERE)))
                .toList();
        if (letters.size() > 1) {
            throw new BadInputException("More than one column may be the hemisphere: " + table.describe(letters) + ".");
        }
        return new CoordinateColumn(table, axis, parts, letters.isEmpty() ? -1 : letters.get(0));
    }

    private static PlaceColumns unnamed(Table table) {
        int first = 0;
        while (first + 2 < table.columnCount()
                && holdsTimes(table, first)
                && (first > 0 || WrittenAngle.parse(table.text(0, first)) == null || !holdsTimes(table, 1))) {
            first++;
        }
        int north = letterColumns(table, Axis.LATITUDE).findFirst().orElse(-1);
        int east = letterColumns(table, Axis.LONGITUDE).findFirst().orElse(-1);
        int size = Math.abs(north - east) - 1;
        if (north >= 0 && east >= 0 && size >= 1 && size <= 3) {
            int offset = Math.min(north, east) == first ? 1 : -size;
            if (Math.min(north, east) + Math.min(offset, 0) == first) {
                return new PlaceColumns(
                        new CoordinateColumn(table, Axis.LATITUDE, range(north + offset, size), north),
                        new CoordinateColumn(table, Axis.LONGITUDE, range(east + offset, size), east));
            }
        }
        if (north >= 0 || east >= 0 || table.columnCount() < 2) {
            throw new BadInputException("The table has no header, and its coordinates cannot be told apart.");
        }
        int swap = longitudeIsFirst(table, first) ? 1 : 0;
        return new PlaceColumns(
                new CoordinateColumn(table, Axis.LATITUDE, List.of(first + swap), -1),
                new CoordinateColumn(table, Axis.LONGITUDE, List.of(first + 1 - swap), -1));
    }

    /** A sentence need not keep the columns' order, so it is followed only where the values bear it out. */
    private static boolean longitudeIsFirst(Table table, int first) {
        WrittenAngle angle = WrittenAngle.parse(table.text(0, first));
        if (angle != null && !angle.hemisphere().isEmpty()) {
            return Axis.LONGITUDE.has(angle.hemisphere());
        }

        String lon = "(?<!\\p{L})(longitude|lons?\\b|lon_|long\\b|lng|долгот)";
        String above = String.join(" ", TableRemarks.linesOf(table)).toLowerCase(Locale.ROOT);
        String[] beforeLatitude = above.split(Axis.LATITUDE.pattern(), 2);
        if (beforeLatitude.length < 2
                || !new Wording(beforeLatitude[0]).has(lon)
                || exceedsLatitudes(table, first + 1)) {
            return false;
        }
        if (exceedsLatitudes(table, first)) {
            return true;
        }
        throw new BadInputException("The table has no header, and the text around it has the longitude before the"
                + " latitude, so either may come first.");
    }

    private static boolean exceedsLatitudes(Table table, int column) {
        return Columns.texts(table, column).anyMatch(cell -> Math.abs(Cells.value(cell)) > 90);
    }

    private static List<Integer> range(int from, int count) {
        return IntStream.range(from, from + count).boxed().toList();
    }

    private static Stream<Integer> letterColumns(Table table, Axis axis) {
        return table.columns(c -> holdsLetters(table, c, axis)).stream();
    }

    static boolean holdsLetters(Table table, int column, Axis axis) {
        return table.nameMatches(column, HEMISPHERE + "|" + axis.pattern())
                ? sample(table, column)
                        .anyMatch(cell -> !CoordinateColumn.letter(cell, axis).isEmpty())
                : mostly(table, column, cell -> axis.has(WrittenAngle.hemisphere(cell)));
    }

    private static boolean mostly(Table table, int column, Predicate<String> test) {
        List<String> cells =
                sample(table, column).filter(cell -> !cell.isEmpty()).toList();
        return 2 * cells.stream().filter(test).count() > cells.size();
    }

    private static Stream<String> sample(Table table, int column) {
        int step = 1 + table.rowCount() / SAMPLE_ROWS;
        return IntStream.iterate(0, row -> row < table.rowCount(), row -> row + step)
                .mapToObj(row -> table.text(row, column));
    }
}
