package org.schumannlab.figure;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.schumannlab.ComputationException;
import org.schumannlab.Progress;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.noise.Component;
import org.schumannlab.study.Analyses;
import org.schumannlab.study.DayComparison;
import org.schumannlab.study.Inputs;
import org.schumannlab.study.Overview;
import org.schumannlab.study.RecordedTracks;
import org.schumannlab.study.RunComparison;
import org.schumannlab.study.Sounding;
import org.schumannlab.study.Study;

/** Every figure that can be shown or exported. Each is made from a study alone, with no window. */
public enum FigureId {
    PROFILE("profile", FigureTab.PROFILE, "Conductivity profile"),
    SENSITIVITY("sensitivity", FigureTab.PROFILE, "Sensitivity"),
    SPECTRUM_E("spectrum-e", FigureTab.SPECTRA, "Vertical electric field"),
    SPECTRUM_H("spectrum-h", FigureTab.SPECTRA, "Horizontal magnetic field"),
    ACCURACY_E("accuracy-e", FigureTab.METHODS, "Deviation, electric"),
    ACCURACY_H("accuracy-h", FigureTab.METHODS, "Deviation, magnetic"),
    RUNS_E("runs-e", FigureTab.METHODS, "Spectra, electric"),
    RUNS_H("runs-h", FigureTab.METHODS, "Spectra, magnetic"),
    CONVERGENCE_E("convergence-e", FigureTab.METHODS, "Convergence, electric"),
    CONVERGENCE_H("convergence-h", FigureTab.METHODS, "Convergence, magnetic"),
    EXCLUSION("exclusion", FigureTab.METHODS, "Excluded cap"),
    NU("nu", FigureTab.PROPAGATION, "Propagation constant"),
    NU_ERROR("nu-error", FigureTab.PROPAGATION, "Error of the models in Re ν"),
    ATTENUATION("attenuation", FigureTab.PROPAGATION, "Attenuation"),
    SLOWNESS("slowness", FigureTab.PROPAGATION, "Inverse phase velocity"),
    ELECTRIC_HEIGHT("electric-height-re", FigureTab.PROPAGATION, "Electric height, real"),
    ELECTRIC_LOSS("electric-height-im", FigureTab.PROPAGATION, "Electric height, imaginary"),
    MAGNETIC_HEIGHT("magnetic-height-re", FigureTab.PROPAGATION, "Magnetic height, real"),
    MAGNETIC_LOSS("magnetic-height-im", FigureTab.PROPAGATION, "Magnetic height, imaginary"),
    MODEL_ERROR_E("model-error-e", FigureTab.PROPAGATION, "Error in the spectra, electric"),
    MODEL_ERROR_H("model-error-h", FigureTab.PROPAGATION, "Error in the spectra, magnetic"),
    STROKE_E("stroke-e", FigureTab.PROPAGATION, "One stroke, electric"),
    STROKE_H("stroke-h", FigureTab.PROPAGATION, "One stroke, magnetic"),
    MAP("map", FigureTab.SOURCES, "Map"),
    DISTANCE_E("distance-e", FigureTab.SOURCES, "Distance and frequency, electric"),
    DISTANCE_H("distance-h", FigureTab.SOURCES, "Distance and frequency, magnetic"),
    STROKE_MAP("stroke-map", FigureTab.SOURCES, "Stroke’s field, globe"),
    STROKE_ANTIPODE("stroke-antipode", FigureTab.SOURCES, "Stroke’s field, antipode"),
    STROKE_TO_NOON("stroke-to-noon", FigureTab.SOURCES, "Stroke’s field, towards noon"),
    FIT_SPECTRUM("fit-spectrum", FigureTab.FIT, "Measurement and model"),
    FIT_RESIDUALS("fit-residuals", FigureTab.FIT, "Residuals"),
    FIT_DISTANCES("fit-distances", FigureTab.FIT, "Distances"),
    DAY_E("day-e", FigureTab.DAY, "Spectra, electric"),
    DAY_NS("day-ns", FigureTab.DAY, "Spectra, north–south coil"),
    DAY_EW("day-ew", FigureTab.DAY, "Spectra, east–west coil"),
    DAY_LEVEL_E("day-level-e", FigureTab.DAY, "Electric level"),
    DAY_LEVEL_H("day-level-coils", FigureTab.DAY, "Magnetic level"),
    DAY_FREQUENCY("day-frequency", FigureTab.DAY, "Frequency"),
    DAY_Q("day-q", FigureTab.DAY, "Q"),
    RECORDING_SPECTROGRAM("recording-spectrogram", FigureTab.RECORDING, "Spectrogram"),
    RECORDING_FREQUENCY("recording-frequency", FigureTab.RECORDING, "Frequency"),
    RECORDING_Q("recording-q", FigureTab.RECORDING, "Q"),
    RECORDING_LEVEL("recording-level", FigureTab.RECORDING, "Level"),
    RECORDING_NU_RE("recording-nu-re", FigureTab.RECORDING, "Re ν"),
    RECORDING_NU_IM("recording-nu-im", FigureTab.RECORDING, "Im ν"),
    RECORDING_ELECTRIC_HEIGHT("recording-electric-height", FigureTab.RECORDING, "Electric height"),
    RECORDING_MAGNETIC_HEIGHT("recording-magnetic-height", FigureTab.RECORDING, "Magnetic height"),
    RECORDING_DISTANCES("recording-distances", FigureTab.RECORDING, "Distances"),
    RECORDING_MEAN_DISTANCE("recording-mean-distance", FigureTab.RECORDING, "Mean distance"),
    RECORDING_SPECTRUM("recording-spectrum", FigureTab.RECORDING, "Selected spectrum"),
    RECORDING_TRACE("recording-trace", FigureTab.RECORDING, "Trace");

