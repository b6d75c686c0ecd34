package org.schumannlab.noise;

import org.schumannlab.Progress;
import org.schumannlab.cavity.Mode;
import org.schumannlab.math.Legendre;

/** Simpson's rule in equal steps from θ₀ to π (Galuk, eq. 7). */
record SimpsonIntegrator(double intensity, double capAngle, int steps) implements Integrator {

    @Override
    public Sums sum(Mode mode, Progress progress) {
        Legendre legendre = new Legendre(mode.nu());
        double h = (Math.PI - capAngle) / steps;
        double electric = 0;
        double magnetic = 0;
        // The last node, θ = π, has the weight sin π = 0.
        for (int i = 0; i < steps; i++) {
            if (i % 4096 == 0) {
                progress.checkCancelled();
            }
            double theta = capAngle + i * h;
            double weight = (i == 0 ? 1 : i % 2 == 1 ? 4 : 2) * Math.sin(theta);
            Legendre.Value value = legendre.at(theta);
            electric += weight * value.power();
            magnetic += weight * value.slopePower();
        }
        return Sums.uniform(intensity, electric * h / 3, magnetic * h / 3, steps);
    }
}
