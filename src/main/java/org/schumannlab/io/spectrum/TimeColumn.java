package org.schumannlab.io.spectrum;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.schumannlab.BadInputException;
import org.schumannlab.daynight.Sun;
import org.schumannlab.io.Table;
import org.schumannlab.io.table.Cells;
import org.schumannlab.io.time.Timestamp;

/** The times of a table of spectra: dates with times of day, in one column or in two, or seconds since 1970. */
final class TimeColumn {
    private static final String NAME = "time|date|epoch|(?<!\\p{L})(utc?|t)(?!\\p{L})|время|дата";
    private static final String LOCAL = "local|(?<!\\p{L})(lt|lst|ces?t|msk)(?!\\p{L})|(utc|gmt) ?[-+−] ?0?[1-9]";
    private static final String DATE = "\\d{4}[-/.]\\d\\d?[-/.]\\d\\d?|\\d\\d?[-/.]\\d\\d?[-/.]\\d{2,4}";
    private static final Pattern DATED = Pattern.compile("(" + DATE + "|\\d{8}T)(?![\\d.]).*|\\d{8}T.*");
    private static final Pattern CLOCK = Pattern.compile("\\d\\d?:\\d\\d.*");
    private static final Pattern YEAR_FIRST = Pattern.compile("^(\\d{4})[/.](\\d\\d)[/.](\\d\\d)");
    private static final Pattern DAY_FIRST = Pattern.compile("^(\\d\\d)\\.(\\d\\d)\\.(\\d{4})");

    /** Seconds since 1970 are taken from 1973 to 2286. Smaller numbers may be days, hours or a count. */
    private static final double LEAST_SECONDS = 1e8;

    private static final double MOST_SECONDS = 1e10;

    private final List<Integer> columns;
    private String latestText = "\n";
    private Instant latest = Instant.EPOCH;

    private TimeColumn(List<Integer> columns) {
        this.columns = columns;
    }

    /** The first column with dates, or else the first that is named as a time. */
    static Optional<TimeColumn> of(Table table) {
        int last = table.rowCount() - 1;
        List<Integer> dated = table.columns(c -> isDated(table.text(0, c)) || isDated(table.text(last, c)));
        List<Integer> found =
                dated.isEmpty() ? table.columns(c -> table.nameMatches(c, NAME) && !isUnit(table, c)) : dated;
        if (found.isEmpty()) {
            return Optional.empty();
        }
        int first = found.get(0);
        List<Integer> clocks =
                table.columns(c -> CLOCK.matcher(table.text(0, c)).matches());
        boolean split = !clocks.isEmpty() && table.text(0, first).matches(DATE + "|\\d{8}") && clocks.get(0) != first;
        return Optional.of(new TimeColumn(split ? List.of(first, clocks.get(0)) : List.of(first)));
    }

    /** Whether the column's name has the unit of a field. The T in "B (T²/Hz)" is then the tesla, and not a time. */
    private static boolean isUnit(Table table, int column) {
        return new SpectrumLabel(table.name(column)).unit().isPresent();
    }

    static boolean isDated(String text) {
        return DATED.matcher(text).matches();
    }

    List<Integer> columns() {
        return columns;
    }

    /** Refuses times that are named as local ones and have no offset, and notes it if nothing names their zone. */
    void checkZone(Table table, List<String> notes) {
        String text = text(table, 0);
        if (text.matches("(?i).*:.*(z|utc?|[-+]\\d\\d(:?\\d\\d)?)|\\d{8}T.*Z")) {
            return;
        }
        String place = table.describe(columns);
        if (Cells.number(text) != null) {
            notes.add("The times in " + place + " are read as seconds since 1970, in UTC.");
        } else if (columns.stream().anyMatch(column -> table.nameMatches(column, LOCAL))) {
            throw new BadInputException("The times in " + place
                    + " are not in UTC. Convert them, or give each its offset, as in 2025-03-01T12:00+01:00.");
        } else if (columns.stream().noneMatch(column -> table.nameMatches(column, "utc|gmt"))) {
            notes.add("The times in " + place + " are read as UTC.");
        }
    }

    Instant at(Table table, int row) {
        String text = text(table, row);
        if (!text.equals(latestText)) {
            try {
                latest = parse(text);
            } catch (BadInputException e) {
                throw table.refusal(row, columns.get(0), String.valueOf(e.getMessage()));
            }
            latestText = text;
        }
        return latest;
    }

    private String text(Table table, int row) {
        String first = table.text(row, columns.get(0));
        return columns.size() == 1 ? first : first + " " + table.text(row, columns.get(1));
    }

    /** Beside ISO 8601 it takes 2025/03/01 and 01.03.2025, which have one meaning, and not 01/03/2025, which has two. */
    static Instant parse(String text) {
        double seconds = Cells.value(text);
        if (seconds >= LEAST_SECONDS && seconds < MOST_SECONDS) {
            if (text.matches("(19|20)\\d\\d(0[1-9]|1[0-2])[0-3]\\d[0-2]\\d|.*[eE].*")) {
                throw new BadInputException(Cells.quote(text)
                        + " may be seconds since 1970, a rounded number or a date. Write it as in 2025-03-01T12:00Z.");
            }
            return Sun.check(Instant.ofEpochMilli(Math.round(1000 * seconds)));
        }
        String yearFirst = YEAR_FIRST.matcher(text).replaceFirst("$1-$2-$3");
        return Timestamp.instant(DAY_FIRST.matcher(yearFirst).replaceFirst("$3-$2-$1"));
    }
}
