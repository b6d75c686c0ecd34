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
    /** The Gauss points of a step, as shares of its length. */
    private static final double FIRST = 0.5 - Math.sqrt(3) / 6;

    private static final double SECOND = 1 - FIRST;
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

    /** m of the last step, where Ω² = m. */
    private double mr;

    private double mi;

    /** Runs the sweep, with each step of the mesh cut into {@code parts}. */
    Sweep(Radial radial, Mesh mesh, int parts, Complex lambda, @Nullable Observer observer) {
        this.radial = radial;
        lambdaR = lambda.getReal();
        lambdaI = lambda.getImaginary();
        start(mesh, lambda);
        Complex scale = Complex.ONE;
        for (int i = mesh.size() - 1; i >= 0; i--) {
            double h = mesh.length(i) / parts;
            double toFirst = Math.exp(-mesh.rate(i) * h * FIRST);
            double toSecond = Math.exp(-mesh.rate(i) * h * SECOND);
            double sigma = mesh.sigmaAtTop(i);
            double r = radial.radiusMetres + mesh.top(i);
            for (int j = 0; j < parts; j++) {
                step(h, r - h * FIRST, sigma * toFirst, r - h * SECOND, sigma * toSecond);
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
     * Steps down by h with Ω = [[c, b], [e, −c]]. exp Ω is proportional to C + SΩ, where S/C is the Padé approximant of
     * tanh √m/√m, accurate to eighth order.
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

        // C = 1 + 3m/7 + m²/105 and S = 1 + 2m/21.
        double tr = 3. / 7 + mr * (1. / 105);
        double ti = mi * (1. / 105);
        double bigCr = 1 + (mr * tr - mi * ti);
        double bigCi = mr * ti + mi * tr;
        double dBigCr = dmr * (2 * tr - 3. / 7) - dmi * 2 * ti;
        double dBigCi = dmr * 2 * ti + dmi * (2 * tr - 3. / 7);
        double sr = 1 + mr * (2. / 21);
        double si = mi * (2. / 21);
        double dsr = dmr * (2. / 21);
        double dsi = dmi * (2. / 21);

        // (x, y) = Ω(u, w).
        double xr = cr * ur - ci * ui + (br * wr - bi * wi);
        double xi = cr * ui + ci * ur + (br * wi + bi * wr);
        double yr = er * ur - ei * ui - (cr * wr - ci * wi);
        double yi = er * ui + ei * ur - (cr * wi + ci * wr);
        double dxr = dcr * ur - dci * ui + (cr * dur - ci * dui) + (br * dwr - bi * dwi);
        double dxi = dcr * ui + dci * ur + (cr * dui + ci * dur) + (br * dwi + bi * dwr);
        double dyr = der * ur - dei * ui + (er * dur - ei * dui) - (dcr * wr - dci * wi + (cr * dwr - ci * dwi));
        double dyi = der * ui + dei * ur + (er * dui + ei * dur) - (dcr * wi + dci * wr + (cr * dwi + ci * dwr));

        double next =
                dBigCr * ur - dBigCi * ui + (bigCr * dur - bigCi * dui) + (dsr * xr - dsi * xi + (sr * dxr - si * dxi));
        dui = dBigCr * ui + dBigCi * ur + (bigCr * dui + bigCi * dur) + (dsr * xi + dsi * xr + (sr * dxi + si * dxr));
        dur = next;
        next = dBigCr * wr - dBigCi * wi + (bigCr * dwr - bigCi * dwi) + (dsr * yr - dsi * yi + (sr * dyr - si * dyi));
        dwi = dBigCr * wi + dBigCi * wr + (bigCr * dwi + bigCi * dwr) + (dsr * yi + dsi * yr + (sr * dyi + si * dyr));
        dwr = next;
        next = bigCr * ur - bigCi * ui + (sr * xr - si * xi);
        ui = bigCr * ui + bigCi * ur + (sr * xi + si * xr);
        ur = next;
        next = bigCr * wr - bigCi * wi + (sr * yr - si * yi);
        wi = bigCr * wi + bigCi * wr + (sr * yi + si * yr);
        wr = next;
    }

    /** The factor √(C² − mS²) by which the last step's matrix exceeds exp Ω, whose determinant is 1. */
    private Complex lastFactor() {
        Complex m = new Complex(mr, mi);
        Complex c = m.divide(105).add(3. / 7).multiply(m).add(1);
        Complex s = m.multiply(2. / 21).add(1);
        return c.multiply(c).subtract(m.multiply(s).multiply(s)).sqrt();
    }
}
