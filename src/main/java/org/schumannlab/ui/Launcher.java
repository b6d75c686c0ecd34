package org.schumannlab.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;
import org.schumannlab.io.Samples;
import org.schumannlab.study.Study;
import org.schumannlab.ui.kit.NativeFilePicker;
import org.schumannlab.ui.kit.Preferences;
import org.schumannlab.ui.kit.Workspace;

/** Starts JavaFX, opens the window, and returns when it has closed. */
public final class Launcher {
    private Launcher() {}

    /**
     * Shows the window, and returns when it has closed.
     *
     * @param name a file or a sample to open, or null for the default sample
     */
    public static void open(@Nullable String name) {
        // JavaFX warns whenever it is loaded from the class path, which is how a single jar has to load it.
        java.util.logging.Logger log = java.util.logging.Logger.getLogger("javafx");
        log.setLevel(java.util.logging.Level.SEVERE);
        CompletableFuture<Boolean> closed = new CompletableFuture<>();
        Platform.startup(() -> {
            log.setLevel(null);
            try {
                show(name)
                        .addEventHandler(
                                WindowEvent.WINDOW_HIDDEN, event -> Platform.runLater(() -> closed.complete(true)));
            } catch (RuntimeException | Error e) {
                closed.completeExceptionally(e);
            }
        });
        closed.join();
    }

    private static Stage show(@Nullable String name) {
        boolean sample = name != null && Samples.ids().contains(name) && !Files.isRegularFile(Path.of(name));
        Study study = Study.of(
                Samples.load(name != null && sample ? name : Samples.ids().get(0)));
        Preferences preferences = new Preferences(Preferences.standardFolder());
        Stage stage = new Stage();
        MainWindow window = new MainWindow(new Workspace(stage, study, preferences, new NativeFilePicker(preferences)));
        stage.show();
        Platform.runLater(() -> window.documents().start(name == null || sample ? null : Path.of(name)));
        return stage;
    }
}
