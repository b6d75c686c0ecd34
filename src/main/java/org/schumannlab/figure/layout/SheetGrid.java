package org.schumannlab.figure.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.schumannlab.figure.drawing.Box;
import org.schumannlab.figure.spec.Figure;

/**
 * Places a sheet's panels so that the plots of a column share their left and right edges, and those of a row their top and
 * bottom. A map cannot be stretched, so its row takes the height at which it fills its column. The other rows share the
 * rest, with plots of equal height.
 */
final class SheetGrid {
    private static final double GUTTER_UNITS = 10;

    /** A map leaves every other plot at least this part of the mean height. */
    private static final double LEAST_SHARE = 0.6;

    /** The margins depend on the plots' sizes, and the sizes depend on the margins. This many rounds make them agree. */
    private static final int ROUNDS = 3;

    private final List<Figure> figures;
    private final ChartStyle chartStyle;
    private final Box area;
    private final int columns;
    private final boolean mapsSetHeights;
    private final int rows;
    private final double gutter;
    private final double panelWidth;
    private List<Margins> margins;

    private SheetGrid(List<Figure> figures, ChartStyle chartStyle, Box area, int columns, boolean mapsSetHeights) {
        this.mapsSetHeights = mapsSetHeights;
        this.figures = figures;
        this.chartStyle = chartStyle;
        this.area = area;
        this.columns = columns;
        rows = (figures.size() + columns - 1) / columns;
        gutter = GUTTER_UNITS * chartStyle.unit();
        panelWidth = Math.max(1, (area.width() + gutter) / columns - gutter);
        margins = Collections.nCopies(figures.size(), Margins.NONE);
    }

    static List<Panel> panels(List<Figure> figures, ChartStyle chartStyle, Box area, int columns) {
        if (figures.size() == 1) {
            return List.of(new Panel(figures.get(0), chartStyle, area, Margins.NONE, true));
        }
        List<Panel> panels = new SheetGrid(figures, chartStyle, area, columns, true).settle();
        // A map's height may be too small for its neighbours' text. All plots then get the same height.
        return panels.stream().anyMatch(Panel::isCramped)
                ? new SheetGrid(figures, chartStyle, area, columns, false).settle()
                : panels;
    }

    private List<Panel> settle() {
        List<Panel> panels = layOut();
        for (int round = 0; round < ROUNDS && align(panels); round++) {
            panels = layOut();
        }
        return panels.stream().map(SheetGrid::inTopLeftCorner).toList();
    }

    /** Widens the margins to the widest in their row and column, and tells whether any has changed. */
    private boolean align(List<Panel> panels) {
        List<Margins> before = margins;
        margins = new ArrayList<>();
        for (int index = 0; index < panels.size(); index++) {
            Margins least = Margins.NONE;
            for (int i = 0; i < panels.size(); i++) {
                if (i % columns == index % columns) {
                    least = least.atLeast(panels.get(i).margins.leftAndRight());
                }
                if (i / columns == index / columns) {
                    least = least.atLeast(panels.get(i).margins.topAndBottom());
                }
            }
            margins.add(least);
        }
        return !margins.equals(before);
    }

    private List<Panel> layOut() {
        double[] plotHeights = plotHeights();
        List<Panel> panels = new ArrayList<>();
        double top = area.top();
        for (int row = 0; row < rows; row++) {
            double height = plotHeights[row] + textHeight(row);
            for (int i : inRow(row).toArray()) {
                Box frame = new Box(area.left() + (i % columns) * (panelWidth + gutter), top, panelWidth, height);
                panels.add(new Panel(figures.get(i), chartStyle, frame, margins.get(i), true));
            }
            top += height;
        }
        return panels;
    }

    private double[] plotHeights() {
        double total = Math.max(
                rows,
                area.height()
                        - IntStream.range(0, rows).mapToDouble(this::textHeight).sum());
        double least = LEAST_SHARE * total / rows;
        double[] ofMaps = IntStream.range(0, rows).mapToDouble(this::mapHeight).toArray();
        long freeRows = Arrays.stream(ofMaps).filter(height -> height == 0).count();
        double most = (total - freeRows * least) / Math.max(1, rows - freeRows);
        double[] fixed = IntStream.range(0, rows)
                .mapToDouble(row -> ofMaps[row] == 0 ? 0 : Math.min(most, Math.max(ofMaps[row], least / 2)))
                .toArray();
        double free = (total - Arrays.stream(fixed).sum()) / Math.max(1, freeRows);
        return Arrays.stream(fixed).map(height -> height == 0 ? free : height).toArray();
    }

    /** The height of the plot at which the row's map fills its column; zero if the row has no map. */
    private double mapHeight(int row) {
        return inRow(row)
                .filter(i -> mapsSetHeights && figures.get(i).equalAspect())
                .mapToDouble(i -> Math.max(
                                1,
                                panelWidth
                                        - margins.get(i).left()
                                        - margins.get(i).right())
                        * Ranges.y(figures.get(i)).span()
                        / Ranges.x(figures.get(i)).span())
                .max()
                .orElse(0);
    }

    private double textHeight(int row) {
        return margins.get(row * columns).top() + margins.get(row * columns).bottom();
    }

    private IntStream inRow(int row) {
        return IntStream.range(row * columns, Math.min(figures.size(), (row + 1) * columns));
    }

    /** Moves a map that cannot fill its place to the column's left edge and the row's top. */
    private static Panel inTopLeftCorner(Panel panel) {
        Margins own = panel.margins;
        double right = panel.frame.width() - own.left() - panel.plot.width();
        double bottom = panel.frame.height() - own.top() - panel.plot.height();
        return right < own.right() + 1 && bottom < own.bottom() + 1
                ? panel
                : new Panel(
                        panel.figure,
                        panel.chartStyle,
                        panel.frame,
                        new Margins(own.left(), own.top(), right, bottom),
                        true);
    }
}
