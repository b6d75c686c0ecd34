package org.schumannlab.io.time;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.Internal;

/** Reads a column of times such as 2025-03-01T12:00:00.004Z or 12:00:00.004, as seconds from its first row. */
@Internal
public final class WrittenTimes {
    private static final String ORIGIN = "the time column";

    /** A colon within so many characters belongs to the date. */
    private static final int DATE_LENGTH = 8;

    /** The date that is put before a time of day with none. */
    private final String day;

    private final @Nullable ZoneId zone;
    private final Timestamp first;
    private final String order;
    private String lastWhole = "";
    private double lastSeconds;
    private double midnights;

    /** The zone is that of the heading or a remark, if any. It holds for dates that have none of their own. */
    public WrittenTimes(String firstText, @Nullable String dateOrder, @Nullable ZoneId zone) {
        day = firstText.matches("\\d\\d?:.*") ? "1970-01-01 " : "";
        this.zone = day.isEmpty() ? zone : null;
        first = stamp(firstText);
        order = Timestamp.orderOf(List.of(first), dateOrder);
    }

    private Timestamp stamp(String text) {
        return Timestamp.read(day + text, ORIGIN, false).checked().inZone(zone);
    }

    /** Returns NaN if the text is no time. Rows of the same minute share one parsing. */
    public double seconds(String text) {
        int colon = text.indexOf(':', day.isEmpty() ? DATE_LENGTH : 0) + 3;
        int end = colon + 3;
        double second = 0;
        String whole = text;
        if (colon > 2 && text.startsWith(":", colon) && digit(text, colon + 1) < 6 && digit(text, colon + 2) < 10) {
            second = 10 * digit(text, colon + 1) + digit(text, colon + 2);
            if (text.startsWith(".", end) || text.startsWith(",", end)) {
                for (double place = 0.1; digit(text, ++end) < 10; place /= 10) {
                    second += digit(text, end) * place;
                }
            }
            whole = text.substring(0, colon) + ":00" + text.substring(end);
        }
        if (!whole.equals(lastWhole)) {
            Instant start = first.in(order);
            try {
                Duration since = Duration.between(start, stamp(whole).in(order));
                double seconds = (double) since.getSeconds() + since.getNano() / 1e9;
                midnights += !day.isEmpty() && seconds < lastSeconds - 43_200 ? 86_400 : 0;
                lastSeconds = seconds;
                lastWhole = whole;
            } catch (BadInputException e) {
                return Double.NaN;
            }
        }
        return midnights + lastSeconds + second;
    }

    /** Gives 10 where there is no digit. */
    private static int digit(String text, int index) {
        return index < text.length() && text.charAt(index) >= '0' ? Math.min(10, text.charAt(index) - '0') : 10;
    }

    /** The first row's time, or null if the column has no dates. */
    public @Nullable Timestamp start() {
        return day.isEmpty() ? Timestamp.certain(first.in(order), ORIGIN) : null;
    }

    /** The first row's seconds since midnight if the column has no dates, and otherwise 0. */
    public double firstSeconds() {
        Instant start = first.in(order);
        return day.isEmpty() ? 0 : (double) Math.floorMod(start.getEpochSecond(), 86_400) + start.getNano() / 1e9;
    }

    /** Says in which order the dates are read, unless they start with the year. */
    public List<String> notes() {
        return first.isCertain() ? List.of() : List.of(Timestamp.note(order));
    }
}
