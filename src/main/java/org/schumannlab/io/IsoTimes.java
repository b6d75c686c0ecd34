package org.schumannlab.io;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.Internal;
import org.schumannlab.daynight.Sun;
import org.schumannlab.io.table.Cells;

/**
 * Reads ISO 8601 dates and times, for the window, the command line and the files. A time is in UTC unless it ends with
 * an offset. Each refusal is a {@link BadInputException} that names the wrong part.
 */
@Internal
public final class IsoTimes {
    private static final Pattern DATE = Pattern.compile("(\\d{4})(-?)(\\d{2})\\2(\\d{2})");
    private static final Pattern CLOCK = Pattern.compile("(\\d{1,2}):(\\d{2})(?::(\\d{2})(?:[.,](\\d{1,9}))?)?");
    private static final Pattern COMPACT_CLOCK = Pattern.compile("(\\d{2})(\\d{2})?(?:(\\d{2})(?:[.,](\\d{1,9}))?)?");
    private static final Pattern TIME =
            Pattern.compile("(\\d{4}-?\\d{2}-?\\d{2})(?:T| +)([\\d:.,]+) *(?:Z|UTC?|([+-])(\\d{2})(?::?(\\d{2}))?)?");

    private IsoTimes() {}

    /** A date and time, such as 2025-03-01T12:00Z. Seconds and the Z are optional, and a space may stand for the T. */
    public static Instant instant(String text) {
        Matcher parts = TIME.matcher(plain(text));
        if (!parts.matches()) {
            throw new BadInputException(
                    DATE.matcher(plain(text)).matches()
                            ? "The date " + plain(text) + " needs a time of day, as in " + day(plain(text)) + "T12:00Z."
                            : Cells.quote(text) + " is not a date and time. Write it as in 2025-03-01T12:00Z, in UTC.");
        }
        int offset = 3600 * within("offset's hour", parts.group(4), 0, 14)
                + 60 * within("offset's minute", parts.group(5), 0, 59);
        return Sun.check(day(parts.group(1))
                .atTime(timeOfDay(parts.group(2)))
                .toInstant(ZoneOffset.ofTotalSeconds("-".equals(parts.group(3)) ? -offset : offset)));
    }

    /** A date, such as 2025-03-01. */
    public static LocalDate date(String text) {
        LocalDate date = day(text);
        Sun.check(date.atStartOfDay(ZoneOffset.UTC).toInstant());
        return date;
    }

    /** A time of day, such as 14:30 or 14:30:05.5. */
    public static LocalTime timeOfDay(String text) {
        Matcher parts = (text.contains(":") ? CLOCK : COMPACT_CLOCK).matcher(plain(text));
        if (!parts.matches()) {
            throw new BadInputException(Cells.quote(text) + " is not a time of day. Write it as in 14:30 or 14:30:05.");
        }
        return LocalTime.of(
                within("hour", parts.group(1), 0, 23),
                within("minute", parts.group(2), 0, 59),
                within("second", parts.group(3), 0, 59),
                parts.group(4) == null ? 0 : Integer.parseInt((parts.group(4) + "00000000").substring(0, 9)));
    }

    private static LocalDate day(String text) {
        Matcher parts = DATE.matcher(plain(text));
        if (!parts.matches()) {
            throw new BadInputException(
                    Cells.quote(text) + " is not a date. Write the year, month and day, as in 2025-03-01.");
        }
        YearMonth month = YearMonth.of(Integer.parseInt(parts.group(1)), within("month", parts.group(3), 1, 12));
        return month.atDay(within("day in " + month, parts.group(4), 1, month.lengthOfMonth()));
    }

    /** A part that is left out is zero. */
    private static int within(String name, @Nullable String digits, int min, int max) {
        int value = digits == null ? 0 : Integer.parseInt(digits);
        if (value < min || value > max) {
            throw new BadInputException("The " + name + " must be from " + min + " to " + max + ", not " + value + ".");
        }
        return value;
    }

    /** Text that is pasted from a document may have other dashes and spaces. */
    private static String plain(String text) {
        return text.replaceAll("[\\p{Pd}−]", "-").replaceAll("\\h", " ").strip().toUpperCase(Locale.ROOT);
    }
}
