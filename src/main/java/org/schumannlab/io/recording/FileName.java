package org.schumannlab.io.recording;

import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The start and the channel that a file's name tells. */
final class FileName {
    private static final String ORIGIN = "the file's name";
    private static final String CLOCK =
            "(?:[-_T .]{0,3}(\\d\\d)(?:[-_:.h]?(\\d\\d)(?:[-_:.m]?(\\d\\d)(?:\\.(\\d{1,9})(?=\\D))?)?)?)?(?!\\d|(?i:k?hz|bit|sps|ch|min|k\\b))(?:(\\+\\d\\d:?[03]0)(?!\\d))?";
    private static final List<Pattern> DATES = Stream.of(
                    "((?:19|20)\\d\\d)[-_.]?(\\d\\d)[-_.]?(\\d\\d)",
                    "(\\d\\d)[-_.]?(\\d\\d)[-_.]?((?:19|20)\\d\\d)",
                    "(\\d\\d)[-_.]?(\\d\\d)[-_.]?(\\d\\d)(?=[-_T .]?\\d\\d[-_:.h]?\\d\\d)")
            .map(date -> Pattern.compile("(?<!\\d)" + date + CLOCK))
            .toList();
    private static final Pattern SIERRA_NEVADA =
            Pattern.compile("smpl.*_sensor_([01])_(\\d\\d)(\\d\\d)(\\d\\d)(\\d{4})(\\.\\w+)?");
    private static final Pattern CHANNEL = Pattern.compile(
            "(?i)(?<![a-z])(?:(ns|ew|[bh][xyz]|ez)(?![a-z])|((?:ch|chan|channel|sensor|coil)[-_]?\\d{1,2})(?!\\d))");

    private FileName() {}

    static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT) : "";
    }

    static @Nullable Stamp start(String name) {
        Matcher station = SIERRA_NEVADA.matcher(name);
        if (station.matches()) {
            return Stamp.parse(station.replaceFirst("20$2-$3-$4 $5"), ORIGIN);
        }
        for (Pattern pattern : DATES) {
            Matcher parts = pattern.matcher(name);
            for (int from = 0; parts.find(from); from = parts.start() + 1) {
                Stamp stamp = stamp(parts);
                if (stamp != null) {
                    return stamp;
                }
            }
        }
        return null;
    }

    private static @Nullable Stamp stamp(Matcher parts) {
        try {
            return Stamp.of(
                    List.of(parts.group(1), parts.group(2), parts.group(3)),
                    Stamp.clock(parts.group(4), parts.group(5), parts.group(6), parts.group(7)),
                    parts.group(8) == null ? ZoneOffset.UTC : ZoneOffset.of(parts.group(8)),
                    parts.group(),
                    ORIGIN);
        } catch (DateTimeException e) {
            return null;
        }
    }

    /** Empty if the name tells none. */
    static String channel(String name) {
        Matcher station = SIERRA_NEVADA.matcher(name);
        if (station.matches()) {
            return station.group(1).equals("0") ? "NS" : "EW";
        }
        Matcher parts = CHANNEL.matcher(name);
        return !parts.find() ? "" : parts.group(1) != null ? parts.group(1).toUpperCase(Locale.ROOT) : parts.group(2);
    }

    /** A key that sorts part2 before part10. */
    static String sortKey(Path file) {
        return Pattern.compile("\\d+")
                .matcher(file.toString())
                .replaceAll(digits -> "0".repeat(Math.max(0, 20 - digits.group().length())) + digits.group());
    }
}
