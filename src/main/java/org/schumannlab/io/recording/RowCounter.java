package org.schumannlab.io.recording;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.io.FileQuestion;
import org.schumannlab.io.recording.SampleFile.Run;
import org.schumannlab.recording.RecordingRequest.Setting;

/** A column that numbers the samples. The numbers that it skips are samples that are missing. */
final class RowCounter {
    /** Here a run's time is in samples, since the rate may not be known yet. */
    private final List<Run> runs = new ArrayList<>();

    private final double step;
    private double latest;
    private long rows;
    private long runFirst;
    private double skipped;
    private long firstFault;

    RowCounter(double[] firstValues) {
        step = IntStream.range(1, firstValues.length)
                .mapToDouble(i -> firstValues[i] - firstValues[i - 1])
                .filter(change -> change > 0)
                .min()
                .orElse(1);
    }

    void add(double value) {
        double next = latest + step;
        if (rows > 0 && value > next + step / 2) {
            runs.add(new Run(runFirst, rows - runFirst, (double) runFirst + skipped));
            runFirst = rows;
            skipped += Math.rint((value - next) / step);
            if (runs.size() > TimeSteps.MAX_GAPS) {
                throw new BadInputException("Its counter has more than the limit of 100 000 gaps.");
            }
        } else if (rows > 0 && firstFault == 0 && value < next - step / 2 && !wraps(next, value)) {
            firstFault = rows;
        }
        latest = Double.isNaN(value) ? next : value;
        rows++;
    }

    /** A counter with a fixed number of bits or digits starts again after its greatest number. */
    private static boolean wraps(double next, double value) {
        return (value == 0 || value == -next) && (Long.bitCount((long) next) == 1 || Math.log10(next) % 1 == 0);
    }

    /** Gives the file its runs, once it has the rate that it states. */
    void finish(SampleFile file, @Nullable Double givenHz) {
        if (firstFault > 0) {
            file.problems.add("Its counter repeats or goes back after sample " + firstFault
                    + ". The rows are joined there, so later times are too early by any samples that are lost.");
        }
        if (runs.isEmpty()) {
            return;
        }
        double hertz = givenHz != null ? givenHz : file.rate != null ? file.rate.hertz() : Double.NaN;
        if (Double.isNaN(hertz)) {
            throw new FileQuestion(Setting.SAMPLE_RATE, "The sample rate is not known.");
        }
        runs.add(new Run(runFirst, rows - runFirst, (double) runFirst + skipped));
        file.setRuns(runs, 1 / hertz, "counter");
    }
}
