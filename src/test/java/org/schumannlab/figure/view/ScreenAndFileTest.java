package org.schumannlab.figure.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.fair_acc.chartfx.axes.spi.TickMark;
import io.fair_acc.dataset.DataSet;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.BoundingBox;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.schumannlab.Progress;
import org.schumannlab.figure.Example;
import org.schumannlab.figure.FigureId;
import org.schumannlab.figure.drawing.StoredPainting;
import org.schumannlab.figure.layout.ChartStyle;
import org.schumannlab.figure.layout.Panel;
import org.schumannlab.figure.layout.PanelPainter;
import org.schumannlab.figure.spec.Dash;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.spec.Range;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.figure.spec.Symbol;
import org.schumannlab.figure.surface.Headless;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Method;
import org.schumannlab.study.Analyses;

/** Holds what ChartFX has for each figure to the layout that a file of the same size has. */
@Tag("slow")
class ScreenAndFileTest {
    private static final Analyses ANALYSES = new Analyses();

    @ParameterizedTest
    @EnumSource(FigureId.class)
    void theChartHasTheRangesTicksCurvesAndLegendOfTheFile(FigureId id) {
        List<Example> examples = Example.having(id);
        Figure built = id.build(examples.get(examples.size() - 1).study(), ANALYSES, Progress.NONE)
                .withHint("");
        // ChartFX begins its dashes at a line's first point, and the painter where the line enters the plot.
        Figure figure = built.withSeries(built.series().stream()
                .map(one -> one.withStyle(one.style().withDash(Dash.SOLID)))
                .toList());
        Headless.call(() -> {
            FigureView view = ChartDrawingTest.newView();
            view.resize(760, 460);
            view.setFigure(figure);
            for (boolean dark : new boolean[] {false, true}) {
                view.darkProperty().set(dark);
                assertThat(ChartDrawingTest.pixelsUnlikeAFullRedraw(view))
                        .as("pixels unlike the painters'")
                        .isLessThan(FEW_PIXELS);
            }
            FigureChart chart = view.chart();
            Panel screen = view.panel();
            Panel file =
                    new Panel(figure, new ChartStyle(view.palette(), 1, false), screen.frame, screen.margins, true);
            assertThat(chart.getCanvas().localToScene(chart.getCanvas().getBoundsInLocal()))
                    .isEqualTo(
                            new BoundingBox(file.plot.left(), file.plot.top(), file.plot.width(), file.plot.height()));
            assertAlike(chart.x, file.x, file.plot.left());
            assertAlike(chart.y, file.y, file.plot.top());
            assertCurves(chart, figure);
            assertThat(legendOf(screen).paintsTheSameAs(legendOf(file)))
                    .as("the same legend")
                    .isTrue();
            return null;
        });
    }

    /** This is one pixel in a thousand. */
    private static final int FEW_PIXELS = 350;

    private static void assertAlike(FigureAxis axis, Panel.Ruler file, double startPixel) {
        assertThat(new Range(axis.getMin(), axis.getMax()))
                .isEqualTo(file.scale().range());
        assertThat(axis.isLogAxis()).isEqualTo(file.scale().log());
        assertThat(axis.getTickMarks())
                .extracting(TickMark::getValue)
                .isNotEmpty()
                .isEqualTo(file.ticks().values());
        assertThat(axis.getTickMarks())
                .extracting(TickMark::getText)
                .isEqualTo(file.ticks().labels());
        for (TickMark tick : axis.getTickMarks()) {
            assertThat(startPixel + tick.getPosition()).isCloseTo(file.scale().pixel(tick.getValue()), within(1e-6));
        }
    }

    private static void assertCurves(FigureChart chart, Figure figure) {
        List<DataSet> sets = chart.curves.getDatasets();
        assertThat(sets).hasSameSizeAs(figure.series());
        for (int i = 0; i < sets.size(); i++) {
            Series series = figure.series().get(i);
            DataSet data = sets.get(sets.size() - 1 - i);
            assertThat(IntStream.range(0, data.getDataCount())
                            .mapToObj(k -> List.of(data.get(DataSet.DIM_X, k), data.get(DataSet.DIM_Y, k)))
                            .toList())
                    .isEqualTo(IntStream.range(0, series.size())
                            .mapToObj(k -> List.of(series.x(k), series.y(k)))
                            .toList());
        }
    }

    private static StoredPainting legendOf(Panel panel) {
        StoredPainting painting = new StoredPainting();
        PanelPainter.Surround.TITLE_AND_LEGEND.paint(painting, panel);
        return painting;
    }

    @Test
    void chartFxItselfDrawsTheSpectraAndTheirBands() {
        Figure figure = FigureId.SPECTRUM_E.build(
                Example.UNIFORM.study().withIntegration(Integration.STANDARD.withMethod(Method.MONTE_CARLO)),
                ANALYSES,
                Progress.NONE);
        Series own = figure.series().get(figure.series().size() - 1);
        Headless.call(() -> {
            FigureView view = ChartDrawingTest.newView();
            view.setFigure(figure);
            assertThat(ChartDrawingTest.pixelsUnlikeAFullRedraw(view)).isZero();
            assertThat(view.chart().curves.drawsLine(own)).isTrue();
            Series ringed = own.withStyle(own.style().withChosenSymbol(Symbol.RING));
            assertThat(view.chart().curves.drawsLine(ringed)).isFalse();
            assertThat(view.chart().bands.drawsBand(own)).isTrue();
            return null;
        });
    }
}
