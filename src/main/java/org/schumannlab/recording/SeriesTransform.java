package org.schumannlab.recording;

import java.util.Arrays;
import org.jtransforms.fft.DoubleFFT_1D;
import org.visnow.jlargearrays.ConcurrencyUtils;

/**
 * Transforms one segment at a time, of any length.
 *
 * <p>A long segment is dealt out into D series y_r(j) = x(r + Dj), so that X(k) = Σ_r exp(−2πi rk/N) Y_r(k). Each Y_r is a
 * short transform, and only the wanted rows are summed. This is an identity and no filter; it keeps a sound card's
 * segment within the processor's cache and its tables small. Y_r is an FFT of length N/D if there is a fast one, and
 * else Bluestein's convolution for the wanted rows alone.
 *
 * <p>The error of an amplitude is rounding: about D·10⁻¹⁶ of the largest amplitude.
 */
final class SeriesTransform implements BandTransform {
    /** A segment is not split into series shorter than this, since that saves no time. */
    private static final int LEAST_SHARE = 2048;

    /** A transform longer than this is split into series, if the wanted rows allow it. */
    private static final int CACHED_LENGTH = 16_384;

    /** JTransforms keeps 48 bytes a sample for a length that is no power of two. */
    private static final int LONGEST_FFT = 1 << 20;

    static {
        // The intervals already fill the cores. JTransforms would also hand each transform to threads of its own.
        ConcurrencyUtils.setNumberOfThreads(1);
    }

    /** The transform of one series. */
    private interface Series {
        /** Returns D, the number of series. */
        int count();

        /** The length of the array that {@link #transform} works in. */
        int room();

        /**
         * Takes the series from the start of the array, and leaves the real and imaginary part of each row from
         * {@link #firstIndex} on. A factor of modulus 1 that all series share may be missing.
         */
        void transform(double[] work, int length);

        int firstIndex();
    }

    private final double[] window;
    private final int rows;
    private final Series series;

    /** exp(−2πik/N) for each row, as real and imaginary parts. */
    private final double[] turns;

    /** The array {@code window} must have the length of a segment. The rows must not go beyond N/2. */
    SeriesTransform(double[] window, int paddedLength, int firstRow, int rows) {
        this.window = window;
        this.rows = rows;
        int length = fftLength(paddedLength, firstRow + rows - 1);
        series = length > 0
                ? new Direct(new DoubleFFT_1D(length), length, paddedLength / length, 2 * firstRow)
                : Chirp.of(window.length, paddedLength, firstRow, rows);
        turns = new double[2 * rows];
        for (int i = 0; i < rows; i++) {
            setPhase(turns, i, -2L * (firstRow + i), paddedLength);
        }
    }

    /** An even divisor of N that reaches the last row and has no prime factor above 7, or 0 if there is none. */
    private static int fftLength(int padded, int lastRow) {
        int least = padded <= CACHED_LENGTH ? padded : Math.max(LEAST_SHARE, 2 * lastRow);
        for (int length = least + least % 2; length <= Math.min(padded, LONGEST_FFT); length += 2) {
            if (padded % length == 0 && hasSmallFactors(length)) {
                return length;
            }
        }
        return 0;
    }

    private static boolean hasSmallFactors(int length) {
        int rest = length;
        for (int factor = 2; factor <= 7; factor++) {
            while (rest % factor == 0) {
                rest /= factor;
            }
        }
        return rest == 1;
    }

    /** Stores exp(πi m/N). The whole turns are removed in integers, so a large m loses no digits. */
    private static void setPhase(double[] into, int index, long m, int padded) {
        double angle = Math.PI * (m % (2L * padded)) / padded;
        into[2 * index] = Math.cos(angle);
        into[2 * index + 1] = Math.sin(angle);
    }

    @Override
    public int batchSize() {
        return 1;
    }

    @Override
    public int workerSize() {
        return series.room() + 2 * rows;
    }

    @Override
    public Worker newWorker() {
        return new Sum();
    }

