package org.schumannlab.fit.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.junit.jupiter.api.Test;

class RobustStatisticsTest {
    @Test
    void quantilesAreThoseOfCommonsMathWithTiesAndMissingValues() {
        Random random = new Random(1);
        for (int trial = 0; trial < 2000; trial++) {
            int levels = 1 + random.nextInt(100);
            double[] values = random.ints(2 + trial % 60, 0, levels)
                    .mapToDouble(level -> level == 3 ? Double.NaN : Math.sqrt(level))
                    .toArray();
            values[0] = 1;
            double[] given = values.clone();
            for (double percent : new double[] {1, 50, 65, 100}) {
                assertThat(RobustStatistics.quantile(values, percent / 100))
                        .isEqualTo(new Percentile().evaluate(values, percent));
            }
            assertThat(values).containsExactly(given);
        }
    }

    @Test
    void noValuesHaveNoMedian() {
        assertThat(RobustStatistics.median(new double[0])).isNaN();
        assertThat(RobustStatistics.median(new double[] {Double.NaN})).isNaN();
    }
}
