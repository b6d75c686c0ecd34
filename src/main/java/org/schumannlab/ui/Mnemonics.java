package org.schumannlab.ui;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;

/** Gives each item of a menu its own underlined letter, which chooses the item while the menu is open. */
final class Mnemonics {
    /** Whether a menu took the last key that was pressed. Its character follows as an event of its own. */
    private boolean keyTaken;

    private Mnemonics() {}

    static void install(Stage stage, MenuBar bar) {
        Mnemonics mnemonics = new Mnemonics();
        bar.getMenus().forEach(mnemonics::assign);
        stage.addEventFilter(KeyEvent.KEY_PRESSED, event -> mnemonics.keyTaken = false);
        // The letter must not also go into the text field that has the focus.
        stage.addEventFilter(KeyEvent.KEY_TYPED, event -> {
            if (mnemonics.keyTaken) {
                mnemonics.keyTaken = false;
                event.consume();
            }
        });
        // If Alt is released before the letter, JavaFX takes that for a tap of Alt alone, and closes the menu again.
        stage.addEventFilter(KeyEvent.KEY_RELEASED, event -> {
            if (event.getCode() == KeyCode.ALT && bar.getMenus().stream().anyMatch(Menu::isShowing)) {
                event.consume();
            }
        });
    }

    /** Gives each item that has no letter the first free one, a word's initial if possible. */
    private void assign(Menu menu) {
        List<MenuItem> items =
                menu.getItems().stream().filter(item -> item.getText() != null).toList();
        Set<String> taken = new HashSet<>(items.stream().map(Mnemonics::letter).toList());
        for (MenuItem item : items) {
            if (letter(item).isEmpty()) {
                mark(item, taken);
            }
        }
        items.get(0).parentPopupProperty().subscribe(popup -> {
            if (popup != null) {
                popup.addEventFilter(KeyEvent.KEY_PRESSED, event -> choose(menu, popup, event));
            }
        });
    }

    /** The item's letter as a capital, or an empty text. */
    static String letter(MenuItem item) {
        int mark = item.isMnemonicParsing() && item.getText() != null
                ? item.getText().indexOf('_')
                : -1;
        return mark < 0 ? "" : letterAt(item.getText(), mark + 1);
    }

    private static void mark(MenuItem item, Set<String> taken) {
        String text = item.getText();
        IntStream initials = IntStream.range(0, text.length()).filter(i -> i == 0 || text.charAt(i - 1) == ' ');
        IntStream.concat(initials, IntStream.range(0, text.length()))
                .filter(i -> letterAt(text, i).matches("[A-Z]") && !taken.contains(letterAt(text, i)))
                .findFirst()
                .ifPresent(i -> {
                    taken.add(letterAt(text, i));
                    item.setText(text.substring(0, i) + "_" + text.substring(i));
                    item.setMnemonicParsing(true);
                });
    }

    private static String letterAt(String text, int index) {
        return text.substring(index, index + 1).toUpperCase(Locale.ROOT);
    }

    /** Chooses the item whose letter is pressed without Alt. JavaFX itself takes the letter only together with Alt. */
    private void choose(Menu menu, ContextMenu popup, KeyEvent event) {
        if (!event.getCode().isLetterKey() || event.isShortcutDown()) {
            return;
        }
        event.consume();
        keyTaken = true;
        for (MenuItem item : menu.getItems()) {
            if (!item.isDisable() && letter(item).equals(event.getCode().getChar())) {
                if (item instanceof Menu submenu) {
                    submenu.show();
                } else {
                    if (item instanceof CheckMenuItem check) {
                        check.setSelected(!check.isSelected());
                    }
                    // The menu itself is hidden, since JavaFX would still count it as open if only its popup were.
                    menu.hide();
                    popup.hide();
                    item.fire();
                }
            }
        }
    }
}
