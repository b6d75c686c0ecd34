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

    /** Sets Ω for a step of length h, from the radius and σ at its two Gauss points. */
    void setOmega(Radial radial, Complex lambda, double h, double r1, double sigma1, double r2, double sigma2) {
        double lambdaR = lambda.getReal();
        double lambdaI = lambda.getImaginary();
        double kr = radial.kSquared.getReal();
        double ki = radial.kSquared.getImaginary();
        double eps1r = 1 + sigma1 * radial.epsilonPerSigma.getReal();
        double eps1i = sigma1 * radial.epsilonPerSigma.getImaginary();
        double eps2r = 1 + sigma2 * radial.epsilonPerSigma.getReal();
        double eps2i = sigma2 * radial.epsilonPerSigma.getImaginary();

        // p = 1/(r²ε) at the two Gauss points.
        double inverse1 = 1 / (r1 * r1 * (eps1r * eps1r + eps1i * eps1i));
        double inverse2 = 1 / (r2 * r2 * (eps2r * eps2r + eps2i * eps2i));
        double p1r = eps1r * inverse1;
        double p1i = -eps1i * inverse1;
        double p2r = eps2r * inverse2;
        double p2i = -eps2i * inverse2;

        double g = COMMUTATOR * h * h;
        br = -h / 2 * (eps1r + eps2r);
        bi = -h / 2 * (eps1i + eps2i);
        der = -h / 2 * (p1r + p2r);
        dei = -h / 2 * (p1i + p2i);
        er = lambdaR * der - lambdaI * dei + h * kr;
        ei = lambdaR * dei + lambdaI * der + h * ki;
        dcr = g * (eps2r * p1r - eps2i * p1i - (eps1r * p2r - eps1i * p2i));
        dci = g * (eps2r * p1i + eps2i * p1r - (eps1r * p2i + eps1i * p2r));
        double jumpR = g * (eps2r - eps1r);
        double jumpI = g * (eps2i - eps1i);
        cr = lambdaR * dcr - lambdaI * dci - (kr * jumpR - ki * jumpI);
        ci = lambdaR * dci + lambdaI * dcr - (kr * jumpI + ki * jumpR);
    }

    /** Sets K from Ω. The mesh keeps m small, and the series is taken to eighth order in h. */
    void setK() {
        double mr = cr * cr - ci * ci + (br * er - bi * ei);
        double mi = 2 * cr * ci + (br * ei + bi * er);
        double dmr = 2 * (cr * dcr - ci * dci) + (br * der - bi * dei);
        double dmi = 2 * (cr * dci + ci * dcr) + (br * dei + bi * der);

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

    /** The factor √(K² − m) by which K + Ω exceeds exp Ω, whose determinant is 1. */
    Complex excess() {
        return new Complex(bigKr + cr, bigKi + ci)
                .multiply(new Complex(bigKr - cr, bigKi - ci))
                .subtract(new Complex(br, bi).multiply(new Complex(er, ei)))
                .sqrt();
    }
}
