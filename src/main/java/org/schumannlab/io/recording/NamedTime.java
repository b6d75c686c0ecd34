package org.schumannlab.io.recording;

import java.time.DateTimeException;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The date and time in a file's name.
 *
 * @param unread a part of the name that looks like a time or a zone, and is not in the stamp; empty if there is none
 */
record NamedTime(Timestamp stamp, String unread) {
    static final String ORIGIN = "the file's name";

    /** The zones whose short names have one meaning. */
    private static final Map<String, Integer> ZONE_HOURS = Map.ofEntries(
            Map.entry("CET", 1),
            Map.entry("MEZ", 1),
            Map.entry("CEST", 2),
            Map.entry("MESZ", 2),
            Map.entry("EET", 2),
            Map.entry("EEST", 3),
            Map.entry("JST", 9),
            Map.entry("KST", 9),
            Map.entry("AEST", 10),
            Map.entry("AEDT", 11),
            Map.entry("NZST", 12),
            Map.entry("NZDT", 13),
            Map.entry("EDT", -4),
            Map.entry("MDT", -6),
            Map.entry("PDT", -7));

    private static final String CLOCK =
            "(?:[-_T .,]{0,3}(?:(?i:at)[-_ ])?(?<hour>\\d\\d|(?<!\\d)\\d(?=[:.h]\\d\\d(?!\\d)|[-_]\\d\\d(?:[-_]\\d\\d)?[-_\\h]?[AP]M))"
                    + "(?:[-_:.h]?(?<minute>\\d\\d)(?:[-_:.m]?(?<second>\\d\\d)(?:\\.(?<fraction>\\d{1,9})(?=\\D))?)?)?)?"
                    + "(?!\\d|(?i:k?hz|bit|sps|ch|min|k\\b))";
    private static final List<Pattern> DATES = Stream.of(
                    "((?:19|20)\\d\\d)[-_.]?(\\d\\d)[-_.]?(\\d\\d)",
                    "(\\d\\d)[-_.]?(\\d\\d)[-_.]?((?:19|20)\\d\\d)",
                    "(\\d\\d)[-_.]?(\\d\\d)[-_.]?(\\d\\d)(?=[-_T .]?\\d\\d[-_:.h]?\\d\\d)")
            .map(date -> Pattern.compile("(?<!\\d)" + date + CLOCK))
            .toList();

    /**
     * Matches what may follow the time of day. An offset with a minus and no UTC may as well be a number or the time
     * of the end.
     */
    private static final Pattern HALF_AND_ZONE = Pattern.compile("(?i)[hms]?(?:[-_.\\h]?(?<half>[ap])\\.?m(?![a-z]))?"
            + "(?:[-_.\\h(]{0,2}(?:(?:utc?|gmt|(?=\\+))(?<sign>[-+])(?<hours>\\d\\d?)(?:[-_:]?(?<minutes>00|30|45))?(?!\\d|\\.\\d+\\.)"
            + "|(?<zone>" + String.join("|", ZONE_HOURS.keySet()) + ")(?![a-z])))?");

    private static final Pattern ZONE_OR_HALF = Pattern.compile(
            "(?<![A-Za-z])(?:[AP]M|LT|MSK|WET|HKT|SGT|[A-Z]{1,2}[SD]T(?<!TEST|LAST|EAST|WEST|FAST|POST|LIST)"
                    + "|(?i:local(?:time)?|(?:utc?|gmt)[-+][\\d.:]*\\d|[ecmp]st|[bi]st|"
                    + String.join("|", ZONE_HOURS.keySet()) + "))(?![A-Za-z])");
    private static final Pattern OFFSET = Pattern.compile("^(?:\\+[\\d.:]*\\d|-(?:0\\d|1[0-2]):?[03]0(?!\\d))");
    private static final Pattern TIME_OF_DAY = Pattern.compile(
            "(?<![\\d.])(?:(?:[01]?\\d|2[0-3])[-_:.h ][0-5]\\d(?:[-_:.m ][0-5]\\d)?|(?:[01]\\d|2[0-3])(?:[0-5]\\d){1,2})(?!\\d|(?i:k?hz|sps))");
    private static final Pattern MINUTES = Pattern.compile("^[ ,][0-5]\\d(?: [0-5]\\d)?(?![\\dA-Za-z])");

    /** Returns null if the name has no date. */
    static @Nullable NamedTime in(String name) {
        for (Pattern pattern : DATES) {
            Matcher parts = pattern.matcher(name);
            for (int from = 0; parts.find(from); from = parts.start() + 1) {
                try {
                    NamedTime time = of(name, parts);
                    if (time != null) {
                        return time;
                    }
                } catch (DateTimeException e) {
                    // These digits are no time, but later ones may be.
                }
            }
        }
        return null;
    }

    private static @Nullable NamedTime of(String name, Matcher parts) {
        LocalTime clock = Timestamp.clock(
                parts.group("hour"), parts.group("minute"), parts.group("second"), parts.group("fraction"));
        Matcher after = HALF_AND_ZONE.matcher(name).region(parts.end(), name.length());
        int end = after.lookingAt() ? after.end() : parts.end();
        if (after.group("half") != null && clock.getHour() >= 1 && clock.getHour() <= 12) {
            clock = clock.withHour(clock.getHour() % 12 + (after.group("half").equalsIgnoreCase("p") ? 12 : 0));
        }
        Timestamp stamp = Timestamp.of(
                List.of(parts.group(1), parts.group(2), parts.group(3)),
                clock,
                zone(after),
                name.substring(parts.start(), end),
                ORIGIN);
        if (stamp == null) {
            return null;
        }
        String rest = name.substring(end) + " " + name.substring(0, parts.start());
        Pattern digits = parts.group("hour") == null ? TIME_OF_DAY : parts.group("minute") == null ? MINUTES : OFFSET;
        return new NamedTime(
                stamp,
                Stream.of(digits, ZONE_OR_HALF)
                        .flatMap(pattern -> pattern.matcher(rest).results())
                        .map(found -> found.group().strip())
                        .findFirst()
                        .orElse(""));
    }

    private static ZoneOffset zone(Matcher after) {
        if (after.group("zone") != null) {
            return ZoneOffset.ofHours(
                    ZONE_HOURS.getOrDefault(after.group("zone").toUpperCase(Locale.ROOT), 0));
        }
        if (after.group("sign") == null) {
            return ZoneOffset.UTC;
        }
        return ZoneOffset.ofHoursMinutes(
                Integer.parseInt(after.group("sign") + after.group("hours")),
                after.group("minutes") == null ? 0 : Integer.parseInt(after.group("sign") + after.group("minutes")));
    }
}
