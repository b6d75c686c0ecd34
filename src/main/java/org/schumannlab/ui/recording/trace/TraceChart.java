package org.schumannlab.ui.recording.trace;

import static java.util.Objects.requireNonNull;

import io.fair_acc.chartfx.XYChart;
import io.fair_acc.chartfx.renderer.ErrorStyle;
import io.fair_acc.chartfx.renderer.spi.ErrorDataSetRenderer;
import io.fair_acc.chartfx.ui.geometry.Side;
import io.fair_acc.dataset.spi.DoubleDataSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import javafx.geometry.Insets;
import org.jspecify.annotations.Nullable;
import org.schumannlab.figure.drawing.Colour;
import org.schumannlab.figure.layout.Palette;
import org.schumannlab.figure.recording.TraceFigure;
import org.schumannlab.figure.spec.Ink;
import org.schumannlab.figure.spec.Range;
import org.schumannlab.recording.Trace;

/** ChartFX's chart, data set, renderer and zoomer, set up to look and zoom like the other charts. It zooms in time alone. */
final class TraceChart extends XYChart {
    /** Fewer points than this are drawn as they are. */
    private static final int LEAST_REDUCED = 600;

    final ClockAxis time = new ClockAxis();
    private final ValueAxis values = new ValueAxis();
    private final DoubleDataSet samples = new DoubleDataSet("Samples");
    private final ErrorDataSetRenderer line = new ErrorDataSetRenderer();
    private final MarkRenderer marks = new MarkRenderer(canvas, time);
    private final DoubleConsumer onAxisWidth;
    private @Nullable Trace trace;
    private Range span = new Range(time.getMin(), time.getMax());

    /**
     * An empty chart.
     *
     * @param onZoom takes the span that a gesture asks for, and answers with {@link #setSpan}
     * @param onAxisWidth takes the width that the upright axis needs, after each layout
     */
    TraceChart(Consumer<Range> onZoom, DoubleConsumer onAxisWidth) {
        this.onAxisWidth = onAxisWidth;
        time.setSide(Side.BOTTOM);
        values.setSide(Side.LEFT);
        getAxes().addAll(List.of(time, values));
        getStyleClass().add("trace-chart");
        getStylesheets()
                .add(requireNonNull(TraceChart.class.getResource("trace.css")).toExternalForm());
        setLegendVisible(false);
        getTitleLabel().setVisible(false);
        getMenuPane().setTriggerDistance(0);
        canvas.setCache(false);

        line.setErrorStyle(ErrorStyle.NONE);
        line.setAllowNaNs(true);
        line.setParallelImplementation(false);
        line.setRendererDataReducer(new PixelReducer());
        line.setMinRequiredReductionSize(LEAST_REDUCED);
        line.getDatasets().add(samples);
        getRenderers().setAll(List.of(line, marks));
        new TimeZoomer().install(this, onZoom);
    }

    Range span() {
        return span;
    }

    void setSpan(Range seconds) {
        span = seconds;
        time.show(seconds);
    }

    /** Shows the figure's trace and marks. The upright axis fits the points in its span. */
    void show(TraceFigure figure) {
        Trace next = figure.trace();
        if (!next.equals(trace)) {
            trace = next;
            samples.set(
                    IntStream.range(0, next.size()).mapToDouble(next::seconds).toArray(),
                    IntStream.range(0, next.size()).mapToDouble(next::value).toArray(),
                    false);
        }
        values.setName(figure.valueAxis().label());
        values.fit(figure.inSpan()
                .mapToDouble(next::value)
                .filter(Double::isFinite)
                .summaryStatistics());
        line.setDrawMarker(figure.hasDots());
        marks.setMarks(figure.marks());
        invalidate();
    }

    void clear() {
        trace = null;
        samples.clearData();
        marks.setMarks(List.of());
        invalidate();
    }

    /** Puts the plot's sides at these distances from the chart's. */
    void setSides(double left, double right) {
        values.giveWidth(left);
        getAxesAndCanvasPane().setPadding(new Insets(0, right, 0, 0));
    }

    void setPalette(Palette palette) {
        marks.setPalette(palette);
        setStyle(colour("line", palette.of(TraceFigure.LINE))
                + colour("text", palette.of(Ink.FOREGROUND))
                + colour("quiet", palette.of(Ink.MUTED))
                + colour("frame", palette.frame()));
        invalidate();
    }

    private static String colour(String name, Colour colour) {
        return "-trace-%s: #%06x%02x;".formatted(name, colour.rgb(), Math.round(255 * colour.opacity()));
    }

    @Override
    protected void ensureLockedDataSets() {
        // Only the JavaFX thread changes the data set. It may do so during a layout, where ChartFX's lock would stop it
        // for good.
    }

    @Override
    protected void runPostLayout() {
        super.runPostLayout();
        onAxisWidth.accept(values.neededWidth());
    }
}
