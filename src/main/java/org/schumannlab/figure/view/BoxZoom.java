package org.schumannlab.figure.view;

import io.fair_acc.chartfx.plugins.ChartPlugin;
import javafx.geometry.Point2D;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;
import org.schumannlab.figure.drawing.Box;
import org.schumannlab.figure.layout.Panel;
import org.schumannlab.figure.spec.Ink;
import org.schumannlab.figure.surface.CanvasSurface;

/** Zooms to a box dragged with the primary button, and resets on a double click. A flat box zooms one axis. */
final class BoxZoom extends ChartPlugin {
    private static final double LEAST_PIXELS = 8;

    private final FigureView view;
    private final Rectangle box = new Rectangle();
    private @Nullable Point2D start;

    BoxZoom(FigureView view) {
        this.view = view;
        box.setVisible(false);
        box.setMouseTransparent(true);
        getChartChildren().add(box);
        view.addEventHandler(MouseEvent.MOUSE_PRESSED, this::press);
        view.addEventHandler(MouseEvent.MOUSE_DRAGGED, this::drag);
        view.addEventHandler(MouseEvent.MOUSE_RELEASED, event -> release());
        view.addEventHandler(MouseEvent.MOUSE_CLICKED, event -> {
            if (isOurs(event) && event.getClickCount() == 2 && event.isStillSincePress()) {
                view.resetZoom();
            }
        });
    }

    private boolean isOurs(MouseEvent event) {
        return view.isBoxZoomEnabled() && event.getButton() == MouseButton.PRIMARY;
    }

    private void press(MouseEvent event) {
        Point2D point = new Point2D(event.getX(), event.getY());
        start = isOurs(event) && view.plotBounds().contains(point) ? point : null;
        box.setVisible(false);
        box.setFill(CanvasSurface.paint(view.palette().of(Ink.BLUE, 0.12)));
        box.setStroke(CanvasSurface.paint(view.palette().of(Ink.BLUE)));
    }

    private void drag(MouseEvent event) {
        if (start == null) {
            return;
        }
        Box plot = view.panel().plot;
        double x = Math.max(plot.left(), Math.min(plot.right(), event.getX()));
        double y = Math.max(plot.top(), Math.min(plot.bottom(), event.getY()));
        boolean wide = Math.abs(x - start.getX()) >= LEAST_PIXELS;
        boolean tall = Math.abs(y - start.getY()) >= LEAST_PIXELS;
        box.setX(wide ? Math.min(x, start.getX()) : plot.left());
        box.setY(tall ? Math.min(y, start.getY()) : plot.top());
        box.setWidth(wide ? Math.abs(x - start.getX()) : plot.width());
        box.setHeight(tall ? Math.abs(y - start.getY()) : plot.height());
        box.setVisible(wide || tall);
    }

    private void release() {
        if (box.isVisible()) {
            Panel panel = view.panel();
            view.zoomTo(
                    panel.x.scale().between(box.getX(), box.getX() + box.getWidth()),
                    panel.y.scale().between(box.getY(), box.getY() + box.getHeight()));
        }
        box.setVisible(false);
        start = null;
    }
}
