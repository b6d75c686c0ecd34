package org.schumannlab.io.time;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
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
import org.schumannlab.Internal;
import org.schumannlab.daynight.Sun;
import org.schumannlab.io.FileQuestion;
import org.schumannlab.recording.RecordingRequest.Setting;

/**
 * A date and time as a file or a flag gives it. One with no zone is in UTC until {@link #inZone} gives it another.
 *
 * @param readings the time under each order of day, month and year that gives a valid date; or one time under the key
 *     {@link #CERTAIN}
 * @param origin where it stands, as it reads after "from"
 * @param zoned whether its zone is known
 */
@Internal
public record Timestamp(Map<String, Instant> readings, String text, String origin, boolean zoned) {
    public static final List<String> ORDERS = List.of("dmy", "mdy", "ymd");
    public static final String CERTAIN = "";

    /** A dash parts the hour from the minute, except that T12-05 and 12:00-05 end with an offset as in ISO 8601. */
    private static final Pattern WRITTEN = Pattern.compile(
            "(?i)(?:(?!\\d\\d?:)(\\d{4}|\\d\\d?)[-/.: ](\\d\\d?|[a-z]{3})[-/.: ](\\d{4}|\\d\\d?)|(\\d{4})(\\d\\d)(\\d\\d)|(\\d{4})-(\\d{3}))"
                    + "(?:(?:T|_|,? +)(?<clock>(?!(?<=T)\\d\\d-(?:(?:0\\d|1[0-2])(?::?\\d\\d)?)$)\\d\\d?-\\d\\d(?:-\\d\\d(?:[.,]\\d+)?)?|\\d[\\d:.,]*+))?"
                    + " *(?<half>[AP]M(?![a-z]))? *(?<zone>[-+(a-z].*)?");

    private static final Pattern CLOCK =
            Pattern.compile("(\\d\\d?)(?:([-:]?)(\\d\\d|(?<=:)\\d(?=:))(?:\\2(\\d\\d|(?<=:)\\d)(?:[.,](\\d+))?)?)?");
    private static final Pattern HOUR_AND_OFFSET = Pattern.compile("(\\d[Tt ] *\\d\\d)-(\\d\\d)$");
    private static final Pattern DOTTED = Pattern.compile("\\d\\d?\\.\\d\\d?\\.\\d{4}");
    private static final Pattern DASH = Pattern.compile("[\\p{Pd}−]");
    private static final Pattern SPACE = Pattern.compile("\\h");
    private static final List<String> MONTHS =
            List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");

    public static Timestamp certain(Instant time, String origin) {
        return new Timestamp(Map.of(CERTAIN, time), time.toString(), origin, true);
    }

    /** Returns null if the text is no date from 1800 to 2200. A date alone stands for its midnight. */
    public static @Nullable Timestamp parse(String text, String origin) {
        try {
            return isDate(text) ? read(text, origin, false).checked() : null;
        } catch (BadInputException e) {
            return null;
        }
    }

    /** Whether the text has the form of a date, with or without a time of day. Its numbers may be out of range. */
    public static boolean isDate(String text) {
        return WRITTEN.matcher(plain(text)).matches();
    }

    /** A date with a time of day. A refusal names the wrong part. */
    public static Timestamp of(String text, String origin) {
        return read(text, origin, true).checked();
    }

    /**
     * A date and time that has one meaning, as a flag or a field of the window gives it. Here the dash in "2025-03-01
     * 12-05" always begins an offset.
     */
    public static Instant instant(String text) {
        return of(HOUR_AND_OFFSET.matcher(plain(text)).replaceFirst("$1 -$2"), "")
                .only(text);
    }

    /** A date that has one meaning, such as 2025-03-01. */
    public static LocalDate date(String text) {
        Matcher parts = WRITTEN.matcher(plain(text));
        if (!parts.matches() || parts.group("clock") != null || parts.group("zone") != null) {
            throw notDate(text);
        }
        return LocalDate.ofInstant(read(text, "", false).checked().only(text), ZoneOffset.UTC);
    }

    private Instant only(String written) {
        try {
            return in(orderOf(List.of(this), null));
        } catch (FileQuestion e) {
            throw notDate(written);
        }
    }

