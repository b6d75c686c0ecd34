package org.schumannlab.figure.view;

import io.fair_acc.chartfx.marker.Marker;
import io.fair_acc.chartfx.renderer.ErrorStyle;
import io.fair_acc.chartfx.renderer.LineStyle;
import io.fair_acc.chartfx.renderer.spi.ErrorDataSetRenderer;
import io.fair_acc.chartfx.ui.css.DataSetNode;
import io.fair_acc.dataset.DataSet;
import java.util.stream.IntStream;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Paint;
import org.schumannlab.figure.drawing.Drawing;
import org.schumannlab.figure.layout.Pen;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.figure.spec.SeriesStyle;
import org.schumannlab.figure.spec.Symbol;
import org.schumannlab.figure.surface.CanvasSurface;

/**
 * ChartFX's renderer for the bands of a figure's series, or for their lines and symbols, in the styles that a file has. A series
 * that ChartFX would draw wrongly or slowly goes to the files' painter.
 */
final class SeriesRenderer extends ErrorDataSetRenderer {
    /** Lines with more points than this are reduced. Symbols and bands with more are merged by the painter. */
    private static final int MANY_POINTS = 2000;

    /** ChartFX does not clip, and dashes that run further than this many pixels from the plot are slow and lose their place. */
    private static final double FAR_PIXELS = 20_000;

    private final FigureChart chart;
    private final boolean bands;

    SeriesRenderer(FigureChart chart, boolean bands) {
        this.chart = chart;
        this.bands = bands;
        setErrorStyle(bands ? ErrorStyle.ERRORSURFACE : ErrorStyle.NONE);
        setPolyLineStyle(bands ? LineStyle.NONE : LineStyle.NORMAL);
        setDrawMarker(!bands);
        setAllowNaNs(!bands);
        setAssumeSortedData(false);
        setParallelImplementation(false);
        setRendererDataReducer(new PixelReducer());
        setMinRequiredReductionSize(MANY_POINTS + 1);
    }

    @Override
    protected DataSetNode createNode(DataSet data) {
        return getDatasetNodes().stream()
                .filter(node -> node.getDataSet().equals(data))
                .findFirst()
                .orElseGet(() -> new Look((SeriesData) data));
    }

    @Override
    protected void render(GraphicsContext g, DataSet data, DataSetNode look) {
        SeriesData own = (SeriesData) data;
        Series series = own.series();
        if (bands && !series.isPolygon() && series.band() == Series.Spread.NONE) {
            return;
        }
        if (bands ? drawsBand(series) : drawsLine(series)) {
            super.render(g, data, look);
        } else if (bands) {
            chart.paint(painter -> painter.paintArea(own.index));
        } else {
            chart.paint(painter -> painter.paintLineAndSymbols(own.index));
        }
    }

    /** ChartFX has no polygons and no bands in x, and twists the end of a band that may have gaps. */
    boolean drawsBand(Series series) {
        return !series.isPolygon()
                && series.band() == Series.Spread.Y
                && series.size() <= MANY_POINTS
                && IntStream.range(0, series.size())
                        .allMatch(i -> isNear(series.x(i), series.y(i))
                                && isNear(series.x(i), series.low(i))
                                && isNear(series.x(i), series.high(i)));
    }

    /** ChartFX leaves out a line's point between two gaps, which the painter shows as a dot. Nor can it space symbols. */
    boolean drawsLine(Series series) {
        if ((series.size() > MANY_POINTS || series.style().spacedSymbols())
                && series.style().symbol() != Symbol.NONE) {
            return false;
        }
        int run = 0;
        for (int i = 0; i <= series.size(); i++) {
            boolean gap = i == series.size() || Double.isNaN(series.x(i) + series.y(i));
            if (gap ? run == 1 && series.style().hasLine() : !isNear(series.x(i), series.y(i))) {
                return false;
            }
            run = gap ? 0 : run + 1;
        }
        return true;
    }

    private boolean isNear(double x, double y) {
        return Math.abs(xAxis.getDisplayPosition(x)) < FAR_PIXELS && Math.abs(yAxis.getDisplayPosition(y)) < FAR_PIXELS;
    }

    /** Answers ChartFX's questions about a series' look from its style, in place of a style sheet. */
    private final class Look extends DataSetNode {
        private final SeriesData data;

        Look(SeriesData data) {
            super(SeriesRenderer.this, data);
            this.data = data;
        }

        @Override
        public double getLineWidth() {
            return style().width();
        }

        @Override
        public void applyLineStrokeStyle(GraphicsContext g) {
            new CanvasSurface(g).setStroke(Pen.line(chart.style(), style()));
        }

        @Override
        public Paint getLineFillPattern() {
            return CanvasSurface.paint(chart.style().palette().area(style().ink()));
        }

        @Override
        public double getMarkerSize() {
            return style().symbol() == Symbol.NONE ? 0 : style().symbolSize();
        }

        @Override
        public Marker getMarkerType() {
            Pen pen = new Pen(
                    new Drawing(new CanvasSurface(chart.getCanvas().getGraphicsContext2D())), chart.style(), style());
            pen.setSymbols();
            return (g, x, y, size) -> {
                if (Double.isFinite(x + y)) {
                    pen.symbol(x, y);
                }
            };
        }

        private SeriesStyle style() {
            return data.series().style();
        }
    }
}
