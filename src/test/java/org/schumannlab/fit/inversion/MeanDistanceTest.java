package org.schumannlab.fit.inversion;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.schumannlab.Progress;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.fit.CoilSpectra;
import org.schumannlab.fit.FitSettings;
import org.schumannlab.fit.statistics.RobustStatistics;
import org.schumannlab.io.Samples;
import org.schumannlab.noise.Component;
import org.schumannlab.noise.Rings;
import org.schumannlab.study.Storms;

@Tag("slow")
class MeanDistanceTest {
    private static final double RADIUS_KM = Cavity.EARTH_RADIUS_KM;
    private static final double[] HZ =
            IntStream.rangeClosed(25, 125).mapToDouble(i -> i / 5.0).toArray();
    private static final double[] EDGES_KM = IntStream.rangeClosed(0, 50)
            .mapToDouble(k -> 200 + (Math.PI * RADIUS_KM - 200) * k / 50)
            .toArray();
    private static final double[][] RINGS = Rings.powers(
            new Cavity(Samples.load("earth-day").profile()).modes(HZ, Progress.NONE), EDGES_KM, Component.B);

    /** The fitted mean distance less the true one, with its errors, for three storms at random distances and 5% of noise. */
    private static TotalEstimate miss(int seed) {
        Random random = new Random(1000L * seed + 7);
        int[] storms = random.ints(3, 8, 42).toArray();
        double[] powers = new double[HZ.length];
        Arrays.setAll(
                powers,
                i -> 5e4
                        * Arrays.stream(storms).mapToDouble(k -> RINGS[k][i]).sum()
                        * (1 + 0.05 * random.nextGaussian()));
        JointInversion inversion = new JointInversion(
                List.of(CoilSpectra.channel(Component.B_NS, HZ, powers, true)),
                Samples.load("earth-mean"),
                RADIUS_KM,
                Storms.STANDARD.lightning(),
                FitSettings.STANDARD);
        TotalEstimate mean = inversion
                .distances(inversion.solve(Progress.NONE, better -> {}), Progress.NONE)
                .get(0)
                .meanKm();
        double truth = Arrays.stream(storms)
                .mapToDouble(k -> (EDGES_KM[k] + EDGES_KM[k + 1]) / 2)
                .average()
                .orElseThrow();
        return new TotalEstimate(mean.value() - truth, mean.sd(), mean.totalSd());
    }

    /**
     * The errors are too small, since they hold the empty rings at zero. A correct error would cover the truth in 95% of
     * fits. With the seeds 40 to 199, twice the error covered it in 83%, and the rms miss was 1.35 errors. With the empty
     * rings free, the errors were four times as large and covered every fit, which is no better.
     *
     * <p>The test takes other seeds and holds the errors to those two figures. Chance alone breaks each bound in 1% of cases.
     */
    @Test
    void theErrorsAreAboutAQuarterTooSmall() {
        int fits = 40;
        double[] scores = IntStream.range(0, fits)
                .parallel()
                .mapToObj(MeanDistanceTest::miss)
                .mapToDouble(miss -> miss.value() / miss.sd())
                .toArray();
        assertThat((int) Arrays.stream(scores)
                        .filter(score -> Math.abs(score) < 2)
                        .count())
                .isGreaterThanOrEqualTo(new BinomialDistribution(fits, 0.83).inverseCumulativeProbability(0.01));
        ChiSquaredDistribution squares = new ChiSquaredDistribution(fits);
        assertThat(Arrays.stream(scores).map(score -> Math.pow(score / 1.35, 2)).sum())
                .isBetween(squares.inverseCumulativeProbability(0.01), squares.inverseCumulativeProbability(0.99));
        assertThat(RobustStatistics.median(Arrays.stream(scores).map(Math::abs)))
                .isGreaterThan(0.25);
    }
}
