package org.schumannlab.figure.spec;

/**
 * A line across the plot, or a shaded interval. It has no effect on the ranges.
 *
 * @param vertical true if it stands at values of x
 * @param to the end of the interval; for a line it equals {@code from}
 */
public record Marker(boolean vertical, double from, double to, String label, Ink ink, Dash dash) {

    /** A vertical line. */
    public static Marker atX(double x) {
        return betweenX(x, x);
    }

    /** A horizontal line. */
    public static Marker atY(double y) {
        return betweenY(y, y);
    }

    public static Marker betweenX(double from, double to) {
        return new Marker(true, from, to, "", Ink.MUTED, Dash.DASHED);
    }

    public static Marker betweenY(double from, double to) {
        return new Marker(false, from, to, "", Ink.MUTED, Dash.DASHED);
    }

    public Marker withLabel(String newLabel) {
        return new Marker(vertical, from, to, newLabel, ink, dash);
    }

    public Marker withInk(Ink newInk) {
        return new Marker(vertical, from, to, label, newInk, dash);
    }

    public Marker withDash(Dash newDash) {
        return new Marker(vertical, from, to, label, ink, newDash);
    }

    public boolean isLine() {
        return from == to;
    }
}
