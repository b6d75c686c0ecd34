package org.schumannlab.ui.fit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.schumannlab.figure.FitFigures;
import org.schumannlab.figure.view.FigureView;
import org.schumannlab.fit.Measurement;
import org.schumannlab.io.FileQuestion;
import org.schumannlab.io.MeasurementImport;
import org.schumannlab.io.ProfileImport;
import org.schumannlab.io.SpectrumColumns;
import org.schumannlab.io.Table;
import org.schumannlab.io.Workbook;
import org.schumannlab.noise.Component;
import org.schumannlab.ui.service.Lane;
import org.schumannlab.ui.state.FileQuestions;
import org.schumannlab.ui.state.Workspace;
import org.schumannlab.ui.widget.Choice;
import org.schumannlab.ui.widget.Controls;
import org.schumannlab.ui.widget.FirstRows;

/** Shows how a table reads as a spectrum, and lets the user correct that. */
public final class MeasurementDialog {
    private static final ButtonType OPEN = new ButtonType("Open", ButtonBar.ButtonData.OK_DONE);

    private final Workspace workspace;
    private final Table table;
    private final String name;
    private final Runnable taken;
    private final Dialog<ButtonType> dialog = new Dialog<>();
    private final GridPane choices = new GridPane(8, 6);
    private final Label message = Controls.note("");
    private final FigureView preview = new FigureView();
    private final List<Consumer<SpectrumColumns>> displays = new ArrayList<>();
    private final Lane<SpectrumColumns, MeasurementImport> lane;
    private SpectrumColumns given = SpectrumColumns.DETECT;
    private @Nullable Measurement result;

    private MeasurementDialog(Workspace workspace, Table table, String name, Runnable taken) {
        this.workspace = workspace;
        this.table = table;
        this.name = name;
        this.taken = taken;
        lane = workspace
                .service()
                .lane(
                        "the preview",
                        (columns, progress, partial) -> MeasurementImport.of(table, name, columns),
                        this::show);
    }

    static void open(Workspace workspace, Path file) {
        FileQuestions.read(
                workspace,
                "the table",
                answers -> Workbook.table(file, answers.to(FileQuestion.Topic.SHEET)),
                table -> open(workspace, file, table, () -> {}));
    }

    /** Shows a table that is read already, and runs {@code taken} once the study has its spectrum. */
    public static void open(Workspace workspace, Path file, Table table, Runnable taken) {
        new MeasurementDialog(workspace, table, ProfileImport.nameOf(file), taken).show();
    }

    private void show() {
        List<String> columns = IntStream.range(0, table.columnCount())
                .mapToObj(table::reference)
                .toList();
        Function<String, String> label = column -> column.equals(SpectrumColumns.NO_ERRORS)
                ? "None"
                : table.hasHeader() ? table.name(table.column(column)) : "Column " + column;
        add(
                "frequency",
                "Frequency",
                "The column of frequencies, in Hz.",
                columns,
                label,
                SpectrumColumns::frequency,
                SpectrumColumns::withFrequency);
        add(
                "value",
                "Values",
                "The column that holds the spectrum.",
                columns,
                label,
                SpectrumColumns::value,
                SpectrumColumns::withValue);
        add(
                "error",
                "Errors",
                "The column of standard errors, in the values' unit.",
                Stream.concat(Stream.of(SpectrumColumns.NO_ERRORS), columns.stream())
                        .toList(),
                label,
                SpectrumColumns::error,
                SpectrumColumns::withError);
        add(
                "scale",
                "Scale",
                "An amplitude is squared, and decibels are 10 lg of the power.",
                List.of(SpectrumColumns.Scale.values()),
                SpectrumColumns.Scale::label,
                SpectrumColumns::scale,
                SpectrumColumns::withScale);
        add(
                "field",
                "Field",
                "Which coil it is matters only if the study has sources.",
                List.of(Component.values()),
                MeasurementDialog::fieldName,
                SpectrumColumns::component,
                SpectrumColumns::withComponent);
        message.setId("measurement-message");
        preview.darkProperty().bind(workspace.darkProperty());
        preview.setPrefSize(460, 340);
        VBox left = new VBox(10, choices, message);
        left.setPrefWidth(290);
        left.setMinWidth(290);
        // The rows themselves help with a choice while there is no spectrum to draw.
        FirstRows rows = new FirstRows(table);
        rows.visibleProperty().bind(preview.visibleProperty().not());
        HBox content = new HBox(12, left, Controls.grow(new StackPane(preview, rows)));
        content.getStyleClass().add("padded");
        dialog.getDialogPane().setContent(content);
        dialog.getDialogPane().getButtonTypes().addAll(OPEN, ButtonType.CANCEL);
        dialog.getDialogPane()
                .lookupButton(OPEN)
                .disableProperty()
                .bind(lane.stateProperty().isNotEqualTo(Lane.State.CURRENT));
        lane.stateProperty().addListener((property, before, now) -> {
            preview.setVisible(now != Lane.State.FAILED);
            message.getStyleClass().remove("problem");
            if (now == Lane.State.FAILED) {
                message.getStyleClass().add("problem");
                message.setText(lane.failure());
                displays.forEach(display -> display.accept(given));
            }
        });
        dialog.setOnHidden(event -> {
            workspace.service().release(lane);
            if (OPEN.equals(dialog.getResult()) && result != null) {
                FitActions.take(workspace, result);
                taken.run();
            }
        });
        lane.request(given);
        workspace.dress(dialog, "Open “" + name + "” as a spectrum").show();
        choices.getChildren().get(1).requestFocus();
    }

    private <T> void add(
            String id,
            String title,
            String help,
            List<T> items,
            Function<T, String> label,
            Function<SpectrumColumns, @Nullable T> read,
            BiFunction<SpectrumColumns, T, SpectrumColumns> change) {
        Choice<T> choice = new Choice<>("measurement-" + id, title, help, items, label, item -> {
            given = change.apply(given, item);
            lane.request(given);
        });
        choice.setPrefWidth(210);
        choice.setPromptText("Detect");
        displays.add(columns -> choice.display(read.apply(columns)));
        choices.addRow(displays.size(), Controls.label(title), choice);
    }

    private void show(MeasurementImport imported) {
        Measurement measurement = imported.measurement();
        result = measurement;
        displays.forEach(display -> display.accept(imported.columns()));
        message.setText(String.join("\n\n", imported.assumptions()));
        preview.setFigure(
                FitFigures.preview(measurement, workspace.study().display().units()));
    }

    private static String fieldName(Component component) {
        return switch (component) {
            case E -> "Electric";
            case B -> "Magnetic";
            case B_NS -> "Magnetic, north–south coil";
            case B_EW -> "Magnetic, east–west coil";
        };
    }
}
