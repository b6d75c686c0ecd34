package org.schumannlab.figure.layout;

import java.util.ArrayList;
import java.util.List;
import org.schumannlab.BadInputException;
import org.schumannlab.Numbers;
import org.schumannlab.figure.spec.Figure;

/** Figures laid out in a grid at their full pixel size. */
public final class Sheet {
    private static final double GUTTER_UNITS = 10;
    private static final double POINTS_PER_INCH = 72;

    public final int width;
    public final int height;
    private final List<Panel> panels = new ArrayList<>();

    /** Lays out the sheet at {@code zoom} times its size in pixels. */
    public Sheet(List<Figure> figures, ExportOptions options, double zoom) {
        int count = figures.size();
        width = Math.max(1, (int) Math.round(zoom * options.widthPixels()));
        height = Math.max(1, (int) Math.round(zoom * options.heightPixels(count)));
        double unit = zoom * options.fontPoints() / POINTS_PER_INCH * options.dpi() / ChartStyle.FONT_UNITS;
        ChartStyle chartStyle = new ChartStyle(options.blackAndWhite() ? Palette.GREY : Palette.PRINT, unit, false);
        List<Figure> styled = options.blackAndWhite() ? Monochrome.of(figures) : figures;
        int columns = options.columnsFor(count);
        double gutter = GUTTER_UNITS * unit;
        double panelWidth = Math.max(1, (width + gutter) / columns - gutter);
        double panelHeight = (double) height / options.rowsFor(count);
        List<Panel> alone = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int row = i / columns;
            String letter = count == 1 ? "" : "(" + (char) ('a' + i) + ") ";
            Figure figure = styled.get(i)
                    .withTitle((letter + (options.titles() ? styled.get(i).title() : "")).strip());
            Box frame = new Box((i % columns) * (panelWidth + gutter), row * panelHeight, panelWidth, panelHeight);
            alone.add(new Panel(figure, chartStyle, frame, Margins.NONE, true));
        }
        for (int i = 0; i < count; i++) {
            panels.add(
                    new Panel(alone.get(i).figure, chartStyle, alone.get(i).frame, aligned(alone, i, columns), true));
        }
    }

    /** Lays out the sheet at its true size, and refuses it if its text leaves no room for the data. */
    public static Sheet checked(List<Figure> figures, ExportOptions options) {
        Sheet sheet = new Sheet(figures, options, 1);
        if (sheet.panels.stream().anyMatch(Panel::isCramped)) {
            double panelMm = options.widthMm() / options.columnsFor(figures.size());
            throw new BadInputException("A panel of " + Numbers.rounded(panelMm, 3) + " × "
                    + Numbers.rounded(panelMm * options.aspect(), 3) + " mm is too small for "
                    + Numbers.plain(options.fontPoints())
                    + " pt text. Make the figure larger or the font smaller.");
        }
        return sheet;
    }

    /** Margins that line a plot up with those in its row and its column. A colour bar widens only its own panel's. */
    private static Margins aligned(List<Panel> panels, int index, int columns) {
        Margins least = Margins.NONE;
        for (int i = 0; i < panels.size(); i++) {
            Panel other = panels.get(i);
            if (i % columns == index % columns && other.colours == null) {
                least = least.atLeast(other.margins.leftAndRight());
            }
            if (i / columns == index / columns) {
                least = least.atLeast(other.margins.topAndBottom());
            }
        }
        return least;
    }

    /** Paints what lies in the visible rectangle. */
    public void paint(Surface surface, Box visible) {
        PanelPainter.paint(surface, panels, visible);
    }
}
