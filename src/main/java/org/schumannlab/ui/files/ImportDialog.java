package org.schumannlab.ui.files;

import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.schumannlab.Numbers;
import org.schumannlab.figure.model.ProfileFigures;
import org.schumannlab.figure.view.FigureView;
import org.schumannlab.io.ProfileColumns;
import org.schumannlab.io.ProfileImport;
import org.schumannlab.io.Table;
import org.schumannlab.profile.NamedProfile;
import org.schumannlab.study.Study;
import org.schumannlab.ui.service.Lane;
import org.schumannlab.ui.state.Workspace;
import org.schumannlab.ui.widget.Controls;
import org.schumannlab.ui.widget.FirstRows;

/** Shows how a table reads as a profile, and lets the user correct that before it is taken. */
final class ImportDialog {
    private static final ButtonType IMPORT = new ButtonType("Import", ButtonBar.ButtonData.OK_DONE);
    private static final ButtonType CANCEL = new ButtonType("Cancel", ButtonBar.ButtonData.CANCEL_CLOSE);

    private final Workspace workspace;
    private final Dialog<ButtonType> dialog = new Dialog<>();
    private final Lane<ProfileColumns, ImportPreview> lane;
    private final ColumnChoices choices;
    private final FirstRows rows;
    private final FigureView plot = new FigureView();
    private final Label noPlot = Controls.label("No profile yet", "quiet");
    private final Label problem = Controls.note("");
    private final Label assumptions = Controls.note("");
    private final TextField name = Controls.described(
            new TextField(), "import-name", "Name", "What the profile is called in legends and tables.");
    private final Button accept;
    private @Nullable ImportPreview preview;
    private String suggestedName;

    ImportDialog(Workspace workspace, Path file, Table table) {
        this.workspace = workspace;
        String fileName = ProfileImport.nameOf(file);
        suggestedName = fileName;
        lane = workspace
                .service()
                .lane(
                        "the preview",
                        (chosen, progress, partial) -> ImportPreview.of(table, fileName, chosen),
                        this::display);
        choices = new ColumnChoices(table, lane::request);
        choices.addLabelled(name);
        rows = new FirstRows(table);
        name.setText(fileName);

        DialogPane pane = dialog.getDialogPane();
        pane.getButtonTypes().addAll(IMPORT, CANCEL);
        accept = Controls.described(
                (Button) pane.lookupButton(IMPORT),
                "import-ok",
                "Import",
                "Replace the profile with this one. Undo brings the present one back.");
        Controls.described((Button) pane.lookupButton(CANCEL), "import-cancel", "Cancel", "Keep the present profile.");
        pane.setContent(content());
        // The theme holds dialogs to 600 pixels.
        pane.setStyle("-fx-max-width: infinity;");
        workspace.dress(dialog, "Import " + file.getFileName());
    }

    /** Opens the dialog, and hands over the profile if the user accepts it. */
    void show(Consumer<NamedProfile> accepted) {
        name.textProperty().addListener((property, before, now) -> judge());
        lane.stateProperty().addListener((property, before, now) -> judge());
        dialog.setOnHidden(event -> {
            ProfileImport result = preview == null ? null : preview.result();
            workspace.service().release(lane);
            if (IMPORT.equals(dialog.getResult()) && result != null) {
                accepted.accept(result.profile().withName(name.getText().strip()));
            }
        });
        lane.request(ProfileColumns.DETECT);
        dialog.show();
        name.requestFocus();
    }

    private Node content() {
        problem.setId("import-problem");
        problem.getStyleClass().add("caution");
        problem.setStyle("-fx-font-size: 13px; -fx-padding: 9 12;");
        assumptions.setId("import-assumptions");
        assumptions.setStyle("-fx-text-fill: -color-fg-default;");
        plot.setId("import-plot");
        plot.setAccessibleText("The profile that the table gives");
        plot.darkProperty().set(workspace.darkProperty().get());
        plot.setVisible(false);
        plot.setMinSize(0, 0);

        VBox left = new VBox(12, choices, Controls.grow(rows));
        left.setMinWidth(400);
        left.setPrefWidth(400);
        VBox right = Controls.grow(new VBox(8, problem, Controls.grow(new StackPane(noPlot, plot))));
        right.setPrefWidth(440);
        VBox all = new VBox(10, Controls.grow(new HBox(14, left, right)), assumptions);
        all.setPrefSize(880, 500);
        all.setStyle("-fx-padding: 14 14 0 14;");
        return all;
    }

    private void display(ImportPreview next) {
        preview = next;
        choices.show(next);
        rows.mark(next.columns());
        ProfileImport result = next.result();
        plot.setVisible(result != null);
        noPlot.setVisible(result == null);
        if (result == null) {
            assumptions.setText("");
            return;
        }
        NamedProfile profile = result.profile();
        if (name.getText().equals(suggestedName)) {
            name.setText(profile.name().replace('\n', ' '));
            suggestedName = name.getText();
        }
        plot.resetZoom();
        plot.setFigure(ProfileFigures.profile(Study.of(profile.withName("")), null)
                .withTitle(profile.profile().size() + " knots, from "
                        + Numbers.rounded(profile.profile().knot(0).altitudeKm(), 6) + " to "
                        + Numbers.rounded(profile.profile().top().altitudeKm(), 6) + " km"));
        assumptions.setText(
                result.assumptions().isEmpty()
                        ? "Nothing had to be assumed."
                        : result.assumptions().stream().collect(Collectors.joining("\n•  ", "•  ", "")));
    }

    /** Allows the import only while the plot belongs to the choices on show, and says what stands in its way. */
    private void judge() {
        String reason = reason();
        problem.setText(reason);
        Controls.show(problem, !reason.isEmpty());
        accept.setDisable(!reason.isEmpty() || lane.state() != Lane.State.CURRENT);
    }

    private String reason() {
        if (lane.state() == Lane.State.FAILED) {
            return lane.failure();
        }
        if (preview != null && preview.result() == null) {
            return preview.problem() + (preview.open() == null ? "" : " Choose in the marked list.");
        }
        return name.getText().isBlank() ? "The profile needs a name." : "";
    }
}
