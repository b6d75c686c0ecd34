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
            double share = LocalFrame.northSouthShare(seen);
            powers[0] = table.electric;
            powers[1] = share * table.magnetic;
            powers[2] = (1 - share) * table.magnetic;
        });
        return new Sums(
                new Sums.Estimate(sums[0], sums[3]),
                new Sums.Estimate(sums[1], sums[4]),
                new Sums.Estimate(sums[2], sums[5]),
                trials);
    }
}
