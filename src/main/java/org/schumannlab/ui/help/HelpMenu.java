package org.schumannlab.ui.help;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCombination;
import org.schumannlab.ui.state.Workspace;
import org.schumannlab.ui.widget.Controls;

/** The Help menu. Its two windows are built when they are first asked for. */
public final class HelpMenu {
    private HelpMenu() {}

    /** The menu for this bar, whose shortcuts the Help window lists. */
    public static Menu of(Workspace workspace, MenuBar bar) {
        return new Menu(
                "_Help",
                null,
                item("show-help", "Help", "F1", () -> help(workspace, bar)),
                item("show-about", "About Schumann Lab", "", () -> AboutPages.of(workspace)));
    }

    private static MenuItem item(String id, String text, String shortcut, Supplier<HelpWindow> build) {
        Map<String, HelpWindow> built = new HashMap<>();
        MenuItem item = Controls.item(
                text,
                shortcut,
                () -> built.computeIfAbsent(id, key -> build.get()).show());
        item.setId(id);
        return item;
    }

    private static HelpWindow help(Workspace workspace, MenuBar bar) {
        HelpWindow help = new HelpWindow(workspace, "help", "Schumann Lab Help");
        String modifier = System.getProperty("os.name").startsWith("Mac") ? "⌘" : "Ctrl+";
        for (HelpPage page : HelpPage.of("help.md")) {
            help.add(
                    page.title(),
                    page.with("{menus}", shortcuts(bar))
                            .with("Shortcut+", modifier)
                            .layOut());
        }
        return help;
    }

    /** A table of the menus' shortcuts. */
    private static String shortcuts(MenuBar bar) {
        return bar.getMenus().stream()
                .flatMap(menu -> menu.getItems().stream()
                        .flatMap(item -> keys(item).stream()
                                .map(keys ->
                                        "| " + keys.getDisplayText() + " | " + name(menu) + " › " + name(item) + " |")))
                .collect(Collectors.joining("\n", "| Keys | Command |\n", ""));
    }

    /** The item's text without the mark of its underlined letter, and without the step that Undo or Redo names. */
    private static String name(MenuItem item) {
        return item.getText().replace("_", "").replaceFirst("^(Undo|Redo) .*", "$1");
    }

    /** The item's shortcut. An item whose keys are handled outside the menu has them as its user data. */
    private static Optional<KeyCombination> keys(MenuItem item) {
        return item.getUserData() instanceof KeyCombination keys
                ? Optional.of(keys)
                : Optional.ofNullable(item.getAccelerator());
    }
}
