package org.schumannlab.figure.chart;

/** The pixels between the edges of a panel and its plot. */
record Margins(double left, double top, double right, double bottom) {
    static final Margins NONE = new Margins(0, 0, 0, 0);

    Margins atLeast(Margins other) {
        return new Margins(
                Math.max(left, other.left),
                Math.max(top, other.top),
                Math.max(right, other.right),
                Math.max(bottom, other.bottom));
    }

    Margins leftAndRight() {
        return new Margins(left, 0, right, 0);
    }

    Margins topAndBottom() {
        return new Margins(0, top, 0, bottom);
    }
}
