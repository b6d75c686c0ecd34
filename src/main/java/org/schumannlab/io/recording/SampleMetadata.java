package org.schumannlab.io.recording;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.io.RecordingQuestion;
import org.schumannlab.io.table.Cells;
import org.schumannlab.io.time.TimeScale;
import org.schumannlab.io.time.Timestamp;
import org.schumannlab.recording.Recording;
import org.schumannlab.recording.RecordingRequest.Setting;

/** Names and values that describe samples: the lines of an info file or of a table's head, or HDF5 attributes. */
final class SampleMetadata {
    private static final int MAX_INFO_BYTES = 1 << 20;
    private static final String SAMPLING = "(?:sampl(?:e|ing))";
    private static final Pattern LINE =
            Pattern.compile("[#%/;*!\\s\"]*+(\\d?[^\\d:=\\t,;\"]++)[:=\\t,;\"\\s]*+(.*?)[,;\"\\s]*");
    private static final Pattern RATE = Pattern.compile("(?:" + SAMPLING + "?rate|" + SAMPLING
            + "freq(?:uency)?|fs|sr|srate|sfreq|fsamp(?:le)?|samplespersecond)(?:in)?(k?hz|sps)?");
    private static final Pattern PERIOD = Pattern.compile("(?:" + SAMPLING
            + "(?:period|interval)|dt|deltat|timestep)(?:in)?([mun]?s(?:ec)?|(?:milli|micro)?seconds)?");
    private static final Pattern START = Pattern.compile(
            "(?:(?:1st|first)sample(?:time(?:stamp)?)?|(?:recording)?start(?:ed)?(?:date)?(?:time)?(?:stamp)?|t0|tstart|timestart|begin|timestamp|datetime|timecoveragestart)(?:utc|iso|unix|s)?");
    private static final Pattern QUANTITY =
            Pattern.compile("([-+]?[\\d.,]++(?: \\d{3})?(?:[eE][-+]?\\d+)?)\\s*([\\p{L}/]*)");
    private static final Pattern WORD_LINE =
            Pattern.compile("(?i)\\W*(units?|samples|(?:sample |data )?(?:type|format)|dtype)\\s*[:=]\\s*(\\S+)\\s*");
    private static final Pattern NOT_IN_KEY = Pattern.compile("[^a-z0-9]");
    private static final String SIERRA_NEVADA_START = "1stsampletimestamp";

    private final Map<String, String> values = new LinkedHashMap<>();
    private final String origin;
    private final ReadingSettings overrides;

    /** The {@code origin} says where the values stand, in words that follow "from" in a message. */
    SampleMetadata(String origin, ReadingSettings overrides) {
        this.origin = origin;
        this.overrides = overrides;
    }

    /** Returns NAME_info.txt beside the file, where NAME is with or without the extension, or null if there is none. */
    static @Nullable Path infoFile(Path file) {
        String name = String.valueOf(file.getFileName());
        return Stream.of(name, name.replaceFirst("\\.[^.]*$", ""))
                .map(stem -> file.resolveSibling(stem + "_info.txt"))
                .filter(Files::isRegularFile)
                .findFirst()
                .orElse(null);
    }

    /** The facts of the file's info file; none if there is no such file. */
    static SampleMetadata beside(Path file, ReadingSettings overrides) throws IOException {
        SampleMetadata facts = new SampleMetadata("the info file", overrides);
        Path info = infoFile(file);
        if (info != null) {
            try (TextLines lines = new TextLines(info)) {
                while (lines.next() && lines.position() < MAX_INFO_BYTES) {
                    facts.addLine(lines.text());
                }
            }
        }
        return facts;
    }

    /** Takes "name: value" or "name = value"; a line may hold several, between commas or semicolons. */
    void addLine(String line) {
        for (String part : line.replaceAll("\\h", " ")
                .replaceAll("(?i)\\bt0\\b", "start")
                .split("[,;] *(?=\\p{L}[^:=,;]*[:=])", -1)) {
            Matcher parts = LINE.matcher(part);
            if (part.length() < 300 && parts.matches() && parts.group(2).matches(".*\\d.*")) {
                add(parts.group(1), parts.group(2));
            }
        }
        Matcher words = WORD_LINE.matcher(line);
        if (words.matches()) {
            values.put(key(words.group(1)), words.group(2));
        }
    }

    void add(String name, String value) {
        String before = value.isBlank() ? null : values.putIfAbsent(key(name), value.strip());
        if (before != null
                && !before.equals(value.strip())
                && Stream.of(RATE, PERIOD).anyMatch(p -> p.matcher(key(name)).matches())) {
            throw new BadInputException("There are two values of " + Cells.quote(name.strip()) + " in " + origin + ".");
        }
    }

    private static String key(String name) {
        return NOT_IN_KEY
                .matcher(name.toLowerCase(Locale.ROOT).replace('µ', 'u').replace('μ', 'u'))
                .replaceAll("");
    }

