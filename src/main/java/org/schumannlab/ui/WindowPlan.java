package org.schumannlab.ui;

import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import org.schumannlab.figure.plan.FigureTab;
import org.schumannlab.study.Study;
import org.schumannlab.ui.day.DayTab;
import org.schumannlab.ui.editor.ProfilePane;
import org.schumannlab.ui.fit.FitTab;
import org.schumannlab.ui.methods.MethodsTab;
import org.schumannlab.ui.propagation.PropagationTab;
import org.schumannlab.ui.recording.RecordingTab;
import org.schumannlab.ui.sources.SourcesTab;
import org.schumannlab.ui.spectra.SpectraTab;
import org.schumannlab.ui.state.Workspace;

/** The window's tabs. */
final class WindowPlan {
    static final List<TabPlan> TABS = List.of(
            new TabPlan(FigureTab.SPECTRA, SpectraTab::new, ProfileWidth.WIDE),
            new TabPlan(FigureTab.METHODS, MethodsTab::new, ProfileWidth.NARROW),
            new TabPlan(FigureTab.PROPAGATION, PropagationTab::new, ProfileWidth.NARROW),
            new TabPlan(FigureTab.SOURCES, SourcesTab::new, ProfileWidth.NARROW),
            new TabPlan(FigureTab.DAY, DayTab::new, ProfileWidth.NARROW),
            new TabPlan(FigureTab.RECORDING, RecordingTab::new, ProfileWidth.FOLDED),
            new TabPlan(FigureTab.FIT, FitTab::new, ProfileWidth.NARROW));

    /**
     * One tab.
     *
     * @param content builds it from the workspace and from whether the tab is open
     */
    record TabPlan(
            FigureTab name, BiFunction<Workspace, ObservableValue<Boolean>, Node> content, ProfileWidth profile) {
        /** A tab that is not offered keeps its key, so that the keys of the others stay the same. */
        boolean isOffered(Study study) {
            return name != FigureTab.DAY || study.kind().hasTime();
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
}
