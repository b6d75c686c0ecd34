package org.schumannlab.figure.surface;

import java.util.Locale;

/** The file formats of an exported figure. */
public enum FigureFormat {
    PNG,
    PDF,
    SVG;

    /** The file name's extension, in lower case and without the dot. */
    public String extension() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether lines and text stay sharp at any size, so that the resolution does not matter. */
    public boolean isVector() {
        return this != PNG;
    }
}
