package org.schumannlab.ui.service;

import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import javafx.beans.InvalidationListener;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** Runs all background work. Each {@link Lane} gets a thread when it needs one, so slow work never delays another lane. */
public final class ComputationService {
    private final ExecutorService executor = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "Computation");
        thread.setDaemon(true);
        return thread;
    });
    private final ObservableList<Lane<?, ?>> lanes =
            FXCollections.observableArrayList(lane -> new javafx.beans.Observable[] {lane.stateProperty()});

    /**
     * Opens a lane for one kind of work.
     *
     * @param name what is computed, as it reads after "Computing"
     * @param show takes each result on the JavaFX thread
     */
    public <K, R> Lane<K, R> lane(String name, Lane.Work<K, R> work, Consumer<R> show) {
        Lane<K, R> lane = new Lane<>(name, executor, work, show);
        lanes.add(lane);
        return lane;
    }

    /** Forgets a lane whose window has closed. */
    public void release(Lane<?, ?> lane) {
        lane.rest();
        lanes.remove(lane);
    }

    /** Runs the listener whenever a lane changes its state. */
    public void addListener(Runnable listener) {
        lanes.addListener((InvalidationListener) changed -> listener.run());
    }

    public List<Lane<?, ?>> busy() {
        return lanes.stream().filter(Lane::isBusy).toList();
    }

    public void cancelAll() {
        busy().forEach(Lane::cancel);
    }

    public void shutDown() {
        cancelAll();
        executor.shutdown();
    }
}
