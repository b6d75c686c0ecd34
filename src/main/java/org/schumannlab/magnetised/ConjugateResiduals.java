package org.schumannlab.magnetised;

import java.util.ArrayList;
import java.util.List;
import org.ejml.data.Complex_F64;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.ejml.dense.row.NormOps_ZDRM;
import org.ejml.dense.row.mult.VectorVectorMult_ZDRM;
import org.schumannlab.ComputationException;
import org.schumannlab.Progress;

/**
 * Solves a complex system by generalised conjugate residuals (Eisenstat, Elman and Schultz, 1983), with EJML's operations on
 * rows. EJML's own solvers need the matrix itself, which is never formed here.
 */
final class ConjugateResiduals {

    private static final int MOST_STEPS = 150;

    private ConjugateResiduals() {}

    /**
     * Solves M A x = M b, with M a diagonal matrix near the inverse of A. Where M is zero, x is zero and the row is left out.
     *
     * @param tolerance the largest length of the residual, as a share of that of M b
     */
    static ZMatrixRMaj solve(
            TelegraphMatrix matrix, ZMatrixRMaj diagonal, ZMatrixRMaj right, double tolerance, Progress progress) {
        ZMatrixRMaj solution = right.createLike();
        ZMatrixRMaj residual = CommonOps_ZDRM.elementMultiply(diagonal, right, null);
        double allowed = tolerance * NormOps_ZDRM.normF(residual);
        List<ZMatrixRMaj> directions = new ArrayList<>();
        List<ZMatrixRMaj> images = new ArrayList<>();
        while (!(NormOps_ZDRM.normF(residual) <= allowed)) {
            progress.checkCancelled();
            if (directions.size() == MOST_STEPS) {
                throw new ComputationException(
                        "The magnetised cavity cannot be solved: its heights differ too much from"
                                + " place to place. Use profiles that are more alike, or a weaker field.");
            }
            ZMatrixRMaj direction = residual.copy();
            ZMatrixRMaj image = CommonOps_ZDRM.elementMultiply(diagonal, matrix.times(direction), null);
            for (int i = 0; i < images.size(); i++) {
                ZMatrixRMaj share = projection(images.get(i), image, -1);
                CommonOps_ZDRM.multAdd(share, images.get(i), image);
                CommonOps_ZDRM.multAdd(share, directions.get(i), direction);
            }
            double scale = 1 / NormOps_ZDRM.normF(image);
            CommonOps_ZDRM.scale(scale, 0, image);
            CommonOps_ZDRM.scale(scale, 0, direction);
            ZMatrixRMaj length = projection(image, residual, 1);
            CommonOps_ZDRM.multAdd(length, direction, solution);
            CommonOps_ZDRM.multAdd(-1, 0, length, image, residual);
            directions.add(direction);
            images.add(image);
        }
        return solution;
    }

    /** The part of a row along a row of length 1, times a sign, as a matrix of one element. */
    private static ZMatrixRMaj projection(ZMatrixRMaj unit, ZMatrixRMaj row, double sign) {
        Complex_F64 part = VectorVectorMult_ZDRM.innerProdH(row, unit, null);
        return new ZMatrixRMaj(1, 1, true, sign * part.real, sign * part.imaginary);
    }
}
