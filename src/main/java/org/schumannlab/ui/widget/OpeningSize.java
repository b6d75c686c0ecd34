package org.schumannlab.ui.widget;

import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import javafx.util.Duration;

/** Under some X11 window managers JavaFX falls back to GTK's 200 × 200 as a window appears. This undoes that. */
public final class OpeningSize {
    private OpeningSize() {}

    /** Holds the size that was set on the stage for a while after each showing, and then gives it its least size. */
    public static void hold(Stage stage, double leastWidth, double leastHeight) {
        stage.addEventHandler(WindowEvent.WINDOW_SHOWING, showing -> {
            double width = stage.getWidth();
            double height = stage.getHeight();
            InvalidationListener restore = changed -> Platform.runLater(() -> {
                if (stage.getWidth() < width / 2 || stage.getHeight() < height / 2) {
                    stage.setWidth(width);
                    stage.setHeight(height);
                }
            });
            stage.widthProperty().addListener(restore);
            PauseTransition settled = new PauseTransition(Duration.seconds(3));
            settled.setOnFinished(event -> {
                stage.widthProperty().removeListener(restore);
                stage.setMinWidth(leastWidth);
                stage.setMinHeight(leastHeight);
            });
            settled.play();
        });
    }
}
