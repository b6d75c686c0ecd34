package org.schumannlab.figure.surface;

import org.schumannlab.figure.drawing.Box;

/** The scale of a PDF or SVG file. Its sheet is laid out on pixels so small that rounding to them cannot be seen. */
final class VectorScale {
    static final int DPI = 1200;

    /** The resolution that journals ask of a bitmap with shades. */
    private static final int IMAGE_DPI = 300;

    private static final double MOST_IMAGE_PIXELS = 4e6;

    private VectorScale() {}

    /** The side of one pixel of a colour map that covers this box, in the layout's pixels. */
    static double imagePixel(Box box) {
        return Math.max((double) DPI / IMAGE_DPI, Math.sqrt(box.width() * box.height() / MOST_IMAGE_PIXELS));
    }

    /** Rounds to a tenth of a pixel, or 0.002 mm, which keeps files short. */
    static double rounded(double pixels) {
        return Math.rint(10 * pixels) / 10;
    }
}
