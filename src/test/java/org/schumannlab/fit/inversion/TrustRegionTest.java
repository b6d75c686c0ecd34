package org.schumannlab.fit.inversion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.analysis.MultivariateMatrixFunction;
import org.apache.commons.math3.analysis.MultivariateVectorFunction;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrustRegionTest {
    private static final int TRIALS = 12;

    /** Rosenbrock's valley makes steps fail, and so be damped. With no weight, the third coordinate's column is zero. */
    @ParameterizedTest
    @CsvSource({"-1.2,1", "-1.2,0", "-3,0.5", "-6,0"})
    void theTrialsAreThoseOfCommonsMath(double first, double weight) {
        MultivariateVectorFunction residuals = x -> new double[] {
            30 * (1 + x[1] - Math.pow(first + x[0], 2)), 1 - first - x[0], weight * (x[2] - x[0]), 0.1 * x[1]
        };
        MultivariateMatrixFunction jacobian =
                x -> new double[][] {{-60 * (first + x[0]), 30, 0}, {-1, 0, 0}, {-weight, 0, weight}, {0, 0.1, 0}};
        List<double[]> expected = new ArrayList<>();
        new LevenbergMarquardtOptimizer()
                .optimize(new LeastSquaresBuilder()
                        .start(new double[3])
                        .target(new double[4])
                        .model(
                                x -> {
                                    expected.add(x.clone());
                                    return residuals.value(x);
                                },
                                jacobian)
                        .maxIterations(500)
                        .maxEvaluations(500)
                        .build());

        TrustRegion region = new TrustRegion(3);
        double[] here = new double[3];
        int refused = 0;
        for (double[] wanted : expected.subList(1, TRIALS + 1)) {
            RealMatrix slopes = new Array2DRowRealMatrix(jacobian.value(here));
            double[] before = residuals.value(here);
            region.centre(slopes.transpose().multiply(slopes).getData(), slopes.preMultiply(before));
            double[] step = region.step();
            double[] trial = MathArrays.ebeAdd(here, step);
            assertThat(trial).containsExactly(wanted, within(1e-7));
            double[] after = residuals.value(trial);
            if (region.judge(step, BlockVector.dot(before, before), BlockVector.dot(after, after))
                    .isAccepted()) {
                here = trial;
            } else {
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }
}
