package org.schumannlab.figure.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.AccessibleRole;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.schumannlab.figure.drawing.Box;
import org.schumannlab.figure.layout.ChartStyle;
import org.schumannlab.figure.layout.Margins;
import org.schumannlab.figure.layout.Palette;
import org.schumannlab.figure.layout.Panel;
import org.schumannlab.figure.layout.Ranges;
import org.schumannlab.figure.spec.AxisSpec;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.spec.Markup;
import org.schumannlab.figure.spec.Range;
import org.schumannlab.figure.spec.Series;

/**
 * A figure on screen, on a transparent background. The wheel zooms, a dragged box zooms in, the other buttons pan and a
 * double click resets. An editor can keep a gesture for itself by consuming its events in a filter on this view. All
 * pixel coordinates are local to the view.
 */
public final class FigureView extends Region {
    private static final int MOST_PANELS = 4;

    /** All that a panel depends on, apart from its least margins. */
    private record Layout(Figure figure, ChartStyle style, Box frame, boolean yLabelled) {}

    /** The panels of the last layout, by their least margins. A change in a linked view seldom needs a new one. */
    private final Map<Margins, Panel> panels = new HashMap<>();

    private final FigureChart chart = new FigureChart();
    private final Gestures gestures = new Gestures(this, chart);
    private final Pane overlay = new Pane();
    private final List<Runnable> redrawListeners = new ArrayList<>();
    private final BooleanProperty dark = new SimpleBooleanProperty(this, "dark");
    private final ReadOnlyBooleanWrapper zoomed = new ReadOnlyBooleanWrapper(this, "zoomed");
    private Figure source = Figure.of("empty", "", AxisSpec.linear(""), AxisSpec.linear(""));
    private AxisView xAxis = new AxisView(this);
    private AxisView yAxis = new AxisView(this);
    private ZoomHandler onZoom = this::showZoom;
    private boolean titleVisible = true;
    private boolean legendVisible = true;
    private boolean xLabelVisible = true;
    private boolean boxZoom = true;

    private boolean stale = true;
    private @Nullable Layout lastLayout;
    private @Nullable Panel unaligned;
    private @Nullable Panel panel;

    /** Takes the ranges that a gesture asks for; null stands for the figure's own. */
    public interface ZoomHandler {
        void zoom(@Nullable Range x, @Nullable Range y);
    }

    public FigureView() {
        getStyleClass().add("figure-view");
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setMinSize(120, 100);
        setPrefSize(480, 300);
        overlay.setManaged(false);
        overlay.setMouseTransparent(true);
        getChildren().addAll(chart, overlay);
        setPickOnBounds(true);
        chart.setOnLayout(this::showPanel, () -> {
            gestures.afterPainting();
            redrawListeners.forEach(Runnable::run);
        });
        dark.addListener(observable -> changed());
        widthProperty().addListener((observable, before, now) -> changed());
        heightProperty().addListener((observable, before, now) -> changed());
    }

    public FigureView(Figure figure) {
        this();
        setFigure(figure);
    }

    /** Shows the figure from the next frame on. An axis keeps its zoom unless its label or its scale changes. */
    public void setFigure(Figure figure) {
        if (xAxis.leader() == this) {
            xAxis.follow(source.x(), figure.x());
        }
        if (yAxis.leader() == this) {
            yAxis.follow(source.y(), figure.y());
        }
        source = figure;
        setAccessibleText(Markup.plain(figure.title() + ": " + figure.y().label() + " against "
                + figure.x().label()));
        changed();
    }

    /** The figure with the zoom, and the range of a linked axis, applied as fixed ranges. */
    public Figure figure() {
        Range x = xAxis.held() != null || xAxis.leader() == this ? xAxis.held() : Ranges.x(xAxis.leader().source);
        Range y = yAxis.held() != null || yAxis.leader() == this ? yAxis.held() : Ranges.y(yAxis.leader().source);
        Figure figure = x == null ? source : source.withX(source.x().withRange(x));
        return y == null ? figure : figure.withY(source.y().withRange(y));
    }

    public BooleanProperty darkProperty() {
        return dark;
    }

    /** The colours in use, for nodes on the overlay. */
    public Palette palette() {
        return dark.get() ? Palette.DARK : Palette.LIGHT;
    }

    public void setTitleVisible(boolean visible) {
        titleVisible = visible;
        changed();
    }

    /** Shows or hides the title of the x axis, for a view above another with the same axis. The numbers at the ticks stay. */
    public void setXLabelVisible(boolean visible) {
        xLabelVisible = visible;
        changed();
    }

    public void setLegendVisible(boolean visible) {
        legendVisible = visible;
        changed();
    }

    /** Turns the primary button's box zoom and double-click reset on or off. The wheel and panning stay. */
    public void setBoxZoomEnabled(boolean enabled) {
        boxZoom = enabled;
    }

