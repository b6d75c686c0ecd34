package org.schumannlab.cavity;

import org.apache.commons.math3.complex.Complex;
import org.schumannlab.math.Constants;

/**
 * The radial problem at one frequency, which may be complex: u′ = εw, w′ = (λ/(r²ε) − k²)u, with w = 0 on the ground.
 * This is Galuk's eq. 3 in linear form, with u = rH_φ and δ = −w/(iku).
 */
final class Radial {
    /** The wavenumber in vacuum over the frequency: k/f = 2π/c. */
    static final double WAVENUMBER_PER_HZ = 2 * Math.PI / Constants.SPEED_OF_LIGHT;

    final Complex frequencyHz;
    final double radiusMetres;
    final Complex kSquared;

    /** The factor 1/(iωε₀) in the relative permittivity ε = 1 + σ/(iωε₀). */
    final Complex epsilonPerSigma;

    /** The product of the two above. */
    final Complex kSquaredPerSigma;

    Radial(Complex frequencyHz, double radiusMetres) {
        this.frequencyHz = frequencyHz;
        this.radiusMetres = radiusMetres;
        kSquared = frequencyHz.multiply(frequencyHz).multiply(WAVENUMBER_PER_HZ * WAVENUMBER_PER_HZ);
        epsilonPerSigma = Complex.I
                .multiply(frequencyHz)
                .multiply(2 * Math.PI * Constants.EPSILON_0)
                .reciprocal();
        kSquaredPerSigma = kSquared.multiply(epsilonPerSigma);
    }

    Complex epsilon(double sigma) {
        return epsilonPerSigma.multiply(sigma).add(1);
    }

    /** (ka)², the eigenvalue of a thin cavity with perfect walls. */
    Complex idealEigenvalue() {
        return kSquared.multiply(radiusMetres * radiusMetres);
    }

    /** A wave that only goes up varies locally as exp(−γz), with γ² = λ/r² − k²ε and Re γ > 0. γ is per metre. */
    Complex gamma(Complex lambda, double altitudeMetres, double sigma) {
        double r = radiusMetres + altitudeMetres;
        return lambda.divide(r * r).subtract(kSquared.multiply(epsilon(sigma))).sqrt();
    }
}
