package org.schumannlab.figure;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.schumannlab.ComputationException;
import org.schumannlab.Progress;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.noise.Component;
import org.schumannlab.study.Accuracy;
import org.schumannlab.study.Analyses;
import org.schumannlab.study.Overview;
import org.schumannlab.study.Sounding;
import org.schumannlab.study.Study;

/** Every figure that can be shown or exported. Each is made from a study alone, with no window. */
public enum FigureId {
    PROFILE("profile", "Profile"),
    SENSITIVITY("sensitivity", "Sensitivity"),
    SPECTRUM_E("spectrum-e", "Electric spectrum"),
    SPECTRUM_H("spectrum-h", "Magnetic spectrum"),
    ACCURACY_E("accuracy-e", "Accuracy, electric"),
    ACCURACY_H("accuracy-h", "Accuracy, magnetic"),
    CONVERGENCE_E("convergence-e", "Convergence, electric"),
    CONVERGENCE_H("convergence-h", "Convergence, magnetic"),
    EXCLUSION("exclusion", "Exclusion radius"),
    NU("nu", "Re ν"),
    NU_ERROR("nu-error", "Models' error in Re ν"),
    ATTENUATION("attenuation", "Attenuation"),
    SLOWNESS("slowness", "Phase velocity"),
    ELECTRIC_HEIGHT("electric-height-re", "Electric height, real"),
    ELECTRIC_LOSS("electric-height-im", "Electric height, imaginary"),
    MAGNETIC_HEIGHT("magnetic-height-re", "Magnetic height, real"),
    MAGNETIC_LOSS("magnetic-height-im", "Magnetic height, imaginary"),
    MODEL_ERROR_E("model-error-e", "Models' error, electric"),
    MODEL_ERROR_H("model-error-h", "Models' error, magnetic"),
    STROKE_E("stroke-e", "One stroke, electric"),
    STROKE_H("stroke-h", "One stroke, magnetic"),
    MAP("map", "Map of the sources"),
    DISTANCE_E("distance-e", "By distance, electric"),
    DISTANCE_H("distance-h", "By distance, magnetic"),
    FIT_SPECTRUM("fit-spectrum", "Measurement and model"),
    FIT_RESIDUALS("fit-residuals", "Residuals"),
    FIT_DISTANCES("fit-distances", "Fitted distances");

    /** Galuk's Figs. 1 to 5. */
    public static final List<FigureId> PAPER = List.of(PROFILE, SPECTRUM_E, SPECTRUM_H, ACCURACY_E, ACCURACY_H);

    private final String key;
    private final String label;

    FigureId(String key, String label) {
        this.key = key;
        this.label = label;
    }

    /** The name of its file, without the extension. */
    public String key() {
        return key;
    }

    public String label() {
        return label;
    }

    /** Whether the study has what this figure shows. */
    public boolean appliesTo(Study study) {
        return switch (this) {
            case FIT_SPECTRUM, FIT_RESIDUALS -> study.observation() != null;
            case FIT_DISTANCES ->
                study.isFitted() && study.observed().settings().rings();
            default -> true;
        };
    }

    /** Computes what the figure needs, or takes it from the analyses' memory. */
    public Figure build(Study study, Analyses analyses, Progress progress) {
        return switch (this) {
            case PROFILE -> ProfileFigures.profile(study, soundingIfAny(study, analyses, progress));
            case SENSITIVITY -> ProfileFigures.sensitivity(study, Sounding.of(study, analyses, progress));
            case SPECTRUM_E, SPECTRUM_H -> SpectrumFigures.spectrum(Overview.of(study, analyses, progress), this);
            case ACCURACY_E, ACCURACY_H ->
                AccuracyFigures.accuracy(Accuracy.of(study, analyses, progress, partial -> {}), this);
            case CONVERGENCE_E ->
                ConvergenceFigures.convergence(analyses.convergence(study, progress), this, Component.E);
            case CONVERGENCE_H ->
                ConvergenceFigures.convergence(analyses.convergence(study, progress), this, study.magnetic());
            case FIT_SPECTRUM -> FitFigures.spectrum(analyses.match(study, progress));
            case FIT_RESIDUALS -> FitFigures.residuals(analyses.match(study, progress));
            case FIT_DISTANCES -> FitFigures.distances(analyses.match(study, progress));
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