    /** Whether this is an info file of the Sierra Nevada station, whose samples are int16le and whose day is first. */
    boolean isSierraNevada() {
        return values.containsKey(SIERRA_NEVADA_START) && values.containsKey("samplingperiodusec");
    }

    SampleFile.@Nullable Rate rate() {
        for (Pattern pattern : List.of(RATE, PERIOD)) {
            for (Map.Entry<String, String> entry : values.entrySet()) {
                Matcher name = pattern.matcher(entry.getKey());
                if (name.matches()) {
                    double hertz = hertz(entry.getValue(), name.group(1), pattern.equals(PERIOD));
                    if (Recording.RATE.contains(hertz)) {
                        return SampleFile.Rate.stated(hertz, origin);
                    }
                    if (overrides.rateHz() == null) {
                        throw new RecordingQuestion(
                                Setting.SAMPLE_RATE,
                                Cells.quote(entry.getValue()) + " in " + origin
                                        + " gives no certain sample rate from 1 to 768000 Hz.",
                                List.of());
                    }
                }
            }
        }
        return null;
    }

    /**
     * Returns the rate in Hz, or NaN if the value is no number, has an unknown unit, or has a comma that may group
     * thousands.
     */
    private static double hertz(String value, @Nullable String unitInName, boolean period) {
        Matcher parts = QUANTITY.matcher(value);
        if (!parts.matches() || (parts.group(1).contains(",") && Cells.mayGroupThousands(parts.group(1)))) {
            return Double.NaN;
        }
        double number = Cells.value(parts.group(1));
        String unit = parts.group(2).isEmpty() && unitInName != null ? unitInName : key(parts.group(2));
        if (period) {
            return switch (unit) {
                case "", "s", "sec", "seconds" -> 1 / number;
                case "ms", "msec", "milliseconds" -> 1e3 / number;
                case "us", "usec", "microseconds" -> 1e6 / number;
                case "ns", "nsec" -> 1e9 / number;
                default -> Double.NaN;
            };
        }
        return unit.equals("khz")
                ? 1000 * number
                : List.of("", "hz", "sps", "ss", "sampless").contains(unit) ? number : Double.NaN;
    }

    @Nullable
    Timestamp start() {
        for (Map.Entry<String, String> entry : values.entrySet()) {
            if (!START.matcher(entry.getKey()).matches()) {
                continue;
            }
            String text = entry.getValue();
            String date = values.getOrDefault("startdate", values.get("date"));
            String clock = values.getOrDefault("starttime", values.getOrDefault("time", text));
            boolean apart = date != null && clock.matches("\\d\\d?:.*") && (text.equals(date) || text.equals(clock));
            Timestamp stamp = Timestamp.parse(apart ? date + " " + clock : text, origin);
            Instant unix = TimeScale.unixTime(Cells.value(text));
            if (stamp != null) {
                boolean dayFirst = isSierraNevada()
                        && overrides.dateOrder() == null
                        && stamp.readings().containsKey("dmy");
                return dayFirst
                        ? Timestamp.certain(stamp.in("dmy"), origin + " (day first, as at Sierra Nevada)")
                        : stamp;
            } else if (unix != null) {
                return Timestamp.certain(unix, origin + " (Unix time)");
            } else if (overrides.start() == null && Cells.value(text) != 0) {
                throw new RecordingQuestion(
                        Setting.START,
                        "The start " + Cells.quote(text) + " in " + origin + " is not a date and time in UTC.",
                        List.of());
            }
        }
        String date = values.get("date");
        String clock = values.get("time");
        return date == null || clock == null ? null : Timestamp.parse(date + " " + clock, origin);
    }

    @Nullable
    String unit() {
        return values.getOrDefault("units", values.get("unit"));
    }

    @Nullable
    SampleType sampleType() {
        return Stream.of("samples", "sampletype", "sampleformat", "datatype", "dataformat", "type", "format", "dtype")
                .map(key -> values.getOrDefault(key, ""))
                .filter(value -> value.matches("(?i)(u?int|float)\\d.*"))
                .findFirst()
                .map(SampleType::named)
                .orElse(null);
    }

    /** Returns the stated number of samples, or 0 if none is stated. */
    long sampleCount() {
        return count("numberofsamples", "nsamples", "samplecount", "samples");
    }

    /** Returns the stated number of channels, or 0 if none is stated. */
    int channelCount() {
        return (int) Math.min(Integer.MAX_VALUE, count("numberofchannels", "nchannels", "channels"));
    }

    private long count(String... keys) {
        return Arrays.stream(keys)
                .map(key -> values.getOrDefault(key, "").replaceAll("[ ,.'](?=\\d{3}(\\D|$))", ""))
                .filter(value -> value.matches("\\d{1,15}"))
                .mapToLong(Long::parseLong)
                .findFirst()
                .orElse(0);
    }
}
