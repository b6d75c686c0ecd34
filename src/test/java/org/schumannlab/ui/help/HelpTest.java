package org.schumannlab.ui.help;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.stage.Modality;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.schumannlab.Version;
import org.schumannlab.ui.WindowDriver;
import org.schumannlab.ui.widget.Controls;

class HelpTest extends WindowDriver {
    private List<String> texts(String id) {
        return onFx(() -> lookup("#" + id).query().lookupAll("TextFlow").stream()
                .map(Node::getAccessibleText)
                .toList());
    }

    private List<MenuItem> menuItems() {
        return lookup(".menu-bar").<MenuBar>query().getMenus().stream()
                .flatMap(menu -> menu.getItems().stream())
                .toList();
    }

    @Test
    void f1OpensOneWindowThatListsEveryShortcutAndClosesWithTheMainOne() {
        clickOn("#tab-spectra").push(KeyCode.F1);
        Stage help = onFx(() -> (Stage) lookup("#help").query().getScene().getWindow());
        assertThat(help.getModality()).isEqualTo(Modality.NONE);
        List<String> keys = onFx(() -> menuItems().stream()
                .map(MenuItem::getAccelerator)
                .filter(Objects::nonNull)
                .map(KeyCombination::getDisplayText)
                .toList());
        assertThat(keys).hasSizeGreaterThan(10).doesNotHaveDuplicates();
        assertThat(texts("help"))
                .containsAll(keys)
                .contains("File › Save")
                .noneMatch(text -> text.contains("{") || text.contains("Shortcut+"));

        choose("show-help");
        assertThat(lookup("#help").queryAll()).hasSize(1);
        interact(() -> workspace.stage().hide());
        assertThat(onFx(help::isShowing)).isFalse();
    }

    @Test
    void aboutGivesTheVersionTheCitationTheCreditsAndTheLog() {
        choose("show-about");
        assertThat(textOf("version")).contains(Version.number());
        assertThat(textOf("log-folder")).contains(folder.toString());
        assertThat(String.join("\n", texts("about"))).contains("Galuk", "MIT licence", "LGPL 3", "Natural Earth");
        interact(() -> lookup("#copy-citation").<Button>query().fire());
        assertThat(onFx(Controls::pasted)).startsWith("Yu. P. Galuk");
    }

    @Test
    void aboutUndoesAShrinkingAsItAppearsAndClosesOnEnter() {
        choose("show-about");
        Node tabs = lookup("#about").query();
        Stage about = (Stage) tabs.getScene().getWindow();
        // The first showing ends by setting the least size. The second must start without it, as a new window does.
        await(() -> about.getMinWidth() > 0);
        interact(() -> {
            about.setMinWidth(0);
            about.hide();
            about.show();
            about.setWidth(200);
        });
        await(() -> about.getWidth() == 700);
        interact(() ->
                tabs.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.ENTER, false, false, false, false)));
        assertThat(onFx(about::isShowing)).isFalse();
    }

    private void choose(String id) {
        interact(() ->
                menuItems().stream().filter(item -> id.equals(item.getId())).forEach(MenuItem::fire));
    }
}
