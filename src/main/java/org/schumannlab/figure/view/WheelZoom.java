package org.schumannlab.figure.view;

import io.fair_acc.chartfx.plugins.ChartPlugin;
import javafx.scene.input.ScrollEvent;
import org.schumannlab.figure.layout.Panel;
import org.schumannlab.figure.layout.Scale;

/** Zooms about the pointer as the wheel turns; over an axis, along that axis alone. */
final class WheelZoom extends ChartPlugin {
    private static final double RATE_PER_PIXEL = 0.004;

    WheelZoom(FigureView view) {
        view.addEventHandler(ScrollEvent.SCROLL, event -> {
            Panel panel = view.panel();
            boolean alongX = event.getX() >= panel.plot.left();
            boolean alongY = event.getY() <= panel.plot.bottom();
            if (event.getDeltaY() == 0
                    || event.getY() < panel.plot.top()
                    || event.getX() > panel.plot.right()
                    || !(alongX || alongY)) {
                return;
            }
            double factor = Math.exp(Math.max(-1, Math.min(1, -RATE_PER_PIXEL * event.getDeltaY())));
            Scale x = panel.x.scale();
            Scale y = panel.y.scale();
            boolean both = panel.figure.equalAspect();
            view.zoomTo(
                    alongX || both ? x.scaledAbout(event.getX(), factor) : x.range(),
                    alongY || both ? y.scaledAbout(event.getY(), factor) : y.range());
            event.consume();
        });
    }
}
