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
    LAND,
    /** One faint layer of the night's shade on a map. */
    NIGHT,
    /** The ink that lights the day side of a map on a dark page. */
    DAYLIGHT,
    /** A blue for marks on the bright end of a heat map, which is the same on a dark page. */
    DEEP_BLUE,
    /** A red for marks on the bright end of a heat map, which is the same on a dark page. */
    DEEP_RED;

    private static final int HUES = 8;

    /** Whether this is a map's background, which is no data and which a label may cover. */
    public boolean isBackdrop() {
        return this == LAND || this == NIGHT || this == DAYLIGHT;
    }

    /** The hue for the series with this index in a set, repeating after eight. */
    public static Ink cycle(int index) {
        return values()[Math.floorMod(index, HUES)];
    }
}
