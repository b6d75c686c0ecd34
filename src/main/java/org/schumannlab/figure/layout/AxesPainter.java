package org.schumannlab.figure.layout;

import java.util.List;
import javafx.geometry.Rectangle2D;
import javafx.scene.canvas.GraphicsContext;
import org.schumannlab.figure.spec.Ink;

/** Draws what surrounds the data: grid, frame, ticks, axis titles, colour bar, header and note. */
final class AxesPainter {
    private final GraphicsContext g;
    private final Panel panel;
    private final Rectangle2D plot;
    private final ChartStyle chartStyle;
    private final double u;
    private final double hair;

    AxesPainter(GraphicsContext g, Panel panel) {
        this.g = g;
        this.panel = panel;
        plot = panel.plot;
        chartStyle = panel.chartStyle;
        u = chartStyle.unit();
        hair = chartStyle.hairline();
    }

    void paintGrid() {
        g.setFill(chartStyle.palette().grid());
        for (double value : panel.x.ticks().values()) {
            g.fillRect(snap(panel.x, value), plot.getMinY(), hair, plot.getHeight());
        }
        for (double value : panel.y.ticks().values()) {
            g.fillRect(plot.getMinX(), snap(panel.y, value), plot.getWidth(), hair);
        }
    }

    void paintSurround() {
        double left = panel.frame.getMinX() + Panel.PAD * u;
        outline(plot.getMinX(), plot.getMaxX());
        xAxis();
        uprightAxis(panel.y, plot.getMinX(), -1, panel.yLabelled);
        Panel.Ruler colours = panel.colours;
        if (colours != null) {
            colourBar(colours);
        }
        panel.header.paint(g, left, panel.frame.getMinY() + Panel.PAD * u + panel.slack);
        g.setFill(chartStyle.palette().quietText());
        chartStyle.small().draw(g, panel.note, left, plot.getMaxY() + panel.belowPlot(panel.x.title()) + 4 * u, 0);
    }

    private void xAxis() {
        Ticks ticks = panel.x.ticks();
        TextStyle font = chartStyle.small();
        g.setFill(chartStyle.palette().frame());
        ticks.values()
                .forEach(
                        value -> g.fillRect(snap(panel.x, value), plot.getMaxY(), hair, Math.rint(Panel.TICK * u) + 1));
        ticks.minor().forEach(value -> g.fillRect(snap(panel.x, value), plot.getMaxY(), hair, Math.rint(2 * u) + 1));
        g.setFill(chartStyle.palette().quietText());
        double top = plot.getMaxY() + (Panel.TICK + 2) * u;
        for (int i = 0; i < ticks.values().size(); i++) {
            String label = ticks.labels().get(i);
            double centre = inFrame(panel.x.scale().pixel(ticks.values().get(i)), font.width(label));
            font.draw(g, List.of(label), centre, top, 0.5);
        }
        g.setFill(chartStyle.palette().of(Ink.FOREGROUND));
        double centre =
                inFrame(plot.getMinX() + plot.getWidth() / 2, chartStyle.text().widest(panel.x.title()));
        chartStyle.text().draw(g, panel.x.title(), centre, top + font.lineHeight() + u, 0.5);
    }

    /** Draws an axis along a vertical edge, to its left (side −1) or its right (side 1). */
    private void uprightAxis(Panel.Ruler ruler, double edge, int side, boolean labelled) {
        Ticks ticks = ruler.ticks();
        g.setFill(chartStyle.palette().frame());
        double major = Math.rint(Panel.TICK * u);
        double minor = Math.rint(2 * u);
        ticks.values().forEach(value -> g.fillRect(side < 0 ? edge - major : edge, snap(ruler, value), major, hair));
        ticks.minor().forEach(value -> g.fillRect(side < 0 ? edge - minor : edge, snap(ruler, value), minor, hair));
        if (!labelled) {
            return;
        }
        g.setFill(chartStyle.palette().quietText());
        double start = edge + side * Panel.LABEL_GAP * u;
        for (int i = 0; i < ticks.values().size(); i++) {
            String label = ticks.labels().get(i);
            chartStyle
                    .small()
                    .draw(
                            g,
                            label,
                            side < 0 ? start - chartStyle.small().width(label) : start,
                            ruler.scale().pixel(ticks.values().get(i)));
        }
        g.setFill(chartStyle.palette().of(Ink.FOREGROUND));
        double titleEdge = start + side * (ruler.labelWidth() + 5 * u);
        if (side < 0) {
            titleEdge = panel.figure.equalAspect()
                    ? titleEdge - ruler.title().size() * chartStyle.text().lineHeight()
                    : panel.frame.getMinX() + Panel.PAD * u;
        }
        double middle =
                plot.getMinY() + Math.max(plot.getHeight(), chartStyle.text().widest(ruler.title())) / 2;
        chartStyle.text().drawUpright(g, ruler.title(), titleEdge, middle);
    }

    private void colourBar(Panel.Ruler ruler) {
        double left = plot.getMaxX() + Math.rint(Panel.BAR_GAP * u);
        double width = Math.rint(Panel.BAR_WIDTH * u);
        for (int row = 0; row < plot.getHeight(); row++) {
            g.setFill(chartStyle.palette().heat(1 - (row + 0.5) / plot.getHeight()));
            g.fillRect(left, plot.getMinY() + row, width, 1);
        }
        outline(left, left + width);
        uprightAxis(ruler, left + width, 1, true);
    }

    private void outline(double left, double right) {
        double half = Math.floor(hair / 2);
        g.setFill(chartStyle.palette().frame());
        g.fillRect(left - half, plot.getMinY() - half, right - left + hair, hair);
        g.fillRect(left - half, plot.getMaxY() - half, right - left + hair, hair);
        g.fillRect(left - half, plot.getMinY(), hair, plot.getHeight());
        g.fillRect(right - half, plot.getMinY(), hair, plot.getHeight());
    }

    private double snap(Panel.Ruler ruler, double value) {
        return Math.floor(ruler.scale().pixel(value) + 1e-6) - Math.floor(hair / 2);
    }

    /** The centre nearest the wanted one that keeps a text of this length inside the panel. */
    private double inFrame(double centre, double length) {
        Rectangle2D frame = panel.frame;
        double least = frame.getMinX() + length / 2 + u;
        double most = frame.getMaxX() - length / 2 - u;
        return Math.max(least, Math.min(most, centre));
    }
}
