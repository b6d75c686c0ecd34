package org.schumannlab.figure.layout;

import java.util.ArrayList;
import java.util.List;
import org.schumannlab.BadInputException;
import org.schumannlab.Numbers;
import org.schumannlab.figure.drawing.Box;
import org.schumannlab.figure.drawing.Surface;
import org.schumannlab.figure.spec.Figure;

/** Figures laid out in a grid at their full pixel size. */
public final class Sheet {
    private static final double POINTS_PER_INCH = 72;

    public final int width;
    public final int height;
    final List<Panel> panels;

    /** Lays out the sheet at {@code zoom} times its size in pixels. */
    public Sheet(List<Figure> figures, ExportOptions options, double zoom) {
        int count = figures.size();
        width = Math.max(1, (int) Math.round(zoom * options.widthPixels()));
        height = Math.max(1, (int) Math.round(zoom * options.heightPixels(count)));
        double unit = zoom * options.fontPoints() / POINTS_PER_INCH * options.dpi() / ChartStyle.FONT_UNITS;
        ChartStyle chartStyle = new ChartStyle(options.blackAndWhite() ? Palette.GREY : Palette.PRINT, unit, false);
        List<Figure> styled = options.blackAndWhite() ? Monochrome.of(figures) : figures;

        List<Figure> lettered = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Figure figure = styled.get(i);
            String letter = count == 1 ? "" : "(" + letter(i) + ") ";
            lettered.add(figure.withTitle((letter + (options.titles() ? figure.title() : "")).strip()));
        }
        Box area = new Box(0, 0, width, height);
        panels = SheetGrid.panels(lettered, chartStyle, area, options.columnsFor(count));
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

    private static char letter(int panel) {
        return (char) ('a' + panel);
    }

    /** Paints what lies in the visible rectangle. */
    public void paint(Surface surface, Box visible) {

        PanelPainter.paint(surface, panels, visible);
    }
}
