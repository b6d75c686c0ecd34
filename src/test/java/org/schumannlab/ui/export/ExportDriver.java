package org.schumannlab.ui.export;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.schumannlab.figure.FigureId;
import org.schumannlab.ui.WindowDriver;

/** Works the export dialog and the charts' menus. */
abstract class ExportDriver extends WindowDriver {
    protected void openDialog() {
        clickOn("#export");
        settle();
    }

    protected void chartMenu(FigureId id, String item) {
        rightClickOn(onFx(() -> workspace.views().get(id)));
        clickOn("#" + item);
        settle();
    }

    protected void press(String id) {
        clickOn("#" + id);
        settle();
    }

    protected void set(String id, String text) {
        enter(id, text);
        settle();
    }

    protected boolean isDialogOpen() {
        return onFx(() -> lookup("#export-save").tryQuery().isPresent());
    }

    protected boolean canSave() {
        return onFx(() -> !lookup("#export-save").query().isDisabled());
    }

    /** Saves from the open dialog, and returns the file's bytes. */
    protected byte[] save() throws IOException {
        Path file = folder.resolve("figure.png");
        Files.deleteIfExists(file);
        picks.add(file);
        press("export-save");
        return Files.readAllBytes(file);
    }
}
