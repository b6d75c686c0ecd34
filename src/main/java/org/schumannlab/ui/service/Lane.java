package org.schumannlab.ui.service;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.ComputationException;
import org.schumannlab.Progress;

/**
 * One kind of background work. It keeps only the newest request, cancels stale work, and never lets an old result
 * replace a newer one. Use it from the JavaFX thread, on which it also calls back.
 *
 * @param <K> what is asked for
 */
public final class Lane<K, R> {
    /**
     * Work that has been superseded may go on this long. Without that, a drag that outpaces the computation would
     * cancel every attempt and show nothing until it stopped.
     */
    private static final long GRACE_NANOS = 200_000_000;

    /** The computation, run on a worker thread. */
    public interface Work<K, R> {
        /**
         * Computes the result for one request.
         *
         * @param partial takes unfinished results that are worth showing
         */
        R run(K key, Progress progress, Consumer<R> partial);
    }

    /** How the last delivered result relates to the newest request. */
    public enum State {
        /** Nothing is asked for. */
        IDLE,
        /** Any result on show belongs to an earlier request. */
        RUNNING,
        /** A part of the newest result is on show. */
        FILLING,
        CURRENT,
        CANCELLED,
        FAILED
    }

    private final String name;
    private final Executor executor;
    private final Work<K, R> work;
    private final Consumer<R> show;
    private final ReadOnlyObjectWrapper<State> state = new ReadOnlyObjectWrapper<>(State.IDLE);
    private final List<DoubleConsumer> lagListeners = new ArrayList<>();
    private @Nullable Job newest;
    private @Nullable Job running;
    private String failure = "";
    private double seconds;

    Lane(String name, Executor executor, Work<K, R> work, Consumer<R> show) {
        this.name = name;
        this.executor = executor;
        this.work = work;
        this.show = show;
    }

    /** Asks for a result that depends on all of its input. A request equal to the last one is ignored. */
    public void request(K input) {
        request(input, input);
    }

    /** Asks for a result that depends on this key alone. A request with the key of the last one is ignored. */
    public void request(K input, Object key) {
        request(input, key, false);
    }

    /** Asks for the draft of a slow result. A draft that is running then finishes, since nothing quicker can take its place. */
    public void requestDraft(K input, Object key) {
        request(input, key, true);
    }

    private void request(K input, Object key, boolean draft) {
        if (isAskedFor(key)) {
            return;
        }
        Job job = new Job(input, key, draft);
        newest = job;
        if (running == null) {
            start(job);
        } else if (!draft || !running.draft) {
            running.superseded = true;
        }
        state.set(State.RUNNING);
    }

    /** Whether the newest request has this key. */
    public boolean isAskedFor(Object key) {
        return newest != null && newest.key.equals(key);
    }

    /** Delivers once more what is on show of the newest request, for a pane that now draws it differently. Nothing is computed. */
    public void showAgain() {
        Job job = newest;
        if (job != null && job.latest != null) {
            job.deliver(job.latest, state.get());
        }
    }

    /** Computes the newest request again, for work that depends on something outside its key. */
    public void refresh() {
        repeatIf(State.CURRENT);
    }

    /** Asks again for what was cancelled. */
    public void retry() {
        repeatIf(State.CANCELLED);
    }

    public void cancel() {
        if (isBusy()) {
            abandon();
            state.set(State.CANCELLED);
        }
    }

    /** Drops unfinished work that nobody is looking at. The next request starts it anew. */
    public void rest() {
        if (state.get() != State.CURRENT) {
            clear();
        }
    }

    /** Forgets the newest request, so that any result on show is out of date. */
    public void clear() {
        abandon();
        newest = null;
        state.set(State.IDLE);
    }

    /** What is computed, as it reads after "Computing". */
    public String name() {
        return name;
    }

    public ReadOnlyObjectProperty<State> stateProperty() {
        return state.getReadOnlyProperty();
    }

    /** Tells the listener the age, in seconds, of each result that is shown while a newer one is on its way. */
    public void onLaggingResult(DoubleConsumer listener) {
        lagListeners.add(listener);
    }

    public State state() {
        return state.get();
    }

    public boolean isBusy() {
        return state.get() == State.RUNNING || state.get() == State.FILLING;
    }

    /** The share of the work that is done, from 0 to 1. */
    public double progress() {
        Job job = newest;
        return job == null ? 0 : job.fraction;
    }

    /** Why the last request failed. */
    public String failure() {
        return failure;
    }

    /** How long the last finished request took. */
    public double seconds() {
        return seconds;
    }

    private void repeatIf(State expected) {
        Job last = newest;
        if (last != null && state.get() == expected) {
            newest = null;
            request(last.input, last.key);
        }
    }

    private void abandon() {
        for (Job job : Arrays.asList(newest, running)) {
            if (job != null) {
                job.cancelled = true;
            }
        }
    }

    private void start(Job job) {
        running = job;
        job.startNanos = System.nanoTime();
        executor.execute(() -> {
            Runnable outcome = job.compute();
            Platform.runLater(() -> {
                running = null;
                if (newest != null && newest != job && !newest.cancelled) {

                    start(newest);
                }
                if (!job.cancelled) {
                    outcome.run();
                }
            });
        });
    }

    private final class Job implements Progress {
        final K input;
        final Object key;
        final boolean draft;

        final long requestedNanos = System.nanoTime();
        volatile boolean cancelled;
        volatile boolean superseded;
        volatile double fraction;
        volatile long startNanos;
        volatile double took;

        private @Nullable R latest;

        Job(K input, Object key, boolean draft) {
            this.draft = draft;
            this.input = input;
            this.key = key;
        }

        @Override
        public void report(double value) {
            fraction = value;
        }

        @Override
        public boolean isCancelled() {
            return cancelled || (superseded && System.nanoTime() - startNanos > GRACE_NANOS);
        }

        /** Does the work, and returns what the JavaFX thread should do about it. */
        Runnable compute() {
            try {
                R result = work.run(input, this, partial -> Platform.runLater(() -> deliver(partial, State.FILLING)));
                took = (System.nanoTime() - startNanos) / 1e9;
                return () -> deliver(result, State.CURRENT);
            } catch (RuntimeException | Error e) {
                return () -> stopFor(e);
            }
        }

        private void deliver(R result, State reached) {
            if (cancelled) {
                return;
            }
            latest = result;
            try {
                show.accept(result);
            } catch (RuntimeException | Error e) {
                cancelled = true;
                stopFor(e);
                return;
            }
            if (cancelled) {
                return;
            }
            if (newest == this) {
                seconds = took;
                state.set(reached);
            } else {
                lagListeners.forEach(listener -> listener.accept((System.nanoTime() - requestedNanos) / 1e9));
            }
        }

        /** Ends the request after its work or its callback has thrown. */
        private void stopFor(Throwable cause) {
            boolean wasCancelled = cause instanceof CancellationException;
            boolean refused = cause instanceof BadInputException || cause instanceof ComputationException;
            if (newest == this) {
                failure = refused ? String.valueOf(cause.getMessage()) : "An unexpected error stopped the computation.";
                state.set(wasCancelled ? State.CANCELLED : State.FAILED);
            }
            if (!wasCancelled && !refused) {
                Thread.currentThread().getUncaughtExceptionHandler().uncaughtException(Thread.currentThread(), cause);
            }
        }
    }
}
