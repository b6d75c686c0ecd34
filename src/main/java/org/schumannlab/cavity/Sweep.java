package org.schumannlab.cavity;

import java.util.Arrays;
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

    /** Receives the solution at the top of the mesh, and after each step. */
    interface Observer {
        void at(double altitudeMetres, Complex epsilon, Complex u, Complex w);
    }

    private final Radial radial;

    private double ur = 1;
    private double ui;
    private double wr;
    private double wi;
    private double dur;
    private double dui;
    private double dwr;
    private double dwi;

    /** Runs the sweep, with each step of the mesh cut into {@code parts}, a power of two. */
    Sweep(Radial radial, Mesh mesh, int parts, Complex lambda, @Nullable Observer observer) {
        this.radial = radial;
        start(mesh, lambda);
        if (observer != null) {
            int top = mesh.size() - 1;
            observer.at(mesh.top(top), radial.epsilon(mesh.sigmaAtTop(top)), Complex.ONE, new Complex(wr, wi));
        }
        MagnusStep[] batch = new MagnusStep[observer == null ? BATCH : 1];
        Arrays.setAll(batch, i -> new MagnusStep());
        Steps steps = mesh.steps(parts);
        Complex scale = Complex.ONE;
        for (int first = 0; first < steps.length.length; first += batch.length) {
            int count = Math.min(batch.length, steps.length.length - first);
            for (int i = 0; i < count; i++) {
                batch[i].setOmega(radial, lambda, steps, first + i);
            }
            advance(batch, count);
            if (observer != null) {
                scale = scale.divide(batch[0].excess());
                observer.at(
                        steps.bottom[first],
                        radial.epsilon(steps.bottomSigma[first]),
                        scale.multiply(new Complex(ur, ui)),
                        scale.multiply(new Complex(wr, wi)));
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

    /** Takes the first {@code count} steps of the batch. */
    private void advance(MagnusStep[] batch, int count) {
        for (int i = 0; i < count; i++) {
            batch[i].setK();
        }
        for (int i = 0; i < count; i++) {
            apply(batch[i]);
        }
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
