package org.schumannlab.ui.help;

import static java.util.Objects.requireNonNull;

import java.util.Locale;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.schumannlab.ui.state.Workspace;
import org.schumannlab.ui.widget.OpeningSize;
import org.schumannlab.ui.widget.Theme;

/** A window of pages that stays open beside the main one, and closes with it or on Enter or Esc. */
final class HelpWindow {
    private final Stage stage = new Stage();
    private final TabPane tabs = new TabPane();
    private final String id;

    HelpWindow(Workspace workspace, String id, String title) {
        this.id = id;
        tabs.setId(id);
        tabs.setAccessibleText(title);
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        Scene scene = new Scene(new StackPane(tabs));
        stage.setWidth(700);
        stage.setHeight(Math.min(750, Screen.getPrimary().getVisualBounds().getHeight() - 70));
        OpeningSize.hold(stage, 400, 300);
        Theme.dress(scene);
        scene.getStylesheets()
                .add(requireNonNull(HelpWindow.class.getResource("help.css")).toExternalForm());
        scene.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            boolean enter = event.getCode() == KeyCode.ENTER && !(event.getTarget() instanceof ButtonBase);
            if (enter
                    || event.getCode() == KeyCode.ESCAPE
                    || (event.isShortcutDown() && event.getCode() == KeyCode.W)) {
                stage.hide();
            }
        });
        stage.setScene(scene);
        stage.setTitle(title);
        stage.getIcons().setAll(workspace.stage().getIcons());
        workspace.stage().addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> stage.hide());
    }

    /** Adds a page that scrolls. */
    void add(String title, Region page) {
        ScrollPane scroll = new ScrollPane(page);
        scroll.setFitToWidth(true);
        scroll.setFocusTraversable(true);
        scroll.setAccessibleText(title);
        addFixed(title, scroll);
    }

    void addFixed(String title, Node content) {
        Tab tab = new Tab(title, content);
        tab.setId(id + "-" + title.toLowerCase(Locale.ROOT).replace(' ', '-'));
        tabs.getTabs().add(tab);
    }

    void show() {
        stage.show();
        stage.setIconified(false);
        stage.toFront();
        stage.requestFocus();
    }
}
