package org.schumannlab.cavity;

import org.apache.commons.math3.complex.Complex;

/**
 * The matrix of one downward step of the fourth-order Magnus method, with its derivative by λ. With Ω = [[c, b], [e,
 * −c]], exp Ω is proportional to K + Ω, where Ω² = m and K = √m coth √m.
 *
 * <p>This is the program's inner loop, so a step is filled in place and the complex arithmetic is written out: a name
 * ending in {@code r} or {@code i} is a real or an imaginary part, and a leading {@code d} is ∂/∂λ.
 */
final class MagnusStep {
    private static final double COMMUTATOR = Math.sqrt(3) / 12;

    /** Below this |m|, K = 1 + m/3 to 1e-12. That holds in most of the air. */
    private static final double SMALL = 5e-6;

    double br;
    double bi;
    double cr;
    double ci;
    double er;
    double ei;
    double dcr;
    double dci;
    double der;
    double dei;
    double bigKr;
    double bigKi;
    double dBigKr;
    double dBigKi;

    /** Sets Ω for one of the steps. */
    void setOmega(Radial radial, Complex lambda, Steps steps, int index) {
        double h = steps.length[index];
        double sigma1 = steps.upperSigma[index];
        double sigma2 = steps.lowerSigma[index];
        double lambdaR = lambda.getReal();
        double lambdaI = lambda.getImaginary();
        double eps1r = 1 + sigma1 * radial.epsilonPerSigma.getReal();
        double eps1i = sigma1 * radial.epsilonPerSigma.getImaginary();
        double eps2r = 1 + sigma2 * radial.epsilonPerSigma.getReal();
        double eps2i = sigma2 * radial.epsilonPerSigma.getImaginary();

        // At each of the two Gauss points, 1/(r²ε) is conj ε times this.
        double inverse1 = steps.upperInverseSquare[index] / (eps1r * eps1r + eps1i * eps1i);
        double inverse2 = steps.lowerInverseSquare[index] / (eps2r * eps2r + eps2i * eps2i);

        double half = -0.5 * h;
        br = half * (eps1r + eps2r);
        bi = half * (eps1i + eps2i);
        der = half * (eps1r * inverse1 + eps2r * inverse2);
        dei = -half * (eps1i * inverse1 + eps2i * inverse2);
        er = lambdaR * der - lambdaI * dei + h * radial.kSquared.getReal();
        ei = lambdaR * dei + lambdaI * der + h * radial.kSquared.getImaginary();

        double g = COMMUTATOR * h * h;
        dcr = g * (eps2r * eps1r + eps2i * eps1i) * (inverse1 - inverse2);
        dci = g * (eps2i * eps1r - eps2r * eps1i) * (inverse1 + inverse2);
        double jump = g * (sigma2 - sigma1);
        cr = lambdaR * dcr - lambdaI * dci - jump * radial.kSquaredPerSigma.getReal();
        ci = lambdaR * dci + lambdaI * dcr - jump * radial.kSquaredPerSigma.getImaginary();
    }

    /** Sets K from Ω. The mesh keeps m small, and the series is taken to eighth order in h. */
    void setK() {
        double mr = cr * cr - ci * ci + (br * er - bi * ei);
        double mi = 2 * cr * ci + (br * ei + bi * er);
        double dmr = 2 * (cr * dcr - ci * dci) + (br * der - bi * dei);
        double dmi = 2 * (cr * dci + ci * dcr) + (br * dei + bi * der);
        if (Math.abs(mr) + Math.abs(mi) < SMALL) {
            bigKr = 1 + mr * (1. / 3);
            bigKi = mi * (1. / 3);
            dBigKr = dmr * (1. / 3);
            dBigKi = dmi * (1. / 3);
            return;
        }

        // K = 1 + m/3 + m²t with t = −1/45 + 2m/945, and dK/dm = 1/3 − 2m/45 + 2m²/315.
        double squareR = mr * mr - mi * mi;
        double squareI = 2 * mr * mi;
        double tr = mr * (2. / 945) - 1. / 45;
        double ti = mi * (2. / 945);
        bigKr = 1 + mr * (1. / 3) + (squareR * tr - squareI * ti);
        bigKi = mi * (1. / 3) + (squareR * ti + squareI * tr);
        double slopeR = 1. / 3 - mr * (2. / 45) + squareR * (2. / 315);
        double slopeI = squareI * (2. / 315) - mi * (2. / 45);
        dBigKr = slopeR * dmr - slopeI * dmi;
        dBigKi = slopeR * dmi + slopeI * dmr;
    }

    /** The real part of K² − m, the determinant of K + Ω. */
    double determinantRe() {
        return bigKr * bigKr - bigKi * bigKi - (cr * cr - ci * ci) - (br * er - bi * ei);
    }

    double determinantIm() {
        return 2 * (bigKr * bigKi - cr * ci) - (br * ei + bi * er);
    }
}
