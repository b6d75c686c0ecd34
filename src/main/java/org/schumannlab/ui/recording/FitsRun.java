package org.schumannlab.ui.recording;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import org.jspecify.annotations.Nullable;
import org.schumannlab.Progress;
import org.schumannlab.fit.track.IntervalFit;
import org.schumannlab.study.FitsOverTime;
import org.schumannlab.study.KeptSpectra;
import org.schumannlab.study.Study;
import org.schumannlab.ui.service.Lane;
import org.schumannlab.ui.state.BackgroundTasks;
import org.schumannlab.ui.state.Session;
import org.schumannlab.ui.state.Workspace;

/**
 * Fits every interval, and puts the fits into the study as they come, all in one undo step. Stop keeps what is done. The run
 * also stops if the user changes one of its inputs, or takes it back.
 */
final class FitsRun {
    private static final long PARTIAL_NANOS = 400_000_000;

    private final Workspace workspace;
    private final Session session;
    private final ReadOnlyBooleanWrapper running = new ReadOnlyBooleanWrapper();
    private @Nullable Run run;

    FitsRun(Workspace workspace) {
        this.workspace = workspace;
        session = workspace.session();
        session.watch(study -> {
            Run now = run;
            if (now != null && !(now.owns(study) && now.given.outOfDate(study).isEmpty())) {
                stop();
            }
        });
    }

    ReadOnlyBooleanProperty runningProperty() {
        return running.getReadOnlyProperty();
    }

    /** Goes on after a stop, or else starts from the first interval. */
    void start() {
        if (run == null) {
            Run next = new Run(session.study());
            run = next;
            running.set(true);
            next.start();
        }
    }

    void stop() {
        if (run != null) {
            run.lane.cancel();
        }
    }

    private final class Run {
        private final KeptSpectra spectra;
        private final FitsOverTime first;
        private final Lane<FitsOverTime, FitsOverTime> lane;

        /** The working thread adds to these, so that Stop finds those that were not yet shown. */
        private final List<IntervalFit> done;

        /** The fits that this run has put into the study last, or else its {@link #first}. */
        private FitsOverTime given;

        private boolean begun;

        Run(Study study) {
            spectra = study.recorded().spectra();
            first = FitsOverTime.toContinue(study);
            given = first;
            done = new CopyOnWriteArrayList<>(first.fits());
            lane = workspace.service().lane("the fits of the intervals", this::compute, this::give);
        }

        void start() {
            lane.request(first);
            lane.stateProperty().addListener((property, before, now) -> {
                if (!lane.isBusy()) {
                    String failure = now == Lane.State.FAILED ? lane.failure() : "";
                    // A cancellation may come from within a change of the study.
                    Platform.runLater(() -> finish(failure));
                }
            });
        }

        private FitsOverTime compute(FitsOverTime from, Progress progress, Consumer<FitsOverTime> partial) {
            long[] shownAt = {System.nanoTime() - PARTIAL_NANOS};
            FitsOverTime.checkSize(from.count());
            from.basis().fitter(spectra.all()).run(from.fits().size(), progress, interval -> {
                done.add(interval.fit());
                if (System.nanoTime() - shownAt[0] >= PARTIAL_NANOS) {
                    partial.accept(soFar());
                    shownAt[0] = System.nanoTime();
                }
            });
            return soFar();
        }

        private FitsOverTime soFar() {
            return first.withFits(new ArrayList<>(done));
        }

        private void finish(String failure) {
            give(soFar());
            run = null;
            running.set(false);
            workspace.service().release(lane);
            if (!failure.isEmpty()) {
                BackgroundTasks.alert(workspace, "The intervals were not fitted")
                        .accept(failure);
            }
        }

        private void give(FitsOverTime fits) {
            FitsOverTime old = given;
            if (fits.fits().size() <= old.fits().size() || !owns(session.study())) {
                return;
            }
            given = fits;
            if (begun) {
                session.amendSteps(study -> holds(study, old), study -> withFits(study, fits));
            } else {
                begun = true;
                session.change(study -> withFits(study, fits));
            }
        }

        private boolean owns(Study study) {
            return begun ? holds(study, given) : hasSpectra(study);
        }

        @SuppressWarnings("ReferenceEquality") // Equal fits of another run are not this run's to replace.
        private boolean holds(Study study, FitsOverTime fits) {
            return hasSpectra(study) && study.recorded().fits() == fits;
        }

        private boolean hasSpectra(Study study) {
            return study.recording() != null && study.recorded().spectra().equals(spectra);
        }

        private static Study withFits(Study study, FitsOverTime fits) {
            return study.withRecorded(recorded -> recorded.withFits(fits));
        }
    }
}
