package org.schumannlab.figure.layout;

import java.util.List;
import javafx.geometry.Rectangle2D;
import javafx.scene.canvas.GraphicsContext;
import org.schumannlab.figure.spec.HeatMap;

/** Paints laid-out panels, layer by layer. */
public final class PanelPainter {
    private PanelPainter() {}

    /** Paints what lies in the visible rectangle, whose top left corner goes to the surface's origin. */
    public static void paint(GraphicsContext g, List<Panel> panels, Rectangle2D visible) {
        for (Panel panel : panels) {
            if (panel.frame.intersects(visible)) {
                g.save();
                g.translate(-visible.getMinX(), -visible.getMinY());
                paint(g, panel, visible);
                g.restore();
            }
        }
    }

    private static void paint(GraphicsContext g, Panel panel, Rectangle2D visible) {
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
}
