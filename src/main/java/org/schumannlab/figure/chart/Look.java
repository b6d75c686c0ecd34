package org.schumannlab.figure.chart;

/**
 * The colours and sizes of a drawing.
 *
 * @param unit pixels in one unit of length; text is twelve units high
 * @param onScreen whether a note and part of the legend may be dropped for lack of room
 */
record Look(Palette palette, double unit, boolean onScreen, boolean legend) {
    static final double FONT_UNITS = 12;

    Look(Palette palette, double unit, boolean onScreen) {
        this(palette, unit, onScreen, true);
    }

    Type text() {
        return new Type(FONT_UNITS * unit, false);
    }

    Type small() {
        return new Type(11 * unit, false);
    }

    Type title() {
        return new Type(13 * unit, true);
    }

    /** The width of frames and grid lines, in whole pixels. */
    double hairline() {
        return Math.max(1, Math.rint(0.75 * unit));
    }
}
