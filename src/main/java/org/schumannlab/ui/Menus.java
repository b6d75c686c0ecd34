package org.schumannlab.ui;

import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.Tab;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.stage.WindowEvent;
import org.schumannlab.study.chart.ChartSettings;
import org.schumannlab.ui.editor.ProfileActions;
import org.schumannlab.ui.export.Exports;
import org.schumannlab.ui.files.Documents;
import org.schumannlab.ui.help.HelpMenu;
import org.schumannlab.ui.state.Session;
import org.schumannlab.ui.state.Workspace;
import org.schumannlab.ui.widget.Controls;

/** The menu bar and its shortcuts. */
final class Menus {
    private Menus() {}

    static MenuBar bar(
            Workspace workspace, Documents documents, Exports exports, WorkArea work, List<MenuItem> layoutItems) {
        Menu file = new Menu("_File");
        file.getItems().addAll(documents.menuItems());
        file.getItems().add(new SeparatorMenuItem());
        file.getItems().addAll(exports.menuItems());
        file.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        Controls.item(
                                "Quit",
                                "Shortcut+Q",
                                () -> workspace
                                        .stage()
                                        .fireEvent(
                                                new WindowEvent(workspace.stage(), WindowEvent.WINDOW_CLOSE_REQUEST))));
        MenuBar bar = new MenuBar(file, edit(workspace), view(workspace, work, layoutItems));
        bar.getMenus().add(HelpMenu.of(workspace, bar));
        Mnemonics.install(workspace.stage(), bar);
        bar.setUseSystemMenuBar(true);
        bar.setMinWidth(Region.USE_PREF_SIZE);
        return bar;
    }

    private static Menu edit(Workspace workspace) {
        Session session = workspace.session();
        workspace.stage().addEventFilter(KeyEvent.KEY_PRESSED, event -> historyKey(event, session));
        Menu menu = new Menu("_Edit");
        menu.getItems()
                .addAll(historyItems(session, System.getProperty("os.name").startsWith("Mac")));
        menu.getItems().add(new SeparatorMenuItem());
        menu.getItems().addAll(ProfileActions.menuItems(workspace));
        return menu;
    }

    /**
     * Undo and Redo, whose keys {@link #historyKey} alone handles. The system's menu bar on macOS fires an accelerator
     * even for a key that the window has consumed, so there the items have none, and only Help lists their keys.
     */
    static List<MenuItem> historyItems(Session session, boolean systemMenuBar) {
        MenuItem undo = Controls.item("Undo", "Shortcut+Z", session::undo);
        undo.disableProperty().bind(session.canUndoProperty().not());
        MenuItem redo = Controls.item("Redo", "Shortcut+Shift+Z", session::redo);
        redo.disableProperty().bind(session.canRedoProperty().not());
        undo.textProperty().bind(session.undoNameProperty().map(step -> ("_Undo " + step).strip()));
        redo.textProperty().bind(session.redoNameProperty().map(step -> ("_Redo " + step).strip()));
        List<MenuItem> items = List.of(undo, redo);
        items.forEach(item -> item.setMnemonicParsing(true));
        if (systemMenuBar) {
            for (MenuItem item : items) {
                item.setUserData(item.getAccelerator());
                item.setAccelerator(null);
            }
        }
        return items;
    }

    /** Handles the keys of Undo and Redo before a text field does, which would consume them even with no typing to undo. */
    private static void historyKey(KeyEvent event, Session session) {
        boolean redo = event.getCode() == KeyCode.Y || (event.getCode() == KeyCode.Z && event.isShiftDown());
        boolean typing =
                event.getTarget() instanceof TextInputControl field && (redo ? field.isRedoable() : field.isUndoable());
        if (event.isShortcutDown() && !event.isAltDown() && (redo || event.getCode() == KeyCode.Z) && !typing) {
            event.consume();
            if (redo) {
                session.redo();
            } else {
                session.undo();
            }
        }
    }

    private static Menu view(Workspace workspace, WorkArea work, List<MenuItem> layoutItems) {
        Menu menu = new Menu("_View");
        for (Tab tab : work.allTabs()) {
            MenuItem item = Controls.item(
                    tab.getText(),
                    "Shortcut+" + (menu.getItems().size() + 1),
                    () -> work.tabs().getSelectionModel().select(tab));
            item.disableProperty().bind(tab.tabPaneProperty().isNull());
            menu.getItems().add(item);
        }
        menu.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        Controls.item(
                                "Reset all zooms",
                                "Shortcut+0",
                                () -> workspace
                                        .session()
                                        .change(study -> study.withEachChart(ChartSettings::withoutZoom))));
        menu.getItems().addAll(layoutItems);
        menu.getItems().add(toggle("Dark theme", "Shortcut+D", workspace.darkProperty()));
        return menu;
    }

    static CheckMenuItem toggle(String text, String shortcut, BooleanProperty property) {
        CheckMenuItem item = new CheckMenuItem(text);
        item.setAccelerator(KeyCombination.keyCombination(shortcut));
        item.selectedProperty().bindBidirectional(property);
        return item;
    }
}
