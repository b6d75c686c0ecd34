package org.schumannlab.noise;

import org.schumannlab.Progress;
import org.schumannlab.cavity.Mode;

/**
 * Random strokes over the whole globe: evenly by area with a random azimuth (Galuk, eq. 4), or evenly by angle with the
 * azimuth averaged out (eq. 5, with its factors corrected). A stroke inside the cap adds zero and still counts.
 */
record UniformMonteCarlo(double intensity, double capAngle, Integration settings) implements Integrator {
    /** Strokes between two looks at the Cancel button. */
    static final int BATCH = 1 << 14;

    @Override
    public Sums sum(Mode mode, Progress progress) {
        boolean byArea = settings.method() == Method.MONTE_CARLO;
        StrokeTable.Placement placement = byArea ? StrokeTable.Placement.AREA : StrokeTable.Placement.ANGLE;
        StrokeTable table = new StrokeTable(mode, placement, settings.trials());
        Dice dice = new Dice(settings, mode);
        Tally electric = new Tally();
        Tally magnetic = new Tally();
        double cap = placement.u(capAngle);
        for (long left = settings.trials(); left > 0; left -= BATCH) {
            progress.checkCancelled();
            for (int i = (int) Math.min(left, BATCH); i > 0; i--) {
                double u = dice.uniform();
                double share = byArea ? dice.cosineSquared() : 0.5;
                if (u >= cap) {
                    table.evaluate(u);
                    electric.add(table.electric);
                    magnetic.add(share * table.magnetic);
                }
            }
        }
        Sums.Estimate antenna = magnetic.mean(settings.trials(), intensity);
        return new Sums(electric.mean(settings.trials(), intensity), antenna, antenna, settings.trials());
    }
}
