package org.schumannlab.daynight;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.QRDecomposition;
import org.schumannlab.Progress;

/**
 * A station's powers at many frequencies from solutions at a few dozen of them. A spectrum's singularities are the cavity's
 * resonances, so a rational function of ln f needs far fewer samples than a polynomial does.
 *
 * <p>Two samples in three are the support points of a barycentric formula, and the others give its weights by least
 * squares, as in the AAA algorithm (Nakatsukasa, Sète and Trefethen, 2018). Each round adds samples where the last two
 * formulas differ most. The sweep ends when they agree at every frequency. If they never do, the band is halved, and in
 * the end each frequency is solved.
 */
final class RationalSweep {
    private static final int FIRST_SAMPLES = 28;
    private static final int ADDED_SAMPLES = 7;
    private static final int MOST_SAMPLES = 112;

    /**
     * A coil's error is measured against its own power, or against this share of the sum of the first three powers if that is
     * larger.
     */
    private static final double FLOOR = 1e-5;

    private final double[] x;
    private final IntFunction<double[]> solve;
    private final double tolerance;
    private final Progress progress;
    private final double[][] values;
    private final boolean[] solved;

    private RationalSweep(double[] hz, IntFunction<double[]> solve, double tolerance, Progress progress) {
        x = Arrays.stream(hz).map(Math::log).toArray();
        this.solve = solve;
        this.tolerance = tolerance;
        this.progress = progress;
        values = new double[hz.length][];
        solved = new boolean[hz.length];
    }

    /**
     * The powers of E, of the two coils and of any mixtures of the coils, at each frequency.
     *
     * @param hz rising frequencies
     * @param solve gives the powers for the index of a frequency, on any thread
     */
    static double[][] of(double[] hz, IntFunction<double[]> solve, double tolerance, Progress progress) {
        RationalSweep sweep = new RationalSweep(hz, solve, tolerance, progress);
        sweep.fill(0, hz.length);
        return sweep.values;
    }

    /** The largest relative difference of the powers from the true ones. */
    static double difference(double[] powers, double[] truth) {
        double largest = 0;
        for (int k = 0; k < truth.length; k++) {
            largest = Math.max(largest, Math.abs(powers[k] - truth[k]) / scale(truth, k));
        }
        return largest;
    }

    private static double scale(double[] powers, int k) {
        double floor = k == 0 ? 0 : FLOOR * (Math.abs(powers[0]) + Math.abs(powers[1]) + Math.abs(powers[2]));
        return Math.max(Math.abs(powers[k]), floor) + Double.MIN_NORMAL;
    }

    private void fill(int from, int to) {
        if (to - from <= 2 * FIRST_SAMPLES) {
            sample(IntStream.range(from, to));
        } else if (!interpolate(from, to)) {
            fill(from, (from + to) / 2);
            fill((from + to) / 2, to);
        }
        progress.report((double) to / x.length);
    }

    private void sample(IntStream indices) {
        Arrays.stream(indices.distinct().filter(index -> !solved[index]).toArray())
                .parallel()
                .forEach(index -> {
                    progress.checkCancelled();
                    values[index] = solve.apply(index);
                    solved[index] = true;
                });
    }

    private boolean interpolate(int from, int to) {
        // The first samples lie half-way between even spacing and Chebyshev's.
        sample(IntStream.range(0, FIRST_SAMPLES)
                .mapToDouble(i -> i / (FIRST_SAMPLES - 1.0))
                .mapToInt(even ->
                        from + (int) Math.round((to - 1 - from) * (even + (1 - Math.cos(Math.PI * even)) / 2) / 2)));
        if (IntStream.range(from, to).allMatch(i -> !solved[i] || values[i][0] == 0)) {
            return false;
        }
        double[][] before = estimate(samples(from, to), 0, from, to);
        for (int round = 0; samples(from, to).length <= MOST_SAMPLES; round++) {
            double[][] now = estimate(samples(from, to), 1 + round % 2, from, to);
            double[] differences = new double[to - from];
            for (int i = 0; i < differences.length; i++) {
                double difference = difference(before[i], now[i]);
                differences[i] = Double.isNaN(difference) ? Double.POSITIVE_INFINITY : difference;
            }
            // After the first round, the newest samples are among the differences, and test the formula before them.
            if (round > 0 && Arrays.stream(differences).allMatch(difference -> difference <= tolerance)) {
                System.arraycopy(now, 0, values, from, to - from);
                return true;
            }
            if (!sampleWorst(differences, from, to)) {
                return false;
            }
            before = now;
        }
        return false;
    }

