package org.schumannlab.io.recording;

import java.time.Instant;
import java.util.Arrays;
import java.util.function.DoubleConsumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.schumannlab.Progress;
import org.schumannlab.io.FileQuestion;
import org.schumannlab.io.time.TimeScale;
import org.schumannlab.io.time.Timestamp;
import org.schumannlab.recording.RecordingRequest.Setting;

/**
 * A column of numbers that are times.
 *
 * @param first the number in the first row
 */
record NumberedTime(double first, TimeScale scale) {
    private static final Pattern COUNTER = Pattern.compile(
            "(?iu)\\W*(#|№|n|i|no|nr|idx|index|row|counter|record|seq(uence)?|sample([\\W_]*(no|nr|number|index|count|id))?|unnamed\\W+0)\\W*");

    /** Whether a column numbers the rows, by its name or by its first values. */
    static boolean isCounter(String name, double[] values) {
        long ones = IntStream.range(1, values.length)
                .filter(i -> values[i] - values[i - 1] == 1)
                .count();
        return !TimeScale.isTimeName(name)
                && ((ones > 1 && ones > 0.9 * (values.length - 1))
                        || (COUNTER.matcher(name).matches() && rises(values)));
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
        return new NumberedTime(first, TimeScale.of(name, first));
    }

    @Nullable
    Instant start() {
        return scale.at(first);
    }

    /** Converts a value of the column to seconds since the first row. */
    double seconds(double value) {
        return (value - first) * scale.unitSeconds();
    }

    void describe(SampleFile file, ReadingSettings overrides) {
        String doubt = scale.doubt(first);
        if (!doubt.isEmpty() && overrides.start() == null) {
            throw new FileQuestion(Setting.START, doubt);
        }
        Instant start = start();
        if (start != null) {
            Timestamp stated = file.start;
            file.start = Timestamp.certain(start, "the time column");
            file.startSeemsUnixTime = scale.seemsUnixTime();
            file.offerStart(stated);
        } else if (Math.abs(first * scale.unitSeconds()) < 1e10) {
            file.firstSeconds = first * scale.unitSeconds();
        }
        file.timeHasNoUnit = scale.epoch() == null
                && scale.unitSeconds() == 1
                && !scale.note().isEmpty();
        if (!scale.note().isEmpty()) {
            file.notes.add(scale.note());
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
        if (!counter && !TimeScale.isTimeName(column.name()) && !(column.name().isEmpty() && rises(block))) {
            return;
        }
        file.columns = file.columns.subList(1, file.columns.size());
        NumberedTime time = of(counter ? "" : column.name(), block[0]);
        TimeSteps steps = new TimeSteps();
        file.counter = counter ? new RowCounter(block) : null;
        DoubleConsumer add = file.counter != null ? file.counter::add : value -> steps.add(time.seconds(value));
        for (long done = 0; done < length; done += block.length) {
            progress.checkCancelled();
            int count = (int) Math.min(block.length, length - done);
            column.source().read(done, block, 0, count);
            Arrays.stream(block, 0, count).forEach(add);
        }
        if (counter) {
            file.notes.add("The first column numbers the rows, and is no channel.");
        } else {
            time.describe(file, overrides);
            steps.finish(file, overrides);
        }
    }
}
