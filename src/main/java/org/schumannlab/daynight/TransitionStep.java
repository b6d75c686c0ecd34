package org.schumannlab.daynight;

import org.apache.commons.math3.complex.Complex;

/**
 * Carries all orders over one step of the transition, with an error of about 1e-9 that does not grow with m.
 *
 * <p>This is Ixaru's constant perturbation method (Numerical Methods for Differential Equations and Applications, 1984),
 * to all orders in V. On the step, t runs from 0 to 1 and V is a polynomial. With z = mt·length, ηₖ = iₖ(z)/zᵏ (modified
 * spherical Bessel functions) and φₖ = t²ᵏ⁺¹ηₖ, the two solutions of w″ = (m² + V) w are
 *
 * <pre>u = cosh z + Σ Cₖφₖ with C₀ = ½∫V,   and   v = Σ Cₖφₖ with C₀ = 1,   where 2(tCₖ′ + kCₖ) = VCₖ₋₁ − Cₖ₋₁″.</pre>
 *
 * The polynomials Cₖ do not depend on m, and the ηₖ do not depend on the frequency. Immutable.
 */
final class TransitionStep {
    /** The number of Chebyshev nodes for V, and of the polynomials Cₖ. */
    private static final int NODES = 10;

    private static final int TERMS = 10;

    /** The number of entries for each order in a Bessel table: cosh z, and then η₀, η₁, … */
    private static final int STRIDE = TERMS + 1;

    private static final double LARGEST_TAIL = 3e-9;
    private static final double LARGEST_POTENTIAL = 2;

    /** Two tables: cos(kθⱼ) at the nodes, and the coefficients of 1, t, t², … in Tₖ(2t − 1). */
    private static final double[][] COSINES = new double[NODES][NODES];

    private static final double[][] POWERS = new double[NODES][NODES];

    static {
        for (int k = 0; k < NODES; k++) {
            POWERS[k][0] = k % 2 == 0 ? 1 : -1;
            for (int j = 0; j < NODES; j++) {
                COSINES[k][j] = Math.cos(k * Math.PI * (j + 0.5) / NODES);
                if (j > 0) {
                    POWERS[k][j] = -POWERS[k][j - 1] * (k * k - (j - 1) * (j - 1)) / (j * (j - 0.5));
                }
            }
        }
    }

    private final double length;
    private final double roughness;

    /**
     * The polynomials Cₖ of the two solutions. Row k holds the real and the imaginary part of each coefficient in turn.
     */
    private final double[][] u = new double[TERMS][];

    private final double[][] v = new double[TERMS][];

    TransitionStep(Transition transition, double from, double to) {
        length = to - from;
        Complex[] samples = new Complex[NODES];
        double largest = 0;
        for (int j = 0; j < NODES; j++) {
            samples[j] = transition.potential(from + length * (1 + COSINES[1][j]) / 2);
            largest = Math.max(largest, samples[j].abs() * length * length);
        }
        double[] potential = new double[2 * NODES];
        double tail = 0;
        for (int k = 0; k < NODES; k++) {
            double re = 0;
            double im = 0;
            for (int j = 0; j < NODES; j++) {
                double weight = COSINES[k][j] * (k == 0 ? 1 : 2) * length * length / NODES;
                re += weight * samples[j].getReal();
                im += weight * samples[j].getImaginary();
            }
            for (int j = 0; j <= k; j++) {
                potential[2 * j] += re * POWERS[k][j];
                potential[2 * j + 1] += im * POWERS[k][j];
            }
            // The last coefficient may be small by symmetry, so a tenth of the one before it counts too.
            tail = (k == NODES - 1 ? tail / 10 : 0) + Math.abs(re) + Math.abs(im);
        }
        roughness = Math.max(tail / LARGEST_TAIL, largest / LARGEST_POTENTIAL);
        u[0] = new double[4 * TERMS + 4];
        v[0] = new double[4 * TERMS + 4];
        v[0][0] = 1;
        for (int i = 0; i < potential.length; i++) {
            u[0][i + 2] = potential[i] / (2 * (i / 2 + 1));
        }
        for (int k = 1; k < TERMS; k++) {
            u[k] = next(u[k - 1], potential, k);
            v[k] = next(v[k - 1], potential, k);
        }
    }

    /** How fast V changes on this step. The step is short enough for the stated error if this is at most 1. */
    double roughness() {
        return roughness;
    }