    private int[] samples(int from, int to) {
        return IntStream.range(from, to).filter(i -> solved[i]).toArray();
    }

    /** Solves at the largest difference in each of the worst gaps between samples. Returns false if there is no gap. */
    private boolean sampleWorst(double[] differences, int from, int to) {
        int[] samples = samples(from, to);
        List<Integer> peaks = new ArrayList<>();
        for (int gap = 1; gap < samples.length; gap++) {
            IntStream.range(samples[gap - 1] + 1, samples[gap])
                    .reduce((a, b) -> differences[b - from] > differences[a - from] ? b : a)
                    .ifPresent(peaks::add);
        }
        peaks.sort((a, b) -> Double.compare(differences[b - from], differences[a - from]));
        sample(peaks.stream().limit(ADDED_SAMPLES).mapToInt(Integer::intValue));
        return !peaks.isEmpty();
    }

    /**
     * The powers at each frequency: the solution where there is one, and elsewhere the value of a barycentric formula.
     * Every third sample, starting at the index {@code phase}, serves to fit the formula's weights.
     */
    private double[][] estimate(int[] samples, int phase, int from, int to) {
        int[] support = IntStream.range(0, samples.length)
                .filter(i -> i % 3 != phase)
                .map(i -> samples[i])
                .toArray();
        List<double[]> rows = new ArrayList<>();
        for (int i = phase; i < samples.length; i += 3) {
            int at = samples[i];
            for (int k = 0; k < values[at].length; k++) {
                double[] row = new double[support.length];
                for (int j = 0; j < support.length; j++) {
                    row[j] = (values[at][k] - values[support[j]][k]) / (x[at] - x[support[j]]) / scale(values[at], k);
                }
                rows.add(row);
            }
        }
        double[] weights = nullVector(rows.toArray(double[][]::new));
        double[][] estimates = new double[to - from][];
        for (int i = from; i < to; i++) {
            estimates[i - from] = solved[i] ? values[i] : barycentric(x[i], support, weights);
        }
        return estimates;
    }

    private double[] barycentric(double at, int[] support, double[] weights) {
        double[] powers = new double[values[support[0]].length];
        double sum = 0;
        for (int j = 0; j < support.length; j++) {
            double share = weights[j] / (at - x[support[j]]);
            for (int k = 0; k < powers.length; k++) {
                powers[k] += share * values[support[j]][k];
            }
            sum += share;
        }
        for (int k = 0; k < powers.length; k++) {
            powers[k] /= sum;
        }
        return powers;
    }

    /** The vector that the matrix shrinks most, by inverse iteration on RᵀR. */
    private static double[] nullVector(double[][] matrix) {
        int size = matrix[0].length;
        double[][] r = new QRDecomposition(new Array2DRowRealMatrix(matrix, false))
                .getR()
                .getData();
        double[] vector = new double[size];
        Arrays.setAll(vector, j -> j % 2 == 0 ? 1 : -1);
        for (int iteration = 0; iteration < 3; iteration++) {
            for (int i = 0; i < size; i++) {
                for (int j = 0; j < i; j++) {
                    vector[i] -= r[j][i] * vector[j];
                }
                vector[i] /= r[i][i];
            }
            double largest = 0;
            for (int i = size - 1; i >= 0; i--) {
                for (int j = i + 1; j < size; j++) {
                    vector[i] -= r[i][j] * vector[j];
                }
                vector[i] /= r[i][i];
                largest = Math.max(largest, Math.abs(vector[i]));
            }
            for (int i = 0; i < size; i++) {
                vector[i] /= largest;
            }
        }
        return vector;
    }
}
