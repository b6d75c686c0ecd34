package org.schumannlab.noise;

import org.apache.commons.math3.complex.Complex;
import org.schumannlab.Progress;
import org.schumannlab.cavity.Mode;
import org.schumannlab.math.Legendre;

/**
 * Uniform lightning in closed form. G solves Legendre's equation, so by Green's identity, with B = sin θ₀ G′(θ₀) conj
 * G(θ₀): I_E = Im B/Im λ and I_H = Re λ · I_E − Re B.
 */
record ExactIntegrator(double intensity, double capAngle) implements Integrator {
    /** If a result divided by the size of its terms is below this, cancellation has lost too many digits. */
    private static final double CANCELLATION = 1e-4;

    @Override
    public Sums sum(Mode mode, Progress progress) {
        return sum(mode, new Legendre(mode.nu()));
    }

    Sums sum(Mode mode, Legendre legendre) {
        Legendre.Value edge = legendre.at(capAngle);
        double sin = Math.sin(capAngle);
        double boundaryRe = sin * (edge.slopeRe() * edge.re() + edge.slopeIm() * edge.im());
        double boundaryIm = sin * (edge.slopeIm() * edge.re() - edge.slopeRe() * edge.im());
        Complex lambda = mode.eigenvalue();
        double electric = boundaryIm / lambda.getImaginary();
        double magnetic = lambda.getReal() * electric - boundaryRe;
        double noise = CANCELLATION * Math.abs(boundaryRe);
        return Math.abs(boundaryIm) > noise && magnetic > noise
                ? Sums.uniform(intensity, electric, magnetic, 1)
                : byQuadrature(legendre, mode);
    }

    /**
     * Used where the closed form loses digits: in a nearly lossless cavity, or if the cap covers almost the whole
     * globe.
     */
    private Sums byQuadrature(Legendre legendre, Mode mode) {
        Panels panels = new Panels(capAngle, Math.PI, mode.nu().abs());
        double electric = 0;
        double magnetic = 0;
        for (int i = 0; i < panels.nodeCount(); i++) {
            Legendre.Value value = legendre.at(panels.node(i));
            double weight = panels.weight(i) * Math.sin(panels.node(i));
            electric += weight * value.power();
            magnetic += weight * value.slopePower();
        }
        return Sums.uniform(intensity, electric, magnetic, panels.nodeCount());
    }
}
