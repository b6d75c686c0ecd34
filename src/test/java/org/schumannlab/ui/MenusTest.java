package org.schumannlab.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("quick")
class MenusTest extends WindowDriver {
    private List<Menu> menus() {
        return lookup(".menu-bar").<MenuBar>query().getMenus();
    }

    private List<String> history() {
        return onFx(() -> menus().get(1).getItems().stream()
                .limit(2)
                .map(MenuItem::getText)
                .toList());
    }

    @Test
    void everyItemHasALetterOfItsOwn() {
        for (Menu menu : menus()) {
            assertThat(menu.getItems().stream()
                            .filter(item -> item.getText() != null)
                            .map(Mnemonics::letter))
                    .as(menu.getText())
                    .doesNotContain("")
                    .doesNotHaveDuplicates();
        }
    }

    @Test
    void undoAndRedoNameTheirStep() {
        assertThat(history()).containsExactly("_Undo", "_Redo");
        change(study -> study.withSetup(study.setup().withRadiusKm(6000)));
        change(study -> study.withDisplay(study.display().withLogScale(true)));
        assertThat(history()).containsExactly("_Undo change of the logarithmic scale", "_Redo");
        interact(workspace.session()::undo);
        assertThat(history()).containsExactly("_Undo change of the radius", "_Redo change of the logarithmic scale");
    }

    @Test
    void theLetterThatChoosesAnItemIsNotTyped() {
        TextField step = lookup("#band-step").query();
        clickOn(step).interact(() -> menus().get(2).show());
        interact(() -> strike(step, KeyCode.M));
        assertThat(onFx(() -> menus().get(2).isShowing())).isFalse();
        assertThat(lookup("#view-exclusion").tryQuery())
                .as("Methods has opened")
                .isPresent();
        assertThat(MenusTest.<String>onFx(step::getText)).isEqualTo("0.1");
        interact(() -> strike(step, KeyCode.M));
        assertThat(MenusTest.<String>onFx(step::getText)).contains("m");
    }

    /** Sends both events of a key to the window that has the focus, as a desktop does. */
    private static void strike(TextField field, KeyCode key) {
        field.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", key, false, false, false, false));
        field.fireEvent(new KeyEvent(
                KeyEvent.KEY_TYPED,
                key.getChar().toLowerCase(Locale.ROOT),
                "",
                KeyCode.UNDEFINED,
                false,
                false,
                false,
                false));
    }
}
