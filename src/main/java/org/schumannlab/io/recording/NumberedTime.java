package org.schumannlab.io.recording;

import java.time.Instant;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.schumannlab.Progress;
import org.schumannlab.io.recording.SampleFile.Column;

/**
 * A column of numbers that are times.
 *
 * @param first the number in the first row
 * @param unitSeconds the seconds in one unit
 * @param start null if the numbers do not tell the date
 */
record NumberedTime(
        double first, double unitSeconds, @Nullable Instant start, String note) {
    private static final Pattern TIME = Pattern.compile(
            "(?:t|times?|time ?stamps?|ts|date ?time|utc|unix(?: ?time)?|epoch|elapsed(?: time)?|zeit|время|(?=sec|ms$|millis|micros|mjd))"
                    + "(?: ?(?:utc|unix|in))? ?(s|secs?|seconds?|с|ms|msec|millis(?:econds)?|us|usec|micros(?:econds)?|ns|min|minutes|h|hours|d|days|mjd)?(?: since .*)?");
    private static final Pattern COUNTER =
            Pattern.compile("n|i|no|nr|idx|index|row|sample (?:no|number|index)|unnamed 0");
    private static final double MJD_OF_1970 = 40_587;

    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT)
                .replaceAll("[µμ]", "u")
                .replaceAll("[^\\p{L}\\d]+", " ")
                .strip();
    }

    static boolean isTimeName(String name) {
        return TIME.matcher(plain(name)).matches();
    }

    /** Whether a column numbers the rows, by its name or by its first values. */
    static boolean isCounter(String name, double[] values) {
        boolean ones =
                values.length > 2 && IntStream.range(1, values.length).allMatch(i -> values[i] - values[i - 1] == 1);
        return !isTimeName(name) && (ones || (COUNTER.matcher(plain(name)).matches() && rises(values)));
    }

    /** Whether the first values of a column rise as times do, and as no signal does. */
    static boolean rises(double[] values) {
        int last = values.length - 1;
        double step = (values[last] - values[0]) / last;
        // Jitter may take a time back by about one step.
        return last >= 8
                && step > 0
                && IntStream.rangeClosed(1, last).allMatch(i -> values[i] - values[i - 1] > -step)
                && IntStream.rangeClosed(1, last)
                                .filter(i -> values[i] < values[i - 1])
                                .count()
                        <= last / 50;
    }

    static NumberedTime of(String name, double first) {
        Matcher parts = TIME.matcher(plain(name));
        String unit = parts.matches() ? parts.group(1) : null;
        if ("mjd".equals(unit)) {
            return new NumberedTime(
                    first,
                    86_400,
                    Timestamp.unixTime((first - MJD_OF_1970) * 86_400),
                    "The time column is read as a modified Julian date.");
        }
        double unixUnit = 1 / Timestamp.unixUnitsPerSecond(first);
        double seconds = unit == null
                ? (Double.isNaN(unixUnit) ? 1 : unixUnit)
                : switch (unit) {
                    case "ms", "msec", "millis", "milliseconds" -> 1e-3;
                    case "us", "usec", "micros", "microseconds" -> 1e-6;
                    case "ns" -> 1e-9;
                    case "min", "minutes" -> 60;
                    case "h", "hours" -> 3600;
                    case "d", "days" -> 86_400;
                    default -> 1;
                };
        int since = name.toLowerCase(Locale.ROOT).indexOf("since ");
        Timestamp zero =
                since < 0 ? null : Timestamp.parse(name.substring(since + 6).replaceAll("[])]$", ""), "");
        if (zero != null && zero.isCertain() && Math.abs(first * seconds) < 1e10) {
            return new NumberedTime(first, seconds, Timeline.after(zero.in(Timestamp.CERTAIN), first * seconds), "");
        }
        if (Math.abs(seconds / unixUnit - 1) < 1e-9) {
            return new NumberedTime(first, seconds, Timestamp.unixTime(first), "The time column is read as Unix time.");
        }
        return new NumberedTime(
                first,
                seconds,
                null,
                unit != null
                        ? ""
                        : !isTimeName(name)
                                ? "The first column rises steadily, and is taken as the time in seconds. If it is a channel, give the number of channels."
                                : "The time column has no unit, and is taken to be in seconds.");
    }

    /** Converts a value of the column to seconds since the first row. */
    double seconds(double value) {
        return (value - first) * unitSeconds;
    }

    void describe(SampleFile file) {
        if (start != null) {
            file.start = Timestamp.certain(start, "the time column");
        } else if (Math.abs(first * unitSeconds) < 1e10) {
            file.firstSeconds = first * unitSeconds;
        }
        if (!note.isEmpty()) {
            file.notes.add(note);
        }
    }

    /** If the first column of an array holds times or row numbers, takes it out of the channels and reads the times. */
    static void takeFromArray(SampleFile file, ReadingSettings overrides, Progress progress) {
        long length = file.length();
        if (file.columns.size() < 2 || length <= 0 || overrides.channelCount() == file.columns.size()) {
            return;
        }
        Column column = file.columns.get(0);
        double[] block = new double[(int) Math.min(length, 1 << 16)];
        column.source().read(0, block, 0, block.length);
        boolean counter = isCounter(column.name(), block);
        if (!counter && !isTimeName(column.name()) && !(column.name().isEmpty() && rises(block))) {
            return;
        }
        file.columns = file.columns.subList(1, file.columns.size());
        if (counter) {
            file.notes.add("The first column numbers the rows, and is not used.");
            return;
        }
        NumberedTime time = of(column.name(), block[0]);
        TimeSteps steps = new TimeSteps();
        for (long done = 0; done < length; done += block.length) {
            progress.checkCancelled();
            int count = (int) Math.min(block.length, length - done);
            column.source().read(done, block, 0, count);
            for (int i = 0; i < count; i++) {
                steps.add(time.seconds(block[i]));
            }
        }
        time.describe(file);
        steps.finish(file, overrides);
    }
}
