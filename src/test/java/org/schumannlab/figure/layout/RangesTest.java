package org.schumannlab.figure.layout;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.schumannlab.figure.spec.AxisSpec;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.spec.Ink;
import org.schumannlab.figure.spec.Range;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.figure.spec.SeriesStyle;

class RangesTest {
    private static Figure figure(AxisSpec axis, double... y) {
        return Figure.of("f", "", AxisSpec.linear(""), axis)
                .with(Series.of("", new double[y.length], y, SeriesStyle.line(Ink.BLUE)));
    }

    @Test
    void aLogAxisIgnoresWhatItCannotShow() {
        Range range = Ranges.y(
                figure(AxisSpec.log("").withRange(0, 1), 0, -1, Double.NaN, 1e-14, 1e-12, Double.POSITIVE_INFINITY));
        assertThat(range.min()).isBetween(5e-15, 1e-14);
        assertThat(range.max()).isBetween(1e-12, 2e-12);
    }

    @Test
    void constantAndMissingDataHaveARange() {
        Range range = Ranges.y(figure(AxisSpec.linear(""), 1e-14, 1e-14));
        assertThat(range.min()).isBetween(5e-15, 0.99e-14);
        assertThat(range.max()).isBetween(1.01e-14, 2e-14);
        assertThat(Ranges.y(figure(AxisSpec.linear(""), 0, 0))).isEqualTo(new Range(-1, 1));
        assertThat(Ranges.y(figure(AxisSpec.log(""), 0))).isEqualTo(new Range(1, 10));
    }

    @Test
    void startsAtZeroIfAsked() {
        assertThat(Ranges.y(figure(AxisSpec.linear("").withZero(), 3, 4)).min()).isZero();
    }

    @Test
    void coversBandsButNotGuides() {
        double[] one = {1};
        Series series = Series.of("", one, one, SeriesStyle.line(Ink.BLUE));
        Figure figure = figure(AxisSpec.linear(""), 1, 2)
                .with(
                        series.withBand(one, new double[] {5}),
                        series.withBand(one, new double[] {99}).withoutRanging());
        assertThat(Ranges.y(figure).max()).isBetween(5.0, 6.0);
    }
}
