package org.schumannlab.cavity;

import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * One integration of the radial problem from the top of a mesh to the ground, by the fourth-order Magnus method. It
 * carries (u, w) and their derivatives by λ, all up to a common factor.
 *
 * <p>Real and imaginary parts are named as in {@link MagnusStep}.
 */
final class Sweep {

    /** Steps are taken in batches, stage by stage, because the processor then overlaps their arithmetic. */
    private static final int BATCH = 16;

    private final Radial radial;

    private double ur = 1;
    private double ui;
    private double wr;
    private double wi;
    private double dur;
    private double dui;
    private double dwr;
    private double dwi;

    /** The true u² and w² are this factor times the squares of the carried values. */
    private double scaleR = 1;

    private double scaleI;

    /**
     * Runs the sweep, with each step of the mesh cut into {@code parts}, a power of two.
     *
     * @param squares if given, takes the real and imaginary parts of u² and w²: four numbers at the top of the mesh, and four after each step
     */
    Sweep(Radial radial, Mesh mesh, int parts, Complex lambda, double @Nullable [] squares) {
        this.radial = radial;
        start(mesh, lambda);
        if (squares != null) {
            record(squares, 0);
        }
        MagnusStep[] batch = new MagnusStep[BATCH];
        for (int i = 0; i < BATCH; i++) {
            batch[i] = new MagnusStep();
        }
        Steps steps = mesh.steps(parts);
        for (int first = 0; first < steps.length.length; first += BATCH) {
            int count = Math.min(BATCH, steps.length.length - first);
            for (int i = 0; i < count; i++) {
                batch[i].setOmega(radial, lambda, steps, first + i);
            }
            for (int i = 0; i < count; i++) {
                batch[i].setK();
            }
            for (int i = 0; i < count; i++) {
                apply(batch[i]);
                if (squares != null) {
                    removeExcess(batch[i]);
                    record(squares, 4 * (first + i + 1));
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

    /** At the top the wave only goes up: w/u = −γ/ε. */
    private void start(Mesh mesh, Complex lambda) {
        double r = radial.radiusMetres + mesh.top(mesh.size() - 1);
        Complex epsilon = radial.epsilon(mesh.sigmaAtTop(mesh.size() - 1));
        Complex gamma = radial.gamma(lambda, mesh.top(mesh.size() - 1), mesh.sigmaAtTop(mesh.size() - 1));
        Complex w = gamma.divide(epsilon).negate();
        Complex dw = gamma.multiply(epsilon).multiply(-2 * r * r).reciprocal();
        wr = w.getReal();
        wi = w.getImaginary();
        dwr = dw.getReal();
        dwi = dw.getImaginary();
    }

    /** A step's matrix K + Ω exceeds exp Ω, whose determinant is 1, by the root of its own determinant. */
    private void removeExcess(MagnusStep step) {
        double re = step.determinantRe();
        double im = step.determinantIm();
        double inverse = 1 / (re * re + im * im);
        double next = (scaleR * re + scaleI * im) * inverse;
        scaleI = (scaleI * re - scaleR * im) * inverse;
        scaleR = next;
    }

    private void record(double[] squares, int at) {
        double re = ur * ur - ui * ui;
        double im = 2 * ur * ui;
        squares[at] = scaleR * re - scaleI * im;
        squares[at + 1] = scaleR * im + scaleI * re;
        re = wr * wr - wi * wi;
        im = 2 * wr * wi;
        squares[at + 2] = scaleR * re - scaleI * im;
        squares[at + 3] = scaleR * im + scaleI * re;
    }

    private void apply(MagnusStep step) {
        // K + Ω = [[a, b], [e, z]].
        double ar = step.bigKr + step.cr;
        double ai = step.bigKi + step.ci;
        double zr = step.bigKr - step.cr;
        double zi = step.bigKi - step.ci;
        double br = step.br;
        double bi = step.bi;
        double er = step.er;
        double ei = step.ei;
        double der = step.der;
        double dei = step.dei;
        double dar = step.dBigKr + step.dcr;
        double dai = step.dBigKi + step.dci;
        double dzr = step.dBigKr - step.dcr;
        double dzi = step.dBigKi - step.dci;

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
}
