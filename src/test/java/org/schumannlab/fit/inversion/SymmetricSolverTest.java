package org.schumannlab.fit.inversion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;

class SymmetricSolverTest {
    /** The first two groups of columns share no row, as the rings of two coils do. The last group touches all rows. */
    @Test
    void aPartOfAMatrixWithZerosIsSolvedAsByElimination() {
        Random random = new Random(2);
        RealMatrix design = new Array2DRowRealMatrix(40, 15);
        for (int row = 0; row < 40; row++) {
            for (int column = 0; column < 15; column++) {
                design.setEntry(row, column, column / 6 == 1 - row / 20 ? 0 : random.nextGaussian());
            }
        }
        RealMatrix gram = design.transpose().multiply(design);
        int[] part = {0, 1, 2, 4, 5, 6, 7, 9, 10, 11, 12, 14};
        double[] right = random.doubles(part.length).toArray();
        LUDecomposition expected = new LUDecomposition(gram.getSubMatrix(part, part));
        SymmetricSolver solver = new SymmetricSolver(gram.getData(), part);
        assertThat(solver.solve(right))
                .containsExactly(
                        expected.getSolver().solve(new ArrayRealVector(right)).toArray(), within(1e-13));
        assertThat(solver.logDeterminant()).isCloseTo(Math.log(expected.getDeterminant()), within(1e-11));
    }
}
