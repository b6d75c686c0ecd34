package org.schumannlab.figure.view;

import io.fair_acc.chartfx.axes.AxisMode;
import io.fair_acc.chartfx.plugins.Zoomer;
import java.util.HashMap;
import java.util.List;
import java.util.function.Predicate;
import javafx.event.Event;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.HBox;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;
import org.schumannlab.figure.layout.Panel;
import org.schumannlab.figure.layout.Scale;
import org.schumannlab.figure.spec.Ink;
import org.schumannlab.figure.spec.Range;
import org.schumannlab.figure.surface.CanvasSurface;

/**
 * ChartFX's zoomer: a box of the primary button, the wheel, and a pan with either other button. It moves the chart's axes, and the
 * view's owner is then asked for those ranges.
 */
final class FigureZoomer extends Zoomer {
    /** A box that is flatter than this many pixels zooms one axis. */
    private static final int FLAT_PIXELS = 8;

    /** The zoomer takes a step of 10% for each event of the wheel, however small. A notch of 40 pixels gets two steps. */
    private static final double PIXELS_PER_STEP = 20;

    private static final int MOST_STEPS = 10;

    private final FigureView view;
    private final FigureChart chart;
    private double unusedPixels;
    private @Nullable Press held;

    private record Press(MouseEvent event, Panel panel) {}

    FigureZoomer(FigureView view, FigureChart chart) {
        this.view = view;
        this.chart = chart;
        setSliderVisible(false);
        setAddButtonsToToolBar(false);
        setAutoZoomEnabled(true);
        setAutoZoomThreshold(FLAT_PIXELS);
        // A plugin also listens to the whole scene, where it would take the events of other charts.
        Predicate<Event> own = event -> chart.getPlotArea().equals(event.getSource());
        setZoomInMouseFilter(event -> own.test(event) && event.getButton() == MouseButton.PRIMARY);
        setPanMouseFilter(event -> own.test(event) && event.getButton() != MouseButton.PRIMARY);
        setZoomScrollFilter(own::test);
        setZoomOutMouseFilter(event -> false);
        setZoomOriginMouseFilter(event -> false);
        setOmitZoom(chart.colours, true);
        chart.getPlugins().add(this);
        // Even a hidden slider would hold the axis within its own range.
        getRangeSlider().lowValueProperty().unbindBidirectional(chart.x.minProperty());
        getRangeSlider().highValueProperty().unbindBidirectional(chart.x.maxProperty());
    }

    /** Leaves out the zoomer's buttons, which would load an icon font. */
    @Override
    public HBox getZoomInteractorBar() {
        return new HBox();
    }

    void press(MouseEvent event) {
        boolean allowed = event.getButton() != MouseButton.PRIMARY || view.isBoxZoomEnabled();
        if (held == null && allowed && view.plotBounds().contains(event.getX(), event.getY())) {
            held = new Press(event, view.panel());
            Rectangle box = (Rectangle) getChartChildren().get(0);
            box.setFill(CanvasSurface.paint(view.palette().of(Ink.BLUE, 0.12)));
            box.setStroke(CanvasSurface.paint(view.palette().of(Ink.BLUE)));
            setAxisMode(AxisMode.XY);
            propose(view.panel(), () -> chart.send(event));
        }
    }

    void drag(MouseEvent event) {
        Press press = held;
        if (press == null) {
            return;
        }
        if (press.event.getButton() == MouseButton.PRIMARY) {
            chart.send(event);
        } else if (!event.isStillSincePress()) {
            // Each step of a pan starts from the press, since the plot's edges move as the labels change.
            propose(press.panel, () -> List.of(press.event, event).forEach(chart::send));
        }
        event.consume();
    }

    void release(MouseEvent event) {
        if (held == null || event.getButton() != held.event.getButton()) {
            return;
        }
        held = null;
        if (event.getButton() == MouseButton.PRIMARY) {
            propose(view.panel(), () -> chart.send(event));
        } else {
            // The zoomer ends a pan only if it has moved in both directions, so it gets one more move, which is not
            // kept.
            chart.send(dragFarAway(event));
            chart.send(event);
            chart.showAxes(view.panel());
        }
    }

    /** Zooms about the pointer; over an axis, along that axis alone. */
    void turn(ScrollEvent event) {
        Panel panel = view.panel();
        boolean alongX = event.getX() >= panel.plot.left();
        boolean alongY = event.getY() <= panel.plot.bottom();
        if (event.getDeltaY() == 0
                || event.getY() < panel.plot.top()
                || event.getX() > panel.plot.right()
                || !(alongX || alongY)) {
            return;
        }
        unusedPixels = event.getDeltaY() + (unusedPixels * event.getDeltaY() > 0 ? unusedPixels : 0);
        int steps = (int) Math.min(MOST_STEPS, Math.abs(unusedPixels) / PIXELS_PER_STEP);
        unusedPixels %= PIXELS_PER_STEP;
        setAxisMode(panel.figure.equalAspect() || (alongX && alongY) ? AxisMode.XY : alongX ? AxisMode.X : AxisMode.Y);
        for (int step = 0; step < steps; step++) {
            propose(view.panel(), () -> chart.send(event));
        }
        event.consume();
    }

    private void propose(Panel before, Runnable gesture) {
        chart.showAxes(before);
        // The study keeps the zoom. With no step in its history at all, the zoomer would first make a zoom of its own.
        clear();
        zoomStackDeque().add(new HashMap<>());
        gesture.run();
        Range x = rangeOf(chart.x, before.x.scale());
        Range y = rangeOf(chart.y, before.y.scale());
        if (!x.equals(view.panel().x.scale().range())
                || !y.equals(view.panel().y.scale().range())) {
            view.zoomTo(x, y);
        }
        chart.showAxes(view.panel());
    }

    /** The axis' range, or the one before if the axis has not moved or numbers cannot resolve its range. */
    private static Range rangeOf(FigureAxis axis, Scale before) {
        return axis.getMin() == before.range().min()
                        && axis.getMax() == before.range().max()
                ? before.range()
                : before.between(before.pixel(axis.getMin()), before.pixel(axis.getMax()));
    }

    private static MouseEvent dragFarAway(MouseEvent like) {
        double far = -1e5;
        return new MouseEvent(
                MouseEvent.MOUSE_DRAGGED,
                far,
                far,
                far,
                far,
                like.getButton(),
                0,
                false,
                false,
                false,
                false,
                false,
                false,
                false,
                true,
                false,
                false,
                null);
    }
}
