package org.schumannlab.recording;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BandTransformTest {
    private static final int[] OFFSETS = {0, 7, 3};
    private static final double[] MEANS = {0, 0.25, -1};

    /** A factor of modulus 1 may be missing, so the products of one segment's amplitudes with another's conjugates are compared. */
    @ParameterizedTest
    @CsvSource({
        "8, 8, 0, 5",
        "9, 9, 0, 5",
        "11, 1000, 0, 501",
        "1000, 1000, 0, 501",
        "1365, 1365, 0, 683",
        "1366, 2048, 1000, 25",
        "2560, 8192, 192, 609",
        "2560, 8193, 192, 609",
        "2561, 256000, 127900, 101",
        "10922, 10922, 400, 200"
    })
    void bothWaysGiveTheSumThatDefinesTheTransform(int length, int padded, int first, int count) {
        double[] window = new SpectrumRows(1, length, padded, first, count, List.of()).window();
        Random random = new Random(length);
        double[] samples = new double[length + 7];
        Arrays.setAll(samples, j -> random.nextGaussian() + 1e4 * Math.sin(2 * Math.PI * (first + 2.3) * j / padded));
        Complex[][] exact = IntStream.range(0, OFFSETS.length)
                .mapToObj(segment -> IntStream.range(first, first + count)
                        .mapToObj(k -> sum(samples, segment, window, k, padded))
                        .toArray(Complex[]::new))
                .toArray(Complex[][]::new);
        double largest = Arrays.stream(exact[0]).mapToDouble(Complex::abs).max().orElseThrow();
        for (BandTransform transform : List.of(
                new BatchTransform(window, padded, first, count), new SeriesTransform(window, padded, first, count))) {
            double[][] found = amplitudes(transform, samples, count);
            for (int segment = 0; segment < OFFSETS.length; segment++) {
                for (int row = 0; row < count; row++) {
                    Complex product = new Complex(found[segment][2 * row], found[segment][2 * row + 1])
                            .multiply(new Complex(found[0][2 * row], -found[0][2 * row + 1]));
                    Complex expected = exact[segment][row].multiply(exact[0][row].conjugate());
                    assertThat(product.subtract(expected).abs())
                            .as("%s, segment %d, row %d", transform.getClass().getSimpleName(), segment, row)
                            .isLessThan(1e-14 * largest * (exact[segment][row].abs() + exact[0][row].abs()));
                }
            }
        }
    }

    /** The worker has transformed missing samples before, which must leave no trace. */
    private static double[][] amplitudes(BandTransform transform, double[] samples, int rows) {
        BandTransform.Worker worker = transform.newWorker();
        int batch = Math.min(transform.batchSize(), OFFSETS.length);
        double[] missing = new double[samples.length];
        Arrays.fill(missing, Double.NaN);
        worker.amplitudes(missing, OFFSETS, MEANS, batch);
        double[][] found = new double[OFFSETS.length][2 * rows];
        for (int from = 0; from < found.length; from += batch) {
            Amplitudes some = worker.amplitudes(
                    samples,
                    Arrays.copyOfRange(OFFSETS, from, from + batch),
                    Arrays.copyOfRange(MEANS, from, from + batch),
                    batch);
            for (int place = 0; place < batch; place++) {
                for (int row = 0; row < rows; row++) {
                    found[from + place][2 * row] = some.re[row * batch + place];
                    found[from + place][2 * row + 1] = some.im[row * batch + place];
                }
            }
        }
        return found;
    }

    private static Complex sum(double[] samples, int segment, double[] window, long k, int padded) {
        double[] re = new double[window.length];
        double[] im = new double[window.length];
        for (int j = 0; j < window.length; j++) {
            double angle = 2 * Math.PI * (j * k % padded) / padded;
            double value = (samples[OFFSETS[segment] + j] - MEANS[segment]) * window[j];
            re[j] = value * Math.cos(angle);
            im[j] = -value * Math.sin(angle);
        }
        return new Complex(Arrays.stream(re).sum(), Arrays.stream(im).sum());
    }
}
