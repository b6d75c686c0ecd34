package org.schumannlab.cavity;

import org.apache.commons.math3.complex.Complex;
import org.schumannlab.Internal;

/**
 * The complex electric and magnetic heights, and the published formulas of the approximate models. The frequency
 * f is in Hz, and complex so that the resonances can be found.
 */
@Internal
public record Heights(Complex electricKm, Complex magneticKm) {
    private static final Complex QUARTER_TURN = new Complex(0, Math.PI / 2);

    /** The heights of the knee model of Mushtak and Williams (2002), with the parameters that schupy uses. */
    static Heights knee(Complex f) {
        double kneeHz = 10;
        double above = 2.9;
        double below = 8.3;
        double magneticHz = 8;
        // ½ ln(1 + x²) − i atan x = ln(1 − ix), with x = f_k/f.
        Complex bend =
                Complex.ONE.subtract(Complex.I.multiply(kneeHz).divide(f)).log();
        Complex electric = f.divide(kneeHz)
                .log()
                .add(QUARTER_TURN)
                .multiply(above)
                .add(bend.multiply(above - below))
                .add(55);
        Complex scale = f.reciprocal().subtract(1 / magneticHz).multiply(6.5).add(4);
        return new Heights(
                electric,
                f.divide(magneticHz)
                        .log()
                        .add(QUARTER_TURN)
                        .multiply(scale)
                        .negate()
                        .add(96.5));
    }

    /** The heights by day after Kulak and Mlynarczyk (2013), with the coefficients that schupy uses. */
    static Heights day(Complex f) {
        Complex y = f.reciprocal().multiply(1.7);
        return new Heights(
                new Complex(51.1, 2.98)
                        .subtract(y.log().multiply(1.9))
                        .add(y.pow(0.822).multiply(new Complex(-2.45, 8.80)))
                        .add(y.pow(1.645).multiply(new Complex(-2.84, -1.86))),
                new Complex(101.5, -7.0).add(f.divide(7.7).log().multiply(new Complex(-3.1, 0.9))));
    }

    /** The heights by night after Kulak and Mlynarczyk (2013), with the coefficients that schupy uses. */
    static Heights night(Complex f) {
        Complex x = f.reciprocal().multiply(7.7);
        return new Heights(
                new Complex(67.5, 3.14)
                        .subtract(x.log().multiply(2))
                        .add(x.pow(0.813).multiply(new Complex(-2.54, 8.70)))
                        .add(x.pow(1.626).multiply(new Complex(-2.72, -1.92))),
                new Complex(114.7, -13.2).add(f.divide(7.7).log().multiply(new Complex(-8.4, 2.0))));
    }

    /** Interpolates linearly: a share of 0 gives these heights, and a share of 1 gives the others. */
    public Heights towards(Heights other, double share) {
        return new Heights(
                electricKm.add(other.electricKm.subtract(electricKm).multiply(share)),
                magneticKm.add(other.magneticKm.subtract(magneticKm).multiply(share)));
    }

    /** The eigenvalue λ = (ka)² h_m/h_e that these heights give. */
    public Complex eigenvalue(Complex f, double radiusKm) {
        Complex ka = f.multiply(Radial.WAVENUMBER_PER_HZ * 1e3 * radiusKm);
        return ka.multiply(ka).multiply(magneticKm).divide(electricKm);
    }

    Heights meanWith(Heights other) {
        return new Heights(
                electricKm.add(other.electricKm).divide(2),
                magneticKm.add(other.magneticKm).divide(2));
    }
}
