package org.schumannlab.figure.drawing;

/** A rectangle in pixels, with y downwards. Its edges belong to it. */
public record Box(double left, double top, double width, double height) {
    public static final Box EMPTY = new Box(0, 0, 0, 0);

    public double right() {
        return left + width;
    }

    public double bottom() {
        return top + height;
    }

    public boolean contains(double x, double y) {
        return x >= left && x <= right() && y >= top && y <= bottom();
    }

    public boolean contains(Box other) {
        return contains(other.left, other.top) && contains(other.right(), other.bottom());
    }

    /** Whether the two share more than an edge. */
    public boolean intersects(Box other) {
        return other.right() > left && other.bottom() > top && other.left < right() && other.top < bottom();
    }
}
