package org.schumannlab.recording;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Transforms many short segments side by side. Each innermost loop runs over the segments, so Java compiles it to vector instructions,
 * which it does for no loop of JTransforms.
 *
 * <p>A segment of L samples is fixed by its spectrum at G ≥ 1.5 L frequencies, so padding need not be transformed. The spectrum
 * P(θ) = Σ x(j) exp(iθj), with j counted from the segment's middle, is found on the grid θ = 2π(g + ½)/G, and each row is interpolated
 * from it. This is the non-uniform FFT with the Kaiser–Bessel kernel
 *
 * <pre>
 * φ(u) = sinh(b√(m² − u²)) / (π√(m² − u²)),   b = π(2 − L/G),
 * </pre>
 *
 * for a row u steps from a grid point. The samples are first divided by the kernel's transform, I₀(m√(b² − (2πj/G)²)).
 *
 * <p>At every second grid point z = exp(iθ) has z^(G/2) = i, and the others are their conjugates. So one complex FFT of length G/2
 * gives them all. It splits P modulo zⁿ − w² into its remainders modulo z^(n/2) ∓ w, until single values are left.
 *
 * <p>Under a Hann window the error of an amplitude is below 10⁻¹⁴ of the largest amplitude.
 */
final class BatchTransform implements BandTransform {
    /** Longer loops are quicker, so a batch is as large as these two limits allow. */
    private static final int MOST_SEGMENTS = 128;

    private static final int MOST_GRID_POINTS = 1 << 19;

    /** A longer grid would take too much memory for a batch. */
    private static final int LONGEST_GRID = 16_384;

    /** Fewer segments than this do not fill the vector instructions. */
    private static final int FEWEST_SEGMENTS = 8;

    /** This is m. Cutting the kernel off there costs about exp(−2πm√(1 − L/G)). */
    private static final int REACH = 9;

    private static final int TAPS = 2 * REACH;

    /** Java 17 does not always vectorise a loop over six taps. */
    private static final int TAPS_PER_PASS = 3;

    private final int rows;
    private final int grid;
    private final int batch;

    /** The window over the kernel's transform, with the sign that z^(−G/2) = −i gives to the first half. */
    private final double[] factors;

    /** These are w for each split. The halves of split s are split by 2s and 2s + 1. */
    private final double[] cosines;

    private final double[] sines;

    /** These splits lead to a grid point that a row needs. Each is followed by those of its first half, which is then still in the cache. */
    private final int[] splits;

    /** For each tap of each row: where the FFT leaves its grid point, and the weights of its two parts. */
    private final int[] places;

    private final double[] realWeights;
    private final double[] imaginaryWeights;

    static boolean suits(SpectrumRows rows, int segments) {
        int grid = grid(rows.segmentLength());
        return segments >= FEWEST_SEGMENTS && grid <= LONGEST_GRID && rows.count() <= grid;
    }

    private static int grid(int length) {
        return 2 * Integer.highestOneBit(length + (length - 1) / 2);
    }

    /** The array {@code window} must have the length of a segment. */
    BatchTransform(double[] window, int paddedLength, int firstRow, int rows) {
        this.rows = rows;
        grid = grid(window.length);
        batch = Math.min(MOST_SEGMENTS, MOST_GRID_POINTS / grid);
        double b = Math.PI * (2 - (double) window.length / grid);
        factors = new double[window.length];
        for (int i = 0; i < window.length; i++) {
            int j = i - window.length / 2;
            double angle = 2 * Math.PI * j / grid;
            factors[i] = (j < 0 ? -window[i] : window[i]) / besselI0(REACH * Math.sqrt(b * b - angle * angle));
        }
        cosines = new double[grid / 2];
        sines = new double[grid / 2];
        int[] placeOfAngle = new int[2 * grid];
        plan(1, grid / 2, placeOfAngle);
        places = new int[rows * TAPS];
        realWeights = new double[places.length];
        imaginaryWeights = new double[places.length];
        for (int row = 0; row < rows; row++) {
            // The row lies at g = kG/N − ½. Its whole part is found in integers, so that the fraction loses no digits.
            long twice = 2L * (firstRow + row) * grid - paddedLength;
            int below = (int) Math.floorDiv(twice, 2L * paddedLength);
            double fraction = Math.floorMod(twice, 2L * paddedLength) / (2.0 * paddedLength);
            for (int tap = 0; tap < TAPS; tap++) {
                int steps = tap + 1 - REACH;
                int angle = Math.floorMod(2 * (below + steps) + 1, 2 * grid);
                boolean conjugate = angle % 4 == 3;
                double weight = kernel(steps - fraction, b);
                places[row * TAPS + tap] = placeOfAngle[conjugate ? 2 * grid - angle : angle];
                realWeights[row * TAPS + tap] = weight;
                // X is the conjugate of P.
                imaginaryWeights[row * TAPS + tap] = conjugate ? weight : -weight;
            }
        }
        boolean[] needed = new boolean[grid];
        for (int place : places) {
            for (int split = grid / 2 + place; !needed[split]; split /= 2) {
                needed[split] = true;
            }
        }
        IntStream.Builder ordered = IntStream.builder();
        order(1, needed, ordered);
        splits = ordered.build().toArray();
    }

    private void order(int split, boolean[] needed, IntStream.Builder ordered) {
        if (split < grid / 2 && needed[split]) {
            ordered.add(split);
            order(2 * split, needed, ordered);
            order(2 * split + 1, needed, ordered);
        }
    }