    private static BadInputException notDate(String text) {
        return new BadInputException(
                quote(text) + " is not a date with one meaning. Write the year, month and day, as in 2025-03-01.");
    }

    /** A time of day, such as 14:30 or 14:30:05.5. */
    public static LocalTime timeOfDay(String text) {
        Matcher parts = CLOCK.matcher(plain(text));
        if (!parts.matches()) {
            throw new BadInputException(quote(text) + " is not a time of day. Write it as in 14:30 or 14:30:05.");
        }
        return clock(parts.group(1), parts.group(3), parts.group(4), parts.group(5));
    }

    static Timestamp read(String text, String origin, boolean needsClock) {
        Matcher parts = WRITTEN.matcher(plain(text));
        String words = parts.matches() ? parts.group("zone") : "";
        ZoneId zone = words == null ? null : Zones.parse(words);
        if (words != null && zone == null) {
            throw new BadInputException(
                    quote(text) + " is not a date and time" + (words.isEmpty() ? "" : " with a known zone or offset")
                            + ". Write it as in 2025-03-01T12:00Z, in UTC.");
        }
        if (needsClock && parts.group("clock") == null) {
            throw new BadInputException("The date " + plain(text) + " needs a time of day, as in 2025-03-01T12:00Z.");
        }
        LocalTime clock = parts.group("clock") == null ? LocalTime.MIDNIGHT : timeOfDay(parts.group("clock"));
        int from = parts.group(1) != null ? 1 : 4;
        List<String> date = parts.group(7) == null
                ? List.of(parts.group(from), parts.group(from + 1), parts.group(from + 2))
                : dayOfYear(Year.of(whole(parts.group(7))), parts.group(8));
        return ofParts(date, inHalf(clock, parts.group("half")), zone, text.strip(), origin);
    }

    private static List<String> dayOfYear(Year year, String day) {
        return List.of(year.atDay(within("day in " + year, day, 1, year.length()))
                .toString()
                .split("-", -1));
    }

    /** Applies an AM or PM, if there is one. */
    static LocalTime inHalf(LocalTime clock, @Nullable String half) {
        return half == null || clock.getHour() > 12
                ? clock
                : clock.withHour(clock.getHour() % 12 + (half.regionMatches(true, 0, "p", 0, 1) ? 12 : 0));
    }

    /** Makes a time of day, in which parts that are null count as zero. */
    static LocalTime clock(
            @Nullable String hour, @Nullable String minute, @Nullable String second, @Nullable String fraction) {
        return LocalTime.of(
                within("hour", hour, 0, 23),
                within("minute", minute, 0, 59),
                within("second", second, 0, 59),
                fraction == null ? 0 : whole((fraction + "00000000").substring(0, 9)));
    }

    /** Reads the three parts of a date in their written order. */
    static Timestamp ofParts(List<String> date, LocalTime clock, @Nullable ZoneId zone, String text, String origin) {
        Map<String, Instant> readings = new TreeMap<>();
        boolean yearFirst = date.get(0).length() == 4;
        for (String order : yearFirst ? List.of("ymd") : ORDERS) {
            String name = date.get(order.indexOf('m')).toLowerCase(Locale.ROOT);
            String yearText = date.get(order.indexOf('y'));
            int year = whole(yearText) + (yearText.length() != 2 ? 0 : whole(yearText) < 70 ? 2000 : 1900);
            int month = MONTHS.contains(name) ? MONTHS.indexOf(name) + 1 : whole(name);
            int day = whole(date.get(order.indexOf('d')));
            if (yearFirst) {
                YearMonth inMonth = YearMonth.of(year, within("month", String.valueOf(month), 1, 12));
                within("day in " + inMonth, date.get(2), 1, inMonth.lengthOfMonth());
            }
            if ((yearFirst || year > 9)
                    && month >= 1
                    && month <= 12
                    && YearMonth.of(year, month).isValidDay(day)) {
                readings.put(
                        yearFirst ? CERTAIN : order,
                        LocalDate.of(year, month, day).atTime(clock).toInstant(ZoneOffset.UTC));
            }
        }
        if (readings.isEmpty()) {
            throw notDate(text);
        }
        return new Timestamp(readings, text, origin, false).inZone(zone);
    }