    private static double[] next(double[] before, double[] potential, int k) {
        double[] c = new double[before.length - 4];
        for (int j = 0; 2 * j < c.length; j++) {
            double re = -(j + 1) * (j + 2) * before[2 * j + 4];
            double im = -(j + 1) * (j + 2) * before[2 * j + 5];
            for (int i = 0; i <= Math.min(j, NODES - 1); i++) {
                int at = 2 * (j - i);
                re += potential[2 * i] * before[at] - potential[2 * i + 1] * before[at + 1];
                im += potential[2 * i] * before[at + 1] + potential[2 * i + 1] * before[at];
            }
            c[2 * j] = re / (2 * (j + k));
            c[2 * j + 1] = im / (2 * (j + k));
        }
        return c;
    }

    /**
     * Tabulates cosh z and the ηₖ, each divided by exp(z), for the first {@code count} orders at a distance in s from
     * the step's start.
     */
    static double[] besselTable(Orders orders, int count, double distance) {
        double[] table = new double[count * STRIDE];
        for (int j = 0, at = 0; j < count; j++, at += STRIDE) {
            double z = orders.m[j] * distance;
            double decay = Math.exp(-z);
            if (z > 2 * TERMS) {
                table[at] = (1 + decay * decay) / 2;
                table[at + 1] = (1 - decay * decay) / (2 * z);
                for (int k = 1; k < TERMS; k++) {
                    table[at + k + 1] = (table[at + k - 1] - (2 * k - 1) * table[at + k]) / (z * z);
                }
            } else {
                table[at + TERMS] = decay * besselSeries(TERMS - 1, z);
                table[at + TERMS - 1] = decay * besselSeries(TERMS - 2, z);
                for (int k = TERMS - 1; k > 0; k--) {
                    table[at + k - 1] = z * z * table[at + k + 1] + (2 * k - 1) * table[at + k];
                }
            }
        }
        return table;
    }

    private static double besselSeries(int k, double z) {
        double divisor = 1;
        for (int i = 1; i <= k; i++) {
            divisor *= 2 * i + 1;
        }
        double sum = 1;
        double term = 1;
        for (int n = 1; term > 1e-17 * sum; n++) {
            term *= z * z / (2 * n * (2 * n + 2 * k + 1));
            sum += term;
        }
        return sum / divisor;
    }

    /** Writes w and w′ at a distance from the step's start, given those at the start and that distance's table. */
    void carry(Waves start, double distance, double[] table, Orders orders, int count, Waves out) {
        double t = distance / length;
        double[] a = factors(u, t);
        double[] b = factors(v, t);
        a[0] = 1;
        for (int j = 0; j < count; j++) {
            double uRe = 0;
            double uIm = 0;
            double duRe = orders.m[j] * orders.m[j] * length * distance * table[j * STRIDE + 1];
            double duIm = 0;
            double vRe = 0;
            double vIm = 0;
            double dvRe = 0;
            double dvIm = 0;
            for (int k = 0; k < STRIDE; k++) {
                double eta = table[j * STRIDE + k];
                uRe += eta * a[4 * k];
                uIm += eta * a[4 * k + 1];
                duRe += eta * a[4 * k + 2];
                duIm += eta * a[4 * k + 3];
                vRe += eta * b[4 * k];
                vIm += eta * b[4 * k + 1];
                dvRe += eta * b[4 * k + 2];
                dvIm += eta * b[4 * k + 3];
            }
            double re = start.re[j];
            double im = start.im[j];
            double slopeRe = start.slopeRe[j] * length;
            double slopeIm = start.slopeIm[j] * length;
            out.re[j] = uRe * re - uIm * im + vRe * slopeRe - vIm * slopeIm;
            out.im[j] = uRe * im + uIm * re + vRe * slopeIm + vIm * slopeRe;
            out.slopeRe[j] = (duRe * re - duIm * im + dvRe * slopeRe - dvIm * slopeIm) / length;
            out.slopeIm[j] = (duRe * im + duIm * re + dvRe * slopeIm + dvIm * slopeRe) / length;
        }
    }

    /** For each entry of the table, its complex factors in Σ Cₖφₖ and in the derivative of that; φₖ′ = t²ᵏηₖ₋₁. */
    private static double[] factors(double[][] polynomials, double t) {
        double[] factors = new double[4 * STRIDE];
        double power = 1;
        for (int k = 0; k < TERMS; k++, power *= t * t) {
            double[] c = polynomials[k];
            for (int part = 0; part < 2; part++) {
                double value = 0;
                double slope = 0;
                for (int i = c.length - 2 + part; i >= 0; i -= 2) {
                    slope = slope * t + value;
                    value = value * t + c[i];
                }
                factors[4 * k + 4 + part] = value * power * t;
                factors[4 * k + 6 + part] = slope * power * t;
                factors[4 * k + 2 + part] += value * power;
            }
        }
        return factors;
    }
}
