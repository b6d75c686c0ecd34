package org.schumannlab.magnetised;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.ZMatrixRMaj;

/**
 * The matrix ∫ [(ka)² conj(Yᵢ) Yⱼ/h_e − ∇conj(Yᵢ)·K∇Yⱼ] dΩ at one frequency. It is never formed: a series is summed on the
 * rings of the quadrature, weighted there, and expanded again. Immutable.
 *
 * <p>With u± = ∂u/∂θ ± (i/sin θ) ∂u/∂φ, the tensor K is diagonal, and ∇conj(v)·K∇u = conj(v₊)u₊/(2h₊) + conj(v₋)u₋/(2h₋).
 */
final class TelegraphMatrix {

    final Harmonics harmonics;

    /** The heights along the northern rings, in the field as it is. */
    final List<Medium.Parallel> parallels;

    /** For each ring and then its mirror image, the complex weights of u, u₊ and u₋ at the nodes. */
    private final double[][][] weights;

    /** The means over the globe of (ka)²/h_e and of p. */
    private final Complex meanMass;

    private final Complex meanP;

    /** The matrix with the field reversed is the transposed one. */
    TelegraphMatrix(Harmonics harmonics, Globe globe, Medium medium, boolean transposed) {
        this.harmonics = harmonics;
        double[][] shares = globe.nightShares(harmonics);
        weights = new double[shares.length][][];
        parallels = harmonics.rings.stream()
                .map(ring -> medium.along(globe.upwardNt(ring.theta)))
                .toList();
        for (int i = 0; i < harmonics.rings.size(); i++) {
            Medium.Parallel north = transposed ? parallels.get(i).reversed() : parallels.get(i);
            double area = harmonics.weights[i] / harmonics.columns;
            weights[2 * i] = weights(north, shares[2 * i], medium.kaSquared.multiply(area), -area / 2);
            weights[2 * i + 1] =
                    weights(north.reversed(), shares[2 * i + 1], medium.kaSquared.multiply(area), -area / 2);
        }
        meanMass = mean(0);
        meanP = mean(1).add(mean(2)).negate();
    }

    private static double[][] weights(Medium.Parallel parallel, double[] shares, Complex mass, double stiffness) {
        Medium.Local day = parallel.day();
        Medium.Local night = parallel.night();
        return new double[][] {
            quotients(mass, day.electric(), night.electric(), shares),
            quotients(new Complex(stiffness), day.plus(), night.plus(), shares),
            quotients(new Complex(stiffness), day.minus(), night.minus(), shares)
        };
    }

    /** The factor divided by the height at each node. */
    private static double[] quotients(Complex factor, Complex day, Complex night, double[] shares) {
        double[] quotients = new double[2 * shares.length];
        for (int i = 0; i < shares.length; i++) {
            double re = day.getReal() + shares[i] * (night.getReal() - day.getReal());
            double im = day.getImaginary() + shares[i] * (night.getImaginary() - day.getImaginary());
            double scale = 1 / (re * re + im * im);
            quotients[2 * i] = scale * (factor.getReal() * re + factor.getImaginary() * im);
            quotients[2 * i + 1] = scale * (factor.getImaginary() * re - factor.getReal() * im);
        }
        return quotients;
    }

    private Complex mean(int part) {
        double re = 0;
        double im = 0;
        for (double[][] ring : weights) {
            for (int i = 0; i < ring[part].length; i += 2) {
                re += ring[part][i];
                im += ring[part][i + 1];
            }
        }
        return new Complex(re, im).divide(4 * Math.PI);
    }

    /** λ of the uniform cavity that has this one's means of 1/h_e and of p. */
    Complex meanEigenvalue() {
        return meanMass.divide(meanP);
    }

    /** The inverse of that cavity's matrix, which is diagonal, at the degree n. */
    Complex meanInverse(int n) {
        return meanMass.subtract(meanP.multiply(n * (n + 1.0))).reciprocal();
    }

    ZMatrixRMaj times(ZMatrixRMaj series) {
        ZMatrixRMaj product = harmonics.series();
        double[][] values = new double[2][2 * harmonics.columns];
        double[][] slopes = new double[2][2 * harmonics.columns];
        double[] minus = new double[2 * harmonics.columns];
        for (int i = 0; i < harmonics.rings.size(); i++) {
            Ring ring = harmonics.rings.get(i);
            ring.spread(series.data, false, values[0], values[1]);
            ring.spread(series.data, true, slopes[0], slopes[1]);
            for (int half = 0; half < 2; half++) {
                weigh(ring, weights[2 * i + half], values[half], slopes[half], minus);
            }
            ring.gather(values[0], values[1], false, product.data);
            ring.gather(slopes[0], slopes[1], true, product.data);
        }
        return product;
    }

    /** Turns the orders of u and ∂u/∂θ on one ring into the factors of conj(Y) and of its derivative. */
    private void weigh(Ring ring, double[][] weight, double[] value, double[] slope, double[] minus) {
        int length = value.length;
        double perOrder = 1 / ring.sine;
        for (int i = 0; i < length; i++) {
            double turn = order(i, length) * perOrder * value[i];
            minus[i] = slope[i] + turn;
            slope[i] -= turn;
        }
        multiply(value, weight[0]);
        multiply(slope, weight[1]);
        multiply(minus, weight[2]);
        for (int i = 0; i < length; i++) {
            value[i] += order(i, length) * perOrder * (minus[i] - slope[i]);
            slope[i] += minus[i];
        }
    }

    private static int order(int at, int length) {
        return (at < length / 2 ? at : at - length) >> 1;
    }

    private void multiply(double[] orders, double[] weight) {
        harmonics.fft.complexInverse(orders, false);
        for (int i = 0; i < orders.length; i += 2) {
            double re = orders[i] * weight[i] - orders[i + 1] * weight[i + 1];
            orders[i + 1] = orders[i] * weight[i + 1] + orders[i + 1] * weight[i];
            orders[i] = re;
        }
        harmonics.fft.complexForward(orders);
    }
}
