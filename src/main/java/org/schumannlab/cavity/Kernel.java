package org.schumannlab.cavity;

import org.apache.commons.math3.complex.Complex;
import org.schumannlab.math.Constants;

/**
 * How a²w/u on the ground changes with the profile, at a fixed λ: by ∫ value · δ(lg σ) dz, with z in km and value = a²
 * (u′² + λu²/r²)(ε − 1)/ε² · ln 10/u(0)². At an eigenvalue, that integral over N⁰ is δλ.
 */
final class Kernel {
    /** The points rise from the ground, through the top of every part of every step. */
    final double[] altitudesKm;

    /** The real and imaginary parts of the value at each point. */
    final double[] re;

    final double[] im;

    /** The integral of the value over all that is above the mesh. */
    final Complex above;

    /** N⁰ at this λ. */
    final Complex heightMetres;

    Kernel(Radial radial, Mesh mesh, int parts, Complex lambda) {
        Steps steps = mesh.steps(parts);
        int last = steps.length.length;
        double[] squares = new double[4 * (last + 1)];
        heightMetres = new Sweep(radial, mesh, parts, lambda, squares).heightMetres();
        double a = radial.radiusMetres;
        Complex scale = new Complex(squares[4 * last], squares[4 * last + 1])
                .reciprocal()
                .multiply(a * a * Constants.LN_10 * 1e3);
        Complex factor = scale.multiply(radial.epsilonPerSigma);
        double topSigma = mesh.sigmaAtTop(mesh.size() - 1);
        double topMetres = mesh.top(mesh.size() - 1);
        altitudesKm = new double[last + 1];
        re = new double[last + 1];
        im = new double[last + 1];
        fill(radial, steps, topMetres, topSigma, lambda, factor, squares);
        // Above the mesh the wave falls as exp(−γz).
        above = value(last).divide(radial.gamma(lambda, topMetres, topSigma).multiply(2e3));
    }

    /** Sets the points from the squares of u and w, which run from the top down. */
    private void fill(
            Radial radial,
            Steps steps,
            double topMetres,
            double topSigma,
            Complex lambda,
            Complex factor,
            double[] squares) {
        int last = re.length - 1;
        double a = radial.radiusMetres;
        Complex perSigma = radial.epsilonPerSigma;
        for (int i = 0; i <= last; i++) {
            double z = i == 0 ? topMetres : steps.bottom[i - 1];
            double sigma = i == 0 ? topSigma : steps.bottomSigma[i - 1];
            double epsR = 1 + sigma * perSigma.getReal();
            double epsI = sigma * perSigma.getImaginary();
            // q = 1/(εr), and the sum is w² + λq²u².
            double inverse = 1 / ((epsR * epsR + epsI * epsI) * (a + z));
            double squareR = (epsR * epsR - epsI * epsI) * inverse * inverse;
            double squareI = -2 * epsR * epsI * inverse * inverse;
            double byR = lambda.getReal() * squareR - lambda.getImaginary() * squareI;
            double byI = lambda.getReal() * squareI + lambda.getImaginary() * squareR;
            double sumR = squares[4 * i + 2] + byR * squares[4 * i] - byI * squares[4 * i + 1];
            double sumI = squares[4 * i + 3] + byR * squares[4 * i + 1] + byI * squares[4 * i];
            altitudesKm[last - i] = z > 0 ? z / 1e3 : 0;
            re[last - i] = sigma * (factor.getReal() * sumR - factor.getImaginary() * sumI);
            im[last - i] = sigma * (factor.getReal() * sumI + factor.getImaginary() * sumR);
        }
    }

    Complex value(int point) {
        return new Complex(re[point], im[point]);
    }
}
