package org.schumannlab.figure.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class PixelReducerTest {
    @Test
    void aColumnKeepsItsExtremesInTheirOrderAndAGapStays() {
        double[] x = {0.1, 0.3, 0.5, 0.7, 1.2, 1.4, 1.6};
        double[] y = {5, 90, -7, 6, 3, Double.NaN, 4};

        int count = new PixelReducer().reducePoints(x, y, null, null, null, null, null, null, 0, x.length);

        assertThat(Arrays.copyOf(x, count)).containsExactly(0.5, 0.5, 1.2, 1.4, 1.6);
        assertThat(Arrays.copyOf(y, count)).isEqualTo(new double[] {90, -7, 3, Double.NaN, 4});
    }
}
