package org.schumannlab.figure.view;

import io.fair_acc.chartfx.axes.Axis;
import io.fair_acc.chartfx.axes.spi.AxisRange;
import io.fair_acc.chartfx.renderer.spi.AbstractRenderer;
import java.util.List;
import javafx.geometry.Rectangle2D;
import javafx.scene.canvas.GraphicsContext;
import org.schumannlab.figure.layout.Panel;
import org.schumannlab.figure.layout.PanelPainter;

/** The ChartFX renderer that paints laid-out panels, layer by layer, on the chart's canvas. */
final class FigureRenderer extends AbstractRenderer<FigureRenderer> {
    private List<Panel> panels = List.of();
    private Rectangle2D visible = Rectangle2D.EMPTY;

    /** Sets the panels, and the part of their plane that the canvas covers. */
    void show(List<Panel> newPanels, Rectangle2D newVisible) {
        panels = newPanels;
        visible = newVisible;
    }

    @Override
    public void render() {
        GraphicsContext g = getChart().getCanvas().getGraphicsContext2D();
        g.clearRect(0, 0, g.getCanvas().getWidth(), g.getCanvas().getHeight());
        PanelPainter.paint(g, panels, visible);
    }

    @Override
    public void updateAxisRange(Axis axis, AxisRange range) {
        // Panels carry their own ranges.
    }

    @Override
    protected FigureRenderer getThis() {
        return this;
    }
}
