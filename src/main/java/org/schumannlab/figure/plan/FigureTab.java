package org.schumannlab.figure.plan;

/** The part of the window that shows a figure: the profile's pane, or one of the tabs beside it. */
public enum FigureTab {
    PROFILE("Profile"),
    SPECTRA("Spectra"),
    METHODS("Methods"),
    PROPAGATION("Propagation"),
    SOURCES("Sources"),
    DAY("Day"),
    RECORDING("Recording"),
    FIT("Fit");

    private final String label;

    FigureTab(String label) {
        this.label = label;
    }

    /** Its name in the window, in the export dialog and in the manual. */
    public String label() {
        return label;
    }
}
