package org.schumannlab.ui.files;

import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.MenuItem;
import org.jspecify.annotations.Nullable;
import org.schumannlab.ui.kit.Workspace;

/** The study's file. */
public final class Documents {
    private final Workspace workspace;

    public Documents(Workspace workspace) {
        this.workspace = workspace;
    }

    /** The first items of the File menu. */
    public List<MenuItem> menuItems() {
        return List.of();
    }

    /** Ties the title, the closing question and dropped files to the stage, once that has its scene. */
    public void attach() {
        workspace.stage().setTitle("Schumann Lab");
    }

    /** Called once the window is on show, with the file named on the command line, if any. */
    public void start(@Nullable Path file) {}
}
