package org.schumannlab.io;

import org.schumannlab.Internal;

/** What a file can be used as. */
@Internal
public enum FileKind {
    STUDY("A study"),
    FIGURE("A figure with its study"),
    PROFILE("A profile: conductivity or electron density against altitude"),
    SPECTRUM("A measured spectrum: power or amplitude against frequency"),
    SOURCES("A list of sources or strokes"),
    GRID("A latitude–longitude grid of lightning"),
    RECORDING("A raw recording: samples against time"),
    SPECTRA("Measured spectra with their times");

    private final String label;

    FileKind(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
