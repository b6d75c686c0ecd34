package org.schumannlab.fit.statistics;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.schumannlab.Internal;

/** Statistics that a few wild values do not move. */
@Internal
public final class RobustStatistics {
    /** The standard deviation of a normal distribution over the median of its absolute deviations. */
    public static final double SD_PER_MEDIAN = 1.4826;

    private RobustStatistics() {}

    public static double median(DoubleStream values) {
        return new Median().evaluate(values.toArray());
    }

    /** The usual distance between rising frequencies. */
    public static double step(double[] hz) {
        return median(IntStream.range(1, hz.length).mapToDouble(i -> hz[i] - hz[i - 1]));
    }

    /** The relative noise from one row to the next, by the second differences of the logarithms. */
    public static double scatter(double[] powers) {
        return SD_PER_MEDIAN
                / Math.sqrt(6)
                * median(IntStream.range(2, powers.length)
                        .mapToDouble(
                                i -> Math.abs(Math.log(powers[i] / powers[i - 1] * powers[i - 2] / powers[i - 1]))));
    }
}