    public void setReadOutEnabled(boolean enabled) {
        gestures.setReadOutEnabled(enabled);
    }

    public ReadOnlyBooleanProperty zoomedProperty() {
        return zoomed.getReadOnlyProperty();
    }

    public boolean isZoomed() {
        return zoomed.get();
    }

    public void zoomTo(Range x, Range y) {
        onZoom.zoom(x, y);
    }

    public void resetZoom() {
        onZoom.zoom(null, null);
    }

    /** Hands every zoom to an owner, which keeps it and answers with {@link #showZoom}. Without one the view keeps it. */
    public void setOnZoom(ZoomHandler handler) {
        onZoom = handler;
    }

    public void showZoom(@Nullable Range x, @Nullable Range y) {
        xAxis.zoom = x;
        yAxis.zoom = y;
        changed();
    }

    /** The series whose entry in the legend is at this pixel. */
    public Optional<Series> legendEntryAt(double pixelX, double pixelY) {
        return panel().legendEntryAt(pixelX, pixelY);
    }

    /** Holds the present ranges still, whatever figures are set, until called with false. */
    public void setRangesFrozen(boolean frozen) {
        Figure shown = figure();
        xAxis.frozen = frozen ? Ranges.x(shown) : null;
        yAxis.frozen = frozen ? Ranges.y(shown) : null;
        changed();
    }

    /** Shares the y range, its zoom and the plot's top and bottom with the leader, and hides this view's y labels. */
    public void linkYTo(FigureView leader) {
        yAxis.views.remove(this);
        yAxis = leader.yAxis;
        yAxis.views.add(this);
        changed();
    }

    /** Shares the x range, its zoom and the plot's left and right with the leader, for stacked views. */
    public void linkXTo(FigureView leader) {
        xAxis.views.remove(this);
        xAxis = leader.xAxis;
        xAxis.views.add(this);
        changed();
    }

    public Point2D toPixel(double x, double y) {
        return new Point2D(panel().x.scale().pixel(x), panel().y.scale().pixel(y));
    }

    public Point2D toData(double pixelX, double pixelY) {
        return new Point2D(panel().x.scale().value(pixelX), panel().y.scale().value(pixelY));
    }

    public Rectangle2D plotBounds() {
        Box plot = panel().plot;
        return new Rectangle2D(plot.left(), plot.top(), plot.width(), plot.height());
    }

    /** A mouse-transparent pane over the whole view, for an editor's own nodes. */
    public Pane overlay() {
        return overlay;
    }

    /** Runs the listener after each redraw, in the same frame. */
    public void addRedrawListener(Runnable listener) {
        redrawListeners.add(listener);
    }

    @Override
    protected void layoutChildren() {
        chart.resize(Math.floor(getWidth()), Math.floor(getHeight()));
        overlay.resize(getWidth(), getHeight());
    }

    FigureChart chart() {
        return chart;
    }

    boolean isBoxZoomEnabled() {
        return boxZoom;
    }

    Panel panel() {
        if (panel == null) {
            Margins least = Margins.NONE;
            for (FigureView view : xAxis.views) {
                least = least.atLeast(view.unaligned().margins.leftAndRight());
            }
            for (FigureView view : yAxis.views) {
                least = least.atLeast(view.unaligned().margins.topAndBottom());
            }
            panel = least.equals(unaligned().margins) ? unaligned() : layOut(least);
        }
        return panel;
    }

    private Panel unaligned() {
        if (unaligned == null) {
            unaligned = layOut(Margins.NONE);
        }
        return unaligned;
    }

    private Panel layOut(Margins least) {
        Box frame = new Box(0, 0, Math.max(0, Math.floor(getWidth())), Math.max(0, Math.floor(getHeight())));
        Figure titled = titleVisible ? figure() : figure().withTitle("");
        Figure figure = xLabelVisible ? titled : titled.withX(titled.x().withQuantity(""));
        Layout layout =
                new Layout(figure, new ChartStyle(palette(), 1, true, legendVisible), frame, yAxis.leader() == this);
        if (!layout.equals(lastLayout) || panels.size() > MOST_PANELS) {
            panels.clear();
            lastLayout = layout;
        }
        return panels.computeIfAbsent(
                least, margins -> new Panel(figure, layout.style, frame, margins, layout.yLabelled));
    }

    private void changed() {
        for (AxisView axis : List.of(xAxis, yAxis)) {
            for (FigureView view : axis.views) {
                view.unaligned = null;
                view.panel = null;
                view.stale = true;
                view.chart.requestLayout();
                view.zoomed.set(view.xAxis.zoom != null || view.yAxis.zoom != null);
            }
        }
    }

    private boolean showPanel() {
        if (!stale || getWidth() < 1 || getHeight() < 1) {
            return false;
        }
        stale = false;
        chart.show(panel());
        return true;
    }
}
