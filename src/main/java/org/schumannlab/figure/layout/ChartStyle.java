package org.schumannlab.figure.layout;

import org.schumannlab.figure.drawing.TextStyle;

/**
 * The colours and sizes of a drawing.
 *
 * @param unit pixels in one unit of length; text is twelve units high
 * @param onScreen whether a note and part of the legend may be dropped for lack of room
 */
public record ChartStyle(Palette palette, double unit, boolean onScreen, boolean legend) {
    static final double FONT_UNITS = 12;

    public ChartStyle(Palette palette, double unit, boolean onScreen) {
        this(palette, unit, onScreen, true);
    }

    TextStyle text() {
        return new TextStyle(FONT_UNITS * unit, false);
    }

    public TextStyle small() {
        return new TextStyle(11 * unit, false);
    }

    TextStyle title() {
        return new TextStyle(13 * unit, true);
    }

    /** The width of frames and grid lines, in whole pixels. */
    double hairline() {
        return Math.max(1, Math.rint(0.75 * unit));
    }
}
