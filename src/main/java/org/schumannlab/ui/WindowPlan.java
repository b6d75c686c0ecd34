package org.schumannlab.ui;

import static org.schumannlab.ui.settings.Setting.BAND;
import static org.schumannlab.ui.settings.Setting.DECAY;
import static org.schumannlab.ui.settings.Setting.LIGHTNING;
import static org.schumannlab.ui.settings.Setting.LOG_SCALE;
import static org.schumannlab.ui.settings.Setting.METHOD;
import static org.schumannlab.ui.settings.Setting.MOMENT;
import static org.schumannlab.ui.settings.Setting.RATE;
import static org.schumannlab.ui.settings.Setting.STEP;
import static org.schumannlab.ui.settings.Setting.UNITS;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiFunction;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import org.schumannlab.figure.FigureId;
import org.schumannlab.figure.FigureTab;
import org.schumannlab.study.Inputs;
import org.schumannlab.study.Study;
import org.schumannlab.ui.day.DayTab;
import org.schumannlab.ui.editor.ProfilePane;
import org.schumannlab.ui.fit.FitTab;
import org.schumannlab.ui.methods.MethodsTab;
import org.schumannlab.ui.propagation.PropagationTab;
import org.schumannlab.ui.recording.RecordingTab;
import org.schumannlab.ui.settings.Setting;
import org.schumannlab.ui.sources.SourcesTab;
import org.schumannlab.ui.spectra.SpectraTab;
import org.schumannlab.ui.state.Workspace;

/** The window's tabs, and the settings that act on each chart. A view shows the settings of its charts. */
final class WindowPlan {
    static final List<TabPlan> TABS = List.of(
            new TabPlan(FigureTab.SPECTRA, SpectraTab::new, ProfileWidth.WIDE),
            new TabPlan(FigureTab.METHODS, MethodsTab::new, ProfileWidth.NARROW),
            new TabPlan(FigureTab.PROPAGATION, PropagationTab::new, ProfileWidth.NARROW),
            new TabPlan(FigureTab.SOURCES, SourcesTab::new, ProfileWidth.NARROW),
            new TabPlan(FigureTab.RECORDING, RecordingTab::new, ProfileWidth.FOLDED),
            new TabPlan(FigureTab.FIT, FitTab::new, ProfileWidth.NARROW),
            new TabPlan(FigureTab.DAY, DayTab::new, ProfileWidth.NARROW));

    /**
     * One tab.
     *
     * @param content builds it from the workspace and from whether the tab is open
     */
    record TabPlan(
            FigureTab name, BiFunction<Workspace, ObservableValue<Boolean>, Node> content, ProfileWidth profile) {
        /** A tab that is not always offered comes after those that are, so that their keys stay the same. */
        boolean isOffered(Study study) {
            return name != FigureTab.DAY || study.isDayNight();
        }

        String key() {
            return name.label().toLowerCase(Locale.ROOT);
        }
    }

    /** The width of the profile pane beside a tab, until the user drags the divider. */
    enum ProfileWidth {
        WIDE,
        NARROW,
        /** Narrow, and folded away until the user asks for it beside this tab. */
        FOLDED;

        double of(double total) {
            // In a small window the spectra need the room more than the sensitivity does.
            return this == WIDE && ProfilePane.FULL_WIDTH <= 0.45 * total
                    ? Math.max(ProfilePane.FULL_WIDTH, Math.min(0.44 * total, 240 + 0.22 * total))
                    : Math.max(ProfilePane.NARROW_WIDTH, 0.18 * total);
        }
    }

    private WindowPlan() {}

    /** The settings that act on the figure in this study's kind of cavity. */
    static Set<Setting> settings(FigureId figure, Study study) {
        Set<Setting> all = new HashSet<>(settings(figure));
        if (figure.inputs() == Inputs.RECORDED_TRACKS) {
            if (study.recording() == null || !study.recorded().view().model()) {
                return all;
            }
            all.addAll(Set.of(LIGHTNING, DECAY));
        }
        if (study.isDayNight() && !figure.inputs().takesSide(study)) {
            all.addAll(ofDayAndNight(figure));
        }
        return all;
    }

