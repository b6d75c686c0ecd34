package org.schumannlab.figure.surface;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Platform;
import javafx.scene.text.Text;
import org.schumannlab.ComputationException;
import org.schumannlab.figure.drawing.Typeface;

/** Runs work on the JavaFX thread, and first starts JavaFX without a display if it is not running. */
public final class Headless {
    private static boolean ready;

    private Headless() {}

    /**
     * Waits for the task and returns its result, or throws what it threw. A toolkit started here does not keep the
     * process alive.
     *
     * @throws ComputationException if this machine cannot draw text
     */
    public static <T> T call(Supplier<T> task) {
        if (isRunning() && Platform.isFxApplicationThread()) {
            return task.get();
        }
        prepare();
        return onFxThread(task);
    }

    private static boolean isRunning() {
        try {
            Platform.runLater(() -> {});
            return true;
        } catch (IllegalStateException notStarted) {
            return false;
        }
    }

    private static synchronized void prepare() {
        if (ready) {
            return;
        }
        // The console's log handler keeps the System.err of the moment it is made, so have it made now.
        Logger.getLogger("").getHandlers();
        // JavaFX prints a stack trace for a missing library before it throws, and the message below says it all.
        PrintStream console = System.err;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setErr(new PrintStream(printed, true, StandardCharsets.UTF_8));
        try {
            if (!isRunning()) {
                start();
            }
            onFxThread(() -> {
                Text text = new Text("σ");
                text.setFont(JavaFxFonts.of(Typeface.REGULAR, 12));
                return text.getLayoutBounds();
            });
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException | LinkageError e) {
            ComputationException failure = new ComputationException(
                    "Figures cannot be drawn, because JavaFX could not start or load its fonts. It needs Pango, FreeType and one installed font (on Debian or Ubuntu: apt install libpangoft2-1.0-0 libfreetype6 fonts-dejavu-core). The commands that print tables work without them.");
            failure.initCause(e);
            throw failure;
        } finally {
            System.setErr(console);
        }
        console.print(printed.toString(StandardCharsets.UTF_8));
        ready = true;
    }

    private static void start() {
        System.setProperty("glass.platform", "Monocle");
        System.setProperty("monocle.platform", "Headless");
        System.setProperty("prism.order", "sw");
        // JavaFX warns whenever it is loaded from the class path, which is how a single jar has to load it.
        Logger log = Logger.getLogger("javafx");
        Level level = log.getLevel();
        log.setLevel(Level.SEVERE);
        FutureTask<Boolean> startup = new FutureTask<>(() -> {
            Platform.setImplicitExit(false);
            Platform.startup(() -> {});
            return true;
        });
        // The toolkit's threads become daemons, because the thread that starts them is one.
        Thread starter = new Thread(startup, "JavaFX starter");
        starter.setDaemon(true);
        starter.start();
        try {
            await(startup);
        } finally {
            log.setLevel(level);
        }
    }

    private static <T> T onFxThread(Supplier<T> task) {
        FutureTask<T> future = new FutureTask<>(task::get);
        Platform.runLater(future);
        return await(future);
    }

    private static <T> T await(FutureTask<T> future) {
        try {
            return future.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The drawing was interrupted.");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        }
    }
}
