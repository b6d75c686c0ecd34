package org.schumannlab.io.time;

import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.Internal;

/**
 * The date and time in a file's name.
 *
 * @param unread a part of the name that looks like a time or a zone, and is not in the stamp; empty if there is none
 */
@Internal
public record NamedTime(Timestamp stamp, String unread) {
    public static final String ORIGIN = "the file's name";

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
            + "(?:[-_.\\h(]{0,2}(?<zone>(?:utc?|gmt|(?=\\+))[-+]\\d\\d?(?:[-_:]?(?:00|30|45))?(?!\\d|\\.\\d+\\.)"
            + "|(?:" + Zones.NAMES + ")(?![a-z])))?");

    private static final Pattern HALF = Pattern.compile("(?<![A-Za-z])[AP]M(?![A-Za-z])");
    private static final Pattern OFFSET = Pattern.compile("^(?:\\+[\\d.:]*\\d|-(?:0\\d|1[0-2]):?[03]0(?!\\d))");
    private static final Pattern TIME_OF_DAY = Pattern.compile(
            "(?<![\\d.])(?:(?:[01]?\\d|2[0-3])[-_:.h ][0-5]\\d(?:[-_:.m ][0-5]\\d)?|(?:[01]\\d|2[0-3])(?:[0-5]\\d){1,2})(?!\\d|(?i:k?hz|sps))");
    private static final Pattern MINUTES = Pattern.compile("^[ ,][0-5]\\d(?: [0-5]\\d)?(?![\\dA-Za-z])");

    /** Returns null if the name has no date. */
    public static @Nullable NamedTime in(String name) {
        for (Pattern pattern : DATES) {
            Matcher parts = pattern.matcher(name);
            for (int from = 0; parts.find(from); from = parts.start() + 1) {
                try {
                    return of(name, parts);
                } catch (BadInputException e) {
                    // These digits are no time, but later ones may be.
                }
            }
        }
        return null;
    }

    private static NamedTime of(String name, Matcher parts) {
        LocalTime clock = Timestamp.clock(
                parts.group("hour"), parts.group("minute"), parts.group("second"), parts.group("fraction"));
        Matcher after = HALF_AND_ZONE.matcher(name).region(parts.end(), name.length());
        int end = after.lookingAt() ? after.end() : parts.end();
        ZoneId zone = after.group("zone") == null ? null : Zones.parse(after.group("zone"));
        Timestamp stamp = Timestamp.ofParts(
                List.of(parts.group(1), parts.group(2), parts.group(3)),
                Timestamp.inHalf(clock, clock.getHour() == 0 ? null : after.group("half")),
                zone,
                name.substring(parts.start(), end),
                ORIGIN);
        String rest = name.substring(zone == null && after.group("zone") != null ? after.start("zone") : end) + " "
                + name.substring(0, parts.start());
        Pattern digits = parts.group("hour") == null ? TIME_OF_DAY : parts.group("minute") == null ? MINUTES : OFFSET;
        String words = Zones.mention(rest);
        return new NamedTime(
                stamp,
                Stream.of(digits, HALF)
                        .flatMap(pattern -> pattern.matcher(rest).results())
                        .map(found -> found.group().strip())
                        .findFirst()
                        .orElse(ZoneOffset.UTC.equals(Zones.parse(words)) ? "" : words));
    }
}
