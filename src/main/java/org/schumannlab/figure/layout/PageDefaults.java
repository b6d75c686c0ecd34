package org.schumannlab.figure.layout;

import java.util.Optional;
import org.schumannlab.Numbers;

/** The font, shape and columns that suit a width on paper. The export dialog and the command line both use them. */
public final class PageDefaults {
    /** The height that a journal's page has for a figure. */
    public static final double PAGE_HEIGHT_MM = 240;

    private static final double WIDE_PANEL_MM = 120;
    private static final double NARROW_PANEL_MM = 70;

    /** To fit the page a panel loses up to half its height, but keeps this many millimetres for each point of its font. */
    private static final double LEAST_MM_PER_POINT = 6.5;

    private PageDefaults() {}

    /** How many panels stand side by side on a sheet of so many figures. */
    public static int columns(double widthMm, int figures) {
        if (widthMm < WIDE_PANEL_MM || figures <= 3) {
            return 1;
        }
        return figures <= 8 ? 2 : 3;
    }

    /** The options with the font and the shape that suit their width and columns. */
    public static ExportOptions fit(ExportOptions options, int figures) {
        double panelMm = options.widthMm() / options.columnsFor(figures);
        double font = fontPoints(panelMm);
        double aspect = aspect(panelMm);
        int rows = options.rowsFor(figures);
        double rowMm = PAGE_HEIGHT_MM / Math.max(1, rows);
        if (rows > 1 && rowMm >= Math.max(LEAST_MM_PER_POINT * font, aspect * panelMm / 2)) {
            aspect = Math.min(aspect, rowMm / panelMm);
        }
        return options.withFontPoints(font).withAspect(aspect);
    }

    /** Says that the sheet is taller than a page, if it is. */
    public static Optional<String> warning(ExportOptions options, int figures) {
        double heightMm = Numbers.round(options.heightMm(figures), 4);
        return heightMm > PAGE_HEIGHT_MM
                ? Optional.of("At " + Numbers.plain(heightMm) + " mm, the " + (figures > 1 ? "sheet" : "figure")
                        + " is taller than a journal's page of " + Numbers.plain(PAGE_HEIGHT_MM) + " mm.")
                : Optional.empty();
    }

    /**
     * The font size: 1 pt for every 12 mm of the panel's width, up to 9 pt. For legibility it stays at 6 pt down to a
     * width of 60 mm.
     */
    private static double fontPoints(double panelMm) {
        double points = Math.max(Math.floor(panelMm / 12), Math.min(6, Math.floor(panelMm / 10)));
        return ExportOptions.FONT.clamp(Math.min(ExportOptions.DEFAULT.fontPoints(), points));
    }

    /** A panel's height over its width. It is larger for a narrow panel, where the text takes more of the height. */
    private static double aspect(double panelMm) {
        if (panelMm >= WIDE_PANEL_MM) {
            return ExportOptions.DEFAULT.aspect();
        }
        return panelMm >= NARROW_PANEL_MM ? 0.85 : 1.1;
    }
}
