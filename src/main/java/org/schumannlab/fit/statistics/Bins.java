package org.schumannlab.fit.statistics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.schumannlab.Internal;

/**
 * The points that a profile is fitted to: the used rows themselves, or the means of neighbouring rows if there are
 * many.
 *
 * <p>With weights w = 1/error², or 1 if there are no errors, a bin has the power Σwp/Σw at the frequency Σwf/Σw, and
 * the error 1/√Σw. Taking the model at that frequency is exact for a straight line. At the top of a resonance the
 * relative error is (QΔf/f)²/3 for a bin of width Δf, which is at most 2×10⁻⁴ for Q = 5.
 */
@Internal
public final class Bins {
    /** Up to this many rows are fitted as they are. */
    public static final int MOST_UNBINNED_ROWS = 2000;

    /** A bin ends when it holds this share of the rows, or when its frequencies would span more than the ratio. */
    private static final double LARGEST_SHARE = 1.0 / 500;

    private static final double WIDEST_RATIO = 1.005;

    public final double[] frequenciesHz;
    public final double[] powers;

    /** This array is empty if the rows have no errors. */
    public final double[] errors;

    /** The first row of each bin, and then the number of rows. */
    private final int[] starts;

    public Bins(double[] rowHz, double[] rowPowers, double[] rowErrors) {
        starts = starts(rowHz);
        int count = starts.length - 1;
        frequenciesHz = new double[count];
        powers = new double[count];
        errors = new double[rowErrors.length == 0 ? 0 : count];
        for (int bin = 0; bin < count; bin++) {
            // Weights relative to the best row cannot overflow, and leave a single row exactly as it is.
            double leastError = errors.length == 0
                    ? 1
                    : Arrays.stream(rowErrors, starts[bin], starts[bin + 1])
                            .min()
                            .orElseThrow();
            double total = 0;
            for (int row = starts[bin]; row < starts[bin + 1]; row++) {
                double weight = errors.length == 0 ? 1 : Math.pow(leastError / rowErrors[row], 2);
                total += weight;
                frequenciesHz[bin] += weight * rowHz[row];
                powers[bin] += weight * rowPowers[row];
            }
            frequenciesHz[bin] =
                    Math.max(rowHz[starts[bin]], Math.min(rowHz[starts[bin + 1] - 1], frequenciesHz[bin] / total));
            powers[bin] /= total;
            if (errors.length > 0) {
                errors[bin] = leastError / Math.sqrt(total);
            }
        }
    }

    public int size() {
        return powers.length;
    }

    public int rowsIn(int bin) {
        return starts[bin + 1] - starts[bin];
    }

    /** Whether any bin has more than one row. */
    public boolean averagesRows() {
        return size() < starts[size()];
    }

    private static int[] starts(double[] hz) {
        int mostRows = hz.length <= MOST_UNBINNED_ROWS ? 1 : (int) Math.ceil(LARGEST_SHARE * hz.length);
        IntStream.Builder starts = IntStream.builder();
        int first = 0;
        for (int row = 0; row < hz.length; row++) {
            if (row == 0 || row - first == mostRows || hz[row] > WIDEST_RATIO * hz[first]) {
                first = row;
                starts.add(row);
            }
        }
        return starts.add(hz.length).build().toArray();
    }
}
