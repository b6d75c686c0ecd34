package org.schumannlab.figure.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.schumannlab.figure.drawing.Drawing;
import org.schumannlab.figure.drawing.TextStyle;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.spec.Ink;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.figure.spec.SeriesStyle;

/** The title and the legend above a plot. They share a row if both fit in it; otherwise the legend wraps below. */
public final class TitleAndLegend {
    private record Key(@Nullable Series series, List<String> lines, double x, double y) {}

    private static final double LEAST_SAMPLE = 24;
    private static final double TEXT_GAP = 6;
    private static final double GAP = 14;
    private static final double HIDDEN_OPACITY = 0.35;

    private final ChartStyle chartStyle;
    private final List<String> title;
    private final List<Key> keys = new ArrayList<>();
    private final double sample;
    private final double textStart;
    private final double height;

    /**
     * Lays out the title and the legend. Entries that would pass {@code maxHeight} are only counted, those of points
     * before those of curves.
     */
    TitleAndLegend(Figure figure, ChartStyle chartStyle, double width, double maxHeight) {
        this.chartStyle = chartStyle;
        title = chartStyle.title().fit(figure.title(), width);
        Set<Map.Entry<String, SeriesStyle>> seen = new HashSet<>();
        List<Series> named = figure.series().stream()
                .filter(s -> chartStyle.legend() && !s.name().isEmpty() && seen.add(Map.entry(s.name(), s.style())))
                .toList();
        sample = named.stream().mapToDouble(s -> Pen.sampleLength(s.style())).reduce(LEAST_SAMPLE, Math::max);
        textStart = sample + TEXT_GAP;
        double bottom = placeKeys(named, width, maxHeight);
        if (keys.stream().anyMatch(key -> key.series == null)) {
            bottom = placeKeys(
                    named.stream()
                            .sorted(Comparator.comparing(s -> !s.style().hasLine()))
                            .toList(),
                    width,
                    maxHeight);
        }
        height = bottom;
    }

    /** Fills {@link #keys}, and returns the height of the title and the legend together. */
    private double placeKeys(List<Series> named, double width, double maxHeight) {
        keys.clear();
        double u = chartStyle.unit();
        TextStyle font = chartStyle.small();
        double titleHeight = title.size() * chartStyle.title().lineHeight();
        double oneRow = named.stream()
                        .mapToDouble(s -> font.width(s.name()) + (textStart + GAP) * u)
                        .sum()
                - GAP * u;
        boolean beside = title.size() <= 1 && chartStyle.title().widest(title) + 1.5 * GAP * u + oneRow <= width;
        double x = beside ? width - oneRow : 0;
        double y =
                beside ? Math.max(0, titleHeight - font.lineHeight()) / 2 : titleHeight + (title.isEmpty() ? 0 : 2 * u);
        double bottom = titleHeight;
        for (Series series : named) {
            List<String> lines = font.fit(series.name(), width - textStart * u);
            double needed = textStart * u + font.widest(lines);
            if (!beside && x > 0 && x + needed > width) {
                x = 0;
                y = bottom + u;
            }
            if (y + lines.size() * font.lineHeight() > maxHeight && !keys.isEmpty()) {
                Key last = keys.remove(keys.size() - 1);
                keys.add(new Key(null, List.of("+" + (named.size() - keys.size()) + " more"), last.x, last.y));
                break;
            }
            keys.add(new Key(series, lines, x, y));
            bottom = Math.max(bottom, y + lines.size() * font.lineHeight());
            x += needed + GAP * u;
        }
        return bottom;
    }

    public double height() {
        return height;
    }

    /** The series whose entry holds a point, which is measured from the top left corner of the title's row. */
    Optional<Series> entryAt(double x, double y) {
        TextStyle font = chartStyle.small();
        return keys.stream()
                .filter(key -> x >= key.x && x <= key.x + textStart * chartStyle.unit() + font.widest(key.lines))
                .filter(key -> y >= key.y && y <= key.y + key.lines.size() * font.lineHeight())
                .findFirst()
                .map(Key::series);
    }

    void paint(Drawing g, double left, double top) {
        double u = chartStyle.unit();
        g.setFill(chartStyle.palette().of(Ink.FOREGROUND));
        chartStyle.title().draw(g, title, left, top, 0);
        for (Key key : keys) {
            Series series = key.series;
            if (series != null) {
                double middle = Math.rint(top + key.y + chartStyle.small().lineHeight() / 2);
                new Pen(g, chartStyle, series.style()).sample(series, left + key.x, middle, sample * u);
            }
            g.setFill(chartStyle
                    .palette()
                    .of(
                            series == null ? Ink.MUTED : Ink.FOREGROUND,
                            series != null && series.isHidden() ? HIDDEN_OPACITY : 1));
            chartStyle.small().draw(g, key.lines, left + key.x + (series == null ? 0 : textStart * u), top + key.y, 0);
        }
    }
}
