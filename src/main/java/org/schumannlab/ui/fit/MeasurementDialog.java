package org.schumannlab.ui.fit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.schumannlab.figure.fit.FitFigures;
import org.schumannlab.figure.view.FigureView;
import org.schumannlab.io.FileQuestion;
import org.schumannlab.io.ProfileImport;
import org.schumannlab.io.SpectrumColumns;
import org.schumannlab.io.Table;
import org.schumannlab.io.spectrum.ChannelImport;
import org.schumannlab.io.table.Workbook;
import org.schumannlab.noise.Component;
import org.schumannlab.study.Observation;
import org.schumannlab.study.fit.MeasuredChannel;
import org.schumannlab.ui.service.Lane;
import org.schumannlab.ui.state.FileQuestions;
import org.schumannlab.ui.state.Workspace;
import org.schumannlab.ui.widget.Choice;
import org.schumannlab.ui.widget.Controls;
import org.schumannlab.ui.widget.FirstRows;

/** Shows how a table reads as the spectra of up to three channels, and lets the user correct that. */
public final class MeasurementDialog {
    private static final ButtonType OPEN = new ButtonType("Open", ButtonBar.ButtonData.OK_DONE);
    private static final int MOST_CHANNELS = 3;

    private final Workspace workspace;
    private final Table table;
    private final String name;
    private final Runnable taken;
    private final Dialog<ButtonType> dialog = new Dialog<>();
    private final GridPane choices = new GridPane(8, 6);
    private final Label message = Controls.note("");
    private final FigureView preview = new FigureView();
    private final List<Consumer<SpectrumColumns>> displays = new ArrayList<>();
    private final Lane<List<SpectrumColumns>, ChannelImport> lane;

    /** For each channel, what the user chose, and whether they called it calibrated; null where they did not say. */
    private final List<SpectrumColumns> given;

    private final List<@Nullable Boolean> calibrations;
    private final Choice<Integer> channel;
    private final Button add =
            Controls.button("measurement-add", "Add", "Read another column as a further channel.", this::addChannel);
    private final Button remove =
            Controls.button("measurement-remove", "Remove", "Leave this channel out.", this::removeChannel);
    private final CheckBox calibrated = Controls.described(
            new CheckBox("Calibrated"),
            "measurement-calibrated",
            "Calibrated",
            "The values are in a unit of the field. Otherwise the channel gets a gain of its own in the fit.");
    private int chosen;
    private @Nullable ChannelImport result;

    private MeasurementDialog(Workspace workspace, Table table, String name, Runnable taken) {
        this.workspace = workspace;
        this.table = table;
        this.name = name;
        this.taken = taken;
        given = new ArrayList<>(ChannelImport.detect(table));
        calibrations = new ArrayList<>(Collections.nCopies(given.size(), null));
        channel = new Choice<>(
                "measurement-channel",
                "Channel",
                "The channel that the choices below are for. All channels are opened, and fitted together.",
                List.of(),
                index -> (index + 1) + " of " + given.size(),
                index -> {
                    chosen = index;
                    display();
                });
        lane = workspace
                .service()
                .lane(
                        "the preview",
                        (columns, progress, partial) ->
                                ChannelImport.of(table, name, columns).forFit(),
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
        choices.addRow(0, Controls.label("Channel"), Controls.row(channel, add, remove));
        List.of(add, remove).forEach(button -> button.getStyleClass().add("small"));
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
        choices.add(calibrated, 1, displays.size() + 1);
        calibrated.setOnAction(event -> {
            calibrations.set(chosen, calibrated.isSelected());
            display();
        });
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
                result = null;
                display();
            }
        });
        dialog.setOnHidden(event -> {
            workspace.service().release(lane);
            if (OPEN.equals(dialog.getResult()) && result != null) {
                FitActions.take(workspace, Observation.ofChannels(channels(result)));
                taken.run();
            }
        });
        read();
        workspace.dress(dialog, "Open “" + name + "” as a spectrum").show();
        choices.lookup("#measurement-frequency").requestFocus();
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
            given.set(chosen, change.apply(given.get(chosen), item));
            String frequency = given.get(chosen).frequency();
            if (frequency != null) {
                given.replaceAll(columns -> columns.withFrequency(frequency));
            }
            read();
        });
        choice.setPrefWidth(210);
        choice.setPromptText("Detect");
        displays.add(columns -> choice.display(read.apply(columns)));
        choices.addRow(displays.size(), Controls.label(title), choice);
    }

    private void addChannel() {
        given.add(new SpectrumColumns(given.get(0).frequency(), null, null, null, null));
        calibrations.add(null);
        chosen = given.size() - 1;
        read();
    }

    private void removeChannel() {
        given.remove(chosen);
        calibrations.remove(chosen);
        chosen = 0;
        read();
    }

    private void read() {
        lane.request(List.copyOf(given));
    }

    private void show(ChannelImport imported) {
        result = imported;
        message.setText(String.join("\n\n", imported.assumptions()));
        display();
    }

    private void display() {
        ChannelImport known = result != null && result.channels().size() == given.size() ? result : null;
        channel.display(IntStream.range(0, given.size()).boxed().toList(), chosen);
        channel.refresh();
        add.setDisable(given.size() >= Math.min(MOST_CHANNELS, table.columnCount() - 1));
        remove.setDisable(given.size() == 1);
        calibrated.setDisable(known == null);
        displays.forEach(display -> display.accept((known == null ? given : known.columns()).get(chosen)));
        if (known != null) {
            calibrated.setSelected(channels(known).get(chosen).calibrated());
            preview.setFigure(FitFigures.preview(
                    channels(known), workspace.study().display().units()));
        }
    }

    private List<MeasuredChannel> channels(ChannelImport imported) {
        List<MeasuredChannel> channels = new ArrayList<>();
        for (MeasuredChannel one : imported.channels()) {
            Boolean said = calibrations.get(channels.size());
            channels.add(said == null ? one : one.withCalibrated(said));
        }
        return channels;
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
