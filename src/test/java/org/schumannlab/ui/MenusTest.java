package org.schumannlab.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import org.junit.jupiter.api.Test;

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
}
