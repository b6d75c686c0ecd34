package org.schumannlab.ui.export;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.schumannlab.BadInputException;
import org.schumannlab.figure.spec.AxisSpec;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.spec.HeatMap;
import org.schumannlab.figure.spec.Markup;
import org.schumannlab.figure.spec.Range;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.io.CsvWriter;

/** The numbers of a figure as named columns, over the whole of its data whatever the zoom. */
final class FigureTable {
    private final Map<String, double[]> columns = new LinkedHashMap<>();
    private final String xLabel;
    private final String yLabel;

    private FigureTable(Figure figure) {
        xLabel = label(figure.x(), "x");
        yLabel = label(figure.y(), "y");
    }

    /** The figure's numbers as CSV. Throws {@link BadInputException} for a figure with no numbers. */
    static String csv(Figure figure) {
        FigureTable table = new FigureTable(figure);
        HeatMap map = figure.heatMap();
        if (map != null) {
            table.addCells(map);
        }
        table.addSeries(
                figure.series().stream()
                        .filter(series ->
                                series.size() > 0 && !series.style().ink().isBackdrop())
                        // On a map, the lines without a name are coasts, paths and rims.
                        .filter(series ->
                                !figure.equalAspect() || !series.name().isBlank())
                        .toList(),
                map == null);
        if (table.columns.isEmpty()) {
            throw new BadInputException(("This chart has no numbers. " + Markup.plain(figure.note())).strip());
        }
        return CsvWriter.columns(table.columns).toString();
    }

    /** The same cells separated by tabs, as spreadsheets take them from the clipboard. */
    static String tabbed(Figure figure) {
        char[] text = csv(figure).toCharArray();
        boolean quoted = false;
        for (int i = 0; i < text.length; i++) {
            quoted ^= text[i] == '"';
            if (text[i] == ',' && !quoted) {
                text[i] = '\t';
            }
        }
        return new String(text);
    }

    /** Adds a row for the centre of each cell. */
    private void addCells(HeatMap map) {
        int width = map.columns();
        int count = map.rows() * width;
        add(xLabel, values(count, i -> centre(map.x(), i % width, width)));
        add(yLabel, values(count, i -> centre(map.y(), i / width, map.rows())));
        add(label(map.scale(), "value"), values(count, i -> map.value(i / width, i % width)));
    }

    private static double centre(Range range, int cell, int cells) {
        return range.min() + range.span() * (cell + 0.5) / cells;
    }

    /** Series that share their x get one column for it; so do those that share their y, as curves against altitude do. */
    private void addSeries(List<Series> all, boolean mayShare) {
        boolean oneX = mayShare && shared(all, FigureTable::xs);
        boolean oneY = mayShare && !oneX && shared(all, FigureTable::ys);
        if (oneX) {
            add(xLabel, xs(all.get(0)));
        } else if (oneY) {
            add(yLabel, ys(all.get(0)));
        }
        Set<String> names = new HashSet<>();
        for (int i = 0; i < all.size(); i++) {
            Series series = all.get(i);
            String name = unused(series.name().isBlank() ? "Series " + (i + 1) : Markup.plain(series.name()), names);
            names.add(name);
            if (!oneX) {
                add(name + ": " + xLabel, xs(series));
            }
            if (!oneY) {
                add(name + ": " + yLabel, ys(series));
            }
            if (series.band() != Series.Spread.NONE) {
                String quantity = series.band() == Series.Spread.X ? xLabel : yLabel;
                add(name + ", low: " + quantity, values(series.size(), series::low));
                add(name + ", high: " + quantity, values(series.size(), series::high));
            }
        }
    }

    private void add(String name, double[] values) {
        columns.put(unused(name, columns.keySet()), values);
    }

    private static String unused(String name, Set<String> used) {
        String candidate = name;
        for (int n = 2; used.contains(candidate); n++) {
            candidate = name + " [" + n + "]";
        }
        return candidate;
    }

    private static boolean shared(List<Series> all, Function<Series, double[]> coordinate) {
        return !all.isEmpty()
                && all.stream()
                        .allMatch(series -> Arrays.equals(coordinate.apply(series), coordinate.apply(all.get(0))));
    }

    private static double[] xs(Series series) {
        return values(series.size(), series::x);
    }

    private static double[] ys(Series series) {
        return values(series.size(), series::y);
    }

    private static double[] values(int count, IntToDoubleFunction value) {
        return IntStream.range(0, count).mapToDouble(value).toArray();
    }

    private static String label(AxisSpec axis, String otherwise) {
        return axis.label().isBlank() ? otherwise : Markup.plain(axis.label());
    }
}
