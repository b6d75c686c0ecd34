package org.schumannlab.ui.state;

import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.value.ChangeListener;
import org.jspecify.annotations.Nullable;
import org.schumannlab.Progress;
import org.schumannlab.Throttle;
import org.schumannlab.study.Study;
import org.schumannlab.ui.service.ComputationService;
import org.schumannlab.ui.service.Lane;

/**
 * Runs a long job in the background, and puts its results into the study as they come, all in one undo step. The run stops if
 * the user changes one of its inputs or takes its result back. A run that is stopped or fails keeps what it has computed.
 */
public final class LongRun<R> {
    /** What is computed, and where it goes in the study. An object serves one run. */
    public interface Job<R> {
        /**
         * Computes the whole result, on a worker thread.
         *
         * @param offer takes a way to get the result so far, after each piece of work; any thread may call that supplier
         */
        R compute(Progress progress, Consumer<Supplier<R>> offer);

        /** The study with this result in place of the job's last one, which is null before the first. */
        Study put(Study study, R result, @Nullable R last);

        /** Whether the study has this very result, or, for null, whether it can take the job's first. */
        boolean holds(Study study, @Nullable R result);

        /** Whether a study that holds the job's result also has the inputs that the job began with. */
        default boolean hasInputs(Study study) {
            return true;
        }

        /** A result that goes into the study before the work begins, or null. */
        default @Nullable R first() {
            return null;
        }

        /** Does slow work for a result that is about to be shown, on the worker thread. */
        default void prepare(R result, Progress progress) {}

        /** The result as it is kept once no more will follow. */
        default R ended(R result) {
            return result;
        }
    }

    private final Session session;
    private final ComputationService service;
    private final String name;
    private final long pauseMillis;
    private final Function<Study, Job<R>> jobs;
    private final Consumer<String> failed;
    private final ReadOnlyBooleanWrapper running = new ReadOnlyBooleanWrapper();
    private @Nullable Attempt attempt;

    /**
     * Makes a run that has not started.
     *
     * @param name what is computed, as it reads after "Computing"
     * @param pauseMillis the least time between two partial results in the study
     * @param jobs makes the job from the study at each start
     * @param failed takes the cause of a failure
     */
    public LongRun(
            Session session,
            ComputationService service,
            String name,
            long pauseMillis,
            Function<Study, Job<R>> jobs,
            Consumer<String> failed) {
        this.session = session;
        this.service = service;
        this.name = name;
        this.pauseMillis = pauseMillis;
        this.jobs = jobs;
        this.failed = failed;
    }

    public ReadOnlyBooleanProperty runningProperty() {
        return running.getReadOnlyProperty();
    }

    /** Starts unless this run is going on. Another run of the same name is stopped. */
    public void start() {
        if (attempt == null) {
            service.busy().stream().filter(lane -> lane.name().equals(name)).forEach(Lane::cancel);
            Attempt next = new Attempt(jobs.apply(session.study()));
            attempt = next;
            running.set(true);
            next.start();
        }
    }

    public void stop() {
        if (attempt != null) {
            attempt.lane.cancel();
        }
    }

    private final class Attempt {
        private final Job<R> job;
        private final Lane<Job<R>, R> lane;
        private final ChangeListener<Study> watcher = (property, before, now) -> stopIfChanged();

        /** The newest offer, which the throttle may have kept from being shown. */
        private volatile @Nullable Supplier<R> newest;

        /** The result that was put into the study last. */
        private @Nullable R given;

        private boolean hasUndoStep;

        Attempt(Job<R> job) {
            this.job = job;
            lane = service.lane(name, (key, progress, partial) -> compute(progress, partial), this::show);
        }

        void start() {
            R first = job.first();
            if (first != null) {
                show(first);
            }
            session.studyProperty().addListener(watcher);
            lane.request(job);
            lane.stateProperty().addListener((property, before, now) -> {
                if (now != Lane.State.IDLE && !lane.isBusy()) {
                    // A stop may come from within a change of the study, during which no other change is allowed.
                    Platform.runLater(() -> finish(now));
                }
            });
        }

        private R compute(Progress progress, Consumer<R> partial) {
            Throttle throttle = Throttle.nowAndEveryMillis(pauseMillis);
            R whole = job.compute(progress, soFar -> {
                newest = soFar;
                throttle.run(() -> {
                    R part = soFar.get();
                    job.prepare(part, progress);
                    partial.accept(part);
                });
            });
            newest = () -> whole;
            job.prepare(whole, progress);
            return whole;
        }

        private void stopIfChanged() {
            if (!job.holds(session.study(), given) || !job.hasInputs(session.study())) {
                lane.cancel();
            }
        }

        private void show(R result) {
            if (given == null) {
                session.endGesture();
            }
            give(result);
        }

        private void give(R result) {
            R last = given;
            if (!job.holds(session.study(), last)) {
                return;
            }
            given = result;
            if (hasUndoStep) {
                replace(last, result);
            } else {
                hasUndoStep = !job.holds(session.study(), result);
                session.change(study -> job.put(study, result, last));
            }
        }

        private void replace(@Nullable R last, R result) {
            session.amendSteps(
                    study -> job.holds(study, last),
                    study -> job.holds(study, last) ? job.put(study, result, last) : study);
        }

        private void finish(Lane.State outcome) {
            session.studyProperty().removeListener(watcher);
            Supplier<R> soFar = newest;
            if (outcome != Lane.State.CURRENT && soFar != null) {
                give(soFar.get());
            }
            // This also reaches a result that Undo has taken back, so that Redo does not bring an unfinished one.
            R last = given;
            if (last != null && hasUndoStep) {
                replace(last, job.ended(last));
            }
            attempt = null;
            running.set(false);
            service.release(lane);
            if (outcome == Lane.State.FAILED) {
                failed.accept(lane.failure());
            }
        }
    }
}
