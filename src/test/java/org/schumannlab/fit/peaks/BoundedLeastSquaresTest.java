package org.schumannlab.fit.peaks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.util.Pair;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.schumannlab.fit.statistics.NormalEquations;

/** The problem is Rosenbrock's valley, with a third parameter that has no effect. */
class BoundedLeastSquaresTest {
    private static final double[] LOW = {-1e9, -1e9, -1e9};
    private static final double[] HIGH = {1e9, 1e9, 1e9};

    private static double[][] columns(double[] p) {
        return new double[][] {{-20 * p[0], -1, 0}, {10, 0, 0}, {0, 0, 0}, {10 * (p[1] - p[0] * p[0]), 1 - p[0], 0.01}};
    }

    private static NormalEquations valley(double[] p) {
        NormalEquations equations = new NormalEquations(3);
        equations.add(columns(p), 3);
        return equations;
    }

    private static double[] solve(Function<double[], NormalEquations> model, double[] start, double[] high, int most) {
        return BoundedLeastSquares.solve(model, start, LOW, high, BoundedLeastSquares.TOLERANCE, most)
                .point();
    }

    @ParameterizedTest
    @CsvSource({"-1.2, 1", "-3, 20", "0, 0", "5, -40"})
    void triesThePointsThatCommonsMathTries(double x, double y) {
        double[] start = {x, y, 7};
        List<double[]> expected = new ArrayList<>();
        new LevenbergMarquardtOptimizer()
                .optimize(new LeastSquaresBuilder()
                        .start(start)
                        .model(point -> {
                            expected.add(point.toArray());
                            double[][] columns = columns(point.toArray());
                            return new Pair<>(
                                    MatrixUtils.createRealVector(columns[3]),
                                    MatrixUtils.createRealMatrix(columns)
                                            .getSubMatrix(0, 2, 0, 2)
                                            .transpose());
                        })
                        .target(new double[3])
                        .maxEvaluations(200)
                        .maxIterations(200)
                        .build());
        List<double[]> tried = new ArrayList<>();
        double[] best = solve(
                p -> {
                    tried.add(p);
                    return valley(p);
                },
                start,
                HIGH,
                200);
        assertThat(best).containsExactly(new double[] {1, 1, 7}, within(1e-9));
        // Whether a last step of no length is tried depends on rounding.
        assertThat(tried.size()).isCloseTo(expected.size(), within(1));
        for (int i = 0; i < Math.min(tried.size(), expected.size()); i++) {
            assertThat(tried.get(i)).containsExactly(expected.get(i), within(1e-7));
        }
    }

    @Test
    void aBoundHoldsItsParameterAndTheOthersGoOn() {
        assertThat(solve(BoundedLeastSquaresTest::valley, new double[] {-1.2, 1, 7}, new double[] {0.5, 9, 9}, 200))
                .containsExactly(new double[] {0.5, 0.25, 7}, within(1e-9));
    }

    @Test
    void aSearchThatDoesNotEndOrHasNoNumbersFails() {
        assertThatThrownBy(() -> solve(BoundedLeastSquaresTest::valley, new double[] {-1.2, 1, 7}, HIGH, 3))
                .isInstanceOf(MathIllegalStateException.class);
        assertThatThrownBy(() -> solve(BoundedLeastSquaresTest::valley, new double[] {Double.NaN, 1, 7}, HIGH, 200))
                .isInstanceOf(MathIllegalStateException.class);
    }
}
