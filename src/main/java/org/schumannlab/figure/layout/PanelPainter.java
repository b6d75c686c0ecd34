package org.schumannlab.figure.layout;

import java.util.List;
import org.schumannlab.figure.drawing.Box;
import org.schumannlab.figure.drawing.Drawing;
import org.schumannlab.figure.drawing.Surface;
import org.schumannlab.figure.spec.HeatMap;

/** Paints laid-out panels, layer by layer. */
public final class PanelPainter {
    private PanelPainter() {}

    /** Paints what lies in the visible rectangle. */
    public static void paint(Surface surface, List<Panel> panels, Box visible) {
        for (Panel panel : panels) {
            if (panel.frame.intersects(visible)) {
                paint(new Drawing(surface), panel, visible);
            }
        }
    }

    private static void paint(Drawing g, Panel panel, Box visible) {
        AxesPainter axes = new AxesPainter(g, panel);
        if (panel.plot.intersects(visible)) {
            axes.paintGrid();
            HeatMap map = panel.figure.heatMap();
            Panel.Ruler colours = panel.colours;
            if (map != null && colours != null) {
                HeatPainter.paint(g, panel, map, colours.scale().range(), visible);
            }
            g.surface.clipped(panel.plot, () -> paintData(g, panel));
        }
        axes.paintSurround();
    }

    private static void paintData(Drawing g, Panel panel) {
        List<SeriesPainter> series = panel.figure.series().stream()
                .map(one -> new SeriesPainter(g, panel, one))
                .toList();
        AnnotationPainter annotations = new AnnotationPainter(g, panel);
        series.forEach(SeriesPainter::paintArea);
        annotations.paintMarkers();
        series.forEach(SeriesPainter::paintLineAndSymbols);
        annotations.paintTexts(series);
    }
}
