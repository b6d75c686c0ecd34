package org.schumannlab.noise;

import java.util.Arrays;
import org.schumannlab.Progress;
import org.schumannlab.cavity.Mode;

/**
 * Random strokes over the whole globe: evenly by area with a random azimuth (Galuk, eq. 4), or evenly by angle with the
 * azimuth averaged out (eq. 5, with its factors corrected). A stroke inside the cap adds zero and still counts.
 */
record UniformMonteCarlo(double intensity, double capAngle, Integration settings) implements Integrator {
    /** The number of strokes between two checks for cancellation. A batch fits in the processor's fastest cache. */
    static final int BATCH = 512;

    @Override
    public Sums sum(Mode mode, Progress progress) {
        boolean byArea = settings.method() == Method.MONTE_CARLO;
        StrokeTable.Placement placement = byArea ? StrokeTable.Placement.AREA : StrokeTable.Placement.ANGLE;
        StrokeTable table = new StrokeTable(mode, placement, settings.trials());
        RandomStrokes random = new RandomStrokes(settings, mode);
        Tally electric = new Tally();
        Tally magnetic = new Tally();
        double cap = placement.u(capAngle);
        double[] places = new double[BATCH];
        double[] shares = new double[BATCH];
        Arrays.fill(shares, 0.5);
        // Short loops over a batch, each with one task, let the processor overlap many strokes.
        for (long left = settings.trials(); left > 0; left -= BATCH) {
            progress.checkCancelled();
            int count = (int) Math.min(left, BATCH);
            if (byArea) {
                random.fill(places, shares, count);
            } else {
                random.fill(places, count);
            }
            table.addTo(electric, magnetic, places, shares, count, cap);
        }
        Sums.Estimate antenna = magnetic.mean(settings.trials(), intensity);
        return new Sums(electric.mean(settings.trials(), intensity), antenna, antenna, 0, settings.trials());
    }
}
