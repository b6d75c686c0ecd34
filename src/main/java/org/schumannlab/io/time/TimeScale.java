package org.schumannlab.io.time;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.Internal;

/**
 * What the numbers in a column of times mean.
 *
 * @param epoch the time of the number 0, or null if the numbers do not tell the date
 * @param gps whether the numbers count leap seconds too, as GPS time does
 * @param note what was assumed, for the user; it may be empty
 */
@Internal
public record TimeScale(double unitSeconds, @Nullable Instant epoch, boolean gps, String note) {
    /** The year and the month are those of UDUNITS, as section 4.4 of the CF conventions has them. */
    private static final Map<Pattern, Double> UNITS = Map.of(
            Pattern.compile("ns|nsecs?|nanos(ec(ond)?s?)?|нс"), 1e-9,
            Pattern.compile("us|usecs?|micros(ec(ond)?s?)?|мкс(ек)?|微秒"), 1e-6,
            Pattern.compile("ms|msecs?|millis(ec(ond)?s?)?|мс(ек)?|毫秒"), 1e-3,
            Pattern.compile("s|secs?|seconds?|sek(unden)?|с|сек(унды?)?|秒"), 1.0,
            Pattern.compile("mins?|minutes?|мин(уты?)?|хв"), 60.0,
            Pattern.compile("h|hrs?|hours?|ч|час(ы|ов)?"), 3600.0,
            Pattern.compile("d|days?|m?jd|сут(ки)?|дни"), 86_400.0,
            Pattern.compile("weeks?"), 604_800.0,
            Pattern.compile("months?"), 365.242198781 * 7200,
            Pattern.compile("yr|years?"), 365.242198781 * 86_400);

    private static final Pattern NAME = Pattern.compile(
            "(?:(?:gps|unix|posix|utc|epoch|elapsed|local) ?)?(?:t|times?|time ?stamps?|ts|date ?time|zeit|время"
                    + "|tiempo|temps|czas|时间|時間|(?<=utc|unix|posix|epoch|elapsed)|(?<=gps)(?= ?s)|(?=sec|ms$|millis|micros|nanos|m?jd$))"
                    + "(?: ?(?:utc|unix|gps|in|в))? ?(|"
                    + UNITS.keySet().stream().map(Pattern::pattern).collect(Collectors.joining("|")) + ")");
    private static final Pattern SINCE = Pattern.compile(
            "(?i)(.*?)[ _]+(?:since|(?:after|from|ref|@)(?= +\\d))[ _]*(.*?)[])]?( *[(\\[](?!UT|GMT)\\p{Ll}+[])])?");
    private static final Pattern EPOCH =
            Pattern.compile("(\\d{1,4})(?:-(\\d\\d?)(?:-(\\d\\d?))?)?((?:[T _](?!\\p{L}{3} \\d).*|Z)?)");
    private static final String NO_UNIT = "The time column has no unit, and is taken to be in seconds.";
    private static final Instant MJD_EPOCH = Instant.parse("1858-11-17T00:00:00Z");
    private static final Instant GPS_EPOCH = Instant.parse("1980-01-06T00:00:00Z");

    private static final String GPS_NOTE =
            "The time column is read as GPS time since 1980-01-06, and converted to UTC.";

    /** Unix times from 2018 on give this date or a later one if they are read as GPS time. */
    private static final Instant GPS_DOUBTED_FROM = Instant.parse("2028-01-01T00:00:00Z");

    /** The starts of the months before which UTC has had a leap second since GPS time began, from IERS Bulletin C. */
    private static final List<Instant> LEAPS = Stream.of(
                    198107, 198207, 198307, 198507, 198801, 199001, 199101, 199207, 199307, 199407, 199601, 199707,
                    199901, 200601, 200901, 201207, 201507, 201701)
            .map(month ->
                    LocalDate.of(month / 100, month % 100, 1).atStartOfDay().toInstant(ZoneOffset.UTC))
            .toList();

