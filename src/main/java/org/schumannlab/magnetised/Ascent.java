package org.schumannlab.magnetised;

import org.apache.commons.math3.complex.Complex;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;

/**
 * The matrix that carries (E, E′) from the ground upwards under E″ = γ²E, up to a constant factor. Its steps are those of the
 * fourth-order Magnus method: with Ω = [[c, h], [e, −c]], exp Ω is proportional to K + Ω, where Ω² = m and K = √m coth √m.
 */
final class Ascent {

    private static final double COMMUTATOR = Math.sqrt(3) / 12;

    /** The series of √m coth √m, from the highest power of m. It is right to 1e-8 for |m| up to 1. */
    private static final double[] SERIES = {
        4.0 / 18243225, -1382.0 / 638512875, 2.0 / 93555, -1.0 / 4725, 2.0 / 945, -1.0 / 45, 1.0 / 3, 1
    };

    private final ZMatrixRMaj step = new ZMatrixRMaj(2, 2);
    private ZMatrixRMaj whole = CommonOps_ZDRM.identity(2);
    private ZMatrixRMaj spare = new ZMatrixRMaj(2, 2);

    /** Rises by h km, with γ² at the step's lower and upper Gauss points. */
    void step(double h, Complex lower, Complex upper) {
        double cRe = COMMUTATOR * h * h * (lower.getReal() - upper.getReal());
        double cIm = COMMUTATOR * h * h * (lower.getImaginary() - upper.getImaginary());
        double eRe = h * (lower.getReal() + upper.getReal()) / 2;
        double eIm = h * (lower.getImaginary() + upper.getImaginary()) / 2;
        double mRe = cRe * cRe - cIm * cIm + h * eRe;
        double mIm = 2 * cRe * cIm + h * eIm;
        double kRe = 0;
        double kIm = 0;
        for (double term : SERIES) {
            double next = kRe * mRe - kIm * mIm + term;
            kIm = kRe * mIm + kIm * mRe;
            kRe = next;
        }
        // Over many thousand steps the matrix would overflow without this scale.
        double scale = 1 / (Math.abs(whole.data[0]) + Math.abs(whole.data[1]) + Math.abs(whole.data[2]));
        step.set(0, 0, scale * (kRe + cRe), scale * (kIm + cIm));
        step.set(0, 1, scale * h, 0);
        step.set(1, 0, scale * eRe, scale * eIm);
        step.set(1, 1, scale * (kRe - cRe), scale * (kIm - cIm));
        ZMatrixRMaj before = whole;
        CommonOps_ZDRM.mult(step, before, spare);
        whole = spare;
        spare = before;
    }

    /** −E/E′ at the ground, for the wave that goes on as exp(−γz) above the last step. */
    Complex depthKm(Complex gamma) {
        return gamma.multiply(at(0, 1))
                .add(at(1, 1))
                .divide(gamma.multiply(at(0, 0)).add(at(1, 0)));
    }

    private Complex at(int row, int column) {
        return new Complex(whole.getReal(row, column), whole.getImag(row, column));
    }
}
