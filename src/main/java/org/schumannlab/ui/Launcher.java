package org.schumannlab.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Platform;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;
import org.schumannlab.ComputationException;
import org.schumannlab.io.Samples;
import org.schumannlab.study.Study;
import org.schumannlab.ui.help.ErrorLog;
import org.schumannlab.ui.help.ErrorReporter;
import org.schumannlab.ui.state.NativeFilePicker;
import org.schumannlab.ui.state.Preferences;
import org.schumannlab.ui.state.Workspace;

/** Starts the log and JavaFX, opens the window, and returns when it has closed. */
public final class Launcher {
    private static final String WITHOUT_WINDOW =
            " The commands that print tables, such as 'schumann spectrum earth-mean', and 'schumann figures' work"
                    + " without it. See 'schumann --help'.";

    private Launcher() {}

    /**
     * Shows the window, and returns when it has closed.
     *
     * @param name a file or a sample to open, or null for the default sample
     * @throws ComputationException if this machine cannot show a window
     */
    public static void open(@Nullable String name) {
        Preferences preferences = new Preferences(Preferences.standardFolder());
        ErrorLog log = new ErrorLog(preferences);
        try (log) {
            ErrorReporter errors = new ErrorReporter();
            Thread.setDefaultUncaughtExceptionHandler(errors);
            CompletableFuture<Boolean> closed = new CompletableFuture<>();
            startToolkit(() -> {
                try {
                    Workspace workspace = show(name, preferences);
                    errors.showIn(workspace);
                    workspace
                            .stage()
                            .addEventHandler(
                                    WindowEvent.WINDOW_HIDDEN, event -> Platform.runLater(() -> closed.complete(true)));
                } catch (RuntimeException | Error e) {
                    closed.completeExceptionally(failure(
                            "An unexpected error kept the window from opening: " + e + ". "
                                    + ErrorLog.whereabouts(preferences),
                            e));
                }
            });
            try {
                closed.join();
            } catch (CompletionException e) {
                throw e.getCause() instanceof ComputationException cause ? cause : e;
            }
        }
    }

    private static void startToolkit(Runnable then) {
        // JavaFX warns whenever it is loaded from the class path, which is how a single jar has to load it.
        Logger javafx = Logger.getLogger("javafx");
        javafx.setLevel(Level.SEVERE);
        try {
            RuntimeSettings.startJavaFx(() -> {
                javafx.setLevel(null);
                then.run();
            });
        } catch (RuntimeException | LinkageError e) {
            throw failure(obstacle(e), e);
        }
    }

    /** Says why no window can be shown. JavaFX tells the causes apart only in the words of its message. */
    private static String obstacle(Throwable error) {
        String cause = error + " " + error.getCause();
        String display = System.getenv().getOrDefault("DISPLAY", "");
        if (cause.contains("DISPLAY")) {
            return "The window needs a display, but "
                    + (display.isBlank()
                            ? "the variable DISPLAY is not set."
                            : "DISPLAY=" + display + " cannot be opened.")
                    + WITHOUT_WINDOW;
        }
        // Without the X libraries, which GTK brings, JavaFX cannot even load its own library "glass".
        if (cause.contains("glass") && System.getProperty("os.name").equals("Linux")) {
            return "The window needs GTK 3, which could not be loaded (on Debian or Ubuntu: apt install libgtk-3-0"
                    + " libxtst6)." + (display.isBlank() ? " It also needs a display, and DISPLAY is not set." : "")
                    + WITHOUT_WINDOW;
        }
        return "The window needs JavaFX, which could not start on this system: " + error
                + ". The commands that print tables work without it. See 'schumann --help'.";
    }

    private static ComputationException failure(String message, Throwable cause) {
        Logger.getLogger("org.schumannlab").log(Level.SEVERE, message, cause);
        ComputationException failure = new ComputationException(message);
        failure.initCause(cause);
        return failure;
    }

    private static Workspace show(@Nullable String name, Preferences preferences) {
        boolean sample = name != null && Samples.ids().contains(name) && !Files.isRegularFile(Path.of(name));
        Study study = Study.of(
                Samples.load(name != null && sample ? name : Samples.ids().get(0)));
        Stage stage = new Stage();
        Workspace workspace = new Workspace(stage, study, preferences, new NativeFilePicker(preferences));
        MainWindow window = new MainWindow(workspace);
        WarmUp.afterFirstSpectra(workspace);
        stage.show();
        Platform.runLater(() -> window.documents().start(name == null || sample ? null : Path.of(name)));
        return workspace;
    }
}
