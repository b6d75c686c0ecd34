package org.schumannlab.fit.lines;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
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

    private LocalParabolas() {}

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
        double[] rise = rises(rows.hz, Arrays.stream(rows.powers).map(Math::log).toArray(), reach);
        double noise = Math.max(
                RobustStatistics.scatter(rows.powers),
                RobustStatistics.SD_PER_MEDIAN
                        * RobustStatistics.median(Arrays.stream(rise).map(Math::abs)));
        double peak = Math.max(5 * noise, LEAST_RISE * Math.max(1, Math.pow(rows.stepHz / FINE_STEP_HZ, 2)));
        return rows.runsAbove(Math.max(2 * noise, LEAST_RISE / 4), rise).stream()
                .filter(run -> run.exceeds(rise, peak, leastRiseAtEnd) && run.widthAtHalfHeightHz(rise) < WIDEST_HZ)
                .map(Rows.Run::mask)
                .toList();
    }

    /** Each value's height above its local parabola. Neighbouring rows share one, so the time is linear in the rows. */
    private static double[] rises(double[] hz, double[] values, int reach) {
        double[] rise = new double[hz.length];
        int block = Math.max(1, reach / 4);
        for (int first = 0; first < hz.length; first += block) {
            int start = Math.max(0, Math.min(hz.length - 2 * reach - 1, first + block / 2 - reach));
            double[] local = aboveParabola(
                    Arrays.copyOfRange(hz, start, start + 2 * reach + 1),
                    Arrays.copyOfRange(values, start, start + 2 * reach + 1));
            System.arraycopy(local, first - start, rise, first, Math.min(block, hz.length - first));
        }
        return rise;
    }

    /**
     * Fits a parabola again to the lowest values, twice, to leave out the lines. A last fit to the values nearest to it
     * removes the downward bias of that choice.
     */
    private static double[] aboveParabola(double[] hz, double[] values) {
        double middle = hz[hz.length / 2];
        double span = hz[hz.length - 1] - hz[0];
        double[][] terms = Arrays.stream(hz)
                .map(f -> (f - middle) / span)
                .mapToObj(x -> new double[] {1, x, x * x})
                .toArray(double[][]::new);
        double[] rise = new double[hz.length];
        for (int round = 0; round < 6; round++) {
            double[] rank =
                    round < 3 ? rise : Arrays.stream(rise).map(Math::abs).toArray();
            double limit = new Percentile().evaluate(rank, 100 * KEPT_SHARE) * (round < 4 ? 1 : 2.5);
            int[] kept =
                    IntStream.range(0, hz.length).filter(i -> rank[i] <= limit).toArray();
            RealVector c = new QRDecomposition(new Array2DRowRealMatrix(
                            Arrays.stream(kept).mapToObj(i -> terms[i]).toArray(double[][]::new), false))
                    .getSolver()
                    .solve(new ArrayRealVector(
                            Arrays.stream(kept).mapToDouble(i -> values[i]).toArray(), false));
            Arrays.setAll(
                    rise, i -> values[i] - c.getEntry(0) - c.getEntry(1) * terms[i][1] - c.getEntry(2) * terms[i][2]);
        }
        return rise;
    }
}
