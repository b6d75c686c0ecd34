package org.schumannlab.figure.spec;

/** The pattern of a line. */
public enum Dash {
    SOLID,
    DASHED,
    DOTTED,
    DASH_DOT,
    LONG_DASH,
    DASH_DOT_DOT,
    SHORT_DASH,
    SPARSE_DASH,
    SPARSE_DOTS,
    LONG_SHORT,
    DASH_DASH_DOT;

    private static final int COMMON = 6;

    /** The pattern for the series with this index in a set, repeating after six. */
    public static Dash cycle(int index) {
        return values()[Math.floorMod(index, COMMON)];
    }
}
