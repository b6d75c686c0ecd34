package org.schumannlab.ui.help;

import javafx.event.ActionEvent;
import javafx.scene.control.Alert;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Modality;
import org.schumannlab.ui.state.Workspace;
import org.schumannlab.ui.widget.Controls;

/** Tells of unexpected errors. It is not modal, so the study can be saved whatever goes on failing. */
final class ErrorDialog extends Alert {
    private static final int LONGEST_SUMMARY = 240;

    private final TextArea details = Controls.described(
            new TextArea(), "error-details", "Details of the error", "Where in the program the error arose.");

    ErrorDialog(Workspace workspace, String summary) {
        super(AlertType.ERROR);
        initModality(Modality.NONE);
        setHeaderText("An unexpected error occurred");
        Label cause = Controls.note(
                summary.length() > LONGEST_SUMMARY ? summary.substring(0, LONGEST_SUMMARY) + "…" : summary);
        cause.setId("error-summary");
        Label advice = Controls.label("Your study is still open, and you can save it. The last action may be"
                + " incomplete, and a chart may be out of date. If you report the error, please include the details.");
        advice.setWrapText(true);
        advice.setMinHeight(Region.USE_PREF_SIZE);
        VBox content = new VBox(8, advice, cause, Controls.note(ErrorLog.whereabouts(workspace.preferences())));
        content.setStyle("-fx-padding: 14 16 10 16;");
        content.setPrefWidth(540);
        details.setEditable(false);
        details.setPrefRowCount(10);

        DialogPane pane = getDialogPane();
        pane.setId("error-dialog");
        pane.setContent(content);
        pane.setExpandableContent(details);
        ButtonType copy = new ButtonType("Copy details", ButtonBar.ButtonData.OTHER);
        pane.getButtonTypes().setAll(copy, ButtonType.CLOSE);
        Controls.described((Button) pane.lookupButton(copy), "copy-error", "Copy details", "Copy the details as text.")
                .addEventFilter(ActionEvent.ACTION, event -> {
                    event.consume();
                    Controls.copy(details.getText());
                    workspace.tell("Copied the details of the error.");
                });
        Controls.described((Button) pane.lookupButton(ButtonType.CLOSE), "close-error", "Close", "Go on working.");
        workspace.dress(this, "Schumann Lab");
    }

    void add(String report) {
        details.setText(details.getText() + report + "\n");
    }
}
