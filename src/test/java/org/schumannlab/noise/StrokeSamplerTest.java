package org.schumannlab.noise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.schumannlab.Progress;
import org.schumannlab.WatchedProgress;

class StrokeSamplerTest {
    private static final Place STATION = Sources.NONE.station();
    private static final int TRIALS = 20_000;

    private static StrokeSampler sampler(Source source) {
        Lightning lightning = new Lightning(0, 200, 0, Sources.NONE.withRegions(List.of(source)));
        return new StrokeSampler(lightning, 6371e3, Integration.STANDARD.withTrials(TRIALS));
    }

    /** On a disc of angular radius r, the mean of the unit vectors is the centre's times (1 + cos r)/2. */
    @Test
    void strokesFillTheirDiscEvenly() {
        Place centre = STATION.towards(1.2, 0.9);
        Vector3D axis = new LocalFrame(STATION).see(centre);
        List<Vector3D> strokes = new ArrayList<>();
        sampler(new Source(centre, 1, 0.5 * 6371)).estimate(8, Progress.NONE, (seen, powers) -> strokes.add(seen));
        assertThat(strokes)
                .hasSize(TRIALS)
                .allMatch(seen -> Math.abs(seen.getNorm() - 1) < 1e-12 && Vector3D.angle(seen, axis) <= 0.5);
        Vector3D mean = strokes.stream().reduce(Vector3D.ZERO, Vector3D::add).scalarMultiply(1.0 / TRIALS);
        // Each of the two parts across the axis has a standard deviation of about r/2.
        assertThat(mean.distance(axis.scalarMultiply((1 + Math.cos(0.5)) / 2)))
                .isLessThan(4 * 0.25 / Math.sqrt(TRIALS));
    }

    @Test
    void aRunIsCancelledWithinOneBatch() {
        AtomicInteger drawn = new AtomicInteger();
        StrokeSampler sampler = sampler(new Source(new Place(0, 0), 1, 0));
        assertThatThrownBy(() -> sampler.estimate(
                        8, WatchedProgress.cancelledAfter(2), (seen, powers) -> drawn.incrementAndGet()))
                .isInstanceOf(CancellationException.class);
        assertThat(drawn).hasValue(2 * UniformMonteCarlo.BATCH);
    }

    @Test
    void theStandardErrorCountsTrialsThatAddedNothing() {
        Tally tally = new Tally();
        tally.add(2);
        tally.add(6);
        // The samples 2, 6, 0 and 0 have the mean 2 and the variance 8.
        assertThat(tally.mean(4, 10)).isEqualTo(new Sums.Estimate(20, 10 * Math.sqrt(8.0 / 4)));
    }
}
