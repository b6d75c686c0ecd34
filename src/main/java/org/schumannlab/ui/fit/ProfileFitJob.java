package org.schumannlab.ui.fit;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.schumannlab.Progress;
import org.schumannlab.study.Analyses;
import org.schumannlab.study.Match;
import org.schumannlab.study.Study;
import org.schumannlab.study.fit.FitInputs;
import org.schumannlab.ui.state.BackgroundTasks;
import org.schumannlab.ui.state.LongRun;
import org.schumannlab.ui.state.Workspace;

/** Fits the profile to the measurement. Each result is the study with the best fit so far. */
final class ProfileFitJob implements LongRun.Job<Study> {
    /** Showing a result costs about as much as a step of the fit. */
    private static final long PAUSE_MILLIS = 150;

    private final Study start;
    private final Analyses analyses;

    private ProfileFitJob(Study study, Analyses analyses) {
        start = uniform(study).withoutCharts();
        this.analyses = analyses;
    }

    static LongRun<Study> runIn(Workspace workspace) {
        return new LongRun<>(
                workspace.session(),
                workspace.service(),
                "the fit",
                PAUSE_MILLIS,
                study -> new ProfileFitJob(study, workspace.analyses()),
                BackgroundTasks.alert(workspace, "The fit failed"));
    }

    private static Study uniform(Study study) {
        return ReplacedProfiles.of(study).pinnedIn(study).uniformSide();
    }

    /** A day–night study becomes uniform at once, in the fit's undo step. */
    @Override
    public Study first() {
        return start;
    }

    @Override
    public Study compute(Progress progress, Consumer<Supplier<Study>> offer) {
        return Match.fit(start, analyses, progress, better -> offer.accept(() -> better));
    }

    /** Works out the curves and errors once, before every pane asks for them. */
    @Override
    public void prepare(Study fitted, Progress progress) {
        analyses.match(fitted, progress);
    }

    /** Takes only what a fit changes, so that the user's choices since its start stay. */
    @Override
    public Study put(Study study, Study fitted, @Nullable Study last) {
        return last == null
                ? uniform(study)
                : study.withProfile(fitted.profile())
                        .withObservation(fitted.observed()
                                .withMatchLevel(study.observed().matchLevel())
                                .withOverSpectra(study.observed().overSpectra()))
                        .withCharts(study.charts());
    }

    @Override
    public boolean holds(Study study, @Nullable Study fitted) {
        return fitted == null || FitInputs.of(study).equals(FitInputs.of(fitted));
    }
}
