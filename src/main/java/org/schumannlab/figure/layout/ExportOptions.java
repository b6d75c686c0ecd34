package org.schumannlab.figure.layout;

import org.schumannlab.Limit;
import org.schumannlab.Numbers;

/**
 * The size and style of an exported image.
 *
 * @param widthMm the width of the whole image
 * @param aspect height over width of each panel, its text included
 * @param fontPoints size of the axis titles; lines and ticks grow with it
 * @param titles whether figures show their titles
 * @param columns panels in each row of a sheet
 */
public record ExportOptions(
        double widthMm, double aspect, int dpi, double fontPoints, boolean blackAndWhite, boolean titles, int columns) {
    public static final double ONE_COLUMN_MM = 85;
    public static final double TWO_COLUMNS_MM = 180;
    public static final Limit WIDTH = new Limit("figure width", 30, 1000, "mm");
    public static final Limit ASPECT = new Limit("ratio of height to width", 0.2, 3, "");
    public static final Limit DPI = new Limit("resolution", 72, 1200, "dpi");
    public static final Limit FONT = new Limit("font size", 4, 48, "pt");
    public static final Limit COLUMNS = new Limit("number of columns", 1, 6, "");
    /** The options for a figure two journal columns wide, at 300 dpi, in colour and with titles. */
    public static final ExportOptions DEFAULT = new ExportOptions(TWO_COLUMNS_MM, 0.62, 300, 9, false, true, 1);

    public static final double MM_PER_INCH = 25.4;

    public ExportOptions {
        WIDTH.check(widthMm);
        ASPECT.check(aspect);
        DPI.check(dpi);
        FONT.check(fontPoints);
        COLUMNS.check(columns);
    }

    public ExportOptions withWidthMm(double value) {
        return new ExportOptions(value, aspect, dpi, fontPoints, blackAndWhite, titles, columns);
    }

    public ExportOptions withAspect(double value) {
        return new ExportOptions(widthMm, value, dpi, fontPoints, blackAndWhite, titles, columns);
    }

    /** The options with the panels' shape that gives this height to a sheet of so many figures. */
    public ExportOptions withHeightMm(double value, int figures) {
        double perAspect = withAspect(1).heightMm(figures);
        new Limit(
                        "height at this width",
                        Numbers.round(ASPECT.min() * perAspect, 6),
                        Numbers.round(ASPECT.max() * perAspect, 6),
                        "mm")
                .check(value);
        return withAspect(ASPECT.clamp(value / perAspect));
    }

    public ExportOptions withDpi(int value) {
        return new ExportOptions(widthMm, aspect, value, fontPoints, blackAndWhite, titles, columns);
    }

    public ExportOptions withFontPoints(double value) {
        return new ExportOptions(widthMm, aspect, dpi, value, blackAndWhite, titles, columns);
    }

    public ExportOptions withBlackAndWhite(boolean value) {
        return new ExportOptions(widthMm, aspect, dpi, fontPoints, value, titles, columns);
    }

    public ExportOptions withTitles(boolean value) {
        return new ExportOptions(widthMm, aspect, dpi, fontPoints, blackAndWhite, value, columns);
    }

    public ExportOptions withColumns(int value) {
        return new ExportOptions(widthMm, aspect, dpi, fontPoints, blackAndWhite, titles, value);
    }

    public int widthPixels() {
        return (int) Math.round(widthMm / MM_PER_INCH * dpi);
    }

    /** The height of a sheet of this many figures. */
    public int heightPixels(int figures) {
        return (int) Math.round(heightMm(figures) / MM_PER_INCH * dpi);
    }

    public double heightMm(int figures) {
        return rowsFor(figures) * aspect * widthMm / columnsFor(figures);
    }

    int columnsFor(int figures) {
        return Math.max(1, Math.min(columns, figures));
    }

    int rowsFor(int figures) {
        return (figures + columnsFor(figures) - 1) / columnsFor(figures);
    }
}
