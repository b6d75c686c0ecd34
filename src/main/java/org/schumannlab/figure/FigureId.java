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
    ACCURACY_H("accuracy-h", "Accuracy, magnetic");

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
        return true;
    }

    /** Computes what the figure needs, or takes it from the analyses' memory. */
    public Figure build(Study study, Analyses analyses, Progress progress) {
        return switch (this) {
            case PROFILE -> ProfileFigures.profile(study, soundingIfAny(study, progress));
            case SENSITIVITY -> ProfileFigures.sensitivity(study, Sounding.of(study, progress));
            case SPECTRUM_E -> SpectrumFigures.spectrum(Overview.of(study, analyses, progress), this, Component.E);
            case SPECTRUM_H -> SpectrumFigures.spectrum(Overview.of(study, analyses, progress), this, Component.B);
            case ACCURACY_E ->
                AccuracyFigures.accuracy(Accuracy.of(study, analyses, progress, partial -> {}), this, Component.E);
            case ACCURACY_H ->
                AccuracyFigures.accuracy(Accuracy.of(study, analyses, progress, partial -> {}), this, Component.B);
        };
    }

    /** A profile that forms no cavity can still be drawn. */
    private static @Nullable Sounding soundingIfAny(Study study, Progress progress) {
        try {
            return Sounding.of(study, progress);
        } catch (ComputationException e) {
            return null;
        }
    }
}