    /** This time as read on a clock in the zone. A time that has its own zone stays, as does any if the zone is null. */
    public Timestamp inZone(@Nullable ZoneId zone) {
        if (zoned || zone == null) {
            return this;
        }
        Map<String, Instant> moved = new TreeMap<>();
        readings.forEach((order, time) -> {
            LocalDateTime local = LocalDateTime.ofInstant(time, ZoneOffset.UTC);
            List<ZoneOffset> offsets = zone.getRules().getValidOffsets(local);
            if (offsets.size() != 1) {
                throw new BadInputException(
                        "The clocks of " + zone + " are changed at " + quote(text) + ". Give the times in UTC.");
            }
            moved.put(order, local.toInstant(offsets.get(0)));
        });
        return new Timestamp(moved, text, origin, true);
    }

    Timestamp checked() {
        readings.values().forEach(Sun::check);
        return this;
    }

    public boolean isCertain() {
        return readings.containsKey(CERTAIN);
    }

    public boolean allows(String order) {
        return isCertain() || readings.containsKey(order);
    }

    /** Whether the two can be within a second of each other. */
    public boolean agreesWith(Timestamp other) {
        return isWithin(1, other);
    }

    public boolean isWithin(long seconds, Timestamp other) {
        return readings.values().stream()
                .anyMatch(a -> other.readings.values().stream()
                        .anyMatch(b -> Duration.between(a, b).abs().toSeconds() < seconds));
    }

    public Instant in(String order) {
        Instant time = readings.get(isCertain() ? CERTAIN : order);
        if (time == null) {
            throw new FileQuestion(
                    Setting.DATE_ORDER,
                    quote(text) + " from " + origin + " is not a date in the order " + order + ".",
                    List.copyOf(readings.keySet()));
        }
        return time;
    }

    /** The order in which to read the stamps: the given one, or the only one that suits them all. 01.03.2025 has its day first. */
    public static String orderOf(Collection<Timestamp> stamps, @Nullable String given) {
        if (given != null) {
            return given;
        }
        List<String> possible = ORDERS.stream()
                .filter(order -> stamps.stream().allMatch(s -> s.allows(order)))
                .toList();
        if (possible.isEmpty()) {
            throw new BadInputException("No one order of day, month and year suits all the dates.");
        }
        if (possible.contains("dmy")
                && stamps.stream()
                        .allMatch(s -> s.isCertain() || DOTTED.matcher(s.text).lookingAt())) {
            return "dmy";
        }
        for (Timestamp stamp : stamps) {
            if (possible.stream().map(stamp::in).distinct().count() > 1) {
                String choices = possible.stream()
                        .map(order -> stamp.in(order) + " (" + order + ")")
                        .collect(Collectors.joining(" or "));
                throw new FileQuestion(
                        Setting.DATE_ORDER,
                        quote(stamp.text) + " from " + stamp.origin + " may be " + choices + ".",
                        possible);
            }
        }
        return possible.get(0);
    }

    /** Checks an order that the user has given, if any. */
    public static @Nullable String order(@Nullable String given) {
        if (given != null && !ORDERS.contains(given.toLowerCase(Locale.ROOT))) {
            throw new FileQuestion(Setting.DATE_ORDER, quote(given) + " is not an order of dates.", ORDERS);
        }
        return given == null ? null : given.toLowerCase(Locale.ROOT);
    }

    /** The note that says how dates were read. */
    public static String note(String order) {
        return "Dates are read as "
                + switch (order) {
                    case "dmy" -> "day, month, year.";
                    case "mdy" -> "month, day, year.";
                    default -> "year, month, day.";
                };
    }

    /** Gives 0 for a part that is left out, and −1 for a word. */
    static int whole(@Nullable String digits) {
        return digits == null ? 0 : Character.isLetter(digits.charAt(0)) ? -1 : Integer.parseInt(digits);
    }

    private static int within(String name, @Nullable String digits, int min, int max) {
        int value = whole(digits);
        if (value < min || value > max) {
            throw new BadInputException("The " + name + " must be from " + min + " to " + max + ", not " + value + ".");
        }
        return value;
    }

    /** Text that is pasted from a document may have other dashes and spaces. */
    private static String plain(String text) {
        return SPACE.matcher(DASH.matcher(text).replaceAll("-")).replaceAll(" ").strip();
    }

    static String quote(String text) {
        return FileQuestion.list(List.of(text));
    }
}
