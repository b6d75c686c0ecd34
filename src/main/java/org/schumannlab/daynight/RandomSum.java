package org.schumannlab.daynight;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.schumannlab.Progress;
import org.schumannlab.noise.StrokeSampler;

/**
 * Sums the lightning in one band by Monte Carlo. The strokes are those that a uniform cavity with sources draws from
 * the same seed. Their fields are interpolated on the quadrature's mesh, to about 1e-5.
 */
final class RandomSum {
    private static final int NODES = 9;
    private static final double SHARPNESS = 25;

    private RandomSum() {}

    /** At each frequency, the five sums of {@link Quadrature#powers} and then their standard errors. */
    static double[][] of(
            FrequencyGroup band, SunFrame frame, Quadrature quadrature, StrokeSampler sampler, Progress progress) {
        SphereMesh.Nodes nodes = quadrature.mesh.nodes(GaussRule.of(NODES), quadrature.struckCells());
        FieldSeries series = new FieldSeries(band, frame.chi, nodes.patches, SHARPNESS, progress);
        AtomicInteger done = new AtomicInteger();
        return IntStream.range(0, band.size())
                .parallel()
                .mapToObj(i -> {
                    double[] field = series.at(i, progress);
                    double[] values = new double[FieldSeries.VALUES];
                    double[] sums = nodes.count == 0
                            ? new double[2 * StrokeSampler.PRODUCTS]
                            : sampler.estimate(band.hz(i), progress, (seen, powers) -> {
                                SunFrame.Spot spot = frame.spot(seen);
                                nodes.interpolate(field, spot, values);
                                frame.powers(values, 0, spot.phi() < 0 ? -1 : 1, powers);
                            });
                    progress.report((double) done.incrementAndGet() / band.size());
                    return sums;
                })
                .toArray(double[][]::new);
    }
}
