package org.schumannlab.figure.view;

import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import org.jspecify.annotations.Nullable;

/**
 * Passes a view's mouse events to ChartFX's plugins. An editor's filters on the view come first. The plugins are made when the pointer
 * first comes, which keeps the start short.
 */
final class Gestures {
    private record Plugins(FigureZoomer zoomer, ReadOut readOut) {}

    private final FigureView view;
    private final FigureChart chart;
    private @Nullable Plugins plugins;
    private boolean readsOut = true;

    Gestures(FigureView view, FigureChart chart) {
        this.view = view;
        this.chart = chart;
        view.addEventHandler(MouseEvent.MOUSE_PRESSED, event -> plugins().zoomer.press(event));
        view.addEventHandler(MouseEvent.MOUSE_DRAGGED, event -> plugins().zoomer.drag(event));
        view.addEventHandler(
                MouseEvent.MOUSE_RELEASED, event -> plugins().zoomer.release(event));
        view.addEventHandler(ScrollEvent.SCROLL, event -> plugins().zoomer.turn(event));
        view.addEventHandler(MouseEvent.MOUSE_CLICKED, event -> {
            if (view.isBoxZoomEnabled()
                    && event.getButton() == MouseButton.PRIMARY
                    && event.getClickCount() == 2
                    && event.isStillSincePress()) {
                view.resetZoom();
            }
        });
        view.addEventHandler(MouseEvent.MOUSE_MOVED, event -> plugins().readOut.point(readsOut ? event : null));
        view.addEventHandler(MouseEvent.MOUSE_EXITED, event -> hideReadOut());
        view.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> hideReadOut());
    }

    void setReadOutEnabled(boolean enabled) {
        readsOut = enabled;
        hideReadOut();
    }

    /** The read-out follows the curves when they move under a resting pointer. */
    void afterPainting() {
        if (plugins != null) {
            plugins.readOut.refresh();
        }
    }

    private void hideReadOut() {
        if (plugins != null) {
            plugins.readOut.point(null);
        }
    }

    private Plugins plugins() {
        if (plugins == null) {
            plugins = new Plugins(new FigureZoomer(view, chart), new ReadOut(view, chart));
            // The zoomer's slider has moved the x axis into its own range.
            chart.showAxes(view.panel());
        }
        return plugins;
    }
}
