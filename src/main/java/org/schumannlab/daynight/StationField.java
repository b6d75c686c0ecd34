package org.schumannlab.daynight;

import org.apache.commons.math3.complex.Complex;

/**
 * The field of one vertical stroke at a station, at one frequency.
 *
 * @param electric E_r in V·s/m
 * @param north the northward part of H, in A·s/m
 * @param east the eastward part of H, in A·s/m
 */
public record StationField(Complex electric, Complex north, Complex east) {
    /** Multiplies the field of an impulse by a source's spectrum at this frequency, which gives that source's field. */
    public StationField times(Complex sourceSpectrum) {
        return new StationField(
                electric.multiply(sourceSpectrum), north.multiply(sourceSpectrum), east.multiply(sourceSpectrum));
    }
}
