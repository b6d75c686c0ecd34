package org.schumannlab.math;

import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.util.FastMath;

/** The parts of the complex gamma family that the Legendre functions need, for Re z > 0 (DLMF §5.11). */
final class Gamma {
    static final double EULER = 0.5772156649015329;

    /** From this |z| on, the asymptotic series below are exact to rounding. */
    private static final double LARGE = 12;

    /** The coefficients B₂ₖ/2k of the asymptotic series of ψ, where B₂ₖ are the Bernoulli numbers. */
    private static final double[] DIGAMMA = {1. / 12, -1. / 120, 1. / 252, -1. / 240, 1. / 132, -691. / 32760, 1. / 12};

    /** The coefficients cₖ of the series ln[√z Γ(z)/Γ(z + ½)] = Σ cₖ z¹⁻²ᵏ. */
    private static final double[] HALF_STEP = {1. / 8, -1. / 192, 1. / 640, -17. / 14336, 31. / 18432, -691. / 180224};

    private Gamma() {}

    /** The digamma function ψ(z) = Γ′(z)/Γ(z). */
    static Complex digamma(Complex z) {
        double x = z.getReal();
        double y = z.getImaginary();
        double shiftRe = 0;
        double shiftIm = 0;
        for (; x * x + y * y < LARGE * LARGE; x++) {
            double scale = 1 / (x * x + y * y);
            shiftRe += x * scale;
            shiftIm -= y * scale;
        }
        double norm = x * x + y * y;
        double inverseRe = x / norm;
        double inverseIm = -y / norm;
        Complex square = new Complex(inverseRe * inverseRe - inverseIm * inverseIm, 2 * inverseRe * inverseIm);
        Complex tail = polynomial(DIGAMMA, square).multiply(square);
        return new Complex(
                0.5 * (Math.log(norm) - inverseRe) - shiftRe - tail.getReal(),
                FastMath.atan(y / x) - 0.5 * inverseIm - shiftIm - tail.getImaginary());
    }

    /** The ratio Γ(z)/Γ(z + ½), found without either factor, so that nothing overflows. */
    static Complex halfStepRatio(Complex z) {
        Complex factor = Complex.ONE;
        Complex w = z;
        for (; w.getReal() * w.getReal() + w.getImaginary() * w.getImaginary() < LARGE * LARGE; w = w.add(1)) {
            factor = factor.multiply(w.add(0.5)).divide(w);
        }
        Complex inverse = w.reciprocal();
        Complex exponent = polynomial(HALF_STEP, inverse.multiply(inverse)).multiply(inverse);
        return factor.multiply(exponent.exp()).divide(w.sqrt());
    }

    private static Complex polynomial(double[] coefficients, Complex z) {
        double re = 0;
        double im = 0;
        for (int k = coefficients.length - 1; k >= 0; k--) {
            double next = re * z.getReal() - im * z.getImaginary() + coefficients[k];
            im = re * z.getImaginary() + im * z.getReal();
            re = next;
        }
        return new Complex(re, im);
    }
}
