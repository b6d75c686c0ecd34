package org.schumannlab.fit.inversion;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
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

    @Test
    void theErrorsCoverTheTruthAndAreNotFarTooWide() {
        List<TotalEstimate> misses = IntStream.range(0, 40)
                .parallel()
                .mapToObj(MeanDistanceTest::miss)
                .toList();
        assertThat(misses)
                .filteredOn(miss -> Math.abs(miss.value()) < 2 * miss.sd())
                .hasSizeGreaterThanOrEqualTo(34);
        assertThat(RobustStatistics.median(misses.stream().mapToDouble(miss -> Math.abs(miss.value()) / miss.sd())))
                .isGreaterThan(0.25);
    }
}
