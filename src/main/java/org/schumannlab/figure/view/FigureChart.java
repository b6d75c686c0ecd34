package org.schumannlab.figure.view;

import static java.util.Objects.requireNonNull;

import io.fair_acc.chartfx.XYChart;
import io.fair_acc.chartfx.renderer.Renderer;
import io.fair_acc.chartfx.ui.geometry.Side;
import io.fair_acc.dataset.events.ChartBits;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javafx.event.Event;
import javafx.event.EventDispatchChain;
import javafx.event.EventDispatcher;
import javafx.geometry.Point2D;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.input.InputEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.schumannlab.figure.drawing.Box;
import org.schumannlab.figure.layout.ChartStyle;
import org.schumannlab.figure.layout.Panel;
import org.schumannlab.figure.layout.PanelPainter;
import org.schumannlab.figure.layout.PanelPainter.Surround;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.figure.surface.CanvasSurface;

/**
 * ChartFX's chart of one figure, with its axes, data sets, renderers and legend. The sizes of its text, its ranges and its ticks are
 * those of the figure's {@link Panel}, which a file shares.
 */
final class FigureChart extends XYChart {
    final FigureAxis x = new FigureAxis(Side.BOTTOM, Surround.FRAME, Surround.X_AXIS);
    final FigureAxis y = new FigureAxis(Side.LEFT, Surround.Y_AXIS);
    final FigureAxis colours = new FigureAxis(Side.RIGHT, Surround.FRAME, Surround.COLOUR_BAR);
    final SeriesRenderer bands = new SeriesRenderer(this, true);
    final SeriesRenderer curves = new SeriesRenderer(this, false);

    private final FigureLegend legend = new FigureLegend();
    private final Canvas noteCanvas = new Canvas();
    private final Pane note = new Pane(noteCanvas);
    private final SurroundCanvas paintedNote = new SurroundCanvas(noteCanvas, Surround.NOTE);
    private final List<SeriesData> data = new ArrayList<>();
    private BooleanSupplier beforeLayout = () -> false;
    private Runnable afterPainting = () -> {};
    private @Nullable Panel panel;

    /** It is null once the plot is painted. */
    private @Nullable PanelPainter painter;

    FigureChart() {
        getAxes().addAll(List.of(x, y, colours));
        curves.getAxes().addAll(List.of(x, y));
        getRenderers()
                .setAll(List.of(
                        new PainterRenderer(this, PanelPainter::paintBackdrop),
                        bands,
                        new PainterRenderer(this, PanelPainter::paintMarkers),
                        curves,
                        new PainterRenderer(this, PanelPainter::paintTexts),
                        new PainterRenderer(this, PanelPainter::paintFrame)));
        setLegend(legend);
        titleLegendPane.remove(getTitleLabel());
        titleLegendPane.addSide(Side.BOTTOM, note);
        // The tool bar, the pane of measurements and the panes behind and before the plot are not used.
        axesAndCanvasPane.remove(plotBackground, plotForeGround);
        getChildren().setAll(styleableNodes, titleLegendPane);
        for (Region region : List.of(this, titleLegendPane, axesAndCanvasPane, plotArea)) {
            // A theme pads the style classes of JavaFX's own charts, which these share.
            region.getStyleClass().clear();
            region.setSnapToPixel(false);
        }
        canvas.setCache(false);
        setManaged(false);
        setMouseTransparent(true);
    }

    /** Sets what to do at the start of a layout, which comes at most once a frame, and at its end if the first gave true. */
    void setOnLayout(BooleanSupplier before, Runnable after) {
        beforeLayout = before;
        afterPainting = after;
    }

    /** Takes a panel, which the next layout paints. */
    void show(Panel next) {
        showAxes(next);
        if (next.equals(panel)) {
            return;
        }
        panel = next;
        painter = new PanelPainter(new CanvasSurface(canvas.getGraphicsContext2D()), next);
        legend.show(next);
        note.setPrefHeight(Math.max(0, next.frame.height() - noteTop(next)));
        showSeries(next.figure.series());
        fireInvalidated(ChartBits.ChartCanvas);
    }

    /** Gives the axes their ranges, also after a gesture has moved them. */
    void showAxes(Panel next) {
        Box plot = next.plot;
        x.show(next.x, plot.width(), Math.max(0, Math.min(next.frame.height(), noteTop(next)) - plot.bottom()));
        y.show(next.y, plot.height(), plot.left());
        colours.show(next.colours, plot.height(), Math.max(0, next.frame.width() - plot.right()));
    }

    /** Gives an event of the view to the plugins alone. They listen at the plot, which takes no events itself. */
    void send(InputEvent event) {
        plotArea.getEventDispatcher().dispatchEvent(event.copyFor(plotArea, plotArea), new EventDispatchChain() {
            @Override
            public EventDispatchChain append(EventDispatcher dispatcher) {
                return this;
            }

            @Override
            public EventDispatchChain prepend(EventDispatcher dispatcher) {
                return this;
            }

            @Override
            public Event dispatchEvent(Event reached) {
                return reached;
            }
        });
    }

    Series series(int index) {
        return data.get(index).series();
    }

    ChartStyle style() {
        return requireNonNull(panel).chartStyle;
    }

    /** Lets the files' painter draw on the plot's canvas. */
    void paint(Consumer<PanelPainter> layer) {
        Box plot = requireNonNull(panel).plot;
        GraphicsContext g = canvas.getGraphicsContext2D();
        g.save();
        g.translate(-plot.left(), -plot.top());
        layer.accept(requireNonNull(painter));
        g.restore();
    }

    /** ChartFX paints after the scene's layout, in a frame. This chart paints in its own, so that a snapshot is never old or blank. */
    @Override
    public void layoutChildren() {
        boolean paints = beforeLayout.getAsBoolean();
        runPreLayout();
        super.layoutChildren();
        titleLegendPane.layout();
        runPostLayout();
        if (paints) {
            afterPainting.run();
        }
    }

    @Override
    protected void redrawCanvas() {
        Panel shown = panel;
        if (shown == null || painter == null) {
            return;
        }
        canvas.getGraphicsContext2D().clearRect(0, 0, canvas.getWidth(), canvas.getHeight());
        getRenderers().forEach(Renderer::render);
        painter = null;
        List.of(x, y, colours).forEach(axis -> axis.paint(shown));
        double top = noteTop(shown);
        paintedNote.show(shown, new Box(0, top, shown.frame.width(), shown.frame.height() - top), new Point2D(0, top));
    }

    @Override
    public void updateAxisRange() {
        // The ranges are fitted to the data by the code that files use too.
    }

    @Override
    protected void ensureLockedDataSets() {
        // Only the JavaFX thread changes the data sets. It does so during a layout, where ChartFX's lock would stop it
        // for good.
    }

    /** Every look is set from the figure, so ChartFX's style sheet would only cost time. */
    @Override
    public @Nullable String getUserAgentStylesheet() {
        return null;
    }

    private static double noteTop(Panel panel) {
        return Math.floor(panel.noteTop());
    }

    /** A renderer draws its first data set last, so the last series comes first. */
    private void showSeries(List<Series> series) {
        for (int i = 0; i < series.size(); i++) {
            if (i == data.size()) {
                data.add(new SeriesData(i, series.get(i)));
            }
            data.get(i).show(series.get(i));
        }
        if (curves.getDatasets().size() != series.size()) {
            data.subList(series.size(), data.size()).clear();
            List<SeriesData> topFirst = new ArrayList<>(data);
            Collections.reverse(topFirst);
            bands.getDatasets().setAll(topFirst);
            curves.getDatasets().setAll(topFirst);
        }
    }
}
