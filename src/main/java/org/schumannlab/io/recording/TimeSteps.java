package org.schumannlab.io.recording;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.schumannlab.Numbers;
import org.schumannlab.io.FileQuestion;
import org.schumannlab.io.recording.SampleFile.Run;
import org.schumannlab.recording.RecordingRequest.Setting;

/**
 * Finds the rate and the gaps in a column of times, in one pass and in constant memory.
 *
 * <p>A gap is a long step after which the times stay late; a single late or rounded time is jitter. The rate is the
 * least-squares slope of time against row, common to all runs, rounded to the fewest digits within four standard errors.
 */
final class TimeSteps {
    private static final int PROBE_ROWS = 1 << 14;

    /** The rows on each side of a step that show whether it lasts. */
    private static final int WINDOW = 8;

    private static final int MEAN_WINDOW = 32;
    static final int MAX_GAPS = 100_000;

    /** Measured rates that differ by less than this are those of one clock. */
    private static final double CLOCK_TOLERANCE = 1e-4;

    private final double[] ring = new double[PROBE_ROWS];
    private final List<Run> runs = new ArrayList<>();
    private long count;
    private long judged;
    private double period;

    /** The usual step: the period, or the times' resolution if that is coarser. */
    private double tick;

    private @Nullable String fault;

    private long runFirst;
    private double runSeconds;
    private double meanRow;
    private double meanLag;
    private double rowSquares;
    private double products;
    private double lagSquares;

    /** Adds the next row's time, in seconds since the first row. */
    void add(double seconds) {
        ring[(int) (count++ % PROBE_ROWS)] = seconds;
        if (count == PROBE_ROWS) {
            probe();
        }
        while (count >= PROBE_ROWS && judged + MEAN_WINDOW < count) {
            judge(judged++);
        }
    }

    /** Gives the file its rate and its runs. */
    void finish(SampleFile file, ReadingSettings overrides) {
        if (count < PROBE_ROWS) {
            probe();
        }
        while (judged < count) {
            judge(judged++);
        }
        runs.add(new Run(runFirst, count - runFirst, runSeconds));
        double slope = period + products / rowSquares;
        double scatter = Math.sqrt(Math.max(0, lagSquares - products * products / rowSquares) / (double) count);
        boolean straight = scatter < Math.max(2 * tick, CLOCK_TOLERANCE * period * (double) count);
        if (fault == null
                && !(straight && period > 0 && Math.abs(slope / period - 1) < 0.05 && runs.size() <= 2 + count / 20)) {
            fault = "The times are not evenly spaced.";
        }
        if (fault != null) {
            if (overrides.rateHz() == null) {
                throw new FileQuestion(
                        Setting.SAMPLE_RATE, fault + " With a given sample rate, the rows are taken as evenly spaced.");
            }
            file.problems.add(fault + " The rows are taken as evenly spaced at the given rate, with no gaps.");
            file.setLength(count);
            return;
        }

        // Errors from rounding to a coarse tick repeat, so they do not average out over the rows of a tick.
        double error = 4 * scatter / Math.sqrt(rowSquares) / slope * Math.sqrt(Math.max(1, tick / period)) + 1e-9;
        double hertz = (double) Math.round(1 / slope);
        for (int digits = 4; digits <= 12 && Math.abs(hertz * slope - 1) > error; digits++) {
            hertz = Numbers.round(1 / slope, digits);
        }
        SampleFile.Rate stated = file.rate;
        if (stated != null
                && file.timeHasNoUnit
                && overrides.rateHz() == null
                && Math.abs(stated.hertz() * slope - 1) > 0.1) {
            throw new FileQuestion(
                    Setting.SAMPLE_RATE,
                    "The sample rate is " + Numbers.rounded(stated.hertz(), 9) + " Hz by " + stated.origin() + ", but "
                            + Numbers.rounded(hertz, 9) + " Hz if the time column, which has no unit, is in seconds.");
        }
        if (stated == null || Math.abs(stated.hertz() * slope - 1) > error) {
            if (stated != null) {
                file.notes.add("The rate of " + Numbers.rounded(stated.hertz(), 9) + " Hz from " + stated.origin()
                        + " differs from that of the time column, and is not used.");
            }
            file.rate = new SampleFile.Rate(hertz, Math.max(error, CLOCK_TOLERANCE / 2), "the time column");
        }
        // A given rate that is far from the column's shows that the column has another unit.
        Double given = overrides.rateHz();
        double unit = given != null && Math.abs(hertz / given - 1) > 0.1 ? hertz / given : 1;
        file.setRuns(runs, unit, "time column");
        file.firstSeconds = Math.abs(file.firstSeconds) < 0.9 * slope ? 0 : unit * file.firstSeconds;
        if (scatter > 0.1 * slope) {
            file.notes.add("The times scatter about even steps by " + Numbers.rounded(scatter, 1)
                    + " s. The samples are taken as evenly spaced.");
        }
    }

