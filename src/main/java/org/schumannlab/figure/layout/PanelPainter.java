package org.schumannlab.figure.layout;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.schumannlab.figure.drawing.Box;
import org.schumannlab.figure.drawing.Drawing;
import org.schumannlab.figure.drawing.Surface;
import org.schumannlab.figure.spec.HeatMap;

/** Paints a laid-out panel, layer by layer. A file takes all layers; the window's chart takes those that ChartFX cannot draw. */
public final class PanelPainter {
    /** The parts around the plot. */
    public enum Surround {
        FRAME(AxesPainter::paintFrame),
        X_AXIS(AxesPainter::paintXAxis),
        Y_AXIS(AxesPainter::paintYAxis),
        COLOUR_BAR(AxesPainter::paintColourBar),
        TITLE_AND_LEGEND(AxesPainter::paintHeader),
        NOTE(AxesPainter::paintNote);

        @SuppressWarnings("ImmutableEnumChecker") // A reference to a method has no state.
        private final Consumer<AxesPainter> painting;

        Surround(Consumer<AxesPainter> painting) {
            this.painting = painting;
        }

        public void paint(Surface surface, Panel panel) {
            painting.accept(new AxesPainter(new Drawing(surface), panel));
        }
    }

    private final Drawing g;
    private final Panel panel;
    private final List<SeriesPainter> series;

    public PanelPainter(Surface surface, Panel panel) {
        g = new Drawing(surface);
        this.panel = panel;
        series = panel.figure.series().stream()
                .map(one -> new SeriesPainter(g, panel, one))
                .toList();
    }

    /** Paints what lies in the visible rectangle. */
    public static void paint(Surface surface, List<Panel> panels, Box visible) {
        for (Panel panel : panels) {
            if (panel.plot.intersects(visible)) {
                PanelPainter painter = new PanelPainter(surface, panel);
                painter.paintBackdrop(visible);
                surface.clipped(panel.plot, painter::paintData);
            }
            if (panel.frame.intersects(visible)) {
                Stream.of(Surround.values()).forEach(part -> part.paint(surface, panel));
            }
        }
    }

    /** Paints the grid and the heat map. */
    public void paintBackdrop() {
        paintBackdrop(panel.plot);
    }

    private void paintBackdrop(Box visible) {
        new AxesPainter(g, panel).paintGrid();
        HeatMap map = panel.figure.heatMap();
        Panel.Ruler colours = panel.colours;
        if (map != null && colours != null) {
            HeatPainter.paint(g, panel, map, colours.scale().range(), visible);
        }
    }

    /** Fills the polygons or the band of the series with this index. */
    public void paintArea(int index) {
        series.get(index).paintArea();
    }

    public void paintMarkers() {
        new AnnotationPainter(g, panel).paintMarkers();
    }

    public void paintLineAndSymbols(int index) {
        series.get(index).paintLineAndSymbols();
    }

    public void paintTexts() {
        new AnnotationPainter(g, panel).paintTexts(series);
    }

    public void paintFrame() {
        new AxesPainter(g, panel).paintFrame();
    }

    private void paintData() {
        series.forEach(SeriesPainter::paintArea);
        paintMarkers();
        series.forEach(SeriesPainter::paintLineAndSymbols);
        paintTexts();
    }
}
