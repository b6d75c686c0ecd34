package org.schumannlab.figure.view;

import io.fair_acc.chartfx.plugins.ChartPlugin;
import javafx.geometry.Point2D;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import org.schumannlab.figure.layout.Panel;

/** Moves the plot with a drag of the middle or the secondary button. */
final class Pan extends ChartPlugin {
    private @Nullable Panel atPress;
    private Point2D start = Point2D.ZERO;

    Pan(FigureView view) {
        view.addEventHandler(MouseEvent.MOUSE_PRESSED, event -> {
            start = new Point2D(event.getX(), event.getY());
            boolean ours = event.getButton() == MouseButton.MIDDLE || event.getButton() == MouseButton.SECONDARY;
            atPress = ours && view.plotBounds().contains(start) ? view.panel() : null;
        });
        view.addEventHandler(MouseEvent.MOUSE_DRAGGED, event -> {
            Panel panel = atPress;
            if (panel != null && !event.isStillSincePress()) {
                view.zoomTo(
                        panel.x.scale().shifted(event.getX() - start.getX()),
                        panel.y.scale().shifted(event.getY() - start.getY()));
            }
        });
        view.addEventHandler(MouseEvent.MOUSE_RELEASED, event -> atPress = null);
    }
}