    /** Whether the heading is that of a column of times, such as t_ms, Время (мс) or time (UTC+2). */
    public static boolean isTimeName(String heading) {
        Matcher since = SINCE.matcher(heading.strip());
        return since.matches()
                ? unitSeconds(lastWord(since.group(1))) > 0 || isTimeName(since.group(1))
                : NAME.matcher(plain(heading)).matches();
    }

    /** The word that may name a heading's unit. */
    private static String unitWord(String heading) {
        Matcher since = SINCE.matcher(heading.strip());
        if (since.matches()) {
            return lastWord(since.group(3) != null ? since.group(3) : since.group(1));
        }
        Matcher parts = NAME.matcher(plain(heading));
        return parts.matches() ? parts.group(1) : heading.matches(".*[(\\[,].*") ? lastWord(heading) : "";
    }

    private static String lastWord(String text) {
        return plain(text).replaceFirst(".* ", "");
    }

    /** The seconds in a unit such as ms, hours or мкс; NaN for any other word. */
    public static double unitSeconds(String unit) {
        String word = plain(unit);
        return UNITS.entrySet().stream()
                .filter(entry -> entry.getKey().matcher(word).matches())
                .mapToDouble(Map.Entry::getValue)
                .findFirst()
                .orElse(Double.NaN);
    }

    /** The words in small letters, without a zone that follows the first of them. */
    private static String plain(String name) {
        String zone = Zones.mention(name);
        return (name.indexOf(zone) > 1 ? name.replace(zone, "") : name)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[µμ]", "u")
                .replaceAll("[^\\p{L}\\d]+", " ")
                .strip();
    }

    /**
     * Reads "UNIT since EPOCH", alone or at the end of a heading. It gives null for a text of another form or with no
     * digit in its epoch, and refuses a unit, epoch or calendar that it cannot use.
     *
     * @param calendar as the CF conventions name it; empty for the standard one, which is Julian before October 1582
     */
    public static @Nullable TimeScale since(String units, String calendar) {
        Matcher parts = SINCE.matcher(units.strip());
        if (!parts.matches() || !parts.group(2).matches(".*\\d.*")) {
            return null;
        }
        Matcher date = EPOCH.matcher(parts.group(2));
        String text = !date.matches()
                ? parts.group(2)
                : String.format(
                                Locale.ROOT,
                                "%04d-%s-%s",
                                Timestamp.whole(date.group(1)),
                                orFirst(date.group(2)),
                                orFirst(date.group(3)))
                        + date.group(4)
                                .replaceAll("(?<=:)\\d(?!\\d)", "0$0")
                                .replaceFirst("(:[\\d.]+) +(?=\\d)", "$1 +");
        Timestamp zero = Timestamp.read(text, "the unit of the times", false);
        Instant epoch = zero.in(Timestamp.orderOf(List.of(zero), null));
        double named = unitSeconds(unitWord(units));
        boolean assumed = Double.isNaN(named) && isTimeName(units);
        double unit = assumed ? 1 : named;
        if (Double.isNaN(unit) || !calendar.matches("(?i)|standard|(proleptic_)?gregorian|julian|utc")) {
            throw new BadInputException("Times in " + Timestamp.quote((units + " " + calendar).strip())
                    + " cannot be placed in UTC. Convert them to seconds since a date of the standard calendar.");
        }
        LocalDate day = LocalDate.ofInstant(epoch, ZoneOffset.UTC);
        if (calendar.equalsIgnoreCase("julian")
                || (day.isBefore(LocalDate.of(1582, 10, 15)) && !calendar.matches("(?i)prol.*"))) {
            int year = day.minusMonths(2).getYear();
            epoch = epoch.plusSeconds(86_400L * (year / 100 - year / 400 - 2));
        }
        boolean gps = namesGps(units) && epoch.equals(GPS_EPOCH);
        return new TimeScale(
                unit,
                epoch,
                gps,
                assumed
                        ? NO_UNIT
                        : gps ? "The GPS times are converted to UTC." : namesGps(units) ? gpsNote(units) : "");
    }

    public static boolean namesGps(String heading) {
        return heading.matches("(?i)(?!.*unix).*gps.*");
    }

