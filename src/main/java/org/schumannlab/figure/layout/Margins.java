package org.schumannlab.figure.layout;

/** The pixels between the edges of a panel and its plot. */
public record Margins(double left, double top, double right, double bottom) {
    public static final Margins NONE = new Margins(0, 0, 0, 0);

    public Margins atLeast(Margins other) {
        return new Margins(
                Math.max(left, other.left),
                Math.max(top, other.top),
                Math.max(right, other.right),
                Math.max(bottom, other.bottom));
    }

    public Margins leftAndRight() {
        return new Margins(left, 0, right, 0);
    }

    public Margins topAndBottom() {
        return new Margins(0, top, 0, bottom);
    }
}
