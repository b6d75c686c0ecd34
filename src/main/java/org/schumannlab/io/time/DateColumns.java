package org.schumannlab.io.time;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.schumannlab.Internal;

/**
 * A time that is spread over columns: the year, the month and day or the day of the year, the hour, and perhaps the
 * minute, second and millisecond.
 *
 * @param columns in that order
 */
@Internal
public record DateColumns(List<Integer> columns, boolean dayOfYear) {
    private static final List<String> NAMES = List.of(
            "year|yr|yy|yyyy|jahr|год",
            "month|mon?|mm|monat|месяц",
            "day|dd|dy|tag|день|doy|ddd|day.?of.?year",
            "hours?|hr|hh?|stunde|час",
            "minutes?|min?|mm|mn|минута|мин",
            "seconds?|sec|ss?|sekunde|секунда|сек",
            "milliseconds?|msec|ms|мс");

    /** Returns null unless the headings name at least a year, a day and an hour. */
    public static @Nullable DateColumns of(List<String> headings) {
        List<Integer> columns = new ArrayList<>();
        boolean dayOfYear = false;
        for (int part = 0; part < NAMES.size(); part++) {
            String name = "(?iu)\\P{L}*(" + NAMES.get(part) + ")([ _]*[(\\[].*|[ _]utc?)?";
            // A lone mm after the hour is the minute.
            int found = IntStream.range(0, headings.size())
                    .filter(c -> !columns.contains(c) && headings.get(c).matches(name))
                    .filter(c -> columns.size() != 1
                            || c == 0
                            || !headings.get(c - 1).matches("(?iu)" + NAMES.get(3)))
                    .findFirst()
                    .orElse(-1);
            if (found >= 0) {
                columns.add(found);
            } else if (part == 1) {
                dayOfYear = true;
            } else {
                return part > 3 ? new DateColumns(columns, dayOfYear) : null;
            }
        }
        return new DateColumns(columns, dayOfYear);
    }

    /** Joins a row's cells to a text that {@link Timestamp} and {@link WrittenTimes} read. */
    public String text(IntFunction<String> cell) {
        String marks = dayOfYear ? "- ::." : "-- ::.";
        String year = cell.apply(columns.get(0));
        StringBuilder text =
                new StringBuilder(year.length() != 2 ? "" : year.compareTo("70") < 0 ? "20" : "19").append(year);
        for (int i = 1; i < columns.size(); i++) {
            String part = cell.apply(columns.get(i));
            char mark = marks.charAt(i - 1);
            int digits = mark == '.' || (dayOfYear && i == 1) ? 3 : 2;
            text.append(mark)
                    .append("0".repeat(Math.max(0, digits - (part.indexOf('.') == 1 ? 1 : part.length()))))
                    .append(part);
        }
        return text.toString();
    }
}
