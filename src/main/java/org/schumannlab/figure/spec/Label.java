package org.schumannlab.figure.spec;

/** Text beside a data point. It moves to another side if it would leave the plot or cover other text. */
public record Label(double x, double y, String text, Ink ink, Side side) {
    /** Where the text stands, seen from its point. */
    public enum Side {
        ABOVE,
        RIGHT,
        BELOW,
        LEFT
    }

    public static Label at(double x, double y, String text) {
        return new Label(x, y, text, Ink.FOREGROUND, Side.ABOVE);
    }

    public Label withInk(Ink newInk) {
        return new Label(x, y, text, newInk, side);
    }

    public Label withSide(Side newSide) {
        return new Label(x, y, text, ink, newSide);
    }
}
