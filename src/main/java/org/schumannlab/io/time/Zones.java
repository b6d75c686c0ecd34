package org.schumannlab.io.time;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.schumannlab.Internal;

/** The ways in which a time zone is named. */
@Internal
public final class Zones {
    /** The short names that have one meaning, with their hours east of UTC. */
    private static final Map<String, String> OFFSETS = Stream.of(
                    "CET+1 MEZ+1 CEST+2 MESZ+2 EET+2 EEST+3 JST+9 KST+9 AEST+10 AEDT+11 NZST+12 NZDT+13 EDT-4 MDT-6 PDT-7"
                            .split(" ", -1))
            .map(zone -> zone.split("(?=[-+])", 2))
            .collect(Collectors.toMap(zone -> zone[0], zone -> zone[1]));

    /** The short names, as the alternatives of a regular expression. */
    public static final String NAMES = String.join("|", OFFSETS.keySet());

    private static final Pattern OFFSET =
            Pattern.compile("(?i)(?:Z|UTC?|GMT)? *(?:([-+]) ?(\\d\\d?)(?:[-_:]?([0-5]\\d))?(?: ?h)?)?");
    private static final Pattern EXACT = word(
            "(?i:utc?|gmt) ?[-+−] ?\\d(?:[\\d.:]*\\d)?|(?<=[(\\[]|zone[:=] )[-+]\\d\\d:?\\d\\d"
                    + "|(?:Africa|America|Antarctica|Asia|Atlantic|Australia|Europe|Indian|Pacific|US)(?:/[-A-Za-z_]+)+");
    private static final Pattern SHORT = word("WET|HKT|SGT|[A-Z]{1,2}[SD]T(?<!TEST|LAST|EAST|WEST|FAST|POST|LIST)"
            + "|(?iu:msk|мск|lst|[ecmp]st|[bi]st|" + NAMES + ")");
    private static final Pattern LOCAL = word("(?iu:lt|local(?:time)?|ortszeit|местное)");

    /** An offset or a region's time in words: "9 hours ahead of UTC", "Japan Standard Time", "Time: Beijing time". */
    private static final Pattern IN_WORDS =
            word("(?i:(?:ahead of|behind|east of|west of|offset (?:from|to)|hours? from) (?:utc|gmt))"
                    + "|(?i:(?:standard|daylight|savings?|summer|civil|european|eastern|central|mountain|pacific|moscow|beijing) time)"
                    + "|(?iu:московск\\p{L}+ врем\\p{L}+)"
                    + "|(?=\\p{Lu})(?<=(?i:times?|stamps?|clock)\\W{1,3}(?:are |is )?(?:in )?)(?!Uni|Coord|Greenw|Epoch|Elapsed|Posix|Relative|Sampl|Start|Date)"
                    + "(?:\\p{Lu}\\p{Ll}+ ){1,3}[Tt]ime");

    private static final Pattern UNIVERSAL = word("(?i:utc?|gmt)");

    private Zones() {}

    /** Each form begins with a letter or a sign. Saying so first spares trying them all at each digit. */
    private static Pattern word(String forms) {
        return Pattern.compile("(?=[-+\\p{L}])(?<!\\p{L})(?:" + forms + ")(?!\\p{L})");
    }

    /** Reads Z, UTC, UTC+2, -05, +05:30, CET or Europe/Berlin. Gives null for other words, such as "local" or IST. */
    public static @Nullable ZoneId parse(String words) {
        String text =
                words.replace('−', '-').replace('(', ' ').replace(')', ' ').strip();
        Matcher parts = OFFSET.matcher(OFFSETS.getOrDefault(text.toUpperCase(Locale.ROOT), text));
        if (text.isEmpty() || !parts.matches()) {
            return text.contains("/") && ZoneId.getAvailableZoneIds().contains(text) ? ZoneId.of(text) : null;
        }
        int minutes = 60 * Timestamp.whole(parts.group(2)) + Timestamp.whole(parts.group(3));
        return minutes >= 15 * 60 ? null : ZoneOffset.ofTotalSeconds(("-".equals(parts.group(1)) ? -60 : 60) * minutes);
    }

    /** The zone that a heading or remark names; null if it names none, or one whose offset is not known. */
    public static @Nullable ZoneId in(String text) {
        return parse(mention(text));
    }

    /** The most exact words in a heading or remark that speak of a zone, for {@link #parse}; empty if there are none. */
    public static String mention(String text) {
        for (Pattern pattern : List.of(EXACT, SHORT, LOCAL, IN_WORDS, UNIVERSAL)) {
            Matcher found = pattern.matcher(text);
            if (found.find()) {
                return found.group();
            }
        }
        return "";
    }
}
