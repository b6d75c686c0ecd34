package org.schumannlab.recording;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.schumannlab.BadInputException;
import org.schumannlab.Numbers;

/**
 * Cuts a recording into intervals. They follow one clock, which starts at the first sample of any channel and runs on
 * through gaps. An interval starts at the sample nearest to its time.
 */
final class Intervals {
    /** The channel of an interval of a {@link CoilPair}. */
    static final int BOTH_COILS = Integer.MAX_VALUE;

    private static final int MAX_COUNT = 500_000;

    /** Whole segments that overlap by half, from the sample {@code first} of a stretch on. */
    record Run(Stretch stretch, long first, int segments) {}

    /** One channel's runs in one interval: more than one if it has a gap. */
    record Interval(long index, int channel, List<Run> runs) {
        int segments() {
            return runs.stream().mapToInt(Run::segments).sum();
        }
    }

    private Intervals() {}

    /** The intervals that hold a whole segment, by time, then channel. */
    static List<Interval> of(Recording recording, Duration step, SpectrumRows rows) {
        double seconds = seconds(step);
        double rate = recording.rateHz();
        if (Math.round(seconds * rate) < rows.segmentLength()) {
            throw new BadInputException("An interval of " + Numbers.rounded(seconds, 7)
                    + " s is shorter than a segment of " + Numbers.rounded(rows.segmentLength() / rate, 4) + " s.");
        }
        long count = Math.round(
                recording.channels().stream().mapToDouble(Channel::length).sum() / rate / seconds);
        if (count > MAX_COUNT) {
            throw new BadInputException("The recording would give " + count + " spectra, and the limit is " + MAX_COUNT
                    + ". Take a longer interval or fewer files.");
        }
        Instant origin = recording.start();
        List<Interval> intervals = new ArrayList<>();
        for (int channel = 0; channel < recording.channels().size(); channel++) {
            for (Stretch stretch : recording.channels().get(channel).stretches()) {
                cut(stretch, channel, seconds(Duration.between(origin, stretch.start())), seconds, rows, intervals);
            }
        }
        intervals.sort(Comparator.comparingLong(Interval::index).thenComparingInt(Interval::channel));
        return intervals;
    }

    /** The intervals in which both coils have a whole segment, by time. Their runs are those of NS. */
    static List<Interval> of(CoilPair pair, Instant origin, Duration step, SpectrumRows rows) {
        List<Interval> intervals = new ArrayList<>();
        for (Stretch stretch : pair.stretches()) {
            cut(
                    stretch,
                    BOTH_COILS,
                    seconds(Duration.between(origin, stretch.start())),
                    seconds(step),
                    rows,
                    intervals);
        }
        intervals.sort(Comparator.comparingLong(Interval::index));
        return intervals;
    }

    private static void cut(
            Stretch stretch, int channel, double start, double seconds, SpectrumRows rows, List<Interval> into) {
        // A logger's files start a little early or late. Such a stretch counts its intervals from its own first sample.
        long nearest = Math.round(start / seconds);
        boolean onTime = Math.abs(start - nearest * seconds) <= Math.min(1, seconds / 100);
        long index = onTime ? nearest : (long) Math.floor(start / seconds);
        double late = onTime ? 0 : start - index * seconds;
        long first = 0;
        for (long passed = 1; first < stretch.length(); passed++, index++) {
            long end = Math.min(stretch.length(), Math.round((passed * seconds - late) * rows.rateHz()));
            if (end - first >= rows.segmentLength()) {
                Run run = new Run(stretch, first, (int) ((end - first - rows.segmentLength()) / rows.hop()) + 1);
                Interval last = into.isEmpty() ? null : into.get(into.size() - 1);
                if (last == null || last.index != index || last.channel != channel) {
                    last = new Interval(index, channel, new ArrayList<>(1));
                    into.add(last);
                }
                last.runs.add(run);
            }
            first = end;
        }
    }

    static double seconds(Duration duration) {
        return duration.toSeconds() + duration.toNanosPart() / 1e9;
    }
}