    /** Galuk's Figs. 1 to 5. */
    public static final List<FigureId> PAPER = List.of(PROFILE, SPECTRUM_E, SPECTRUM_H, ACCURACY_E, ACCURACY_H);

    private final String key;
    private final FigureTab tab;
    private final String label;

    FigureId(String key, FigureTab tab, String label) {
        this.tab = tab;
        this.key = key;
        this.label = label;
    }

    /** The name of its file, without the extension. */
    public String key() {
        return key;
    }

    public FigureTab tab() {
        return tab;
    }

    /** Its name in lists: that of its view or chart in the window. */
    public String label() {
        return label;
    }

    /** Whether the study has what this figure shows. */
    public boolean appliesTo(Study study) {
        return switch (this) {
            case FIT_SPECTRUM, FIT_RESIDUALS -> study.observation() != null;
            case RECORDING_SPECTROGRAM, RECORDING_FREQUENCY, RECORDING_Q, RECORDING_LEVEL -> study.recording() != null;
            case RECORDING_SPECTRUM ->
                study.recording() != null && study.recorded().view().selected() != null;
            case RECORDING_NU_RE,
                    RECORDING_NU_IM,
                    RECORDING_ELECTRIC_HEIGHT,
                    RECORDING_MAGNETIC_HEIGHT,
                    RECORDING_DISTANCES,
                    RECORDING_MEAN_DISTANCE -> OverTimeFigures.applies(study, this);
            case RECORDING_TRACE ->
                study.recording() != null && study.recorded().hasTrace();
            case FIT_DISTANCES ->
                study.hasFit()
                        && requireNonNull(study.observed().fit())
                                .madeWith()
                                .settings()
                                .rings();
            default -> study.isDayNight() || (inputs() != Inputs.DAY && inputs() != Inputs.STROKE_MAP);
        };
    }

    /** What {@link #compute} depends on. */
    public Inputs inputs() {
        return switch (this) {
            case PROFILE, SENSITIVITY -> Inputs.SOUNDING;
            case SPECTRUM_E, SPECTRUM_H -> Inputs.SPECTRA;
            case ACCURACY_E, ACCURACY_H, RUNS_E, RUNS_H -> Inputs.RUNS;
            case CONVERGENCE_E, CONVERGENCE_H -> Inputs.CONVERGENCE;
            case FIT_SPECTRUM, FIT_RESIDUALS, FIT_DISTANCES -> Inputs.MATCH;
            case DAY_E, DAY_NS, DAY_EW, DAY_LEVEL_E, DAY_LEVEL_H, DAY_FREQUENCY, DAY_Q -> Inputs.DAY;
            case STROKE_MAP, STROKE_ANTIPODE, STROKE_TO_NOON -> Inputs.STROKE_MAP;
            case RECORDING_SPECTROGRAM, RECORDING_SPECTRUM, RECORDING_TRACE -> Inputs.RECORDED_SPECTRA;
            case RECORDING_FREQUENCY, RECORDING_Q, RECORDING_LEVEL -> Inputs.RECORDED_TRACKS;
            case RECORDING_NU_RE,
                    RECORDING_NU_IM,
                    RECORDING_ELECTRIC_HEIGHT,
                    RECORDING_MAGNETIC_HEIGHT,
                    RECORDING_DISTANCES,
                    RECORDING_MEAN_DISTANCE -> Inputs.RECORDED_FITS;
            case MAP -> Inputs.MAP;
            case DISTANCE_E, DISTANCE_H, EXCLUSION -> Inputs.EXACT;
            case NU,
                    NU_ERROR,
                    ATTENUATION,
                    SLOWNESS,
                    ELECTRIC_HEIGHT,
                    ELECTRIC_LOSS,
                    MAGNETIC_HEIGHT,
                    MAGNETIC_LOSS,
                    MODEL_ERROR_E,
                    MODEL_ERROR_H,
                    STROKE_E,
                    STROKE_H -> Inputs.MODELS;
        };
    }

