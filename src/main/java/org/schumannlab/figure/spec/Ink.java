package org.schumannlab.figure.spec;

/** A colour by role. The eight hues follow Okabe and Ito's palette for colour-blind readers; each theme sets the shade. */
public enum Ink {
    BLUE,
    VERMILION,
    GREEN,
    ORANGE,
    PURPLE,
    SKY,
    YELLOW,
    INDIGO,
    /** The colour of text. */
    FOREGROUND,
    /** A grey for guides and references. */
    MUTED,
    /** A pale fill for land on a map. */
    LAND;

    private static final int HUES = 8;

    /** The hue for the series with this index in a set, repeating after eight. */
    public static Ink cycle(int index) {
        return values()[Math.floorMod(index, HUES)];
    }
}
