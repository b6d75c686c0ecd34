package org.schumannlab.recording;

/** The transform's rows for a batch of segments. The values of one row lie side by side, since all sums run over the segments. */
final class Amplitudes {

    /** The element {@code row × segments + segment} belongs to that row and segment. */
    final double[] re;

    final double[] im;

    /** The batch has this many segments. */
    int segments = 1;

    Amplitudes(int rows, int mostSegments) {
        re = new double[rows * mostSegments];
        im = new double[re.length];
    }

    /** Σ Re(X · conj Y) over the segments. With Y = X it is the sum of the powers. */
    double realProduct(Amplitudes other, int row) {
        return dot(re, other.re, row) + dot(im, other.im, row);
    }

    /** Σ Im(X · conj Y) over the segments. */
    double imaginaryProduct(Amplitudes other, int row) {
        return dot(im, other.re, row) - dot(re, other.im, row);
    }

    double power(int row, int segment) {
        int at = row * segments + segment;
        return re[at] * re[at] + im[at] * im[at];
    }

    private double dot(double[] a, double[] b, int row) {
        double sum = 0;
        for (int at = row * segments; at < (row + 1) * segments; at++) {
            sum += a[at] * b[at];
        }
        return sum;
    }
}
