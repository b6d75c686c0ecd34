package org.schumannlab.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ShapedNoiseTest {
    private static double[] read(ShapedNoise noise, long first, int count) {
        double[] samples = new double[count + 3];
        Arrays.fill(samples, 5);
        noise.read(first, samples, 3, count);
        return Arrays.copyOfRange(samples, 3, count + 3);
    }

    private static ShapedNoise white(long seed) {
        return new ShapedNoise(128, 8000, 1, step -> hz -> 1 + 2 * step, seed);
    }

    @Test
    void aSampleDependsOnTheSeedAndItsNumberAlone() {
        double[] all = read(white(1), 0, 20_000);
        for (int first : new int[] {0, 1, 2047, 2048, 7001}) {
            for (int count : new int[] {1, 2048, 5000}) {
                assertThat(read(white(1), first, count)).isEqualTo(Arrays.copyOfRange(all, first, first + count));
            }
        }
        double[] other = read(white(2), 0, all.length);
        assertThat(IntStream.range(0, all.length)
                                .mapToDouble(i -> all[i] * other[i])
                                .average()
                                .orElseThrow()
                        / 64)
                .isCloseTo(0, within(0.03));
    }

    /** The tolerances are about four standard errors. */
    @Test
    void theVarianceIsTheIntegralOfTheDensityAtItsTimeAndTheNoiseIsGaussian() {
        for (double density : new double[] {1.5, 2.5}) {
            double[] samples = read(white(1), Math.round((density - 1) / 2 * 8000 * 128) - 50_000, 100_000);
            double variance = Arrays.stream(samples).map(x -> x * x).average().orElseThrow();
            double fourth =
                    Arrays.stream(samples).map(x -> x * x * x * x).average().orElseThrow();
            assertThat(variance / (64 * density)).isCloseTo(1, within(0.018));
            assertThat(fourth / (variance * variance)).isCloseTo(3, within(0.06));
        }
    }

    @Test
    void theSamplesAreThoseOfRelease110() {
        double[] samples = new double[3];
        new ShapedNoise(128, 8000, 1, step -> hz -> 1 + 2 * step, 7).read(500_000, samples, 0, samples.length);

        assertThat(samples)
                .containsExactly(
                        new double[] {27.83656140610341, 4.885477907290265, 2.8542522399498793}, within(1e-13));
    }
}
