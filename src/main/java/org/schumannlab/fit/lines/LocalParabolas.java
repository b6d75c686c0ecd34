package org.schumannlab.fit.lines;

import java.util.List;
import org.schumannlab.fit.Interval;
import org.schumannlab.fit.statistics.RobustStatistics;

/**
 * The baseline for narrow lines. A resonance of the Earth is more than a hertz wide, so over ±0.7 Hz the logarithm of the
 * power is nearly a parabola. A line is a short run of rows well above the parabola that fits most of their neighbours.
 */
final class LocalParabolas {
    private static final double REACH_HZ = 0.7;
    private static final int LEAST_REACH_ROWS = 5;
    private static final double WIDEST_HZ = 0.7;

    /** A line rises by this much in ln power at least, and by five times the noise. */
    private static final double LEAST_RISE = 0.11;

    /** With rows further apart than this a resonance looks narrow too, and a line must rise higher to count. */
    private static final double FINE_STEP_HZ = 0.15;

    private static final double KEPT_SHARE = 0.65;

    /** These arrays hold one window of rows after another. */
    private final double[] hz;

    private final double[] values;
    private final double[] rise;
    private final double[] rank;
    private final double[] sorted;

    private LocalParabolas(int width) {
        hz = new double[width];
        values = new double[width];
        rise = new double[width];
        rank = new double[width];
        sorted = new double[width];
    }

    /**
     * The lines that stand above the parabolas. There are none if the rows are too few to tell.
     *
     * @param leastRiseAtEnd the rise of ln power that makes a line of a run which reaches the first or the last row
     */
    static List<Interval> lines(Rows rows, double leastRiseAtEnd) {
        if (rows.size() <= 2 * LEAST_REACH_ROWS) {
            return List.of();
        }
        int reach = (int) Math.min((rows.size() - 1) / 2.0, Math.max(LEAST_REACH_ROWS, REACH_HZ / rows.stepHz));
        double[] rise = rises(rows.hz, Rows.map(rows.powers, Math::log), reach);
        double noise = Math.max(RobustStatistics.scatter(rows.powers), RobustStatistics.deviation(rise));
        double peak = Math.max(5 * noise, LEAST_RISE * Math.max(1, Math.pow(rows.stepHz / FINE_STEP_HZ, 2)));
        return rows.runsAbove(Math.max(2 * noise, LEAST_RISE / 4), rise).stream()
                .filter(run -> run.exceeds(rise, peak, leastRiseAtEnd) && run.widthAtHalfHeightHz(rise) < WIDEST_HZ)
                .map(Rows.Run::mask)
                .toList();
    }

    /** Each value's height above its local parabola. Neighbouring rows share one, so the time is linear in the rows. */
    private static double[] rises(double[] hz, double[] values, int reach) {
        double[] rise = new double[hz.length];
        LocalParabolas window = new LocalParabolas(2 * reach + 1);
        int block = Math.max(1, reach / 4);
        int fitted = -1;
        for (int first = 0; first < hz.length; first += block) {
            int start = Math.max(0, Math.min(hz.length - 2 * reach - 1, first + block / 2 - reach));
            if (start != fitted) {
                window.fit(hz, values, start);
                fitted = start;
            }
            System.arraycopy(window.rise, first - start, rise, first, Math.min(block, hz.length - first));
        }
        return rise;
    }

    /**
     * Fits a parabola again to the lowest values, twice, to leave out the lines. A last fit to the values nearest to it
     * removes the downward bias of that choice.
     */
    private void fit(double[] allHz, double[] allValues, int start) {
        System.arraycopy(allHz, start, hz, 0, hz.length);
        System.arraycopy(allValues, start, values, 0, hz.length);
        for (int round = 0; round < 6; round++) {
            subtractParabola(round == 0 ? Double.POSITIVE_INFINITY : limit(round >= 3) * (round < 4 ? 1 : 2.5));
        }
    }

    /** Ranks the rows by their rises or the sizes of these, and returns the rank below which the kept share lies. */
    private double limit(boolean bySize) {
        for (int i = 0; i < rank.length; i++) {
            rank[i] = bySize ? Math.abs(rise[i]) : rise[i];
            sorted[i] = rank[i];
        }
        return RobustStatistics.quantileInPlace(sorted, sorted.length, KEPT_SHARE);
    }

    /**
     * Fits the values whose rank is within the limit, and leaves what remains of all values as their rises. With x counted from the mean of their
     * frequencies, the terms 1, x and x² − x Σx³/Σx² − Σx²/n are orthogonal, so each coefficient is a ratio of sums.
     */
    private void subtractParabola(double limit) {
        int count = 0;
        double middle = 0;
        double mean = 0;
        for (int i = 0; i < hz.length; i++) {
            if (rank[i] <= limit) {
                count++;
                middle += hz[i];
                mean += values[i];
            }
        }
        middle /= count;
        mean /= count;
        double x2 = 0;
        double x3 = 0;
        double x4 = 0;
        double xy = 0;
        double x2y = 0;
        for (int i = 0; i < hz.length; i++) {
            if (rank[i] <= limit) {
                double x = hz[i] - middle;
                x2 += x * x;
                x3 += x * x * x;
                x4 += x * x * x * x;
                xy += x * (values[i] - mean);
                x2y += x * x * (values[i] - mean);
            }
        }
        double skew = x3 / x2;
        double spread = x2 / count;
        double slope = xy / x2;
        double curvature = (x2y - skew * xy) / (x4 - skew * x3 - spread * x2);
        for (int i = 0; i < hz.length; i++) {
            double x = hz[i] - middle;
            rise[i] = values[i] - mean - slope * x - curvature * (x * (x - skew) - spread);
        }
    }
}