    /** Prepares a split and those below it. The angle is that of w², in units of π/G. */
    private void plan(int split, int angle, int[] placeOfAngle) {
        if (split >= grid / 2) {
            placeOfAngle[angle] = split - grid / 2;
            return;
        }
        cosines[split] = Math.cos(Math.PI * angle / (2 * grid));
        sines[split] = Math.sin(Math.PI * angle / (2 * grid));
        plan(2 * split, angle / 2, placeOfAngle);
        plan(2 * split + 1, angle / 2 + grid, placeOfAngle);
    }

    private static double kernel(double u, double b) {
        double root = Math.sqrt((REACH - u) * (REACH + u));
        return (root == 0 ? b : Math.sinh(b * root) / root) / Math.PI;
    }

    private static double besselI0(double x) {
        double sum = 1;
        double term = 1;
        for (int n = 1; term > 1e-17 * sum; n++) {
            term *= x * x / (4.0 * n * n);
            sum += term;
        }
        return sum;
    }

    @Override
    public int batchSize() {
        return batch;
    }

    @Override
    public int workerSize() {
        return batch * (grid + 2 * rows);
    }

    @Override
    public Worker newWorker() {
        return new Batch();
    }

    private final class Batch implements Worker {
        private final double[][] re = new double[grid / 2][batch];
        private final double[][] im = new double[grid / 2][batch];
        private final double[] rowRe = new double[batch];
        private final double[] rowIm = new double[batch];
        private final Amplitudes amplitudes = new Amplitudes(rows, batch);

        @Override
        public Amplitudes amplitudes(double[] samples, int[] offsets, double[] means, int count) {
            int middle = factors.length / 2;
            clear(re, factors.length - middle, grid / 2);
            clear(im, 0, grid / 2 - middle);
            load(samples, offsets, means, count, 0, middle, im, grid / 2 - middle);
            load(samples, offsets, means, count, middle, factors.length, re, -middle);
            for (int split : splits) {
                split(split, count);
            }
            amplitudes.segments = count;
            for (int row = 0; row < rows; row++) {
                interpolate(row, count);
            }
            return amplitudes;
        }

        /** Copies each segment's samples in a range to the arrays, whose indices are greater by the shift. */
        private void load(
                double[] samples,
                int[] offsets,
                double[] means,
                int count,
                int from,
                int to,
                double[][] into,
                int shift) {
            int i = from;
            for (; i + 4 <= to; i += 4) {
                loadFour(samples, offsets, means, count, i, into, i + shift);
            }
            for (; i < to; i++) {
                for (int segment = 0; segment < count; segment++) {
                    into[i + shift][segment] = (samples[offsets[segment] + i] - means[segment]) * factors[i];
                }
            }
        }

        /** The segments lie far apart in memory, so each visit to one takes four samples. */
        private void loadFour(
                double[] samples, int[] offsets, double[] means, int count, int i, double[][] into, int at) {
            double[] a = into[at];
            double[] b = into[at + 1];
            double[] c = into[at + 2];
            double[] d = into[at + 3];
            double fa = factors[i];
            double fb = factors[i + 1];
            double fc = factors[i + 2];
            double fd = factors[i + 3];
            for (int segment = 0; segment < count; segment++) {
                int first = offsets[segment] + i;
                double mean = means[segment];
                a[segment] = (samples[first] - mean) * fa;
                b[segment] = (samples[first + 1] - mean) * fb;
                c[segment] = (samples[first + 2] - mean) * fc;
                d[segment] = (samples[first + 3] - mean) * fd;
            }
        }

        private void split(int split, int count) {
            int parts = Integer.highestOneBit(split);
            int half = grid / 4 / parts;
            int first = 2 * half * (split - parts);
            for (int j = first; j < first + half; j++) {
                butterfly(re[j], im[j], re[j + half], im[j + half], cosines[split], sines[split], count);
            }
        }

        private void interpolate(int row, int count) {
            Arrays.fill(rowRe, 0);
            Arrays.fill(rowIm, 0);
            for (int tap = row * TAPS; tap < (row + 1) * TAPS; tap += TAPS_PER_PASS) {
                addTaps(re, realWeights, tap, rowRe, count);
                addTaps(im, imaginaryWeights, tap, rowIm, count);
            }
            System.arraycopy(rowRe, 0, amplitudes.re, row * count, count);
            System.arraycopy(rowIm, 0, amplitudes.im, row * count, count);
        }
    }

    private static void clear(double[][] arrays, int from, int to) {
        for (int i = from; i < to; i++) {
            Arrays.fill(arrays[i], 0);
        }
    }

    /** Replaces a and b by a + wb and a − wb. Java 17 does not vectorise a loop whose body is much longer. */
    private static void butterfly(
            double[] aRe, double[] aIm, double[] bRe, double[] bIm, double cosine, double sine, int count) {
        for (int i = 0; i < count; i++) {
            double turnedRe = bRe[i] * cosine - bIm[i] * sine;
            double turnedIm = bRe[i] * sine + bIm[i] * cosine;
            double re = aRe[i];
            double im = aIm[i];
            aRe[i] = re + turnedRe;
            aIm[i] = im + turnedIm;
            bRe[i] = re - turnedRe;
            bIm[i] = im - turnedIm;
        }
    }

    private void addTaps(double[][] values, double[] weights, int tap, double[] sum, int count) {
        double[] a = values[places[tap]];
        double[] b = values[places[tap + 1]];
        double[] c = values[places[tap + 2]];
        double wa = weights[tap];
        double wb = weights[tap + 1];
        double wc = weights[tap + 2];
        for (int i = 0; i < count; i++) {
            sum[i] += wa * a[i] + wb * b[i] + wc * c[i];
        }
    }
}
