package org.schumannlab.ui.files;

import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import org.schumannlab.BadInputException;

/** Work on files, off the JavaFX thread. Unlike a lane's work it is never cancelled or superseded, as a save must not be. */
final class FileWorker {
    /** Gives each task a thread, so that a file that never answers holds up no other. */
    static final Executor ANY_ORDER = task -> thread(task).start();

    private FileWorker() {}

    /** Runs its tasks one after another, and keeps no thread while it has none. */
    static ExecutorService inOrder() {
        return new ThreadPoolExecutor(0, 1, 5, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), FileWorker::thread);
    }

    /** Does the work, then hands its result, or the cause of its failure, to the JavaFX thread. */
    static <T> void run(Executor executor, Supplier<T> work, Consumer<T> done, Consumer<String> failed) {
        executor.execute(() -> {
            try {
                T result = work.get();
                Platform.runLater(() -> done.accept(result));
            } catch (BadInputException e) {
                Platform.runLater(() -> failed.accept(String.valueOf(e.getMessage())));
            } catch (RuntimeException | Error e) {
                Platform.runLater(() -> failed.accept("An unexpected error occurred: " + e));
                throw e;
            }
        });
    }

    private static Thread thread(Runnable task) {
        Thread thread = new Thread(task, "Files");
        thread.setDaemon(true);
        return thread;
    }
}
