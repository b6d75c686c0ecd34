package org.schumannlab.magnetised;

import org.apache.commons.math3.complex.Complex;
import org.schumannlab.ComputationException;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.math.Constants;
import org.schumannlab.profile.Profile;

/**
 * The magnetic height of one profile at one frequency, against the upward part B of the magnetic field:
 * h(B) = h_m + D(B) − D(0). The two circular polarisations see h₊ = h(B) and h₋ = h(−B).
 *
 * <p>h_m is the full-wave height. D = −E/E′ at the ground, for a wave that goes straight up with
 * E″ = (iωμ₀σ/(1 − iβ) − k²)E and β = eB/(m_e ν_c). Here σ is the conductivity along the field, carried by electrons that collide
 * at ν_c = 1.816·10¹¹ s⁻¹ · exp(−0.15 z/km). Above the profile's top, σ and β keep their values. The relative error is below 1e-4.
 * Immutable.
 */
public final class MagneticHeight {

    private static final double COLLISIONS_AT_GROUND = 1.816e11;
    private static final double COLLISION_RATE_PER_KM = -0.15;
    private static final double GYRATION_PER_NT = 1e-9 * Constants.ELECTRON_CHARGE / Constants.ELECTRON_MASS;

    /** What lies above this depth changes D by less than exp(−2 · 8) of a wavelength. */
    private static final double DEPTH_NEPERS = 8;

    private static final double SCALE_HEIGHTS_PER_STEP = 1;
    private static final double RADIANS_PER_STEP = 0.5;
    private static final int MOST_STEPS = 200_000;

    /** The distance of a step's two Gauss points from its middle, as a share of the step. */
    private static final double GAUSS = Math.sqrt(3) / 6;

    private final Profile profile;
    private final Complex omega;
    private final Complex offsetKm;

    /** The frequency may be complex; h(B) is then continued from its real part. */
    MagneticHeight(Profile profile, Complex frequencyHz, Complex fullWaveKm) {
        this.profile = profile;
        omega = frequencyHz.multiply(2 * Math.PI);
        offsetKm = fullWaveKm.subtract(depthKm(0));
    }

    /** The magnetic height of a cavity's profile at a frequency in Hz. */
    public static MagneticHeight of(Cavity cavity, double frequencyHz) {
        return new MagneticHeight(
                cavity.profile(),
                new Complex(frequencyHz),
                cavity.mode(frequencyHz).heights().magneticKm());
    }

    /** h(B) in km, for an upward field in nT. */
    public Complex km(double upwardNt) {
        return offsetKm.add(depthKm(upwardNt));
    }

    private Complex depthKm(double upwardNt) {
        double gyration = GYRATION_PER_NT * upwardNt;
        Ascent ascent = new Ascent();
        double depth = 0;
        double z = 0;
        int steps = 0;
        Complex rate = squaredRate(omega, profile.knot(0).lgSigma(), 0, gyration);
        double lgSigma = profile.knot(0).lgSigma();
        for (int knot = 0; knot < profile.size() && depth < DEPTH_NEPERS; knot++) {
            double slope = knot == 0 ? 0 : profile.slopePerKm(knot - 1);
            double change = Math.abs(slope) * Constants.LN_10 - COLLISION_RATE_PER_KM;
            double left = profile.knot(knot).altitudeKm() - z;
            while (left > 0 && depth < DEPTH_NEPERS) {
                if (++steps > MOST_STEPS) {
                    throw new ComputationException("In the magnetic field the wave rises too far through this profile."
                            + " End the profile lower, at about 110 km.");
                }
                double size = Math.sqrt(rate.getReal() * rate.getReal() + rate.getImaginary() * rate.getImaginary());
                double step = left
                        / Math.ceil(
                                left * Math.max(change / SCALE_HEIGHTS_PER_STEP, Math.sqrt(size) / RADIANS_PER_STEP));
                depth += step * Math.sqrt(Math.max(0, size + rate.getReal()) / 2);
                double low = (0.5 - GAUSS) * step;
                double high = (0.5 + GAUSS) * step;
                rate = squaredRate(omega, lgSigma + slope * high, z + high, gyration);
                ascent.step(step, squaredRate(omega, lgSigma + slope * low, z + low, gyration), rate);
                left -= step;
                z += step;
                lgSigma += slope * step;
            }
        }
        // The root that decays upwards is chosen at the real frequency, since its cut passes close to the resonances.
        Complex atReal = squaredRate(new Complex(omega.getReal()), lgSigma, z, gyration);
        return ascent.depthKm(atReal.sqrt()
                .multiply(
                        squaredRate(omega, lgSigma, z, gyration).divide(atReal).sqrt()));
    }

    /** γ² = iωμ₀σ/(1 − iβ) − k², in 1/km². */
    private static Complex squaredRate(Complex omega, double lgSigma, double altitudeKm, double gyration) {
        double collisions = COLLISIONS_AT_GROUND * Math.exp(COLLISION_RATE_PER_KM * Math.min(altitudeKm, 2000));
        double beta = gyration / collisions;
        double pedersen = 1e6 * Constants.MU_0 * Math.exp(Constants.LN_10 * lgSigma) / (1 + beta * beta);
        double perSquare = 1e6 / (Constants.SPEED_OF_LIGHT * Constants.SPEED_OF_LIGHT);
        double re = -pedersen * beta - perSquare * omega.getReal();
        double im = pedersen - perSquare * omega.getImaginary();
        return new Complex(
                omega.getReal() * re - omega.getImaginary() * im, omega.getReal() * im + omega.getImaginary() * re);
    }
}
