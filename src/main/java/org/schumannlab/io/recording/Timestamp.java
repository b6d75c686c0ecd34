package org.schumannlab.io.recording;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.io.table.Cells;
import org.schumannlab.recording.RecordingRequest.Setting;

/**
 * A date and time as a file gives it.
 *
 * @param readings the time under each order of day, month and year that gives a valid date; or one time under the key
 *     {@link #CERTAIN}
 * @param origin where it stands, as it reads after "from"
 */
record Timestamp(Map<String, Instant> readings, String text, String origin) {
    static final List<String> ORDERS = List.of("dmy", "mdy", "ymd");
    static final String CERTAIN = "";

    private static final Pattern WRITTEN = Pattern.compile(
            "(?i)(?:(\\d{4}|\\d{1,2})[-/.: ](\\d{1,2}|[a-z]{3})[-/.: ](\\d{4}|\\d{1,2})|(\\d{4})(\\d\\d)(\\d\\d))"
                    + "(?:(?:T|_|,? +)(\\d{1,2})[-:]?(\\d\\d)(?:[-:]?(\\d\\d)(?:[.,](\\d+))?)?)?"
                    + " *([AP]M)? *(?:Z|\\(?UTC?\\)?|GMT)? *([-+]\\d\\d(?::?\\d\\d)?)?");
    private static final List<String> MONTHS =
            List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");

    static Timestamp certain(Instant time, String origin) {
        return new Timestamp(Map.of(CERTAIN, time), time.toString(), origin);
    }

    /** Returns null if the text is no date. A time with no offset is in UTC. */
    static @Nullable Timestamp parse(String text, String origin) {
        Matcher parts = WRITTEN.matcher(text.strip());
        if (!parts.matches()) {
            return null;
        }
        int from = parts.group(1) == null ? 4 : 1;
        try {
            LocalTime clock = clock(parts.group(7), parts.group(8), parts.group(9), parts.group(10));
            if (parts.group(11) != null) {
                clock = clock.withHour(clock.getHour() % 12 + (parts.group(11).equalsIgnoreCase("PM") ? 12 : 0));
            }
            ZoneOffset zone = parts.group(12) == null ? ZoneOffset.UTC : ZoneOffset.of(parts.group(12));
            return of(
                    List.of(parts.group(from), parts.group(from + 1), parts.group(from + 2)),
                    clock,
                    zone,
                    text.strip(),
                    origin);
        } catch (DateTimeException e) {
            return null;
        }
    }

    /** Makes a time of day, in which parts that are null count as zero. */
    static LocalTime clock(
            @Nullable String hour, @Nullable String minute, @Nullable String second, @Nullable String fraction) {
        return LocalTime.of(
                whole(hour),
                whole(minute),
                whole(second),
                fraction == null ? 0 : whole((fraction + "00000000").substring(0, 9)));
    }

    /**
     * Reads the three parts of a date in their written order. Returns null if no order gives a date from 1900 to 2100.
     */
    static @Nullable Timestamp of(List<String> date, LocalTime clock, ZoneOffset zone, String text, String origin) {
        Map<String, Instant> readings = new TreeMap<>();
        boolean yearFirst = date.get(0).length() == 4;
        for (String order : yearFirst ? List.of("ymd") : ORDERS) {
            String month = date.get(order.indexOf('m')).toLowerCase(Locale.ROOT);
            String yearText = date.get(order.indexOf('y'));
            try {
                int year = whole(yearText);
                year += yearText.length() != 2 ? 0 : year < 70 ? 2000 : 1900;
                int monthNumber = MONTHS.contains(month) ? MONTHS.indexOf(month) + 1 : whole(month);
                LocalDate day = LocalDate.of(year, monthNumber, whole(date.get(order.indexOf('d'))));
                if (year >= 1900 && year <= 2100) {
                    readings.put(yearFirst ? CERTAIN : order, day.atTime(clock).toInstant(zone));
                }
            } catch (DateTimeException | NumberFormatException e) {
                // This order gives no date.
            }
        }
        return readings.isEmpty() ? null : new Timestamp(readings, text, origin);
    }

    private static int whole(@Nullable String digits) {
        return digits == null ? 0 : Integer.parseInt(digits);
    }

    boolean isCertain() {
        return readings.containsKey(CERTAIN);
    }

    boolean allows(String order) {
        return isCertain() || readings.containsKey(order);
    }

    /** Whether the two can be within a second of each other. */
    boolean agreesWith(Timestamp other) {
        return readings.values().stream()
                .anyMatch(a -> other.readings.values().stream()
                        .anyMatch(b -> Duration.between(a, b).abs().toSeconds() < 1));
    }

    Instant in(String order) {
        Instant time = readings.get(isCertain() ? CERTAIN : order);
        if (time == null) {
            throw new RecordingQuestion(
                    Setting.DATE_ORDER,
                    Cells.quote(text) + " from " + origin + " is not a date in the order " + order + ".",
                    List.copyOf(readings.keySet()));
        }
        return time;
    }

    /** The order in which to read the stamps: the given one, or the only one that suits them all. */
    static String orderOf(Collection<Timestamp> stamps, @Nullable String given) {
        if (given != null) {
            return given;
        }
        List<String> possible = ORDERS.stream()
                .filter(order -> stamps.stream().allMatch(s -> s.allows(order)))
                .toList();
        if (possible.isEmpty()) {
            throw new BadInputException("No one order of day, month and year suits all the dates.");
        }
        for (Timestamp stamp : stamps) {
            if (possible.stream().map(stamp::in).distinct().count() > 1) {
                String choices = possible.stream()
                        .map(order -> stamp.in(order) + " (" + order + ")")
                        .collect(Collectors.joining(" or "));
                throw new RecordingQuestion(
                        Setting.DATE_ORDER,
                        Cells.quote(stamp.text) + " from " + stamp.origin + " may be " + choices + ".",
                        possible);
            }
        }
        return possible.get(0);
    }

    /** The note that says how dates were read. */
    static String note(String order) {
        return "Dates are read as "
                + switch (order) {
                    case "dmy" -> "day, month, year.";
                    case "mdy" -> "month, day, year.";
                    default -> "year, month, day.";
                };
    }

    /** A time since 1970 in s, ms, µs or ns, told apart by size; null if it is none from 1990 to 2100. */
    static @Nullable Instant unixTime(double value) {
        double seconds = value / unixUnitsPerSecond(value);
        return Double.isNaN(seconds)
                ? null
                : Instant.ofEpochSecond((long) seconds, 1000 * Math.round(seconds % 1 * 1e6));
    }

    /**
     * Returns 1, 10³, 10⁶ or 10⁹ if the value is a Unix time from about 1990 to 2100 in seconds, ms, µs or ns.
     * Otherwise it returns NaN.
     */
    static double unixUnitsPerSecond(double value) {
        for (double units = 1; units <= 1e9; units *= 1000) {
            if (value / units > 6.3e8 && value / units < 4.1e9) {
                return units;
            }
        }
        return Double.NaN;
    }
}
