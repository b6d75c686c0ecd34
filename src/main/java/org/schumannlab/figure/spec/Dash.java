package org.schumannlab.figure.spec;

/** The pattern of a line. */
public enum Dash {
    SOLID,
    DASHED,
    DOTTED,
    DASH_DOT,
    LONG_DASH,
    DASH_DOT_DOT;

    /** The pattern for the series with this index in a set, repeating after six. */
    public static Dash cycle(int index) {
        return values()[Math.floorMod(index, values().length)];
    }
}
