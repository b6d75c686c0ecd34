package org.schumannlab.figure.layout;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.schumannlab.figure.drawing.Box;
import org.schumannlab.figure.drawing.Drawing;
import org.schumannlab.figure.drawing.TextStyle;
import org.schumannlab.figure.spec.Ink;

/** Draws what surrounds the data: grid, frame, ticks, axis titles, colour bar, header and note. */
final class AxesPainter {
    private final Drawing g;
    private final Panel panel;
    private final Box plot;
    private final ChartStyle chartStyle;
    private final double u;
    private final double hair;

    AxesPainter(Drawing g, Panel panel) {
        this.g = g;
        this.panel = panel;
        plot = panel.plot;
        chartStyle = panel.chartStyle;
        u = chartStyle.unit();
        hair = chartStyle.hairline();
    }

    void paintGrid() {
        if (!panel.figure.grid()) {
            return;
        }
        g.setFill(chartStyle.palette().grid());
        for (double value : panel.x.ticks().values()) {
            g.fillRect(snap(panel.x, value), plot.top(), hair, plot.height());
        }
        for (double value : panel.y.ticks().values()) {
            g.fillRect(plot.left(), snap(panel.y, value), plot.width(), hair);
        }
    }

    void paintFrame() {
        outline(plot.left(), plot.right());
    }

    void paintYAxis() {
        uprightAxis(panel.y, plot.left(), -1, panel.yLabelled);
    }

    void paintColourBar() {
        Panel.Ruler colours = panel.colours;
        if (colours != null) {
            colourBar(colours);
        }
    }

    void paintHeader() {
        panel.header.paint(g, panel.frame.left() + Panel.PAD * u, panel.frame.top() + Panel.PAD * u + panel.slack);
    }

    void paintNote() {
        g.setFill(chartStyle.palette().quietText());
        chartStyle
                .small()
                .draw(g, panel.note, panel.frame.left() + Panel.PAD * u + panel.noteIndent(), panel.noteTop(), 0);
    }

    void paintXAxis() {
        Ticks ticks = panel.x.ticks();
        TextStyle font = chartStyle.small();
        g.setFill(chartStyle.palette().frame());
        ticks.values()
                .forEach(value -> g.fillRect(snap(panel.x, value), plot.bottom(), hair, Math.rint(Panel.TICK * u) + 1));
        ticks.minor().forEach(value -> g.fillRect(snap(panel.x, value), plot.bottom(), hair, Math.rint(2 * u) + 1));
        g.setFill(chartStyle.palette().quietText());
        double top = plot.bottom() + (Panel.TICK + 2) * u;
        for (int i = 0; i < ticks.values().size(); i++) {
            String label = ticks.labels().get(i);
            double centre = inFrame(panel.x.scale().pixel(ticks.values().get(i)), font.width(label));
            font.draw(g, List.of(label), centre, top, 0.5);
        }
        g.setFill(chartStyle.palette().of(Ink.FOREGROUND));
        double centre =
                inFrame(plot.left() + plot.width() / 2, chartStyle.text().widest(panel.x.title()));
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
                    .drawLine(
                            g, label, start, ruler.scale().pixel(ticks.values().get(i)), side < 0 ? 1 : 0);
        }
        g.setFill(chartStyle.palette().of(Ink.FOREGROUND));
        double titleEdge = start + side * (ruler.labelWidth() + 5 * u);
        if (side < 0) {
            titleEdge = panel.figure.equalAspect()
                    ? titleEdge - ruler.title().size() * chartStyle.text().lineHeight()
                    : panel.frame.left() + Panel.PAD * u;
        }
        double middle = plot.top() + Math.max(plot.height(), chartStyle.text().widest(ruler.title())) / 2;
        chartStyle.text().drawUpright(g, ruler.title(), titleEdge, middle);
    }

    private void colourBar(Panel.Ruler ruler) {
        double left = plot.right() + Math.rint(Panel.BAR_GAP * u);
        double width = Math.rint(Panel.BAR_WIDTH * u);
        HeatPainter.paintBar(
                g,
                chartStyle.palette(),
                requireNonNull(panel.figure.heatMap()),
                new Box(left, plot.top(), width, plot.height()));
        outline(left, left + width);
        uprightAxis(ruler, left + width, 1, true);
    }

    private void outline(double left, double right) {
        double half = Math.floor(hair / 2);
        g.setFill(chartStyle.palette().frame());
        g.fillRect(left - half, plot.top() - half, right - left + hair, hair);
        g.fillRect(left - half, plot.bottom() - half, right - left + hair, hair);
        g.fillRect(left - half, plot.top(), hair, plot.height());
        g.fillRect(right - half, plot.top(), hair, plot.height());
    }

    private double snap(Panel.Ruler ruler, double value) {
        return Math.floor(ruler.scale().pixel(value) + 1e-6) - Math.floor(hair / 2);
    }

    /** The centre nearest the wanted one that keeps a text of this length inside the panel. */
    private double inFrame(double centre, double length) {
        Box frame = panel.frame;
        double least = frame.left() + length / 2 + u;
        double most = frame.right() - length / 2 - u;
        return Math.max(least, Math.min(most, centre));
    }
}
