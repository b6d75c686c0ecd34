package org.schumannlab.figure.layout;

import java.util.Arrays;
import org.schumannlab.figure.drawing.Drawing;
import org.schumannlab.figure.drawing.LineStyle;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.figure.spec.SeriesStyle;
import org.schumannlab.figure.spec.Symbol;

/** Applies a series' style to a drawing, for the plot and the legend alike. */
public record Pen(Drawing g, ChartStyle chartStyle, SeriesStyle style) {

    /** The style's line, with its colour, its width and its dashes in pixels. */
    public static LineStyle line(ChartStyle chartStyle, SeriesStyle style) {
        return stroke(chartStyle, style, style.width(), pattern(style));
    }

    private static LineStyle stroke(ChartStyle chartStyle, SeriesStyle style, double width, double... dashes) {
        double u = chartStyle.unit();
        return new LineStyle(
                chartStyle.palette().of(style.ink()),
                width * u,
                Arrays.stream(dashes).mapToObj(part -> part * u).toList());
    }

    void setLine() {
        set(line(chartStyle, style));
    }

    private void set(LineStyle line) {
        g.setFill(line.colour());
        g.setStroke(line);
    }

    /** The units of length that show a line's whole pattern and the start of its repeat, clear of any symbol. */
    public static double sampleLength(SeriesStyle style) {
        double[] pattern = pattern(style);
        if (!style.hasLine() || pattern.length == 0) {
            return 0;
        }
        double period = Arrays.stream(pattern).sum();
        return style.symbol() == Symbol.NONE ? period + pattern[0] : 2 * period + pattern[0];
    }

    private static double[] pattern(SeriesStyle style) {
        double beat = Math.max(1.5, style.width());
        double[] beats = switch (style.dash()) {
            case SOLID -> new double[0];
            case DASHED -> new double[] {3.4, 2};
            case DOTTED -> new double[] {1, 1.4};
            case DASH_DOT -> new double[] {4.5, 1.4, 1, 1.4};
            case LONG_DASH -> new double[] {6.5, 2};
            case DASH_DOT_DOT -> new double[] {4, 1.2, 1, 1.2, 1, 1.2};
            case SHORT_DASH -> new double[] {2, 0.9};
            case SPARSE_DASH -> new double[] {2.6, 3.6};
            case SPARSE_DOTS -> new double[] {0.9, 2.6};
            case LONG_SHORT -> new double[] {9, 1.3, 2.6, 1.3};
            case DASH_DASH_DOT -> new double[] {3, 1.2, 3, 1.2, 1, 1.2};
        };
        return Arrays.stream(beats).map(part -> part * beat).toArray();
    }

    void setArea() {
        g.setFill(chartStyle.palette().area(style.ink()));
    }

    public void setSymbols() {
        set(stroke(chartStyle, style, 1.3));
    }

    public void symbol(double x, double y) {
        double r = style.symbolSize() * chartStyle.unit() / 2;
        switch (style.symbol()) {
            case NONE -> {}
            case CIRCLE -> g.fillCircle(x, y, r);
            case RING -> g.strokeCircle(x, y, r);
            case SQUARE -> g.fillRect(x - 0.9 * r, y - 0.9 * r, 1.8 * r, 1.8 * r);
            case DIAMOND ->
                g.fillPolygon(
                        new double[] {x - 1.25 * r, x, x + 1.25 * r, x},
                        new double[] {y, y - 1.25 * r, y, y + 1.25 * r});
            case TRIANGLE ->
                g.fillPolygon(
                        new double[] {x - 1.2 * r, x, x + 1.2 * r},
                        new double[] {y + 0.7 * r, y - 1.4 * r, y + 0.7 * r});
            case CROSS -> {
                g.strokeLine(x - r, y - r, x + r, y + r);
                g.strokeLine(x - r, y + r, x + r, y - r);
            }
        }
    }

    /** Draws the series' entry in a legend. */
    public void sample(Series series, double left, double middle, double length) {
        if (series.isPolygon() || series.band() != Series.Spread.NONE) {
            setArea();
            g.fillRect(left, middle - 5 * chartStyle.unit(), length, 10 * chartStyle.unit());
        }
        if (style.hasLine()) {
            setLine();
            g.strokeLine(left, middle, left + length, middle);
        }
        setSymbols();
        symbol(left + length / 2, middle);
    }
}
