package org.schumannlab.cavity;

import org.apache.commons.math3.complex.Complex;
import org.schumannlab.Internal;
import org.schumannlab.math.Constants;

/**
 * The zero-order mode at one frequency.
 *
 * @param nu propagation constant ν; Im ν is negative for the time factor exp(+iωt)
 * @param heightMetres normalisation integral N⁰, the complex electric height
 * @param radiusMetres the planet's radius a
 */
public record Mode(double frequencyHz, Complex nu, Complex heightMetres, double radiusMetres) {

    static Mode ofEigenvalue(double frequencyHz, Complex lambda, Complex heightMetres, double radiusMetres) {
        // ν = √(λ + ¼) − ½, written so that a small λ loses no digits.
        return new Mode(frequencyHz, over(lambda, lambda.add(0.25).sqrt().add(0.5)), heightMetres, radiusMetres);
    }

    /** λ = ν(ν + 1), the eigenvalue of the radial problem (Galuk, eq. 3). */
    public Complex eigenvalue() {
        double re = nu.getReal();
        double im = nu.getImaginary();
        return new Complex(re * (re + 1) - im * im, re * im + im * (re + 1));
    }

    /** The complex magnetic height λN⁰/(ka)². */
    public Complex magneticHeightMetres() {
        return eigenvalue().multiply(heightMetres).divide(ka() * ka());
    }

    /** The attenuation −8.686 Im ν/a, in dB per 1000 km. */
    public double attenuationDbPerMm() {
        return -20 / Constants.LN_10 * nu.getImaginary() / radiusMetres * 1e6;
    }

    /** The speed of light over the phase velocity: c/v = Re √λ/(ka). */
    public double slowness() {
        return eigenvalue().sqrt().getReal() / ka();
    }

    /** The factor of the electric field: E_r/(M_c G) = iλ/(4a²N⁰ε₀ω), in SI units (Galuk, eq. 2). */
    public Complex electricFactor() {
        double omega = 2 * Math.PI * frequencyHz;
        Complex ratio = over(eigenvalue(), heightMetres);
        double scale = 1 / (4 * radiusMetres * radiusMetres * Constants.EPSILON_0 * omega);
        return new Complex(-scale * ratio.getImaginary(), scale * ratio.getReal());
    }

    /** The factor of the magnetic field: H_φ/(M_c G′) = 1/(4aN⁰), in SI units (Galuk, eq. 2). */
    public Complex magneticFactor() {
        return over(new Complex(0.25 / radiusMetres), heightMetres);
    }

    /** The mode whose two heights lie at this share of the way from this mode's to the other's, at the same frequency. */
    @Internal
    public Mode towards(Mode other, double share) {
        return of(frequencyHz, heights().towards(other.heights(), share), radiusMetres / 1e3);
    }

    /** The mode of a uniform cavity with these heights. */
    @Internal
    public static Mode of(double frequencyHz, Heights heights, double radiusKm) {
        return ofEigenvalue(
                frequencyHz,
                heights.eigenvalue(new Complex(frequencyHz), radiusKm),
                heights.electricKm().multiply(1e3),
                1e3 * radiusKm);
    }

    @Internal
    public Heights heights() {
        return new Heights(heightMetres.divide(1e3), magneticHeightMetres().divide(1e3));
    }

    /** These numbers are far from overflow, so one division is enough. Commons Math takes three. */
    private static Complex over(Complex a, Complex b) {
        double scale = 1 / (b.getReal() * b.getReal() + b.getImaginary() * b.getImaginary());
        return new Complex(
                scale * (a.getReal() * b.getReal() + a.getImaginary() * b.getImaginary()),
                scale * (a.getImaginary() * b.getReal() - a.getReal() * b.getImaginary()));
    }

    private double ka() {
        return Radial.WAVENUMBER_PER_HZ * frequencyHz * radiusMetres;
    }
}
