package org.schumannlab.ui.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.VBox;
import org.schumannlab.io.FileKind;
import org.schumannlab.io.Table;
import org.schumannlab.ui.state.Workspace;
import org.schumannlab.ui.widget.Controls;
import org.schumannlab.ui.widget.FirstRows;

/** Asks what a table holds, where its content allows several answers. */
final class KindQuestion {
    private KindQuestion() {}

    static void ask(Workspace workspace, Path file, Table table, List<FileKind> kinds, Consumer<FileKind> answered) {
        ToggleGroup group = new ToggleGroup();
        VBox content = new VBox(10);
        for (FileKind kind : kinds) {
            RadioButton button = Controls.described(
                    new RadioButton(kind.label()),
                    "kind-" + kind.name().toLowerCase(Locale.ROOT),
                    kind.label(),
                    "Read the table as this.");
            button.setUserData(kind);
            button.setToggleGroup(group);
            content.getChildren().add(button);
        }
        group.selectToggle(group.getToggles().get(0));
        FirstRows rows = new FirstRows(table);
        rows.setPrefSize(460, 170);
        content.getChildren().add(Controls.grow(rows));
        content.getStyleClass().add("padded");
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.setHeaderText("What does " + file.getFileName() + " hold?");
        dialog.getDialogPane().setContent(content);
        dialog.getDialogPane().getButtonTypes().addAll(ButtonType.OK, ButtonType.CANCEL);
        dialog.setOnHidden(event -> {
            if (ButtonType.OK.equals(dialog.getResult())) {
                answered.accept((FileKind) group.getSelectedToggle().getUserData());
            }
        });
        workspace.dress(dialog, "Schumann Lab").show();
        content.getChildren().get(0).requestFocus();
    }
}
