package org.schumannlab.noise;

import org.apache.commons.math3.complex.Complex;
import org.schumannlab.Progress;
import org.schumannlab.cavity.Mode;

/**
 * I_E = (2/π²) Σ (2n + 1)/|n(n + 1) − λ|² over the whole sphere, the cap included (Galuk, eq. 9, with its factor
 * corrected). The series for H diverges. The terms after N sum to less than 1/(N(N + 1) − Re λ), and summing stops when
 * that bound is within the tolerance.
 */
record ZonalSeries(double intensity, double tolerance) implements Integrator {

    @Override
    public Sums sum(Mode mode, Progress progress) {
        Complex lambda = mode.eigenvalue();
        double lossSquared = lambda.getImaginary() * lambda.getImaginary();
        double pole = Math.max(0, lambda.getReal());
        double sum = 0;
        // Kahan's compensation: at a tight tolerance the last million terms are each below the sum's rounding.
        double lost = 0;
        for (long n = 0; ; n++) {
            if (n % (1 << 20) == 0) {
                progress.checkCancelled();
            }
            double level = n * (n + 1.0);
            double gap = level - lambda.getReal();
            double term = (2 * n + 1.0) / (gap * gap + lossSquared) - lost;
            double next = sum + term;
            lost = next - sum - term;
            sum = next;
            if (0.99 * tolerance * sum * (level - pole) >= 1) {
                return Sums.uniform(intensity, 2 / (Math.PI * Math.PI) * sum, Double.NaN, n + 1);
            }
        }
    }
}
