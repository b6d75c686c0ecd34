package org.schumannlab.ui;

import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.schumannlab.ui.state.Preferences;
import org.schumannlab.ui.widget.OpeningSize;

/** Opens the window at the size and place that it had when it was last closed, as far as the screen allows. */
final class WindowBounds {
    static final double MIN_WIDTH = 1000;
    static final double MIN_HEIGHT = 600;

    private WindowBounds() {}

    static void keep(Stage stage, Preferences preferences) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        stage.setWidth(Math.min(screen.getWidth(), Math.max(MIN_WIDTH, preferences.get("window.width", 1440))));
        stage.setHeight(Math.min(screen.getHeight(), Math.max(MIN_HEIGHT, preferences.get("window.height", 900))));
        OpeningSize.hold(stage, Math.min(MIN_WIDTH, screen.getWidth()), Math.min(MIN_HEIGHT, screen.getHeight()));
        place(stage, preferences.get("window.x", Double.NaN), preferences.get("window.y", Double.NaN));
        stage.setMaximized(preferences.get("window.maximized", "false").equals("true"));
        stage.addEventHandler(WindowEvent.WINDOW_HIDING, event -> {
            preferences.saveNumbers();
            preferences.put("window.maximized", stage.isMaximized());
            if (!stage.isMaximized()) {
                preferences.put("window.x", stage.getX());
                preferences.put("window.y", stage.getY());
                preferences.put("window.width", stage.getWidth());
                preferences.put("window.height", stage.getHeight());
            }
        });
    }

    /** Puts the window at this place, or centres it if it would not be whole on one screen there. */
    private static void place(Stage stage, double x, double y) {
        if (Screen.getScreens().stream()
                .anyMatch(screen -> screen.getVisualBounds().contains(x, y, stage.getWidth(), stage.getHeight()))) {
            stage.setX(x);
            stage.setY(y);
        }
    }
}
