package org.schumannlab.fit.statistics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.schumannlab.Internal;

/**
 * Finds the {@link RowNoise} in misfits that can be mostly systematic, as those of a joint fit are.
 *
 * <p>It uses second differences, which a smooth misfit hardly reaches. Between rows Δf apart their mean square is D(Δf) =
 * variance × (6 − 8ρ + 2ρ⁴), with ρ the correlation at Δf. The ratio D(2Δf)/D(Δf) gives ρ. It is taken at the least Δf
 * for which ρ is below about 0.75. With 200 rows, the number that count as one is good to about 10%.
 */
@Internal
public final class WindowNoise {
    private static final double LARGEST_RATIO = 5.5;

    /** A window's correlation is told from chance if this many rows count as one. Hann's gives 1.9 without padding. */
    private static final double LEAST_ROWS_AS_ONE = 1.4;

    /** A wider correlation is a misfit and not the window's: segments of 4 s give 0.28 Hz. */
    private static final double WIDEST_HZ = 0.35;

    /** Differences are cut at this many standard deviations, so that the remains of a line count little. */
    private static final double CUT = 4;

    private WindowNoise() {}

    /** Estimates the noise. Its width is zero unless the rows clearly share their noise. */
    public static RowNoise of(double[] hz, double[] misfits) {
        double step = RobustStatistics.step(hz);
        for (int lag = 1; lag * step < WIDEST_HZ && 20 * lag < hz.length; lag += 1 + lag / 4) {
            double far = meanSquare(hz, misfits, 2 * lag, step);
            double ratio = far / meanSquare(hz, misfits, lag, step);
            if (!(ratio > 1)) {
                break;
            }
            if (ratio < LARGEST_RATIO) {
                double rho = new BrentSolver().solve(100, r -> shape(Math.pow(r, 4)) / shape(r) - ratio, 0, 0.9);
                RowNoise noise =
                        new RowNoise(far / shape(Math.pow(rho, 4)), lag * step / Math.sqrt(Math.log(1 / rho)), 0);
                if (noise.widthHz() < WIDEST_HZ && noise.rowsAsOne(step) > LEAST_ROWS_AS_ONE) {
                    return noise;
                }
                break;
            }
        }
        return new RowNoise(meanSquare(hz, misfits, 1, Double.POSITIVE_INFINITY) / shape(0), 0, 0);
    }

    private static double shape(double rho) {
        return 6 - 8 * rho + 2 * Math.pow(rho, 4);
    }

    /** Returns D from the triples of rows that span no gap, or NaN if there are none. */
    private static double meanSquare(double[] hz, double[] misfits, int lag, double step) {
        double[] sizes = IntStream.range(2 * lag, hz.length)
                .filter(i -> hz[i] - hz[i - 2 * lag] < (2 * lag + 0.5) * step)
                .mapToDouble(i -> Math.abs(misfits[i] - 2 * misfits[i - lag] + misfits[i - 2 * lag]))
                .toArray();
        double most = CUT * RobustStatistics.SD_PER_MEDIAN * RobustStatistics.median(Arrays.stream(sizes));
        return Arrays.stream(sizes)
                        .map(size -> Math.pow(Math.min(size, most), 2))
                        .sum()
                / sizes.length;
    }
}
