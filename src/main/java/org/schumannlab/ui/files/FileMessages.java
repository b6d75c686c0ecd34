package org.schumannlab.ui.files;

import java.util.Arrays;
import java.util.Locale;
import javafx.application.Platform;
import javafx.scene.control.Alert;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import org.schumannlab.ui.state.Workspace;
import org.schumannlab.ui.widget.Controls;

/** Messages and questions about files. */
final class FileMessages {
    private FileMessages() {}

    static void refusal(Workspace workspace, String whatFailed, String cause) {
        alert(workspace, Alert.AlertType.WARNING, whatFailed, cause, ButtonType.OK)
                .show();
    }

    /** A button whose id is its text in small letters, such as {@code answer-dont-save}. */
    static Answer answer(String text, ButtonBar.ButtonData role, String help, Runnable action) {
        return new Answer(new ButtonType(text, role), help, action);
    }

    /** Runs the chosen answer once the question has closed. Dismissing it gives the answer in the role of Cancel. */
    static void ask(Workspace workspace, Alert.AlertType kind, String question, String detail, Answer... answers) {
        Alert alert = alert(
                workspace,
                kind,
                question,
                detail,
                Arrays.stream(answers).map(Answer::button).toArray(ButtonType[]::new));
        for (Answer answer : answers) {
            String text = answer.button().getText();
            Button button = (Button) alert.getDialogPane().lookupButton(answer.button());
            String id = text.toLowerCase(Locale.ROOT).replace("’", "").replace(' ', '-');
            Controls.described(button, "answer-" + id, text, answer.help());
            // Space presses the focused button, which must not be one that discards work.
            if (button.isDefaultButton() || (button.isCancelButton() && answers.length == 2)) {
                alert.setOnShown(event -> Platform.runLater(button::requestFocus));
            }
        }
        alert.setOnHidden(event -> Arrays.stream(answers)
                .filter(answer -> answer.button().equals(alert.getResult()))
                .forEach(answer -> Platform.runLater(answer.action())));
        alert.show();
    }

    private static Alert alert(
            Workspace workspace, Alert.AlertType kind, String header, String text, ButtonType... buttons) {
        Alert alert = new Alert(kind, text, buttons);
        alert.setHeaderText(header);
        alert.getDialogPane().setPrefWidth(480);
        return workspace.dress(alert, "Schumann Lab");
    }

    record Answer(ButtonType button, String help, Runnable action) {}
}
