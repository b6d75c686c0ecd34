package org.schumannlab.figure.chart;

import io.fair_acc.chartfx.axes.Axis;
import io.fair_acc.chartfx.axes.spi.AxisRange;
import io.fair_acc.chartfx.renderer.spi.AbstractRenderer;
import java.util.List;
import javafx.geometry.Rectangle2D;
import javafx.scene.canvas.GraphicsContext;
import org.schumannlab.figure.spec.HeatMap;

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
        for (Panel panel : panels) {
            if (panel.frame.intersects(visible)) {
                g.save();
                g.translate(-visible.getMinX(), -visible.getMinY());
                paint(g, panel);
                g.restore();
            }
        }
    }

    private void paint(GraphicsContext g, Panel panel) {
        AxesPainter axes = new AxesPainter(g, panel);
        if (panel.plot.intersects(visible)) {
            axes.paintGrid();
            HeatMap map = panel.figure.heatMap();
            Panel.Ruler colours = panel.colours;
            if (map != null && colours != null) {
                HeatPainter.paint(g, panel, map, colours.scale().range(), visible);
            }
            g.save();
            g.beginPath();
            g.rect(panel.plot.getMinX(), panel.plot.getMinY(), panel.plot.getWidth(), panel.plot.getHeight());
            g.clip();
            List<SeriesPainter> series = panel.figure.series().stream()
                    .map(one -> new SeriesPainter(g, panel, one))
                    .toList();
            AnnotationPainter annotations = new AnnotationPainter(g, panel);
            series.forEach(SeriesPainter::paintArea);
            annotations.paintMarkers();
            series.forEach(SeriesPainter::paintLineAndSymbols);
            annotations.paintTexts(series);
            g.restore();
        }
        axes.paintSurround();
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
