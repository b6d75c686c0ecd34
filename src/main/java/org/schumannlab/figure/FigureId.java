package org.schumannlab.figure;

import java.util.List;
import java.util.stream.Stream;
import org.schumannlab.Progress;
import org.schumannlab.figure.common.CavityNames;
import org.schumannlab.figure.day.DayFigures;
import org.schumannlab.figure.fit.FitDistances;
import org.schumannlab.figure.fit.FitFigures;
import org.schumannlab.figure.fit.PeakFigure;
import org.schumannlab.figure.map.MapFigure;
import org.schumannlab.figure.map.StrokeMapFigures;
import org.schumannlab.figure.methods.AccuracyFigures;
import org.schumannlab.figure.methods.CapFigure;
import org.schumannlab.figure.methods.ConvergenceFigures;
import org.schumannlab.figure.model.DistanceFigures;
import org.schumannlab.figure.model.LatitudeFigures;
import org.schumannlab.figure.model.ProfileFigures;
import org.schumannlab.figure.model.PropagationFigures;
import org.schumannlab.figure.model.SpectrumFigures;
import org.schumannlab.figure.plan.FigurePlan;
import org.schumannlab.figure.plan.FigureTab;
import org.schumannlab.figure.plan.View;
import org.schumannlab.figure.recording.OverTimeFigures;
import org.schumannlab.figure.recording.PolarisationFigures;
import org.schumannlab.figure.recording.RecordedTrace;
import org.schumannlab.figure.recording.RecordingFigures;
import org.schumannlab.figure.recording.TrackFigures;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.result.Memory;
import org.schumannlab.study.Study;

/** The list of every figure that can be shown or exported. Each is made from a study alone, with no window. */
public enum FigureId {
    PROFILE(ProfileFigures.PROFILE),
    SENSITIVITY(ProfileFigures.SENSITIVITY),
    SPECTRUM_E(SpectrumFigures.ELECTRIC),
    SPECTRUM_H(SpectrumFigures.MAGNETIC),
    CIRCULARITY(SpectrumFigures.CIRCULARITY),
    ACCURACY_E(AccuracyFigures.DEVIATION_E),
    ACCURACY_H(AccuracyFigures.DEVIATION_H),
    RUNS_E(AccuracyFigures.SPECTRA_E),
    RUNS_H(AccuracyFigures.SPECTRA_H),
    CONVERGENCE_E(ConvergenceFigures.ELECTRIC),
    CONVERGENCE_H(ConvergenceFigures.MAGNETIC),
    EXCLUSION(CapFigure.PLAN),
    NU(PropagationFigures.NU),
    NU_ERROR(PropagationFigures.NU_ERROR),
    ATTENUATION(PropagationFigures.ATTENUATION),
    SLOWNESS(PropagationFigures.SLOWNESS),
    ELECTRIC_HEIGHT(PropagationFigures.ELECTRIC_HEIGHT),
    ELECTRIC_LOSS(PropagationFigures.ELECTRIC_LOSS),
    MAGNETIC_HEIGHT(PropagationFigures.MAGNETIC_HEIGHT),
    MAGNETIC_LOSS(PropagationFigures.MAGNETIC_LOSS),
    MODEL_ERROR_E(PropagationFigures.ERROR_E),
    MODEL_ERROR_H(PropagationFigures.ERROR_H),
    STROKE_E(PropagationFigures.STROKE_E),
    STROKE_H(PropagationFigures.STROKE_H),
    LATITUDE_HEIGHT(LatitudeFigures.REAL),
    LATITUDE_LOSS(LatitudeFigures.IMAGINARY),
    MAP(MapFigure.PLAN),
    DISTANCE_E(DistanceFigures.ELECTRIC),
    DISTANCE_H(DistanceFigures.MAGNETIC),
    STROKE_MAP(StrokeMapFigures.GLOBE),
    STROKE_ANTIPODE(StrokeMapFigures.ANTIPODE),
    STROKE_TO_NOON(StrokeMapFigures.TO_NOON),
    STROKE_EAST_WEST(StrokeMapFigures.EAST_AND_WEST),
    FIT_SPECTRUM(FitFigures.SPECTRUM),
    FIT_PEAKS(PeakFigure.PLAN),
    FIT_RESIDUALS(FitFigures.RESIDUALS),
    FIT_DISTANCES(FitDistances.PLAN),
    DAY_E(DayFigures.MAP_E),
    DAY_NS(DayFigures.MAP_NS),
    DAY_EW(DayFigures.MAP_EW),
    DAY_LEVEL_E(DayFigures.LEVEL_E),
    DAY_LEVEL_H(DayFigures.LEVEL_H),
    DAY_FREQUENCY(DayFigures.FREQUENCY),
    DAY_Q(DayFigures.Q),
    RECORDING_SPECTROGRAM(RecordingFigures.SPECTROGRAM),
    RECORDING_FREQUENCY(TrackFigures.FREQUENCY),
    RECORDING_Q(TrackFigures.Q),
    RECORDING_LEVEL(TrackFigures.LEVEL),
    RECORDING_NU_RE(OverTimeFigures.NU_RE),
    RECORDING_NU_IM(OverTimeFigures.NU_IM),
    RECORDING_ELECTRIC_HEIGHT(OverTimeFigures.ELECTRIC_HEIGHT),
    RECORDING_MAGNETIC_HEIGHT(OverTimeFigures.MAGNETIC_HEIGHT),
    RECORDING_DISTANCES(OverTimeFigures.DISTANCES),
    RECORDING_MEAN_DISTANCE(OverTimeFigures.MEAN_DISTANCE),
    RECORDING_CIRCULARITY(PolarisationFigures.againstTime(PolarisationFigures.Quantity.CIRCULARITY)),
    RECORDING_CIRCULARITY_MEAN(PolarisationFigures.mean(PolarisationFigures.Quantity.CIRCULARITY)),
    RECORDING_BEARING(PolarisationFigures.againstTime(PolarisationFigures.Quantity.BEARING)),
    RECORDING_BEARING_MEAN(PolarisationFigures.mean(PolarisationFigures.Quantity.BEARING)),
    RECORDING_COHERENCE(PolarisationFigures.againstTime(PolarisationFigures.Quantity.COHERENCE)),
    RECORDING_COHERENCE_MEAN(PolarisationFigures.mean(PolarisationFigures.Quantity.COHERENCE)),
    RECORDING_SPECTRUM(RecordingFigures.SPECTRUM),
    RECORDING_TRACE(RecordedTrace.PLAN);

