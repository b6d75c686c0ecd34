package org.schumannlab.math;

import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/** Interpolation of a complex function of a real variable on one interval, through Chebyshev–Lobatto nodes. */
public final class Chebyshev {
    /** The number of nodes. */
    public static final int SIZE = 19;

    private static final int DEGREE = SIZE - 1;
    private static final double[] COSINES = IntStream.range(0, 2 * DEGREE)
            .mapToDouble(k -> Math.cos(Math.PI * k / DEGREE))
            .toArray();

    private final double from;
    private final double to;
    private final int degree;
    private final double[] re;
    private final double[] im;

    /**
     * Finds the polynomial through the function's values.
     *
     * @param values the function's value at each {@link #node}, or at every second, third or sixth one
     */
    public Chebyshev(double from, double to, Complex[] values) {
        this.from = from;
        this.to = to;
        degree = values.length - 1;
        re = new double[values.length];
        im = new double[values.length];
        int stride = DEGREE / degree;
        if (stride * degree != DEGREE) {
            throw new IllegalArgumentException(values.length + " values do not lie on the nodes.");
        }
        for (int k = 0; k <= degree; k++) {
            for (int j = 0; j <= degree; j++) {
                double weight =
                        COSINES[stride * k * (degree - j) % (2 * DEGREE)] * endWeight(j) * endWeight(k) * 2 / degree;
                re[k] += weight * values[j].getReal();
                im[k] += weight * values[j].getImaginary();
            }
        }
    }

    /** The position of one node. The nodes rise with the index; the first and the last are the interval's ends. */
    public static double node(double from, double to, int index) {
        return from + (to - from) * (1 - COSINES[index]) / 2;
    }

    /** An estimate of the relative error, from the last two coefficients. */
    public double error() {
        return (size(degree) + size(degree - 1)) / size(0);
    }

    private double size(int k) {
        return Math.sqrt(re[k] * re[k] + im[k] * im[k]);
    }

    /** The polynomial's value at x, by Clenshaw's recurrence. */
    public Complex at(double x) {
        double s = (2 * x - from - to) / (to - from);
        double re1 = 0;
        double re2 = 0;
        double im1 = 0;
        double im2 = 0;
        for (int k = degree; k > 0; k--) {
            double nextRe = re[k] - re2 + 2 * s * re1;
            double nextIm = im[k] - im2 + 2 * s * im1;
            re2 = re1;
            im2 = im1;
            re1 = nextRe;
            im1 = nextIm;
        }
        return new Complex(re[0] - re2 + s * re1, im[0] - im2 + s * im1);
    }

    private double endWeight(int index) {
        return index == 0 || index == degree ? 0.5 : 1;
    }
}
