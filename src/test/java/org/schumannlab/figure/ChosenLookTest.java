package org.schumannlab.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.schumannlab.Progress;
import org.schumannlab.figure.layout.ExportOptions;
import org.schumannlab.figure.layout.Monochrome;
import org.schumannlab.figure.spec.AxisSpec;
import org.schumannlab.figure.spec.Dash;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.spec.Ink;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.figure.spec.SeriesStyle;
import org.schumannlab.figure.spec.Symbol;
import org.schumannlab.figure.surface.FigureExport;
import org.schumannlab.figure.surface.FigureFormat;
import org.schumannlab.study.chart.ChartSettings;
import org.schumannlab.study.chart.CurveSettings;

/** Follows the chosen width, symbols and grid into a file. */
class ChosenLookTest {

    private static final double[] X = IntStream.range(0, 300).asDoubleStream().toArray();
    private static final Figure FIGURE = Figure.of("", AxisSpec.linear("x"), AxisSpec.linear("y"))
            .with(Series.of("line", X, X, SeriesStyle.line(Ink.VERMILION)));

    private static Figure with(CurveSettings curve) {
        return Adjustments.forExport(FIGURE, ChartSettings.NONE.withCurves(Map.of("line", curve)));
    }

    private static String svg(Figure figure) {
        return new String(
                FigureExport.bytes(FigureFormat.SVG, List.of(figure), ExportOptions.DEFAULT, Map.of(), Progress.NONE),
                StandardCharsets.UTF_8);
    }

    @Test
    void aThickLineKeepsItsPatternInBlackAndWhite() {
        SeriesStyle thick = Monochrome.of(List.of(with(CurveSettings.NONE.withWidth(CurveSettings.Width.THICK))))
                .get(0)
                .series()
                .get(0)
                .style();
        assertThat(thick.width()).isEqualTo(2.75);
        assertThat(thick.dash()).isEqualTo(Dash.SHORT_DASH);
    }

    @Test
    void symbolsOnALongLineAreSpacedButPointsKeepAllOfTheirs() {
        CurveSettings rings = CurveSettings.NONE.withSymbol(CurveSettings.Symbol.RING);
        Series line = with(rings).series().get(0);
        assertThat(IntStream.range(0, X.length).filter(line::hasSymbolAt)).hasSize(30);
        SeriesStyle points = SeriesStyle.points(Ink.BLUE, Symbol.CROSS);
        Series dots = line.withStyle(Adjustments.style(points, rings));
        assertThat(IntStream.range(0, X.length).filter(dots::hasSymbolAt)).hasSize(300);
        assertThat(Adjustments.style(
                        points, rings.withSymbol(CurveSettings.Symbol.NONE).withWidth(CurveSettings.Width.THICK)))
                .isEqualTo(points);
    }

    @Test
    void theGridCanBeLeftOutOfAFile() {
        Figure bare = Adjustments.forExport(FIGURE, ChartSettings.NONE.withGrid(false));
        assertThat(svg(bare).length()).isLessThan(svg(FIGURE).length());
    }
}
