package org.schumannlab.figure.spec;

/**
 * How a series is drawn. Sizes are pixels on screen, and grow with the font in an export.
 *
 * @param width the width of the line, or zero for no line
 * @param ownWidth the width before the user's choice, which tells a figure's main curve from the others
 * @param spacedSymbols whether the symbols only mark the line, and so need not stand at every point
 */
public record SeriesStyle(
        Ink ink, Dash dash, double width, Symbol symbol, double symbolSize, double ownWidth, boolean spacedSymbols) {

    /** A solid line. */
    public static SeriesStyle line(Ink ink) {
        return line(ink, Dash.SOLID);
    }

    public static SeriesStyle line(Ink ink, Dash dash) {
        return new SeriesStyle(ink, dash, 1.75, Symbol.NONE, 6, 1.75, false);
    }

    /** Points with no line between them. */
    public static SeriesStyle points(Ink ink, Symbol symbol) {
        return new SeriesStyle(ink, Dash.SOLID, 0, symbol, 6, 0, false);
    }

    public SeriesStyle withInk(Ink newInk) {
        return new SeriesStyle(newInk, dash, width, symbol, symbolSize, ownWidth, spacedSymbols);
    }

    public SeriesStyle withDash(Dash newDash) {
        return new SeriesStyle(ink, newDash, width, symbol, symbolSize, ownWidth, spacedSymbols);
    }

    public SeriesStyle withWidth(double newWidth) {
        return new SeriesStyle(ink, dash, newWidth, symbol, symbolSize, newWidth, spacedSymbols);
    }

    public SeriesStyle withSymbol(Symbol newSymbol) {
        return withSymbol(newSymbol, symbolSize);
    }

    public SeriesStyle withSymbol(Symbol newSymbol, double size) {
        return new SeriesStyle(ink, dash, width, newSymbol, size, ownWidth, spacedSymbols);
    }

    /** The style with a width that the user has chosen. Points get no line by it. */
    public SeriesStyle withChosenWidth(double chosen) {
        return hasLine() ? new SeriesStyle(ink, dash, chosen, symbol, symbolSize, ownWidth, spacedSymbols) : this;
    }

    /** The style with a symbol that the user has chosen. Points with no line cannot lose theirs. */
    public SeriesStyle withChosenSymbol(Symbol chosen) {
        boolean spaced = spacedSymbols || (hasLine() && symbol == Symbol.NONE);
        return hasLine() || chosen != Symbol.NONE
                ? new SeriesStyle(ink, dash, width, chosen, symbolSize, ownWidth, spaced)
                : this;
    }

    public boolean hasLine() {
        return width > 0;
    }
}