    /** The figure for a file, with all that the user has chosen on its chart. */
    public Figure build(Study study, Analyses analyses, Progress progress) {
        // The trace is read for the span on show, which is among the user's choices.
        Figure figure = this == RECORDING_TRACE
                ? RecordedTrace.figure(study, analyses, progress)
                : Refinement.of(this, study).build(analyses, progress);
        return Adjustments.forExport(
                CavityNames.forExport(ProfileCurves.inherit(figure, study), this, study), Adjustments.of(study, this));
    }

    /** The figure before the user's choices. Computes what it needs, or takes that from the analyses' memory. */
    public Figure compute(Study whole, Analyses analyses, Progress progress) {
        Study study = inputs().subject(whole);
        return switch (this) {
            case PROFILE -> ProfileFigures.profile(study, soundingIfAny(study, analyses, progress));
            case SENSITIVITY -> ProfileFigures.sensitivity(study, Sounding.of(study, analyses, progress));
            case SPECTRUM_E, SPECTRUM_H -> SpectrumFigures.spectrum(Overview.of(study, analyses, progress), this);
            case ACCURACY_E, ACCURACY_H, RUNS_E, RUNS_H ->
                AccuracyFigures.of(RunComparison.of(study, analyses, progress, partial -> {}), this);
            case CONVERGENCE_E ->
                ConvergenceFigures.convergence(analyses.convergence(study, progress), this, Component.E);
            case CONVERGENCE_H ->
                ConvergenceFigures.convergence(analyses.convergence(study, progress), this, study.comparedMagnetic());
            case FIT_SPECTRUM -> FitFigures.spectrum(analyses.match(study, progress));
            case FIT_RESIDUALS -> FitFigures.residuals(analyses.match(study, progress));
            case FIT_DISTANCES -> FitDistances.of(analyses.match(study, progress));
            case DAY_E, DAY_NS, DAY_EW, DAY_LEVEL_E, DAY_LEVEL_H, DAY_FREQUENCY, DAY_Q ->
                DayFigures.of(DayComparison.of(study, analyses, progress, partial -> {}), this);
            case STROKE_MAP, STROKE_ANTIPODE, STROKE_TO_NOON ->
                StrokeMapFigures.of(analyses.strokeMap(study, progress), study, this);
            case RECORDING_SPECTROGRAM -> RecordingFigures.spectrogram(study);
            case RECORDING_SPECTRUM -> RecordingFigures.spectrum(study);
            case RECORDING_FREQUENCY, RECORDING_Q, RECORDING_LEVEL ->
                TrackFigures.of(RecordedTracks.of(study, analyses, progress, partial -> {}), this);
            case RECORDING_TRACE -> RecordedTrace.figure(study.withoutCharts(), analyses, progress);
            case RECORDING_NU_RE,
                    RECORDING_NU_IM,
                    RECORDING_ELECTRIC_HEIGHT,
                    RECORDING_MAGNETIC_HEIGHT,
                    RECORDING_DISTANCES,
                    RECORDING_MEAN_DISTANCE -> OverTimeFigures.of(study, this);
            case MAP -> MapFigure.of(study);
            case DISTANCE_E, DISTANCE_H -> DistanceFigures.of(study, this, progress);
            case EXCLUSION -> ConvergenceFigures.exclusion(study, progress);
            case NU,
                    NU_ERROR,
                    ATTENUATION,
                    SLOWNESS,
                    ELECTRIC_HEIGHT,
                    ELECTRIC_LOSS,
                    MAGNETIC_HEIGHT,
                    MAGNETIC_LOSS,
                    MODEL_ERROR_E,
                    MODEL_ERROR_H,
                    STROKE_E,
                    STROKE_H -> PropagationFigures.of(analyses.models(study, progress), this);
        };
    }

    /** A profile that forms no cavity can still be drawn. */
    private static @Nullable Sounding soundingIfAny(Study study, Analyses analyses, Progress progress) {
        try {
            return Sounding.of(study, analyses, progress);
        } catch (ComputationException e) {
            return null;
        }
    }
}
