package org.schumannlab.cavity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.schumannlab.Reference.error;

import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The solver halves its mesh until it converges, which would hide a wrong term of high order in one step. */
class MagnusStepTest {
    private static final Complex B = new Complex(-0.5, 0.2);
    private static final Complex C = new Complex(0.21, 0.13);
    private static final Complex E = new Complex(-0.11, -0.17);
    private static final Complex C_SLOPE = new Complex(0.7, -0.4);
    private static final Complex E_SLOPE = new Complex(-0.3, 0.9);

    private final MagnusStep step = new MagnusStep();

    @BeforeEach
    void fillTheStep() {
        step.br = B.getReal();
        step.bi = B.getImaginary();
        step.cr = C.getReal();
        step.ci = C.getImaginary();
        step.er = E.getReal();
        step.ei = E.getImaginary();
        step.dcr = C_SLOPE.getReal();
        step.dci = C_SLOPE.getImaginary();
        step.der = E_SLOPE.getReal();
        step.dei = E_SLOPE.getImaginary();
        step.setK();
    }

    /** m = c² + be, after a change of λ. */
    private static Complex m(double change) {
        Complex c = C.add(C_SLOPE.multiply(change));
        return c.multiply(c).add(B.multiply(E.add(E_SLOPE.multiply(change))));
    }

    private static Complex exactK(double change) {
        Complex root = m(change).sqrt();
        return root.divide(root.tanh());
    }

    @Test
    void kDiffersFromItsClosedFormByTheFirstTermLeftOut() {
        Complex leftOut = m(0).pow(4).divide(-4725);
        assertThat(error(exactK(0).subtract(new Complex(step.bigKr, step.bigKi)), leftOut))
                .isLessThan(0.03);
    }

    @Test
    void theDerivativeOfKDiffersByTheDerivativeOfThatTerm() {
        double h = 1e-5;
        Complex exact = exactK(h).subtract(exactK(-h)).divide(2 * h);
        Complex leftOut = m(h).pow(4).subtract(m(-h).pow(4)).divide(-4725 * 2 * h);
        assertThat(error(exact.subtract(new Complex(step.dBigKr, step.dBigKi)), leftOut))
                .isLessThan(0.03);
    }

    @Test
    void theExcessIsTheRootOfTheDeterminant() {
        Complex k = new Complex(step.bigKr, step.bigKi);
        assertThat(error(
                        new Complex(step.determinantRe(), step.determinantIm()),
                        k.multiply(k).subtract(m(0))))
                .isLessThan(1e-14);
    }
}
