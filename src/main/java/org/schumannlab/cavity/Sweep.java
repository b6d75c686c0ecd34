package org.schumannlab.cavity;

import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * One integration of the radial problem from the top of a mesh to the ground, by the fourth-order Magnus method. It
 * carries (u, w) and their derivatives by λ, all up to a common factor.
 *
 * <p>This is the program's inner loop, so the complex arithmetic is written out: a name ending in {@code r} or {@code
 * i} is a real or an imaginary part, and a leading {@code d} is ∂/∂λ.
 */
final class Sweep {

    private static final double COMMUTATOR = Math.sqrt(3) / 12;

    /** Sees the solution after each step. */
    interface Observer {
        void at(double altitudeMetres, Complex epsilon, Complex u, Complex w);
    }

    private final Radial radial;
    private final double lambdaR;
    private final double lambdaI;
    private double ur = 1;
    private double ui;
    private double wr;
    private double wi;
    private double dur;
    private double dui;
    private double dwr;
    private double dwi;

    /** m and K of the last step. */
    private double mr;

    private double mi;
    private double bigKr;
    private double bigKi;

    /** Runs the sweep, with each step of the mesh cut into {@code parts}, a power of two. */
    Sweep(Radial radial, Mesh mesh, int parts, Complex lambda, @Nullable Observer observer) {
        this.radial = radial;
        lambdaR = lambda.getReal();
        lambdaI = lambda.getImaginary();
        start(mesh, lambda);
        Complex scale = Complex.ONE;
        double share = 1.0 / parts;
        for (int i = mesh.size() - 1; i >= 0; i--) {
            double h = mesh.length(i) * share;
            double toFirst = mesh.upperShare(i);
            double toSecond = mesh.lowerShare(i);
            for (int cut = 1; cut < parts; cut *= 2) {
                toFirst = Math.sqrt(toFirst);
                toSecond = Math.sqrt(toSecond);
            }
            double sigma = mesh.sigmaAtTop(i);
            double r = radial.radiusMetres + mesh.top(i);
            for (int j = 0; j < parts; j++) {
                step(h, r - h * Mesh.UPPER, sigma * toFirst, r - h * (1 - Mesh.UPPER), sigma * toSecond);
                sigma *= toFirst * toSecond;
                r -= h;
                if (observer != null) {
                    scale = scale.divide(lastFactor());
                    observer.at(
                            r - radial.radiusMetres,
                            radial.epsilon(sigma),
                            scale.multiply(new Complex(ur, ui)),
                            scale.multiply(new Complex(wr, wi)));
                }
            }
        }
    }

    /** N⁰ = ika² ∂δ/∂λ = −a² ∂(w/u)/∂λ on the ground. */
    Complex heightMetres() {
        Complex u = new Complex(ur, ui);
        return new Complex(dwr, dwi)
                .subtract(ratio().multiply(new Complex(dur, dui)))
                .divide(u)
                .multiply(-radial.radiusMetres * radial.radiusMetres);
    }

    /** w/u on the ground, which vanishes at an eigenvalue. */
    Complex ratio() {
        return new Complex(wr, wi).divide(new Complex(ur, ui));
    }

    /** At the top the wave only goes up: w/u = −γ/ε with γ² = λ/r² − k²ε and Re γ > 0. */
    private void start(Mesh mesh, Complex lambda) {
        double r = radial.radiusMetres + mesh.top(mesh.size() - 1);
        Complex epsilon = radial.epsilon(mesh.sigmaAtTop(mesh.size() - 1));
        Complex gamma =
                lambda.divide(r * r).subtract(radial.kSquared.multiply(epsilon)).sqrt();
        Complex w = gamma.divide(epsilon).negate();
        Complex dw = gamma.multiply(epsilon).multiply(-2 * r * r).reciprocal();
        wr = w.getReal();
        wi = w.getImaginary();
        dwr = dw.getReal();
        dwi = dw.getImaginary();
    }

    /**
     * Steps down by h with Ω = [[c, b], [e, −c]]. exp Ω is proportional to K + Ω, where Ω² = m and K = √m coth √m. The
     * mesh keeps m small, and the series of K is taken to eighth order in h.
     */
    private void step(double h, double r1, double sigma1, double r2, double sigma2) {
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
        double br = -h / 2 * (eps1r + eps2r);
        double bi = -h / 2 * (eps1i + eps2i);
        double der = -h / 2 * (p1r + p2r);
        double dei = -h / 2 * (p1i + p2i);
        double er = lambdaR * der - lambdaI * dei + h * kr;
        double ei = lambdaR * dei + lambdaI * der + h * ki;
        double dcr = g * (eps2r * p1r - eps2i * p1i - (eps1r * p2r - eps1i * p2i));
        double dci = g * (eps2r * p1i + eps2i * p1r - (eps1r * p2i + eps1i * p2r));
        double jumpR = g * (eps2r - eps1r);
        double jumpI = g * (eps2i - eps1i);
        double cr = lambdaR * dcr - lambdaI * dci - (kr * jumpR - ki * jumpI);
        double ci = lambdaR * dci + lambdaI * dcr - (kr * jumpI + ki * jumpR);

        mr = cr * cr - ci * ci + (br * er - bi * ei);
        mi = 2 * cr * ci + (br * ei + bi * er);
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
        double dBigKr = slopeR * dmr - slopeI * dmi;
        double dBigKi = slopeR * dmi + slopeI * dmr;

        // K + Ω = [[a, b], [e, z]].
        double ar = bigKr + cr;
        double ai = bigKi + ci;
        double zr = bigKr - cr;
        double zi = bigKi - ci;
        double dar = dBigKr + dcr;
        double dai = dBigKi + dci;
        double dzr = dBigKr - dcr;
        double dzi = dBigKi - dci;

        double nextR = dar * ur - dai * ui + (ar * dur - ai * dui) + (br * dwr - bi * dwi);
        double nextI = dar * ui + dai * ur + (ar * dui + ai * dur) + (br * dwi + bi * dwr);
        double held = der * ur - dei * ui + (er * dur - ei * dui) + (dzr * wr - dzi * wi + (zr * dwr - zi * dwi));
        dwi = der * ui + dei * ur + (er * dui + ei * dur) + (dzr * wi + dzi * wr + (zr * dwi + zi * dwr));
        dwr = held;
        dur = nextR;
        dui = nextI;
        nextR = ar * ur - ai * ui + (br * wr - bi * wi);
        nextI = ar * ui + ai * ur + (br * wi + bi * wr);
        held = er * ur - ei * ui + (zr * wr - zi * wi);
        wi = er * ui + ei * ur + (zr * wi + zi * wr);
        wr = held;
        ur = nextR;
        ui = nextI;
    }

    /** The factor √(K² − m) by which the last step's matrix exceeds exp Ω, whose determinant is 1. */
    private Complex lastFactor() {
        Complex bigK = new Complex(bigKr, bigKi);
        return bigK.multiply(bigK).subtract(new Complex(mr, mi)).sqrt();
    }
}
