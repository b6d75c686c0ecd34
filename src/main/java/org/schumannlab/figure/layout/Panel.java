package org.schumannlab.figure.layout;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.schumannlab.figure.drawing.Box;
import org.schumannlab.figure.spec.AxisSpec;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.spec.HeatMap;
import org.schumannlab.figure.spec.Range;
import org.schumannlab.figure.spec.Series;

/** One figure laid out in a rectangle: where its plot, ticks and texts go. */
public final class Panel {
    static final double PAD = 6;
    static final double TICK = 4;
    static final double LABEL_GAP = 7;
    /** How far an upright title may run below the plot, beside the x axis' labels. */
    static final double TITLE_OVERHANG = 26;

    static final double BAR_GAP = 10;
    static final double BAR_WIDTH = 11;

    public final Figure figure;
    public final ChartStyle chartStyle;
    public final Box frame;
    final boolean yLabelled;
    public final TitleAndLegend header;
    final List<String> note;
    public final Margins margins;
    public final Box plot;
    /** The empty height above the header, left over by a plot of fixed aspect. */
    final double slack;

    public final Ruler x;
    public final Ruler y;
    public final @Nullable Ruler colours;

    /** An axis as laid out; {@code labelWidth} is that of its widest tick label. */
    public record Ruler(Scale scale, Ticks ticks, List<String> title, double labelWidth) {}

    /** Lays the figure out, with margins no smaller than {@code least} so that neighbours can line up. */
    public Panel(Figure figure, ChartStyle chartStyle, Box frame, Margins least, boolean yLabelled) {
        this.figure = figure;
        this.chartStyle = chartStyle;
        this.frame = frame;
        this.yLabelled = yLabelled;
        double u = chartStyle.unit();
        double line = chartStyle.text().lineHeight();
        double inner = frame.width() - 2 * PAD * u;
        Range xRange = Ranges.x(figure);
        Range yRange = Ranges.y(figure);
        HeatMap map = figure.heatMap();

        header = new TitleAndLegend(
                figure, chartStyle, inner, chartStyle.onScreen() ? 0.33 * frame.height() : Double.MAX_VALUE);
        List<String> xTitle = chartStyle.text().wrap(Ticks.title(figure.x(), xRange), inner);
        double top = Math.max(least.top(), PAD * u + header.height() + (header.height() > 0 ? 8 : 4) * u);
        double bottom = belowPlot(xTitle) + PAD * u;
        List<String> noteLines = chartStyle.small().fit(figure.footer(chartStyle.onScreen()), inner - noteIndent());
        double noteHeight =
                noteLines.isEmpty() ? 0 : noteLines.size() * chartStyle.small().lineHeight() + 4 * u;
        boolean dropNote = chartStyle.onScreen() && frame.height() - top - bottom - noteHeight < 60 * u;
        note = dropNote ? List.of() : noteLines;
        bottom = Math.max(least.bottom(), bottom + (dropNote ? 0 : noteHeight));
        double height = Math.max(1, frame.height() - top - bottom);

        double left = Math.max(least.left(), (PAD + TICK) * u);
        double right = Math.max(least.right(), 12 * u);
        double width = 1;
        double plotHeight = height;
        // The labels depend on the plot's size, and the size depends on the labels. Three rounds make them agree.
        for (int round = 0; round < 3; round++) {
            if (yLabelled) {
                Ruler side = upright(figure.y(), yRange, 0, plotHeight);
                left = Math.max(left, (PAD + LABEL_GAP + 5) * u + side.labelWidth + side.title.size() * line);
            }
            if (map != null && round < 2) {
                Ruler bar = upright(map.scale(), Ranges.colours(map), 0, plotHeight);
                right = Math.max(
                        right,
                        (BAR_GAP + BAR_WIDTH + LABEL_GAP + 5 + PAD) * u + bar.labelWidth + bar.title.size() * line);
            }
            width = Math.max(1, frame.width() - left - right);
            Ruler below = level(xRange, 0, width, xTitle);
            int last = below.ticks.values().size() - 1;
            if (last >= 0) {
                double overhang = below.scale.pixel(below.ticks.values().get(last)) + below.labelWidth / 2 - width;
                right = Math.max(right, overhang + 2 * u);
            }
            width = Math.max(1, frame.width() - left - right);
            if (!figure.equalAspect()) {
                break;
            }
            double aspect = yRange.span() / xRange.span();
            plotHeight = Math.max(1, Math.min(height, width * aspect));
            width = Math.max(1, Math.min(width, plotHeight / aspect));
        }
        margins = new Margins(left, top, right, bottom);
        slack = (height - plotHeight) / 2;
        double plotLeft = frame.left() + left + Math.max(0, frame.width() - left - right - width) / 2;
        plot = new Box(
                Math.rint(plotLeft), Math.rint(frame.top() + top + slack), Math.rint(width), Math.rint(plotHeight));
        x = level(xRange, plot.left(), plot.width(), xTitle);
        y = upright(figure.y(), yRange, plot.top(), plot.height());
        colours = map == null ? null : upright(map.scale(), Ranges.colours(map), plot.top(), plot.height());
    }