    /** Galuk's Figs. 1 to 5. */
    public static final List<FigureId> PAPER = List.of(PROFILE, SPECTRUM_E, SPECTRUM_H, ACCURACY_E, ACCURACY_H);

    @SuppressWarnings("ImmutableEnumChecker") // A plan does not change once it is made.
    private final FigurePlan<?> plan;

    FigureId(FigurePlan<?> plan) {
        this.plan = plan;
    }

    /** The figures of a view, in their order. */
    public static List<FigureId> in(View view) {
        return Stream.of(values()).filter(id -> id.plan.view() == view).toList();
    }

    public FigurePlan<?> plan() {
        return plan;
    }

    /** The name of its file, without the extension. */
    public String key() {
        return plan.key();
    }

    public FigureTab tab() {
        return plan.view().tab();
    }

    public String label() {
        return plan.label();
    }

    /** Whether the study has what this figure shows. */
    public boolean appliesTo(Study study) {
        return plan.appliesTo(study);
    }

    /** The figure for a file, with all that the user has chosen on its chart. */
    public Figure build(Study study, Memory memory, Progress progress) {
        Figure figure = ProfileCurves.inherit(Refinement.of(this, study).build(memory, progress), study);
        Figure named = CavityNames.forExport(figure, plan, study);
        String warnings = String.join(" ", warnings(study, figure, memory, progress.part(1, 1)));
        return Adjustments.forExport(
                named.withNote((named.note() + " " + warnings).strip()), Adjustments.of(study, this));
    }

    /** All that must stand beside the figure's numbers. This is quick once the memory has its result. */
    public List<String> warnings(Study study, Figure figure, Memory memory, Progress progress) {
        return Stream.concat(
                        plan.profileWarnings(study, figure).stream(), plan.warnings(study, memory, progress).stream())
                .toList();
    }

    /** The figure before the user's choices. */
    public Figure compute(Study study, Memory memory, Progress progress) {
        return plan.compute(study, memory, progress);
    }
}
