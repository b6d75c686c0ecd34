package org.schumannlab.ui.chart;

import java.util.function.UnaryOperator;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.schumannlab.BadInputException;
import org.schumannlab.study.chart.ChartSettings;
import org.schumannlab.ui.state.Workspace;
import org.schumannlab.ui.widget.Controls;

/** A dialog whose OK changes a chart's settings in one undo step. After a refusal it stays open and says why. */
final class SettingsDialog {
    private SettingsDialog() {}

    static void show(
            Workspace workspace,
            ChartPane chart,
            String title,
            Node fields,
            Node focus,
            String hint,
            UnaryOperator<ChartSettings> read) {
        Dialog<ButtonType> dialog = new Dialog<>();
        Label problem = Controls.note("");
        problem.setId("chart-problem");
        problem.getStyleClass().add("problem");
        problem.setPrefWidth(360);
        problem.setMaxWidth(Double.MAX_VALUE);
        Controls.show(problem, false);
        VBox content = new VBox(10, fields, Controls.note(hint), problem);
        content.getStyleClass().add("padded");
        dialog.getDialogPane().setContent(content);
        dialog.getDialogPane().getButtonTypes().addAll(ButtonType.OK, ButtonType.CANCEL);
        Node ok = dialog.getDialogPane().lookupButton(ButtonType.OK);
        ok.setId("chart-ok");
        ok.addEventFilter(ActionEvent.ACTION, event -> {
            try {
                chart.change(read);
            } catch (BadInputException e) {
                event.consume();
                problem.setText(e.getMessage());
                Controls.show(problem, true);
                dialog.getDialogPane().getScene().getWindow().sizeToScene();
            }
        });
        workspace.dress(dialog, title + ": " + chart.figureId().label()).show();
        focus.requestFocus();
        // The dialog gives the focus to its default button as it opens.
        Platform.runLater(focus::requestFocus);
    }
}
