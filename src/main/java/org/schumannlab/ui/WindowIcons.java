package org.schumannlab.ui;

import static java.util.Objects.requireNonNull;

import com.sun.glass.ui.Application;
import java.util.List;
import javafx.scene.image.Image;
import javafx.stage.Stage;

/** How the desktop recognises the window: its icon, and the name that ties it to the menu entry. */
final class WindowIcons {
    private static final String NAME = "schumann-lab";
    private static final List<Integer> SIZES = List.of(16, 24, 32, 48, 64, 128);

    private WindowIcons() {}

    /** Gives the stage its icon and name, which must be done before it is shown. Dialogs take the icon from their owner. */
    static void give(Stage stage) {
        for (int size : SIZES) {
            String file = "/org/schumannlab/icons/" + NAME + "-" + size + ".png";
            stage.getIcons()
                    .add(new Image(requireNonNull(WindowIcons.class.getResource(file), file)
                            .toExternalForm()));
        }
        if (System.getProperty("os.name").equals("Linux")) {
            // A dock matches this with the menu entry's StartupWMClass. It is "java" otherwise, and has no public
            // setter.
            Application.GetApplication().setName(NAME);
        }
    }
}
