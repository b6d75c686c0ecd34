package org.schumannlab.cavity;

import org.apache.commons.math3.complex.Complex;

/**
 * An eigenfrequency of the cavity: the complex f with ν(f) = n.
 *
 * @param mode the mode number n, counted from 1
 */
public record Resonance(int mode, Complex complexFrequencyHz) {

    /** The real part of the eigenfrequency, in Hz. */
    public double frequencyHz() {
        return complexFrequencyHz.getReal();
    }

    /** The quality factor Q = Re f/(2 Im f). */
    public double q() {
        return complexFrequencyHz.getReal() / (2 * complexFrequencyHz.getImaginary());
    }
}