    private void probe() {
        double[] steps = IntStream.range(1, (int) count)
                .mapToDouble(i -> ring[i] - ring[i - 1])
                .sorted()
                .toArray();
        double[] forward = Arrays.stream(steps).filter(step -> step > 0).toArray();
        if (forward.length == 0) {
            return;
        }
        double usual = forward[forward.length / 2];
        // Steps of twice the usual are gaps, unless jitter makes as many steps that are as much too short.
        double longest = Math.max(
                1.5 * usual, steps[steps.length / 2] > 0 && steps[steps.length / 100] != 0 ? 2 * usual - steps[0] : 0);
        period = Arrays.stream(steps)
                .filter(step -> step > -usual && step <= Math.min(longest, 3 * usual))
                .average()
                .orElse(0);
        tick = steps[steps.length / 10] == 0 ? usual : period;
    }

    private void judge(long row) {
        if (fault != null || period <= 0) {
            return;
        }
        double step = row == 0 ? period : time(row) - time(row - 1);
        if (step > 1.2 * tick && shift(row, -1) > 0.6 * tick && meanShift(row) > 0.6 * tick) {
            runs.add(new Run(runFirst, row - runFirst, runSeconds));
            runFirst = row;
            runSeconds = time(row);
            meanRow = 0;
            meanLag = 0;
            fault = runs.size() > MAX_GAPS ? "The times have more than the limit of 100 000 gaps." : null;
        } else if (Double.isNaN(step)
                || step < -2 * tick
                || (step < 0.6 * period && shift(row, 1) < -0.8 * tick && meanShift(row) < -0.6 * tick)) {
            fault = "The time is missing, repeats or goes back at sample " + (row + 1) + ".";
        }
        double x = (double) (row - runFirst);
        double rowOffset = x - meanRow;
        double lagOffset = lag(row) - meanLag;
        meanRow += rowOffset / (x + 1);
        meanLag += lagOffset / (x + 1);
        rowSquares += rowOffset * (x - meanRow);
        products += rowOffset * (lag(row) - meanLag);
        lagSquares += lagOffset * (lag(row) - meanLag);
    }

    /**
     * Returns the change in the greatest lag (sign 1) or the least lag (sign −1) between the rows before this row and
     * the rest.
     */
    private double shift(long row, int sign) {
        return extreme(row, Math.min(count, row + WINDOW), sign) - extreme(Math.max(runFirst, row - WINDOW), row, sign);
    }

    private double meanShift(long row) {
        return meanLag(row, Math.min(count, row + MEAN_WINDOW)) - meanLag(Math.max(runFirst, row - MEAN_WINDOW), row);
    }

    private double meanLag(long from, long to) {
        return LongStream.range(from, to).mapToDouble(this::lag).average().orElse(Double.NaN);
    }

    private double extreme(long from, long to, int sign) {
        double most = Double.NEGATIVE_INFINITY;
        for (long row = from; row < to; row++) {
            most = Math.max(most, sign * lag(row));
        }
        return sign * most;
    }

    private double lag(long row) {
        return time(row) - runSeconds - (double) (row - runFirst) * period;
    }

    private double time(long row) {
        return ring[(int) (row % PROBE_ROWS)];
    }
}
