package org.schumannlab.ui.fit;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import org.jspecify.annotations.Nullable;
import org.schumannlab.Progress;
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

    /** The study as this fit last left it, without its charts. Any other means that the user has stepped in. */
    private Study expected;

    private boolean begun;

    FitRun(Workspace workspace) {
        this.workspace = workspace;
        session = workspace.session();
        expected = session.study().withoutCharts();
        session.watch(study -> {
            if (!study.withoutCharts().equals(expected)) {
                stop();
            }
        });
    }

    ReadOnlyBooleanProperty runningProperty() {
        return running.getReadOnlyProperty();
    }

    void start() {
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
        expected = session.study().withoutCharts();
        begun = false;
        running.set(true);
        started.request(expected);
        started.stateProperty().addListener((property, before, now) -> {
            if (now == Lane.State.CANCELLED && session.study().withoutCharts().equals(expected)) {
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

    private void apply(Study next) {
        expected = next;
        if (begun) {
            session.amendKeepingCharts(next);
        } else {
            begun = !next.equals(session.study().withoutCharts());
            session.set(next.withCharts(session.study().charts()));
        }
    }
}
