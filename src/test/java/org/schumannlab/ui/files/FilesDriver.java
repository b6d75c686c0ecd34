package org.schumannlab.ui.files;

import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.DialogPane;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.schumannlab.study.Study;
import org.schumannlab.ui.WindowDriver;
import org.testfx.util.WaitForAsyncUtils;

/** Works the File menu and its dialogs. */
abstract class FilesDriver extends WindowDriver {
    /** Chooses an item of the File menu. */
    protected void command(String id) {
        interact(() -> item(id).fire());
    }

    protected MenuItem item(String id) {
        MenuBar bar = (MenuBar) workspace.stage().getScene().lookup(".menu-bar");
        return bar.getMenus().get(0).getItems().stream()
                .filter(item -> ("file-" + id).equals(item.getId()))
                .findFirst()
                .orElseThrow();
    }

    protected void open(Path file) {
        picks.add(file);
        command("open");
    }

    protected Path saveAs(String name) {
        Path file = folder.resolve(name + ".schumann");
        picks.add(file);
        command("save-as");
        awaitTitle(name);
        return file;
    }

    protected Study edit(double stopHz) {
        change(study -> study.withBand(study.setup().band().withStopHz(stopHz)));
        return study();
    }

    protected void requestClose() {
        interact(() ->
                workspace.stage().fireEvent(new WindowEvent(workspace.stage(), WindowEvent.WINDOW_CLOSE_REQUEST)));
    }

    protected void awaitTitle(String name) {
        await(() -> workspace.stage().getTitle().equals(name + " – Schumann Lab"));
    }

    protected String title() {
        return onFx(() -> workspace.stage().getTitle());
    }

    protected List<DialogPane> dialogs() {
        return Window.getWindows().stream()
                .map(shown -> shown.getScene().lookup(".dialog-pane"))
                .filter(DialogPane.class::isInstance)
                .map(DialogPane.class::cast)
                .toList();
    }

    protected DialogPane dialog() {
        await(() -> !dialogs().isEmpty());
        return onFx(() -> dialogs().get(0));
    }

    /** Waits for a dialog, and presses its button. */
    protected void answer(String id) {
        Button button = (Button) dialog().lookup("#" + id);
        interact(button::fire);
        WaitForAsyncUtils.waitForFxEvents();
    }

    /** Waits for a dialog and its preview, and sends the key to whatever has the focus in it. */
    protected void pressInDialog(KeyCode key) {
        DialogPane pane = dialog();
        settle();
        interact(() -> pane.getScene()
                .getFocusOwner()
                .fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", key, false, false, false, false)));
        settle();
    }

    /** Waits for a message, closes it, and returns its text. */
    protected String message() {
        DialogPane pane = dialog();
        Window shown = pane.getScene().getWindow();
        interact(() -> shown.fireEvent(new WindowEvent(shown, WindowEvent.WINDOW_CLOSE_REQUEST)));
        WaitForAsyncUtils.waitForFxEvents();
        return pane.getHeaderText() + ": " + pane.getContentText();
    }
}
