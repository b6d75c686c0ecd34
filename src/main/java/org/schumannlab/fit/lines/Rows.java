package org.schumannlab.fit.lines;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.schumannlab.cavity.Propagation;
import org.schumannlab.fit.Interval;
import org.schumannlab.fit.Measurement;
import org.schumannlab.fit.statistics.RobustStatistics;

/** Some rows of a spectrum, at rising frequencies and with positive powers. */
final class Rows {
    final double[] hz;
    final double[] powers;
    final double stepHz;

    private Rows(double[] hz, double[] powers) {
        this.hz = hz;
        this.powers = powers;
        stepHz = RobustStatistics.step(hz);
    }

    /** The rows that have a power, at the frequencies that the model can take. */
    static Rows of(Measurement measurement) {
        double[] hz = measurement.frequenciesHz();
        return pick(
                hz, measurement.powers(), row -> measurement.isValid(row) && Propagation.FREQUENCY.contains(hz[row]));
    }

    private static Rows pick(double[] hz, double[] powers, IntPredicate wanted) {
        double[] keptHz = new double[hz.length];
        double[] keptPowers = new double[hz.length];
        int count = 0;
        for (int row = 0; row < hz.length; row++) {
            if (wanted.test(row)) {
                keptHz[count] = hz[row];
                keptPowers[count++] = powers[row];
            }
        }
        return new Rows(Arrays.copyOf(keptHz, count), Arrays.copyOf(keptPowers, count));
    }

    /** A function of each value. On arrays this short, a stream would cost more than the function. */
    static double[] map(double[] values, DoubleUnaryOperator function) {
        double[] mapped = new double[values.length];
        for (int i = 0; i < mapped.length; i++) {
            mapped[i] = function.applyAsDouble(values[i]);
        }
        return mapped;
    }

    int size() {
        return hz.length;
    }

    Rows where(IntPredicate wanted) {
        return pick(hz, powers, wanted);
    }

    Rows within(Interval interval) {
        return where(row -> interval.contains(hz[row]));
    }

    Rows without(List<Interval> intervals) {
        return intervals.isEmpty() ? this : where(row -> !Interval.anyContains(intervals, hz[row]));
    }

    /** The row with the greatest power in the interval, if it holds a row. */
    Optional<Integer> highest(Interval interval) {
        return IntStream.range(0, size())
                .filter(row -> interval.contains(hz[row]))
                .boxed()
                .max(Comparator.comparingDouble(row -> powers[row]));
    }

    /** The runs of consecutive rows whose values are above the threshold. */
    List<Run> runsAbove(double threshold, double[] values) {
        List<Run> runs = new ArrayList<>();
        int from = 0;
        for (int to = 0; to <= size(); to++) {
            if (to == size() || !(values[to] > threshold)) {
                if (to > from) {
                    runs.add(new Run(from, to));
                }
                from = to + 1;
            }
        }
        return runs;
    }

    /** A run of consecutive rows. */
    final class Run {
        /** The margin of a mask is this wide, but from half a step to one and a half steps. */
        private static final double MARGIN_HZ = 0.15;

        private final int from;
        private final int to;

        private Run(int from, int to) {
            this.from = from;
            this.to = to;
        }

        /** The greatest of the run's values, given those of all rows. */
        double top(double[] values) {
            double top = values[from];
            for (int row = from + 1; row < to; row++) {
                top = Math.max(top, values[row]);
            }
            return top;
        }

        double widthHz() {
            return hz[to - 1] - hz[from];
        }

        double widthAtHalfHeightHz(double[] values) {
            double half = top(values) / 2;
            return stepHz
                    * (Arrays.stream(values, from, to)
                                    .filter(value -> value > half)
                                    .count()
                            - 1);
        }

        /** Whether the top is above the first limit, and above the second too if the run reaches the first or last row. */
        boolean exceeds(double[] values, double limit, double limitAtEnd) {
            return top(values) > (from == 0 || to == size() ? Math.max(limit, limitAtEnd) : limit);
        }

        /** The run with a margin on each side, since the next row still holds some of a line. */
        Interval mask() {
            double margin = Math.min(1.5 * stepHz, Math.max(0.5 * stepHz, MARGIN_HZ));
            return new Interval(Math.max(0, hz[from] - margin), hz[to - 1] + margin);
        }
    }

    /** The means over this width of the rises, each cut off at the given height. Absent rows count as zero, so that a mean beside a gap is no noisier than the others. */
    double[] runningMeans(double[] rise, double cut, double widthHz) {
        double[] values = map(rise, value -> Math.min(value, cut));
        double[] means = new double[values.length];
        int reach = (int) Math.round(widthHz / 2 / stepHz);
        double reachHz = (reach + 0.5) * stepHz;
        double sum = 0;
        int from = 0;
        int to = 0;
        for (int row = 0; row < values.length; row++) {
            while (to < values.length && hz[to] < hz[row] + reachHz) {
                sum += values[to++];
            }
            while (hz[from] < hz[row] - reachHz) {
                sum -= values[from++];
            }
            means[row] = sum / Math.max(2 * reach + 1, to - from);
        }
        return means;
    }
}
