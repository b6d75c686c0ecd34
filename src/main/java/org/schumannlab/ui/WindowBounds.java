package org.schumannlab.ui;

import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import javafx.util.Duration;
import org.schumannlab.ui.state.Preferences;

/** Opens the window at the size that it had when it was last closed, as far as the screen allows. */
final class WindowBounds {
    static final double MIN_WIDTH = 1000;
    static final double MIN_HEIGHT = 600;

    private WindowBounds() {}

    static void keep(Stage stage, Preferences preferences) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        stage.setWidth(Math.min(screen.getWidth(), Math.max(MIN_WIDTH, preferences.get("window.width", 1440))));
        stage.setHeight(Math.min(screen.getHeight(), Math.max(MIN_HEIGHT, preferences.get("window.height", 900))));
        stage.addEventHandler(WindowEvent.WINDOW_SHOWING, event -> hold(stage, screen));
        stage.setMaximized(preferences.get("window.maximized", "false").equals("true"));
        stage.addEventHandler(WindowEvent.WINDOW_HIDING, event -> {
            preferences.saveNumbers();
            preferences.put("window.maximized", stage.isMaximized());
            if (!stage.isMaximized()) {
                preferences.put("window.width", stage.getWidth());
                preferences.put("window.height", stage.getHeight());
            }
        });
    }

    /** Under some X11 window managers JavaFX falls back to GTK's 200 × 200 as the window appears. This undoes that. */
    private static void hold(Stage stage, Rectangle2D screen) {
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
            stage.setMinWidth(Math.min(MIN_WIDTH, screen.getWidth()));
            stage.setMinHeight(Math.min(MIN_HEIGHT, screen.getHeight()));
        });
        settled.play();
    }
}
