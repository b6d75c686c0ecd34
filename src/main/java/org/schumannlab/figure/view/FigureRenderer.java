package org.schumannlab.figure.view;

import io.fair_acc.chartfx.axes.Axis;
import io.fair_acc.chartfx.axes.spi.AxisRange;
import io.fair_acc.chartfx.renderer.spi.AbstractRenderer;
import java.util.List;
import org.schumannlab.figure.layout.Box;
import org.schumannlab.figure.layout.Panel;
import org.schumannlab.figure.layout.PanelPainter;
import org.schumannlab.figure.surface.CanvasSurface;

/** The ChartFX renderer that paints laid-out panels, layer by layer, on the chart's canvas. */
final class FigureRenderer extends AbstractRenderer<FigureRenderer> {
    private List<Panel> panels = List.of();
    private Box visible = Box.EMPTY;

    /** Sets the panels, and the part of their plane that the canvas covers. */
    void show(List<Panel> newPanels, Box newVisible) {
        panels = newPanels;
        visible = newVisible;
    }

    @Override
    public void render() {
        PanelPainter.paint(new CanvasSurface(getChart().getCanvas(), visible.left(), visible.top()), panels, visible);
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
