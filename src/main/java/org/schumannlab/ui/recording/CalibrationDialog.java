package org.schumannlab.ui.recording;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.schumannlab.figure.recording.RecordingFigures;
import org.schumannlab.figure.view.FigureView;
import org.schumannlab.io.TableReader;
import org.schumannlab.io.spectrum.CalibrationImport;
import org.schumannlab.recording.Calibration;
import org.schumannlab.ui.state.Workspace;
import org.schumannlab.ui.widget.Controls;
import org.schumannlab.ui.widget.Form;

/** Shows a calibration's curve in the unit that will be applied, before the user takes it. */
final class CalibrationDialog {
    private static final ButtonType USE = new ButtonType("Use", ButtonBar.ButtonData.OK_DONE);

    /** The tables as they will be applied, and the voltage that the user has typed. */
    private record Shown(Map<String, Calibration> tables, String volts) {}

    private CalibrationDialog() {}

    static void show(Workspace workspace, String name, CalibrationImport read, Consumer<CalibrationImport> taken) {
        ObjectProperty<Shown> shown = new SimpleObjectProperty<>(new Shown(read.calibrations(), ""));
        FigureView chart = new FigureView();
        chart.setId("calibration-curve");
        chart.darkProperty().bind(workspace.darkProperty());
        shown.subscribe(now -> chart.setFigure(RecordingFigures.calibration(now.tables)));
        Label notes = Controls.note(String.join("\n", read.notes()));
        notes.setId("calibration-notes");
        notes.setMinHeight(Region.USE_PREF_SIZE);
        VBox content = new VBox(8, Controls.grow(chart), notes);
        content.setPrefSize(560, 460);
        content.getStyleClass().add("padded");

        Form<Shown> form = new Form<>(shown, shown::set);
        if (read.calibrations().values().stream().anyMatch(Calibration::isForVoltage)) {
            String label = "Volts for one unit of the samples";
            Form.Parts volts = form.loose(
                    "calibration-volts",
                    label,
                    "Needed if the samples are counts or fractions of full scale.",
                    Shown::volts,
                    (old, text) -> withVolts(read, text));
            volts.field().setPromptText("From the files");
            content.getChildren().addAll(Controls.row(Controls.label(label), volts.field()), volts.error());
        }

        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.getDialogPane().setContent(content);
        dialog.getDialogPane().getButtonTypes().addAll(USE, ButtonType.CANCEL);
        Node use = dialog.getDialogPane().lookupButton(USE);
        use.setId("calibration-use");
        use.disableProperty().bind(form.invalidProperty());
        dialog.setOnHidden(event -> {
            if (USE.equals(dialog.getResult())) {
                form.commit();
                taken.accept(new CalibrationImport(shown.get().tables, read.notes()));
            }
        });
        workspace.dress(dialog, "Calibrate with “" + name + "”").show();
    }

    private static Shown withVolts(CalibrationImport read, String text) {
        Map<String, Calibration> tables = new LinkedHashMap<>(read.calibrations());
        if (!text.isBlank()) {
            tables.replaceAll((channel, table) -> table.withSampleVolts(TableReader.number(text)));
        }
        return new Shown(tables, text);
    }
}