    /** A figure that needs a uniform cavity has none of these. */
    private static Set<Setting> ofDayAndNight(FigureId figure) {
        return switch (figure) {
            case DAY_E,
                    DAY_NS,
                    DAY_EW,
                    DAY_LEVEL_E,
                    DAY_LEVEL_H,
                    DAY_FREQUENCY,
                    DAY_Q,
                    STROKE_MAP,
                    STROKE_ANTIPODE,
                    STROKE_TO_NOON,
                    SPECTRUM_E,
                    SPECTRUM_H,
                    MAP,
                    RUNS_E,
                    RUNS_H,
                    ACCURACY_E,
                    ACCURACY_H -> Set.of(Setting.TERMINATOR, Setting.TIME);
            case RECORDING_FREQUENCY, RECORDING_Q, RECORDING_LEVEL -> Set.of(Setting.TERMINATOR);
            default -> Set.of();
        };
    }

    /** The settings that change the figure's numbers or scales. A factor that cancels in a ratio is not among them. */
    static Set<Setting> settings(FigureId figure) {
        return switch (figure) {
            case PROFILE, SENSITIVITY, RECORDING_TRACE -> Set.of();
            case SPECTRUM_E, SPECTRUM_H -> Set.of(BAND, STEP, LIGHTNING, RATE, MOMENT, DECAY, METHOD, UNITS, LOG_SCALE);
            case RUNS_E, RUNS_H -> Set.of(BAND, STEP, LIGHTNING, RATE, MOMENT, DECAY, UNITS, LOG_SCALE);
            case ACCURACY_E, ACCURACY_H, MODEL_ERROR_E, MODEL_ERROR_H -> Set.of(BAND, STEP, LIGHTNING);
            case CONVERGENCE_E, CONVERGENCE_H, EXCLUSION -> Set.of(BAND, LIGHTNING);
            case NU, NU_ERROR, ATTENUATION, SLOWNESS -> Set.of(BAND, STEP);
            case ELECTRIC_HEIGHT, ELECTRIC_LOSS, MAGNETIC_HEIGHT, MAGNETIC_LOSS -> Set.of(BAND, STEP);
            case STROKE_E, STROKE_H -> Set.of(BAND, STEP, MOMENT, DECAY, UNITS);
            case DAY_E, DAY_NS, DAY_EW ->
                Set.of(Setting.DAY_STEP, BAND, STEP, LIGHTNING, RATE, MOMENT, DECAY, UNITS, LOG_SCALE);
            case DAY_LEVEL_E, DAY_LEVEL_H ->
                Set.of(Setting.DAY_STEP, Setting.DAY_MODES, LIGHTNING, RATE, MOMENT, DECAY, UNITS);
            case DAY_FREQUENCY, DAY_Q -> Set.of(Setting.DAY_STEP, Setting.DAY_MODES, LIGHTNING, RATE, MOMENT, DECAY);
            case STROKE_MAP, STROKE_ANTIPODE, STROKE_TO_NOON -> Set.of(Setting.STROKE, MOMENT, DECAY, UNITS);
            case RECORDING_SPECTROGRAM -> Set.of(Setting.STATION, LOG_SCALE);
            case RECORDING_SPECTRUM -> Set.of(LOG_SCALE);
            case RECORDING_FREQUENCY, RECORDING_Q, RECORDING_LEVEL -> Set.of(Setting.STATION, Setting.TRACKS);
            case RECORDING_NU_RE,
                    RECORDING_NU_IM,
                    RECORDING_ELECTRIC_HEIGHT,
                    RECORDING_MAGNETIC_HEIGHT,
                    RECORDING_DISTANCES,
                    RECORDING_MEAN_DISTANCE -> Set.of(Setting.STATION, Setting.TRACKS);
            case MAP -> Set.of(LIGHTNING);
            case DISTANCE_E, DISTANCE_H -> Set.of(BAND, DECAY, UNITS);
            case FIT_SPECTRUM -> Set.of(LIGHTNING, RATE, MOMENT, DECAY, UNITS, LOG_SCALE);
            case FIT_RESIDUALS, FIT_DISTANCES -> Set.of(LIGHTNING, RATE, MOMENT, DECAY);
        };
    }
}