    private final class Sum implements Worker {
        private final double[] work = new double[series.room()];
        private final Amplitudes sum = new Amplitudes(rows, 1);

        @Override
        public Amplitudes amplitudes(double[] samples, int[] offsets, double[] means, int segments) {
            int count = series.count();
            Arrays.fill(sum.re, 0);
            Arrays.fill(sum.im, 0);
            for (int r = count - 1; r >= 0; r--) {
                int length = 0;
                for (int j = r; j < window.length; j += count) {
                    work[length++] = (samples[offsets[0] + j] - means[0]) * window[j];
                }
                series.transform(work, length);
                turnAndAdd(series.firstIndex());
            }
            return sum;
        }

        /** One step of Horner's rule for the sum over r. */
        private void turnAndAdd(int first) {
            for (int row = 0, i = 0; row < rows; row++, i += 2) {
                double re = sum.re[row];
                double im = sum.im[row];
                sum.re[row] = re * turns[i] - im * turns[i + 1] + work[first + i];
                sum.im[row] = re * turns[i + 1] + im * turns[i] + work[first + i + 1];
            }
        }
    }

    private record Direct(DoubleFFT_1D fft, int fftLength, int count, int firstIndex) implements Series {
        @Override
        public int room() {
            return fftLength + 2;
        }

        @Override
        public void transform(double[] work, int length) {
            Arrays.fill(work, length, work.length, 0);
            fft.realForward(work);
            // JTransforms keeps the last row, which is real, in place of the first row's imaginary part.
            work[fftLength] = work[1];
            work[1] = 0;
        }
    }

    /** With k = k₀ + i and 2ji = j² + i² − (i − j)², the transform is a convolution with exp(πi D t²/N). */
    private static final class Chirp implements Series {
        private final int count;
        private final DoubleFFT_1D fft;
        private final double[] factors;
        private final double[] kernel;

        /** Takes the power of two for the convolution that needs the fewest operations. */
        static Chirp of(int segment, int padded, int firstRow, int rows) {
            int best = 0;
            double least = Double.POSITIVE_INFINITY;
            for (int size = 2 * Integer.highestOneBit(rows); size <= Math.max(CACHED_LENGTH, 4 * rows); size *= 2) {
                double cost = (double) parts(segment, size - rows + 1) * size * Math.log(16.0 * size);
                if (cost < least) {
                    least = cost;
                    best = size;
                }
            }
            return new Chirp(segment, padded, firstRow, rows, best);
        }

        private static int parts(int whole, int part) {
            return (whole + part - 1) / part;
        }

        private Chirp(int segment, int padded, int firstRow, int rows, int size) {
            count = parts(segment, size - rows + 1);
            int length = parts(segment, count);
            fft = new DoubleFFT_1D(size);
            factors = new double[2 * length];
            for (int j = 0; j < length; j++) {
                setPhase(factors, j, -(long) count * j * (2L * firstRow + j), padded);
            }
            kernel = new double[2 * size];
            for (int t = 1 - length; t < rows; t++) {
                setPhase(kernel, Math.floorMod(t, size), (long) count * t * t, padded);
            }
            fft.complexForward(kernel);
            for (int i = 0; i < kernel.length; i++) {
                kernel[i] /= size;
            }
        }

        @Override
        public int count() {
            return count;
        }

        @Override
        public int room() {
            return kernel.length;
        }

        @Override
        public int firstIndex() {
            return 0;
        }

        @Override
        public void transform(double[] work, int length) {
            for (int j = length - 1; j >= 0; j--) {
                double value = work[j];
                work[2 * j] = value * factors[2 * j];
                work[2 * j + 1] = value * factors[2 * j + 1];
            }
            Arrays.fill(work, 2 * length, work.length, 0);
            fft.complexForward(work);
            for (int i = 0; i < work.length; i += 2) {
                double re = work[i] * kernel[i] - work[i + 1] * kernel[i + 1];
                work[i + 1] = work[i] * kernel[i + 1] + work[i + 1] * kernel[i];
                work[i] = re;
            }
            fft.complexInverse(work, false);
        }
    }
}
