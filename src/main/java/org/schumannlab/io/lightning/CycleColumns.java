package org.schumannlab.io.lightning;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.io.Columns;
import org.schumannlab.io.Table;
import org.schumannlab.io.table.Cells;
import org.schumannlab.io.time.Timestamp;
import org.schumannlab.io.unit.Wording;
import org.schumannlab.noise.DailyCycle;

/**
 * The two columns of a list of sources that give each storm's daily cycle.
 *
 * @param perCent whether the depths are in per cent
 */
record CycleColumns(Table table, int depth, int peak, boolean perCent) {
    static final List<String> NAMES = List.of("daily_depth", "daily_peak_hour");

    private static final String DAILY = "daily|diurnal|cycle";
    private static final String DEPTH = "(" + DAILY + "|modulation).*(depth|amplitude)|^depth";
    private static final String PEAK = "peak\\P{L}*(hour|time|local|(hr?|lt|lmt|utc?)(?!\\p{L}))|(" + DAILY
            + ").*peak|^t.?peak|(hour|time).of.*peak";
    private static final String NOT_LOCAL_HOURS = Wording.word("utc?|gmt|universal|min|minutes|s|deg|rad");

    /** Returns null if the table has no daily cycles. A lone "depth" or "peak time" is taken to be something else. */
    static @Nullable CycleColumns of(Table table, List<String> notes) {
        List<Integer> depths = Columns.named(table, DEPTH);
        List<Integer> peaks = table.columns(column -> table.nameMatches(column, PEAK) && !depths.contains(column));
        if (depths.isEmpty() || peaks.isEmpty()) {
            List<Integer> found = depths.isEmpty() ? peaks : depths;
            if (found.stream().anyMatch(column -> table.nameMatches(column, DAILY))) {
                throw new BadInputException("A daily cycle needs the two columns " + String.join(" and ", NAMES)
                        + ", but there is only " + table.describe(found) + ".");
            }
            return null;
        }
        if (depths.size() > 1 || peaks.size() > 1) {
            throw new BadInputException("More than one column may be the same part of the daily cycle: "
                    + table.describe(depths.size() > 1 ? depths : peaks) + ".");
        }
        int peak = peaks.get(0);
        if (table.nameMatches(peak, NOT_LOCAL_HOURS)
                || table.titles().stream().anyMatch(title -> new Wording(title).has("peak[^,;.]*\\b(utc?|gmt)\\b"))) {
            throw new BadInputException("The daily peak in " + table.describe(peak)
                    + " must be in hours of mean local time at the storm, which is UTC plus 1 h for each 15° east.");
        }
        CycleColumns columns =
                new CycleColumns(table, depths.get(0), peak, table.nameMatches(depths.get(0), "%|per.?cent|pct"));
        if (columns.perCent) {
            notes.add("The depths of the daily cycles are converted from per cent.");
        }
        OptionalDouble latestPeak = IntStream.range(0, table.rowCount())
                .mapToObj(columns::cycle)
                .filter(cycle -> cycle.depth() > 0)
                .mapToDouble(DailyCycle::peakHour)
                .max();
        if (latestPeak.orElse(1) < 1) {
            notes.add(
                    "The daily peaks are read as hours, so all are before 01:00. If they are parts of a day, multiply them by 24.");
        }
        return columns;
    }

    /** A steady storm may leave both cells empty, or the hour alone if its depth is zero. */
    DailyCycle cycle(int row) {
        boolean noHour = Cells.isMissing(table.text(row, peak));
        if (noHour && (Cells.isMissing(table.text(row, depth)) || table.number(row, depth) == 0)) {
            return DailyCycle.NONE;
        }
        double share = table.number(row, depth) / (perCent ? 100 : 1);
        double hour = hour(row);
        return Columns.at(table, row, depth, () -> new DailyCycle(share, hour));
    }

    private double hour(int row) {
        // A workbook gives a cell with only a time of day the first date of its calendar.
        String cell = table.text(row, peak).replaceFirst("^(1899-12-3[01]|1904-01-01)T", "");
        return cell.contains(":")
                ? Columns.at(table, row, peak, () -> Timestamp.timeOfDay(cell)).toNanoOfDay() / 3600e9
                : table.number(row, peak, DailyCycle.PEAK_HOUR);
    }
}
