package org.schumannlab.fit.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.math3.linear.SingularMatrixException;
import org.junit.jupiter.api.Test;

class NormalEquationsTest {

    private static NormalEquations of(double[] third) {
        NormalEquations equations = new NormalEquations(3);
        equations.add(new double[][] {{1, 1, 1}, {0, 1, 2}, third, {5, 6, 8}}, 3);
        return equations;
    }

    @Test
    void theInverseLeavesOutAHeldParameter() {
        NormalEquations equations = of(new double[] {0, 1, 4});
        equations.hold(2);
        double[][] inverse = equations.inverse();
        assertThat(inverse[0]).containsExactly(new double[] {5.0 / 6, -0.5, 0}, within(1e-14));
        assertThat(inverse[1]).containsExactly(new double[] {-0.5, 0.5, 0}, within(1e-14));
        assertThat(inverse[2]).containsExactly(new double[3], within(0.0));
    }

    @Test
    void dependentColumnsHaveNoInverse() {
        assertThatThrownBy(of(new double[] {1, 2, 3})::inverse).isInstanceOf(SingularMatrixException.class);
    }
}