    /** The series whose entry in the legend is at this pixel. */
    public Optional<Series> legendEntryAt(double pixelX, double pixelY) {
        double pad = PAD * chartStyle.unit();
        return header.entryAt(pixelX - frame.left() - pad, pixelY - frame.top() - pad - slack);
    }

    /** Where the x axis with its title ends, and the note begins. */
    public double noteTop() {
        return plot.bottom() + belowPlot(x.title()) + 4 * chartStyle.unit();
    }

    /** The height of the x axis' ticks, labels and title. */
    double belowPlot(List<String> xTitle) {
        return (TICK + 3) * chartStyle.unit()
                + (Ticks.hasLabels(figure.x()) ? chartStyle.small().lineHeight() : 0)
                + xTitle.size() * chartStyle.text().lineHeight();
    }

    /** Whether the text leaves too little room for the data, or passes the edge. */
    boolean isCramped() {
        return plot.width() < 40 * chartStyle.unit()
                || plot.height() < 30 * chartStyle.unit()
                || chartStyle.text().widest(y.title) > plot.height() + TITLE_OVERHANG * chartStyle.unit()
                || chartStyle.text().widest(x.title) > frame.width();
    }

    /** Breaks a long title before its unit if that is enough. */
    private List<String> wrapTitle(String title, double room) {
        List<String> lines = chartStyle.text().wrap(title, room);
        int unit = title.lastIndexOf(" (");
        if (lines.size() < 2 || unit <= 0) {
            return lines;
        }
        List<String> atUnit = List.of(title.substring(0, unit), title.substring(unit + 1));
        return chartStyle.text().widest(atUnit) <= room ? atUnit : lines;
    }

    private Ruler level(Range range, double start, double length, List<String> title) {
        Scale scale = new Scale(range, figure.x().log(), start, start + length);
        Ticks ticks = Ticks.of(
                figure.x(),
                scale,
                46 * chartStyle.unit(),
                label -> chartStyle.small().width(label) + 10 * chartStyle.unit());
        return new Ruler(scale, ticks, title, chartStyle.small().widest(ticks.labels()));
    }

    private Ruler upright(AxisSpec axis, Range range, double top, double length) {
        Scale scale = new Scale(range, axis.log(), top + length, top);
        Ticks ticks = Ticks.of(axis, scale, 32 * chartStyle.unit(), label -> 16 * chartStyle.unit());
        double room = length + TITLE_OVERHANG * chartStyle.unit();
        return new Ruler(
                scale,
                ticks,
                wrapTitle(Ticks.title(axis, range), room),
                chartStyle.small().widest(ticks.labels()));
    }

    /** How far the note is indented on screen, to leave the lower left corner to the button that enlarges the chart. */
    double noteIndent() {
        return chartStyle.onScreen() ? 20 * chartStyle.unit() : 0;
    }
}
