package org.schumannlab.ui.widget;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import javafx.application.Application;
import javafx.scene.Scene;
import org.schumannlab.figure.surface.JavaFxFonts;

/** The window's look: AtlantaFX Primer in light or dark, the bundled typeface, and the program's own style sheet. */
public final class Theme {
    private Theme() {}

    public static void apply(boolean dark) {
        Application.setUserAgentStylesheet(
                dark ? new PrimerDark().getUserAgentStylesheet() : new PrimerLight().getUserAgentStylesheet());
    }

    public static void dress(Scene scene) {
        // The style sheet names both faces, so they must be loaded first.
        JavaFxFonts.family();
        String sheet = requireNonNull(Theme.class.getResource("window.css")).toExternalForm();
        if (!scene.getStylesheets().contains(sheet)) {
            scene.getStylesheets().add(sheet);
        }
    }
}
