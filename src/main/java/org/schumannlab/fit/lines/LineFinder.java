package org.schumannlab.fit.lines;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.schumannlab.Internal;
import org.schumannlab.cavity.Propagation;
import org.schumannlab.fit.Interval;
import org.schumannlab.fit.Measurement;
import org.schumannlab.fit.statistics.RobustStatistics;

/**
 * Finds narrow interference lines. A resonance is more than a hertz wide, so over ±0.7 Hz the logarithm of the power is
 * nearly a parabola. A line is a short run of rows well above the parabola that fits most of their neighbours.
 */
@Internal
public final class LineFinder {
    private static final double REACH_HZ = 0.7;
    private static final int LEAST_REACH_ROWS = 5;
    private static final double WIDEST_HZ = 0.7;

    /** A line rises by this much in ln power at least, and by five times the noise. */
    private static final double LEAST_RISE = 0.11;

    /** With rows further apart than this a resonance looks narrow too, and a line must rise higher to count. */
    private static final double FINE_STEP_HZ = 0.15;

    private static final double KEPT_SHARE = 0.65;

    private LineFinder() {}

    public static List<Interval> find(Measurement measurement) {
        double[] allHz = measurement.frequenciesHz();
        double[] allPowers = measurement.powers();
        int[] rows = IntStream.range(0, measurement.size())
                .filter(row -> measurement.isValid(row) && Propagation.FREQUENCY.contains(allHz[row]))
                .toArray();
        if (rows.length <= 2 * LEAST_REACH_ROWS) {
            return List.of();
        }
        double[] hz = Arrays.stream(rows).mapToDouble(row -> allHz[row]).toArray();
        double[] powers = Arrays.stream(rows).mapToDouble(row -> allPowers[row]).toArray();
        double step = RobustStatistics.step(hz);
        double[] rise = rises(hz, Arrays.stream(powers).map(Math::log).toArray(), (int)
                Math.min((hz.length - 1) / 2.0, Math.max(LEAST_REACH_ROWS, REACH_HZ / step)));
        double noise = Math.max(
                RobustStatistics.scatter(powers),
                RobustStatistics.SD_PER_MEDIAN
                        * RobustStatistics.median(Arrays.stream(rise).map(Math::abs)));
        double peak = Math.max(5 * noise, LEAST_RISE * Math.max(1, Math.pow(step / FINE_STEP_HZ, 2)));
        double foot = Math.max(2 * noise, LEAST_RISE / 4);
        List<Interval> lines = new ArrayList<>();
        int from = 0;
        while (from < hz.length) {
            int to = from;
            while (to < hz.length && rise[to] > foot) {
                to++;
            }
            double top = Arrays.stream(rise, from, to).max().orElse(0);
            long wide = Arrays.stream(rise, from, to)
                    .filter(value -> value > top / 2)
                    .count();
            if (top > peak && (wide - 1) * step < WIDEST_HZ) {
                double margin = margin(step);
                lines.add(new Interval(Math.max(0, hz[from] - margin), hz[to - 1] + margin));
            }
            from = to + 1;
        }
        return List.copyOf(lines);
    }

    /** What is masked on each side of a line, since the next row still holds some of it. */
    public static double margin(double stepHz) {
        return Math.min(1.5 * stepHz, Math.max(0.5 * stepHz, FINE_STEP_HZ));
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
