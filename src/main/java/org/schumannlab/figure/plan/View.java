package org.schumannlab.figure.plan;

/** A group of figures that the window shows together. Each figure names its view. */
public enum View {
    PROFILE(FigureTab.PROFILE, "profile", "Profile", 2, "The profile beside its sensitivity."),
    SPECTRA(FigureTab.SPECTRA, "station-spectra", "Spectra", 1, "The spectra at the station."),
    CIRCULARITY(
            FigureTab.SPECTRA, "circularity", "Circularity", 1, "How much of the magnetic field turns in a circle."),
    DEVIATION(
            FigureTab.METHODS,
            "deviation",
            "Deviation",
            1,
            "Each run against the reference (the paper's Figs. 4 and 5)."),
    RUNS(FigureTab.METHODS, "runs", "Spectra", 1, "The runs over the spectra themselves."),
    CONVERGENCE(FigureTab.METHODS, "convergence", "Convergence", 1, "Each method's error against its effort."),
    EXCLUSION(FigureTab.METHODS, "exclusion", "Excluded cap", 1, "Both powers against the exclusion radius."),
    WAVE(FigureTab.PROPAGATION, "wave", "Wave", 2, "The propagation constant, the attenuation and the phase velocity."),
    HEIGHTS(
            FigureTab.PROPAGATION,
            "heights",
            "Heights",
            2,
            "The complex electric and magnetic heights. The empirical model has none."),
    MODEL_ERROR(
            FigureTab.PROPAGATION,
            "model-error",
            "Error in the spectra",
            1,
            "Each model's spectra against the full-wave ones (eq. 1 against eq. 2)."),
    ONE_STROKE(FigureTab.PROPAGATION, "stroke", "One stroke", 1, "The field of a single stroke at a chosen distance."),
    LATITUDE(
            FigureTab.PROPAGATION,
            "latitude",
            "By latitude",
            2,
            "The magnetic heights of the two circular polarisations against magnetic latitude."),
    MAP(FigureTab.SOURCES, "map", "Map", 1, "The storm regions and the station."),
    DISTANCE(
            FigureTab.SOURCES,
            "distance-frequency",
            "Distance and frequency",
            1,
            "One source's power at every distance. The dark bands are the nodes of each mode."),
    STROKE_MAP(
            FigureTab.SOURCES,
            "stroke-map",
            "Stroke’s field",
            1,
            "One stroke's electric field over the globe, and its maximum near the antipode."),
    MEASUREMENT(FigureTab.FIT, "measurement", "Measurement and model", 1, "The measured channels over their models."),
    PEAKS(
            FigureTab.FIT,
            "peaks",
            "Peaks",
            1,
            "A sum of Lorentzians on a linear background, fitted over the band to the measurement and to the model alike."),
    RESIDUALS(FigureTab.FIT, "residuals", "Residuals", 1, "The measurement against the model."),
    FIT_DISTANCES(FigureTab.FIT, "distances", "Distances", 1, "How far away the fit puts the lightning."),
    DAY_SPECTRA(FigureTab.DAY, "day-maps", "Spectra", 1, "Each channel's spectrum at the station against time."),
    DAY_MODES(FigureTab.DAY, "day-modes", "Modes", 2, "One mode's level A, frequency f and Q against time."),
    SPECTROGRAM(
            FigureTab.RECORDING,
            "recording-day",
            "Spectrogram",
            1,
            "One channel’s spectra against time, above one mode’s frequency."),
    TRACKS(FigureTab.RECORDING, "recording-tracks", "Tracks", 1, "One mode’s frequency f, Q and level A against time."),
    NU_OVER_TIME(
            FigureTab.RECORDING, "recording-nu", "Fitted ν", 1, "The propagation constant, fitted in every interval."),
    HEIGHTS_OVER_TIME(
            FigureTab.RECORDING,
            "recording-heights",
            "Fitted heights",
            1,
            "The electric and the magnetic height, fitted in every interval."),
    DISTANCES_OVER_TIME(
            FigureTab.RECORDING,
            "recording-distances",
            "Distances",
            1,
            "Each ring’s share of the lightning that one channel sees, above each channel’s mean distance."),
    POLARISATION(
            FigureTab.RECORDING,
            "recording-polarisation",
            "Polarisation",
            2,
            "The coils’ circularity, bearing and coherence against time, and their means beside the model’s."),
    SELECTION(
            FigureTab.RECORDING,
            "recording-selection",
            "Selected spectrum",
            1,
            "The mean spectrum of the selected intervals."),
    TRACE(FigureTab.RECORDING, "recording-trace", "Trace", 1, "The samples themselves, above the spectrogram.");

    private final FigureTab tab;
    private final String key;
    private final String title;
    private final int columns;
    private final String help;

    View(FigureTab tab, String key, String title, int columns, String help) {
        this.tab = tab;
        this.key = key;
        this.title = title;
        this.columns = columns;
        this.help = help;
    }

    public FigureTab tab() {
        return tab;
    }

    /** The name in the window's ids. */
    public String key() {
        return key;
    }

    public String title() {
        return title;
    }

    /** The number of charts that stand side by side. */
    public int columns() {
        return columns;
    }

    public String help() {
        return help;
    }
}
