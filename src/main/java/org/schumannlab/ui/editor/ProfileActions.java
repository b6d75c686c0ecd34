package org.schumannlab.ui.editor;

import java.util.List;
import javafx.scene.control.MenuItem;
import org.schumannlab.ui.kit.Workspace;

public final class ProfileActions {
    public static List<MenuItem> menuItems(Workspace workspace) {
        return List.of();
    }
}
