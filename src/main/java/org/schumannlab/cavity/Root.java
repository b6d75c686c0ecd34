package org.schumannlab.cavity;

import org.apache.commons.math3.complex.Complex;

/**
 * A solution of the radial problem.
 *
 * @param heightMetres the normalisation integral N⁰
 */
record Root(Complex lambda, Complex heightMetres) {}
