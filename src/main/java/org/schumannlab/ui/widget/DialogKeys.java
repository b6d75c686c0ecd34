package org.schumannlab.ui.widget;

import java.util.List;
import java.util.Optional;
import javafx.event.EventHandler;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/**
 * Enter accepts a dialog and Escape cancels it, wherever the focus is. Left to JavaFX, lists and tables keep these keys,
 * and Enter presses Cancel if the accepting button was disabled when the dialog opened.
 */
public final class DialogKeys {
    /** Enter presses the first of these that the dialog has. */
    private static final List<ButtonData> ACCEPTING =
            List.of(ButtonData.OK_DONE, ButtonData.YES, ButtonData.APPLY, ButtonData.CANCEL_CLOSE);

    private DialogKeys() {}

    public static void install(Dialog<?> dialog) {
        DialogPane pane = dialog.getDialogPane();
        EventHandler<KeyEvent> keys = event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                event.consume();
                dialog.close();
            } else if (event.getCode() == KeyCode.ENTER) {
                event.consume();
                pressedByEnter(pane).ifPresent(Button::fire);
            }
        };
        pane.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getTarget() instanceof ComboBoxBase<?> list && list.isShowing()) {
                return;
            }
            // A field gets the key first, to apply or drop what is typed in it.
            if (!(event.getTarget() instanceof TextField)) {
                keys.handle(event);
            }
        });
        pane.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getTarget() instanceof TextField) {
                keys.handle(event);
            }
        });
    }

    /** The button that Enter presses: one that the user has reached with Tab, or else the accepting one. */
    private static Optional<Button> pressedByEnter(DialogPane pane) {
        Node focused = pane.getScene().getFocusOwner();
        if (focused instanceof Button button && button.isFocusVisible()) {
            return Optional.of(button);
        }
        return ACCEPTING.stream()
                .flatMap(role -> pane.getButtonTypes().stream().filter(type -> type.getButtonData() == role))
                .map(type -> (Button) pane.lookupButton(type))
                .findFirst();
    }
}
