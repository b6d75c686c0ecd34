package org.schumannlab.figure.layout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.schumannlab.figure.drawing.Box;
import org.schumannlab.figure.drawing.Drawing;
import org.schumannlab.figure.drawing.Polyline;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.figure.spec.SeriesStyle;
import org.schumannlab.figure.spec.Symbol;

/** Draws the area, the line and the symbols of one series. */
final class SeriesPainter {
    /** The most cells along one side of the grid that finds coinciding symbols. This limits the grid's memory. */
    private static final int MOST_CELLS = 8000;

    private final Drawing g;
    private final Panel panel;
    private final Series series;
    private final Pen pen;
    private final double[] x;
    private final double[] y;

    SeriesPainter(Drawing g, Panel panel, Series series) {
        this.g = g;
        this.panel = panel;
        this.series = series;
        pen = new Pen(g, panel.chartStyle, series.style());
        x = new double[series.size()];
        y = new double[series.size()];
        for (int i = 0; i < x.length; i++) {
            x[i] = panel.x.scale().pixel(series.x(i));
            y[i] = panel.y.scale().pixel(series.y(i));
        }
    }

    void paintArea() {
        pen.setArea();
        if (series.isPolygon()) {
            polygons();
        }
        if (series.band() != Series.Spread.NONE) {
            band(series.band() == Series.Spread.X);
        }
    }

    void paintLineAndSymbols() {
        double margin = 10.3 * panel.chartStyle.unit();
        Box plot = panel.plot;
        Box window = new Box(
                plot.left() - margin, plot.top() - margin, plot.width() + 2 * margin, plot.height() + 2 * margin);
        if (series.style().hasLine()) {
            pen.setLine();
            new LinePainter(g, window, x, y, turns(y) < turns(x)).paint();
        }
        if (series.style().symbol() != Symbol.NONE) {
            symbols(window);
        }
    }

    /** Whether the line or a symbol touches the box. Land is a backdrop, and touches nothing. */
    boolean touches(Box box) {
        SeriesStyle style = series.style();
        if (style.ink().isBackdrop()) {
            return false;
        }
        boolean marked = style.symbol() != Symbol.NONE;
        double reach = Math.max(style.width(), marked ? style.symbolSize() : 0) * panel.chartStyle.unit() / 2;
        double left = box.left() - reach;
        double right = box.right() + reach;
        double top = box.top() - reach;
        double bottom = box.bottom() + reach;
        for (int i = 0; i < x.length; i++) {
            int j = style.hasLine() && i > 0 && Double.isFinite(x[i - 1] + y[i - 1]) ? i - 1 : i;
            boolean near = (style.hasLine() || marked)
                    && Double.isFinite(x[i] + y[i])
                    && Math.max(x[i], x[j]) >= left
                    && Math.min(x[i], x[j]) <= right
                    && Math.max(y[i], y[j]) >= top
                    && Math.min(y[i], y[j]) <= bottom;
            if (near) {
                // The segment meets the box if, along its normal, the box's centre is within the box's half extent.
                double dx = x[i] - x[j];
                double dy = y[i] - y[j];
                double offset = dx * (top + bottom - 2 * y[i]) - dy * (left + right - 2 * x[i]);
                if (Math.abs(offset) <= Math.abs(dx) * (bottom - top) + Math.abs(dy) * (right - left)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static int turns(double[] values) {
        int turns = 0;
        for (int i = 2; i < values.length; i++) {
            turns += (values[i] - values[i - 1]) * (values[i - 1] - values[i - 2]) < 0 ? 1 : 0;
        }
        return turns;
    }

    /** Skips a symbol that would all but coincide with an earlier one. */
    private void symbols(Box window) {
        pen.setSymbols();
        double cell = Math.max(
                1, series.style().symbolSize() * panel.chartStyle.unit() / (panel.chartStyle.onScreen() ? 3 : 12));
        cell = Math.max(cell, Math.max(window.width(), window.height()) / MOST_CELLS);
        int columns = (int) (window.width() / cell) + 1;
        BitSet taken = new BitSet();
        for (int i = 0; i < x.length; i++) {
            if (window.contains(x[i], y[i]) && series.hasSymbolAt(i)) {
                int row = (int) ((y[i] - window.top()) / cell);
                int column = (int) ((x[i] - window.left()) / cell);
                int index = row * columns + column;
                if (!taken.get(index)) {
                    taken.set(index);
                    pen.symbol(x[i], y[i]);
                }
            }
        }
    }

    private void polygons() {
        Polyline outline = new Polyline();
        boolean open = false;
        for (int i = 0; i < x.length; i++) {
            boolean point = Double.isFinite(x[i]) && Double.isFinite(y[i]);
            if (point && open) {
                outline.lineTo(x[i], y[i]);
            } else if (point) {
                outline.moveTo(x[i], y[i]);
            }
            open = point;
        }
        g.fill(outline);
    }

    /** Fills each unbroken stretch, with the points of one pixel merged into their envelope. */
    private void band(boolean inX) {
        double[] along = inX ? y : x;
        List<double[]> stretch = new ArrayList<>();
        for (int i = 0; i < along.length; i++) {
            if (!Double.isFinite(along[i]) || Double.isNaN(series.low(i)) || Double.isNaN(series.high(i))) {
                fill(stretch, inX);
                continue;
            }
            double[] last = stretch.isEmpty() ? null : stretch.get(stretch.size() - 1);
            if (last != null && Math.floor(last[0]) == Math.floor(along[i])) {
                last[1] = Math.min(last[1], series.low(i));
                last[2] = Math.max(last[2], series.high(i));
            } else {
                stretch.add(new double[] {along[i], series.low(i), series.high(i)});
            }
        }
        fill(stretch, inX);
    }

    private void fill(List<double[]> stretch, boolean inX) {
        Scale scale = (inX ? panel.x : panel.y).scale();
        int count = 2 * stretch.size();
        double[] along = new double[count];
        double[] across = new double[count];
        for (int i = 0; i < stretch.size(); i++) {
            along[i] = stretch.get(i)[0];
            along[count - 1 - i] = along[i];
            across[i] = scale.edge(stretch.get(i)[1]);
            across[count - 1 - i] = scale.edge(stretch.get(i)[2]);
        }
        g.fillPolygon(inX ? across : along, inX ? along : across);
        stretch.clear();
    }
}
