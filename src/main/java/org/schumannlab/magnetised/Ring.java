package org.schumannlab.magnetised;

import java.util.Arrays;

/**
 * The spherical harmonics Y = P(θ) exp(imφ) up to one degree, on a ring of colatitude θ and on its mirror image at π − θ. Each
 * has ∫|Y|² dΩ = 1. Immutable.
 *
 * <p>A series holds four numbers for each order m ≥ 0 and each degree n ≥ m, with n running fastest: the complex coefficients of
 * the orders m and −m. For m = 0 the second is zero. The orders on a ring are held as an FFT takes them.
 */
final class Ring {

    final int degree;
    final double theta;
    final double sine;

    /** P and dP/dθ for each order and degree. */
    final double[] values;

    final double[] slopes;

    /** The ring must not lie at a pole. */
    Ring(int degree, double theta) {
        this(degree, degree, theta);
    }

    /** The harmonics of order zero alone. */
    static Ring zonal(int degree, double theta) {
        return new Ring(degree, 0, theta);
    }

    private Ring(int degree, int highestOrder, double theta) {
        this.degree = degree;
        this.theta = theta;
        sine = Math.sin(theta);
        values = new double[index(degree, degree, highestOrder) / 2 + 1];
        slopes = new double[values.length];
        double cosine = Math.cos(theta);
        double first = Math.sqrt(1 / (4 * Math.PI));
        for (int m = 0, at = 0; m <= highestOrder; m++) {
            double before = 0;
            double value = first;
            double link = 0;
            for (int n = m; n <= degree; n++, at++) {
                values[at] = value;
                slopes[at] = (n * cosine * value - (2 * n + 1) * link * before) / sine;
                double nextLink = Math.sqrt((n + 1.0 - m) * (n + 1 + m) / ((2 * n + 1) * (2 * n + 3)));
                double next = (cosine * value - link * before) / nextLink;
                before = value;
                value = next;
                link = nextLink;
            }
            first *= sine * Math.sqrt((2 * m + 3.0) / (2 * m + 2));
        }
    }

    /** The number of complex coefficients in a series. */
    static int size(int degree) {
        return (degree + 1) * (degree + 2);
    }

    /** The place of one harmonic among a series' complex coefficients. */
    static int index(int degree, int n, int m) {
        int order = Math.abs(m);
        return order * (2 * degree + 3 - order) + 2 * (n - order) + (m < 0 ? 1 : 0);
    }

    /** Writes the orders of a series, or of its derivative by θ, on this ring and on its mirror image. */
    void spread(double[] series, boolean slope, double[] north, double[] south) {
        double[] table = slope ? slopes : values;
        double mirror = slope ? -1 : 1;
        Arrays.fill(north, 0);
        Arrays.fill(south, 0);
        for (int m = 0, start = 0; m <= degree; start += degree + 1 - m, m++) {
            int end = start + degree + 1 - m;
            int negative = m == 0 ? 0 : north.length - 2 * m;
            for (int parity = 0; parity < 2; parity++) {
                double re = 0;
                double im = 0;
                double negativeRe = 0;
                double negativeIm = 0;
                for (int at = start + parity; at < end; at += 2) {
                    double value = table[at];
                    re += value * series[4 * at];
                    im += value * series[4 * at + 1];
                    negativeRe += value * series[4 * at + 2];
                    negativeIm += value * series[4 * at + 3];
                }
                double sign = parity == 0 ? mirror : -mirror;
                add(north, south, 2 * m, sign, re, im);
                add(north, south, negative, sign, negativeRe, negativeIm);
            }
        }
    }

    private static void add(double[] north, double[] south, int at, double sign, double re, double im) {
        north[at] += re;
        north[at + 1] += im;
        south[at] += sign * re;
        south[at + 1] += sign * im;
    }

    /** The transpose of {@link #spread}: adds the orders on the two rings to a series. */
    void gather(double[] north, double[] south, boolean slope, double[] series) {
        double[] table = slope ? slopes : values;
        double mirror = slope ? -1 : 1;
        for (int m = 0, start = 0; m <= degree; start += degree + 1 - m, m++) {
            int end = start + degree + 1 - m;
            int negative = north.length - 2 * m;
            for (int parity = 0; parity < 2; parity++) {
                double sign = parity == 0 ? mirror : -mirror;
                double re = north[2 * m] + sign * south[2 * m];
                double im = north[2 * m + 1] + sign * south[2 * m + 1];
                double negativeRe = m == 0 ? 0 : north[negative] + sign * south[negative];
                double negativeIm = m == 0 ? 0 : north[negative + 1] + sign * south[negative + 1];
                for (int at = start + parity; at < end; at += 2) {
                    double value = table[at];
                    series[4 * at] += value * re;
                    series[4 * at + 1] += value * im;
                    series[4 * at + 2] += value * negativeRe;
                    series[4 * at + 3] += value * negativeIm;
                }
            }
        }
    }
}
