package org.schumannlab.cavity;

import org.apache.commons.math3.complex.Complex;

/**
 * A solution of the radial problem.
 *
 * @param heightMetres N⁰
 */
record Root(Complex lambda, Complex heightMetres) {}
