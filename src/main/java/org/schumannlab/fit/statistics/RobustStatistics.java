package org.schumannlab.fit.statistics;

import java.util.stream.DoubleStream;
import org.schumannlab.Internal;

/** Statistics that a few wild values do not move. */
@Internal
public final class RobustStatistics {
    /** The standard deviation of a normal distribution over the median of its absolute deviations. */
    public static final double SD_PER_MEDIAN = 1.4826;

    private RobustStatistics() {}

    public static double median(DoubleStream values) {
        return median(values.toArray());
    }

    public static double median(double[] values) {
        return quantile(values, 0.5);
    }

    /**
     * The value at the rank share × (n + 1), counted from 1 and interpolated. NaN is passed over, and is the result if no other value
     * is left. Commons Math's Percentile gives the same, but is several times slower for few values.
     */
    public static double quantile(double[] values, double share) {
        double[] work = new double[values.length];
        int count = 0;
        for (double value : values) {
            if (!Double.isNaN(value)) {
                work[count++] = value;
            }
        }
        return count == 0 ? Double.NaN : quantileInPlace(work, count, share);
    }

    /** The {@link #quantile} of the first values, which it puts in another order. There must be one at least, and no NaN. */
    public static double quantileInPlace(double[] work, int count, double share) {

        double rank = Math.max(1, Math.min(count, share * (count + 1)));
        int below = (int) rank;
        double lower = select(work, count, below - 1);
        if (rank == below) {
            return lower;
        }
        double upper = work[below];
        for (int i = below + 1; i < count; i++) {
            upper = Math.min(upper, work[i]);
        }
        return lower + (rank - below) * (upper - lower);
    }

    /** Hoare's selection: returns the value of this rank, counted from 0, and moves the greater ones behind it. */
    private static double select(double[] values, int count, int rank) {
        for (int from = 0, to = count - 1; from < to; ) {
            double pivot = values[(from + to) >>> 1];
            int left = from;
            int right = to;
            while (left <= right) {
                if (values[left] < pivot) {
                    left++;
                } else if (values[right] > pivot) {
                    right--;
                } else {
                    double swapped = values[left];
                    values[left++] = values[right];
                    values[right--] = swapped;
                }
            }
            from = right < rank ? left : from;
            to = rank < left ? right : to;
        }
        return values[rank];
    }

    /** The standard deviation of normal values around zero, by the median of their sizes. */
    public static double deviation(double[] values) {
        double[] sizes = new double[values.length];
        for (int i = 0; i < sizes.length; i++) {
            sizes[i] = Math.abs(values[i]);
        }
        return SD_PER_MEDIAN * median(sizes);
    }

    /** The usual distance between rising frequencies. */
    public static double step(double[] hz) {
        double[] steps = new double[Math.max(0, hz.length - 1)];
        for (int i = 0; i < steps.length; i++) {
            steps[i] = hz[i + 1] - hz[i];
        }
        return median(steps);
    }

    /** The relative noise from one row to the next, by the second differences of the logarithms. */
    public static double scatter(double[] powers) {
        double[] differences = new double[Math.max(0, powers.length - 2)];
        for (int i = 2; i < powers.length; i++) {
            differences[i - 2] = Math.log(powers[i] / powers[i - 1] * powers[i - 2] / powers[i - 1]);
        }
        return deviation(differences) / Math.sqrt(6);
    }
}
