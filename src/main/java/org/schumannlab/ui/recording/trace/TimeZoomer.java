package org.schumannlab.ui.recording.trace;

import io.fair_acc.chartfx.axes.AxisMode;
import io.fair_acc.chartfx.plugins.Zoomer;
import java.util.HashMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javafx.event.Event;
import javafx.event.EventDispatcher;
import javafx.scene.input.MouseButton;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.HBox;
import org.schumannlab.figure.spec.Range;

/** ChartFX's zoomer with the gestures of the other charts. It only proposes a span, which the study then keeps. */
final class TimeZoomer extends Zoomer {
    /** The zoomer takes a step of 10% for any turn of the wheel. This many steps to a pixel give the other charts' speed. */
    private static final double STEPS_PER_PIXEL = 0.04;

    private static final double MOST_STEPS = 6;

    TimeZoomer() {
        super(AxisMode.X);
        setSliderVisible(false);
        setAddButtonsToToolBar(false);
    }

    /** Leaves out the zoomer's buttons, which would load an icon font. */
    @Override
    public HBox getZoomInteractorBar() {
        return new HBox();
    }

    void install(TraceChart chart, Consumer<Range> onZoom) {
        // A plugin also listens to the whole scene, where it would take the events of another tab in the same place.
        Predicate<Event> own = event -> chart.getPlotArea().equals(event.getSource());
        setZoomInMouseFilter(event -> own.test(event) && event.getButton() == MouseButton.PRIMARY);
        setPanMouseFilter(event -> own.test(event)
                && (event.getButton() == MouseButton.MIDDLE || event.getButton() == MouseButton.SECONDARY));
        setZoomScrollFilter(own::test);
        // Undo takes the place of the zoomer's own history.
        setZoomOutMouseFilter(event -> false);
        setZoomOriginMouseFilter(event -> false);
        chart.getPlugins().add(this);
        forgetHistory();
        // Even a hidden slider would hold the axis within its own range.
        getRangeSlider().lowValueProperty().unbindBidirectional(chart.time.minProperty());
        getRangeSlider().highValueProperty().unbindBidirectional(chart.time.maxProperty());

        // The zoomer moves the axis and consumes the event, so no handler would see the result.
        EventDispatcher dispatcher = chart.getEventDispatcher();
        chart.setEventDispatcher((event, tail) -> {
            Event rest = dispatcher.dispatchEvent(event, tail);
            propose(chart, event, onZoom);
            return rest;
        });
    }

    private void propose(TraceChart chart, Event event, Consumer<Range> onZoom) {
        Range span = chart.span();
        double steps = event instanceof ScrollEvent scroll
                ? Math.min(MOST_STEPS, STEPS_PER_PIXEL * Math.abs(scroll.getDeltaY()))
                : 1;
        double startShift = chart.time.getMin() - span.min();
        double endShift = chart.time.getMax() - span.max();
        if (startShift == 0 && endShift == 0) {
            return;
        }
        chart.setSpan(span);
        forgetHistory();
        double min = span.min() + steps * startShift;
        double max = span.max() + steps * endShift;
        if (min < max) {
            onZoom.accept(new Range(min, max));
        }
    }

    /** Clears the zoomer's history but for one empty step. With no step at all, the wheel would first make a zoom of its own. */
    private void forgetHistory() {
        clear();
        zoomStackDeque().add(new HashMap<>());
    }
}
