package org.schumannlab.noise;

import org.schumannlab.Progress;
import org.schumannlab.cavity.Mode;

/** Monte Carlo for any mix of lightning in a uniform cavity. */
final class SourceMonteCarlo implements Integrator {
    private final StrokeSampler sampler;
    private final long trials;

    SourceMonteCarlo(Lightning lightning, double radiusMetres, Integration settings) {
        sampler = new StrokeSampler(lightning, radiusMetres, settings);
        trials = settings.trials();
    }

    @Override
    public Sums sum(Mode mode, Progress progress) {
        StrokeTable table = new StrokeTable(mode, StrokeTable.Placement.AREA, trials);
        double[] sums = sampler.estimate(mode.frequencyHz(), progress, (seen, powers) -> {
            table.evaluate(StrokeSampler.nearerShare(seen));
            Bearing bearing = Bearing.of(seen);
            powers[0] = table.electric;
            powers[1] = bearing.share() * table.magnetic;
            powers[2] = (1 - bearing.share()) * table.magnetic;
            powers[3] = bearing.cross() * table.magnetic;
        });
        return new Sums(
                new Sums.Estimate(sums[0], sums[5]),
                new Sums.Estimate(sums[1], sums[6]),
                new Sums.Estimate(sums[2], sums[7]),
                sums[3],
                trials);
    }
}
