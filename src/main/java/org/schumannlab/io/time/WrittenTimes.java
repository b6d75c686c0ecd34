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

    /** Returns NaN if the text is no time. Rows of the same second share one parsing. */
    public double seconds(String text) {
        int mark = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
        int end = mark;
        double fraction = 0;
        if (mark > 5 && text.lastIndexOf(':', text.lastIndexOf(':', mark) - 1) > 0) {
            double place = 0.1;
            for (end++; end < text.length() && Character.isDigit(text.charAt(end)); end++, place /= 10) {
                fraction += (text.charAt(end) - '0') * place;
            }
        }
        String whole = end == mark ? text : text.substring(0, mark) + text.substring(end);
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
        return midnights + lastSeconds + fraction;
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
