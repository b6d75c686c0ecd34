package org.schumannlab.figure.layout;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.schumannlab.figure.drawing.Drawing;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.spec.Ink;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.figure.spec.SeriesStyle;

/**
 * The legend at the top of a sheet. It has all the entries of each panel that shares one with another, so that no panel's
 * legend is split. Entries that do not belong to every panel follow the letters of their panels, because another panel may
 * use the same line for something else.
 */
final class SheetLegend {
    private static final double GAP = 8;
    private static final double ROW_GAP = 3;

    private record Entry(String name, SeriesStyle style, Series.Spread band, boolean polygon) {
        Entry(Series series) {
            this(series.name(), series.style(), series.band(), series.isPolygon());
        }
    }

    private record Row(String letters, TitleAndLegend keys, double indent, double top) {}

    private final ChartStyle chartStyle;
    private final Map<Entry, Set<Integer>> panelsOf = new LinkedHashMap<>();
    private final List<Row> rows = new ArrayList<>();
    private final double height;

    SheetLegend(List<Figure> figures, ChartStyle chartStyle, double width) {
        this.chartStyle = chartStyle;
        Map<Entry, Series> samples = new LinkedHashMap<>();
        for (int i = 0; i < figures.size(); i++) {
            for (Series series : figures.get(i).series()) {
                if (!series.name().isEmpty() && !series.isHidden()) {
                    samples.putIfAbsent(new Entry(series), series);
                    panelsOf.computeIfAbsent(new Entry(series), entry -> new TreeSet<>())
                            .add(i);
                }
            }
        }
        Set<Integer> sharing = new TreeSet<>();
        panelsOf.values().stream().filter(panels -> panels.size() > 1).forEach(sharing::addAll);
        panelsOf.values().removeIf(panels -> !sharing.containsAll(panels));
        Map<Set<Integer>, List<Series>> groups = new LinkedHashMap<>();
        panelsOf.forEach((entry, panels) ->
                groups.computeIfAbsent(panels, key -> new ArrayList<>()).add(samples.get(entry)));
        double u = chartStyle.unit();
        double top = groups.isEmpty() ? 0 : Panel.PAD * u;
        for (Map.Entry<Set<Integer>, List<Series>> group : groups.entrySet()) {
            String letters = group.getKey().size() == figures.size() ? "" : letters(group.getKey());
            double indent = letters.isEmpty() ? 0 : chartStyle.small().width(letters) + GAP * u;
            Figure keysOnly = figures.get(0).withTitle("").withSeries(group.getValue());
            TitleAndLegend keys = new TitleAndLegend(
                    keysOnly, chartStyle, Math.max(1, width - 2 * Panel.PAD * u - indent), Double.MAX_VALUE);
            rows.add(new Row(letters, keys, indent, top));
            top += keys.height() + ROW_GAP * u;
        }
        height = top;
    }

    double height() {
        return height;
    }

    /** The figure with no entries of its own for the series that this legend names. */
    Figure withoutShared(Figure figure) {
        return figure.withSeries(figure.series().stream()
                .map(series -> panelsOf.containsKey(new Entry(series)) ? series.withName("") : series)
                .toList());
    }

    void paint(Drawing g) {
        double left = Panel.PAD * chartStyle.unit();
        for (Row row : rows) {
            if (!row.letters.isEmpty()) {
                g.setFill(chartStyle.palette().of(Ink.FOREGROUND));
                chartStyle.small().draw(g, List.of(row.letters), left, row.top, 0);
            }
            row.keys.paint(g, left + row.indent - row.keys.legendStart(), row.top);
        }
    }

    /** The panels' letters, such as "(a, c–f):". Three or more panels in sequence make a range. */
    static String letters(Set<Integer> panels) {
        List<String> parts = new ArrayList<>();
        for (int first : new TreeSet<>(panels)) {
            if (!panels.contains(first - 1)) {
                int last = first;
                while (panels.contains(last + 1)) {
                    last++;
                }
                parts.add(Sheet.letter(first)
                        + (last == first ? "" : (last == first + 1 ? ", " : "–") + Sheet.letter(last)));
            }
        }
        return "(" + String.join(", ", parts) + "):";
    }
}
