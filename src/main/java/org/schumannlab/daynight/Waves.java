package org.schumannlab.daynight;

import org.apache.commons.math3.complex.Complex;

/** A solution y and its slope at one s = ln tan(χ/2), for each order. Both are divided by exp(ms), so none overflows. */
final class Waves {
    final double[] re;
    final double[] im;
    final double[] slopeRe;
    final double[] slopeIm;

    Waves(int count) {
        re = new double[count];
        im = new double[count];
        slopeRe = new double[count];
        slopeIm = new double[count];
    }

    /** Replaces y by a·y, and the slope by b·y + c·slope, in the first orders. */
    void transform(Complex a, Complex b, Complex c, int count) {
        for (int j = 0; j < count; j++) {
            double yRe = re[j];
            double yIm = im[j];
            double dRe = slopeRe[j];
            double dIm = slopeIm[j];
            re[j] = a.getReal() * yRe - a.getImaginary() * yIm;
            im[j] = a.getReal() * yIm + a.getImaginary() * yRe;
            slopeRe[j] = b.getReal() * yRe - b.getImaginary() * yIm + c.getReal() * dRe - c.getImaginary() * dIm;
            slopeIm[j] = b.getReal() * yIm + b.getImaginary() * yRe + c.getReal() * dIm + c.getImaginary() * dRe;
        }
    }

    /**
     * The sum y·z′ + y′·z for one order. It is the Wronskian, since the other solution z counts s from the opposite
     * pole.
     */
    Complex wronskian(Waves other, int j) {
        return new Complex(
                re[j] * other.slopeRe[j]
                        - im[j] * other.slopeIm[j]
                        + slopeRe[j] * other.re[j]
                        - slopeIm[j] * other.im[j],
                re[j] * other.slopeIm[j]
                        + im[j] * other.slopeRe[j]
                        + slopeRe[j] * other.im[j]
                        + slopeIm[j] * other.re[j]);
    }

    /** Divides y and the slope of one order by a number. */
    void divide(int j, Complex divisor) {
        double size = divisor.getReal() * divisor.getReal() + divisor.getImaginary() * divisor.getImaginary();
        multiply(j, divisor.getReal() / size, -divisor.getImaginary() / size);
    }

    /** Multiplies y and the slope of one order by a complex number. */
    void multiply(int j, double byRe, double byIm) {
        double next = re[j] * byRe - im[j] * byIm;
        im[j] = re[j] * byIm + im[j] * byRe;
        re[j] = next;
        next = slopeRe[j] * byRe - slopeIm[j] * byIm;
        slopeIm[j] = slopeRe[j] * byIm + slopeIm[j] * byRe;
        slopeRe[j] = next;
    }
}
