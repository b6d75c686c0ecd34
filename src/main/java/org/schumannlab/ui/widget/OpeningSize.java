package org.schumannlab.ui.widget;

import java.util.function.BooleanSupplier;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import javafx.util.Duration;

/** Under some X11 window managers JavaFX falls back to GTK's 200 × 200 as a window appears. This undoes that. */
public final class OpeningSize {
    private static final double FALLBACK_WIDTH = 200;

    private OpeningSize() {}

    /** Holds the size that was set on the stage for a while after each showing, and then gives it its least size. */
    public static void hold(Stage stage, double leastWidth, double leastHeight) {
        stage.addEventHandler(WindowEvent.WINDOW_SHOWING, showing -> {
            double width = stage.getWidth();
            double height = stage.getHeight();
            restore(stage, width, height, () -> stage.getWidth() < width / 2 || stage.getHeight() < height / 2, () -> {
                stage.setMinWidth(leastWidth);
                stage.setMinHeight(leastHeight);
            });
        });
    }

    /** Holds the size that a dialog takes from its content for a while after each showing. */
    public static void hold(Dialog<?> dialog) {
        DialogPane pane = dialog.getDialogPane();
        Window window = pane.getScene().getWindow();
        window.addEventHandler(WindowEvent.WINDOW_SHOWN, shown -> {
            double width = Math.max(window.getWidth(), pane.getWidth());
            double height = Math.max(window.getHeight(), pane.getHeight());
            restore(
                    window,
                    width,
                    height,
                    () -> window.getWidth() <= FALLBACK_WIDTH && window.getWidth() < width,
                    () -> {});
        });
    }

    private static void restore(Window window, double width, double height, BooleanSupplier shrunk, Runnable then) {
        InvalidationListener restore = changed -> Platform.runLater(() -> {
            if (shrunk.getAsBoolean()) {
                window.setWidth(width);
                window.setHeight(height);
            }
        });
        window.widthProperty().addListener(restore);
        PauseTransition settled = new PauseTransition(Duration.seconds(3));
        settled.setOnFinished(event -> {
            window.widthProperty().removeListener(restore);
            then.run();
        });
        settled.play();
    }
}
