package org.schumannlab.ui.fit;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import org.jspecify.annotations.Nullable;
import org.schumannlab.Progress;
import org.schumannlab.study.Inputs;
import org.schumannlab.study.Match;
import org.schumannlab.study.Study;
import org.schumannlab.ui.service.Lane;
import org.schumannlab.ui.state.BackgroundTasks;
import org.schumannlab.ui.state.Session;
import org.schumannlab.ui.state.Workspace;

/** One fit at a time. Each better state goes into the study at once, and all of them make one undo step. */
final class FitRun {
    /** Showing a state costs about as much as a step of the fit, so not every one is shown. */
    private static final long SHOW_NANOS = 150_000_000;

    private final Workspace workspace;
    private final Session session;
    private final ReadOnlyBooleanWrapper running = new ReadOnlyBooleanWrapper();
    private @Nullable Lane<Study, Study> lane;

    /** The key of the fit's inputs as it last left them. Any other means that the user has changed one. */
    private Object expected;

    private boolean begun;

    FitRun(Workspace workspace) {
        this.workspace = workspace;
        session = workspace.session();
        expected = Inputs.FIT.key(session.study());
        session.watch(study -> {
            if (!isExpected(study)) {
                stop();
            }
        });
    }

    ReadOnlyBooleanProperty runningProperty() {
        return running.getReadOnlyProperty();
    }

    void start() {
        // Leaving day and night begins the fit's undo step.
        begun = session.study().isDayNight();
        session.change(Study::uniformSide);
        AtomicReference<Study> best = new AtomicReference<>(session.study().withoutCharts());
        AtomicLong shownAt = new AtomicLong(System.nanoTime() - SHOW_NANOS);
        Lane<Study, Study> started = workspace
                .service()
                .lane(
                        "the fit",
                        (study, progress, partial) -> prepared(
                                Match.fit(study, workspace.analyses(), progress, better -> {
                                    best.set(better);
                                    if (System.nanoTime() - shownAt.get() >= SHOW_NANOS) {
                                        partial.accept(prepared(better, progress));
                                        shownAt.set(System.nanoTime());
                                    }
                                }),
                                progress),
                        this::apply);
        lane = started;
        expected = Inputs.FIT.key(session.study());
        running.set(true);
        started.request(session.study().withoutCharts());
        started.stateProperty().addListener((property, before, now) -> {
            if (now == Lane.State.CANCELLED && isExpected(session.study())) {
                apply(requireNonNull(best.get()));
            }
            if (now == Lane.State.FAILED) {
                BackgroundTasks.alert(workspace, "The fit failed").accept(started.failure());
            }
            if (now != Lane.State.IDLE && !started.isBusy()) {
                lane = null;
                running.set(false);
                Platform.runLater(() -> workspace.service().release(started));
            }
        });
    }

    void stop() {
        if (lane != null) {
            lane.cancel();
        }
    }

    /** Works out the curves and errors once, before every pane asks for them. */
    private Study prepared(Study study, Progress progress) {
        workspace.analyses().match(study, progress);
        return study;
    }

    private boolean isExpected(Study study) {
        return hasInputs(study, expected);
    }

    /** A day–night study has the key of its chosen side, but takes no fit. */
    private static boolean hasInputs(Study study, Object key) {
        return !study.isDayNight() && Inputs.FIT.key(study).equals(key);
    }

    private void apply(Study fitted) {
        Object before = expected;
        expected = Inputs.FIT.key(fitted);
        if (begun) {
            session.amendSteps(study -> hasInputs(study, before), study -> withFit(study, fitted));
        } else {
            begun = !expected.equals(before);
            session.change(study -> withFit(study, fitted));
        }
    }

    /** Takes only what a fit changes, so that the user's choices since its start stay. */
    private static Study withFit(Study study, Study fitted) {
        return study.withProfile(fitted.profile())
                .withObservation(
                        fitted.observed().withMatchLevel(study.observed().matchLevel()))
                .withCharts(study.charts());
    }
}
