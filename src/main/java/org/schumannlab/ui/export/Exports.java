package org.schumannlab.ui.export;

import java.util.List;
import java.util.function.Supplier;
import javafx.scene.control.MenuItem;
import org.schumannlab.figure.FigureId;
import org.schumannlab.ui.kit.Workspace;

/** The ways to get figures and numbers out of the window. */
public final class Exports {
    /** @param onShow the figures of the open tab */
    public Exports(Workspace workspace, Supplier<List<FigureId>> onShow) {}

    public void showDialog() {}

    /** For the File menu. */
    public List<MenuItem> menuItems() {
        return List.of();
    }

    /** For one chart's context menu. */
    public List<MenuItem> chartMenu(FigureId id) {
        return List.of();
    }
}
