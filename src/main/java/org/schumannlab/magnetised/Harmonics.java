package org.schumannlab.magnetised;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.ZMatrixRMaj;
import org.jtransforms.fft.DoubleFFT_1D;

/** The tables for series of spherical harmonics up to one degree, in the dipole's coordinates. Immutable. */
final class Harmonics {

    private static final Map<Integer, Harmonics> KNOWN = new ConcurrentHashMap<>();

    final int degree;

    /**
     * The northern rings of the quadrature, and their weights in steradians. They are the Gauss nodes in θ of one hemisphere, so
     * they crowd at the dipole's equator, where h(B) changes within a degree.
     */
    final List<Ring> rings;

    final double[] weights;

    /** The number of nodes on each of those rings. */
    final int columns;

    final DoubleFFT_1D fft;

    /** Evenly spaced northern rings, between which a series is interpolated, and the number of nodes on each. */
    final List<Ring> evenRings;

    final int evenColumns;
    final DoubleFFT_1D evenFft;

    /** The degree of each coefficient of a series. */
    private final int[] degrees;

    private Harmonics(int degree) {
        this.degree = degree;
        GaussIntegrator rule = new GaussIntegratorFactory().legendre(degree * 4 / 5 + 3, 0, Math.PI / 2);
        rings = IntStream.range(0, rule.getNumberOfPoints())
                .mapToObj(i -> new Ring(degree, rule.getPoint(i)))
                .toList();
        weights = IntStream.range(0, rings.size())
                .mapToDouble(i -> 2 * Math.PI * rule.getWeight(i) * rings.get(i).sine)
                .toArray();
        columns = 2 * Integer.highestOneBit(2 * degree + 8);
        fft = new DoubleFFT_1D(columns);
        evenRings = IntStream.range(0, degree)
                .mapToObj(i -> new Ring(degree, (i + 0.5) * Math.PI / (2 * degree)))
                .toList();
        evenColumns = 2 * Integer.highestOneBit(3 * degree);
        evenFft = new DoubleFFT_1D(evenColumns);
        degrees = new int[Ring.size(degree)];
        for (int n = 0; n <= degree; n++) {
            for (int m = 0; m <= n; m++) {
                Arrays.fill(degrees, Ring.index(degree, n, m), Ring.index(degree, n, m) + 2, n);
            }
        }
    }

    static Harmonics of(int degree) {
        return KNOWN.computeIfAbsent(degree, Harmonics::new);
    }

    /** A series with no terms, as a row. */
    ZMatrixRMaj series() {
        return new ZMatrixRMaj(1, degrees.length);
    }

    /** The series whose coefficients depend on their degree alone. */
    ZMatrixRMaj byDegree(IntFunction<Complex> coefficient) {
        List<Complex> values =
                IntStream.rangeClosed(0, degree).mapToObj(coefficient).toList();
        ZMatrixRMaj series = series();
        for (int i = 0; i < degrees.length; i++) {
            series.set(
                    0,
                    i,
                    values.get(degrees[i]).getReal(),
                    values.get(degrees[i]).getImaginary());
        }
        return series;
    }

    /** conj(Y) at a point, times a weight, plus its derivatives towards the south and the east, each times a weight. */
    ZMatrixRMaj source(Ring ring, double phi, double value, double south, double east) {
        ZMatrixRMaj series = series();
        for (int m = -degree; m <= degree; m++) {
            double cos = Math.cos(m * phi);
            double sin = -Math.sin(m * phi);
            for (int n = Math.abs(m); n <= degree; n++) {
                int at = Ring.index(degree, n, m);
                double re = value * ring.values[at / 2] + south * ring.slopes[at / 2];
                double im = -east * m * ring.values[at / 2] / ring.sine;
                series.set(0, at, re * cos - im * sin, re * sin + im * cos);
            }
        }
        return series;
    }
}