    /** The note on times that stand under a GPS heading and are not converted. */
    public static String gpsNote(String heading) {
        return "The times under " + Timestamp.quote(heading) + " are taken as UTC, which GPS receivers usually give."
                + " GPS time itself has been " + LEAPS.size() + " s ahead of UTC since 2017.";
    }

    /** The question for the user if the first number under a GPS heading may as well be Unix time; otherwise empty. */
    public String doubt(double first) {
        Instant start = at(first);
        Instant unix = unixTime(first);
        return !note.equals(GPS_NOTE) || start == null || unix == null || start.isBefore(GPS_DOUBTED_FROM)
                ? ""
                : "The first time may be " + start + " in GPS time, or " + unix + " in Unix time from a GPS receiver."
                        + " Name the column unix_time, or \"GPS seconds since 1980-01-06\" with its unit.";
    }

    private static String orFirst(@Nullable String part) {
        return part == null ? "1" : part;
    }

    /** The scale that a column's heading declares, or else that the size of its first number shows. */
    public static TimeScale of(String heading, double first) {
        String word = unitWord(heading);
        double unit = unitSeconds(word);
        try {
            TimeScale declared = since(heading, "");
            if (declared != null) {
                return declared;
            }
        } catch (BadInputException e) {
            return new TimeScale(
                    unit > 0 ? unit : 1,
                    null,
                    false,
                    "The epoch in " + Timestamp.quote(heading) + " is not understood, and is not used.");
        }
        if (word.matches("m?jd")) {
            boolean modified = word.equals("mjd");
            String note = "The time column is read as a " + (modified ? "modified " : "") + "Julian date.";
            return new TimeScale(
                    unit, MJD_EPOCH.minusSeconds(modified ? 0 : 2_400_000L * 86_400 + 43_200), false, note);
        }
        double bySize = unixUnit(first);
        if (namesGps(heading)) {
            double seconds = unit > 0 ? unit : bySize > 0 ? bySize : 1;
            // Small numbers are seconds of the week.
            if (first * seconds > 1e8) {
                return new TimeScale(seconds, GPS_EPOCH, true, GPS_NOTE);
            }
        }
        if (bySize > 0 && (Double.isNaN(unit) || unit == bySize)) {
            return unix(bySize);
        }
        String note = isTimeName(heading)
                ? NO_UNIT
                : "The first column" + (heading.isEmpty() ? "" : ", " + Timestamp.quote(heading) + ",")
                        + " rises steadily, and is taken as the time in seconds. If it is a channel, give the number of channels.";
        return unit > 0 ? new TimeScale(unit, null, false, "") : new TimeScale(1, null, false, note);
    }

    /** The scale of numbers whose size is that of Unix time. */
    public static TimeScale unix(double unitSeconds) {
        return new TimeScale(unitSeconds, Instant.EPOCH, false, "The time column is read as Unix time.");
    }

    public boolean seemsUnixTime() {
        return equals(unix(unitSeconds));
    }

    /** The time of a number, to the microsecond. It is null if there is no epoch or the number is no time. */
    public @Nullable Instant at(double value) {
        if (epoch == null || !(Math.abs(value * unitSeconds) < 1e12)) {
            return null;
        }
        BigDecimal seconds = new BigDecimal(value).multiply(BigDecimal.valueOf(unitSeconds));
        long micros =
                seconds.movePointRight(6).setScale(0, RoundingMode.HALF_EVEN).longValue();
        Instant time = epoch.plusSeconds(micros / 1_000_000).plusNanos(micros % 1_000_000 * 1000);
        for (int i = 0; gps && i < LEAPS.size() && time.isAfter(LEAPS.get(i)); i++) {
            time = time.minusSeconds(1);
        }
        return time;
    }

    /** A time since 1970 in s, ms, µs or ns, told apart by size; null if it is none from 1990 to 2100. */
    public static @Nullable Instant unixTime(double value) {
        return unix(unixUnit(value)).at(value);
    }

    private static double unixUnit(double value) {
        return Stream.of(1.0, 1e-3, 1e-6, 1e-9)
                .filter(unit -> value * unit > 6.3e8 && value * unit < 4.1e9)
                .findFirst()
                .orElse(Double.NaN);
    }
}
