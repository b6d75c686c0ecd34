package org.schumannlab.figure.spec;

/**
 * How a series is drawn. Sizes are pixels on screen, and grow with the font in an export.
 *
 * @param width the width of the line, or zero for no line
 */
public record SeriesStyle(Ink ink, Dash dash, double width, Symbol symbol, double symbolSize) {

    /** A solid line. */
    public static SeriesStyle line(Ink ink) {
        return line(ink, Dash.SOLID);
    }

    public static SeriesStyle line(Ink ink, Dash dash) {
        return new SeriesStyle(ink, dash, 1.75, Symbol.NONE, 6);
    }

    /** Points with no line between them. */
    public static SeriesStyle points(Ink ink, Symbol symbol) {
        return new SeriesStyle(ink, Dash.SOLID, 0, symbol, 6);
    }

    public SeriesStyle withInk(Ink newInk) {
        return new SeriesStyle(newInk, dash, width, symbol, symbolSize);
    }

    public SeriesStyle withDash(Dash newDash) {
        return new SeriesStyle(ink, newDash, width, symbol, symbolSize);
    }

    public SeriesStyle withWidth(double newWidth) {
        return new SeriesStyle(ink, dash, newWidth, symbol, symbolSize);
    }

    public SeriesStyle withSymbol(Symbol newSymbol) {
        return withSymbol(newSymbol, symbolSize);
    }

    public SeriesStyle withSymbol(Symbol newSymbol, double size) {
        return new SeriesStyle(ink, dash, width, newSymbol, size);
    }

    public boolean hasLine() {
        return width > 0;
    }
}
