package org.schumannlab.io.recording;

import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.schumannlab.io.time.NamedTime;

/** The start and the channel that a file's name tells. */
final class FileName {
    private static final Pattern SIERRA_NEVADA =
            Pattern.compile("smpl.*_sensor_([01])_(\\d\\d)(\\d\\d)(\\d\\d)(\\d{4})(\\.\\w+)?");
    private static final Pattern CHANNEL = Pattern.compile(
            "(?i)(?<![a-z])(?:(ns|ew|[bh][xyz]|ez)(?![a-z])|((?:ch|chan|channel|sensor|coil)[-_]?\\d{1,2})(?!\\d))");

    private FileName() {}

    static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT) : "";
    }

    static @Nullable NamedTime start(String name) {
        Matcher station = SIERRA_NEVADA.matcher(name);
        return NamedTime.in(station.matches() ? station.replaceFirst("20$2-$3-$4 $5") : name);
    }

    /** Returns the channel that the name tells, or an empty text. */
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
