package org.schumannlab.io.recording;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.io.table.Cells;

/** Reads a column of times such as 2025-03-01T12:00:00.004Z or 12:00:00.004, as seconds from its first row. */
final class WrittenTimes {
    private static final String ORIGIN = "the time column";
    private static final String ANY_DAY = "2000-01-01 ";

    private final Timestamp first;
    private final String order;
    private final boolean dated;
    private final Instant start;
    private String lastWhole = "";
    private double lastSeconds;
    private double midnights;

    WrittenTimes(String text, @Nullable String dateOrder) {
        dated = !text.matches("\\d\\d?:.*");
        Timestamp stamp = stamp(text);
        if (stamp == null) {
            throw new BadInputException(Cells.quote(text) + " is not a time. Write it as in 2025-03-01T12:00:00.004Z.");
        }
        first = stamp;
        order = Timestamp.orderOf(List.of(first), dateOrder);
        start = first.in(order);
    }

    private @Nullable Timestamp stamp(String text) {
        return Timestamp.parse(dated ? text : ANY_DAY + text, ORIGIN);
    }

    /** Returns NaN if the text is no time. Rows of the same second share one parsing. */
    double seconds(String text) {
        int colon = text.indexOf(':');
        int mark = colon + 6;
        int end = mark;
        double fraction = 0;
        if (colon > 0 && mark < text.length() && (text.charAt(mark) == '.' || text.charAt(mark) == ',')) {
            double place = 0.1;
            for (end++; end < text.length() && Character.isDigit(text.charAt(end)); end++, place /= 10) {
                fraction += (text.charAt(end) - '0') * place;
            }
        }
        String whole = end == mark ? text : text.substring(0, mark) + text.substring(end);
        if (!whole.equals(lastWhole)) {
            Timestamp stamp = stamp(whole);
            if (stamp == null || !stamp.allows(order)) {
                return Double.NaN;
            }
            double seconds = Timeline.seconds(start, stamp.in(order));
            midnights += !dated && seconds < lastSeconds - 43_200 ? 86_400 : 0;
            lastSeconds = seconds;
            lastWhole = whole;
        }
        return midnights + lastSeconds + fraction;
    }

    void describe(SampleFile file) {
        if (!dated) {
            file.firstSeconds = (double) Math.floorMod(start.getEpochSecond(), 86_400) + start.getNano() / 1e9;
            return;
        }
        file.start = Timestamp.certain(start, ORIGIN);
        if (!first.isCertain()) {
            file.notes.add(Timestamp.note(order));
        }
    }
}
