package org.schumannlab.ui.recording;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.event.ActionEvent;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.figure.recording.RecordingFigures;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.view.FigureView;
import org.schumannlab.io.FileQuestion;
import org.schumannlab.noise.Place;
import org.schumannlab.recording.Channel;
import org.schumannlab.recording.Recording;
import org.schumannlab.recording.RecordingRequest;
import org.schumannlab.recording.WelchSettings;
import org.schumannlab.study.recording.Recorded;
import org.schumannlab.ui.service.Lane;
import org.schumannlab.ui.state.Workspace;
import org.schumannlab.ui.widget.Controls;

/** Shows what a recording's files are understood to hold, with the spectrum of its start, and lets the user correct that. */
final class RecordingDialog {
    private static final ButtonType ANALYSE = new ButtonType("Analyse", ButtonBar.ButtonData.OK_DONE);

    private static final double WIDTH = 520;
    private static final int MOST_OFFERS = 4;

    private final Workspace workspace;
    private final String name;
    private final Runnable taken;
    private final RecordingFields fields;
    private final Lane<RecordingFields.Choices, RecordingPreview> lane;
    private final Label summary = Controls.label("");
    private final Label objection = Controls.note("");
    private final FlowPane answers = new FlowPane(6, 6);
    private final Label notes = Controls.note("");
    private final FlowPane offers = new FlowPane(6, 6);
    private final StationForm station;
    private final FigureView chart = new FigureView();
    private final ObjectProperty<@Nullable RecordingPreview> ready = new SimpleObjectProperty<>();

    /** Whether Analyse was clicked while the preview of the present choices was still being made. */
    private boolean clicked;

    /** The place is the one that the recording has already, or null for a new recording. */
    RecordingDialog(
            Workspace workspace,
            String name,
            RecordingRequest request,
            WelchSettings welch,
            @Nullable Place place,
            Runnable taken) {
        station = new StationForm(
                Objects.requireNonNullElse(place, workspace.study().sources().station()),
                place != null && !RecordingFigures.hasDefaultStation(workspace.study()));
        this.workspace = workspace;
        this.name = name;
        this.taken = taken;
        fields = new RecordingFields(workspace, new RecordingFields.Choices(request, welch));
        AtomicReference<@Nullable RecordingPreview> last = new AtomicReference<>();
        lane = workspace
                .service()
                .lane(
                        "the preview",
                        (choices, progress, partial) -> {
                            RecordingPreview made = RecordingPreview.of(choices, last.get(), progress);
                            last.set(made);
                            return made;
                        },
                        this::show);
    }

    void show() {
        summary.setId("recording-understood");
        summary.setText("Reading the files…");
        summary.setWrapText(true);
        summary.setMinHeight(Region.USE_PREF_SIZE);
        objection.setId("recording-objection");
        objection.getStyleClass().add("caution");
        Controls.show(objection, false);
        Controls.show(answers, false);
        notes.setId("recording-assumed");
        chart.darkProperty().bind(workspace.darkProperty());
        chart.setVisible(false);
        ScrollPane scroll = new ScrollPane(notes);
        scroll.setFitToWidth(true);
        scroll.setPrefHeight(100);
        scroll.setMinHeight(90);
        Controls.show(offers, false);
        VBox right = Controls.grow(new VBox(8, summary, objection, answers, offers, Controls.grow(chart), scroll));
        right.setPrefSize(WIDTH, 520);
        fields.addPlace(station.form);
        HBox content = new HBox(20, fields, right);
        content.getStyleClass().add("padded");

        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.getDialogPane().setContent(content);
        dialog.getDialogPane().getButtonTypes().addAll(ANALYSE, ButtonType.CANCEL);
        Button analyse = (Button) dialog.getDialogPane().lookupButton(ANALYSE);
        analyse.setId("recording-analyse");
        analyse.disableProperty()
                .bind(lane.stateProperty()
                        .isEqualTo(Lane.State.FAILED)
                        .or(ready.isNull())
                        .or(fields.invalidProperty())
                        .or(station.form.invalidProperty()));
        // A click takes the focus from a field, whose value starts another preview. So the click must wait, and not be
        // lost.
        analyse.addEventFilter(ActionEvent.ACTION, event -> {
            if (lane.stateProperty().get() != Lane.State.CURRENT) {
                // Enter in a field asks only for the preview.
                clicked = analyse.equals(analyse.getScene().getFocusOwner());
                event.consume();
            }
        });
        lane.stateProperty().addListener((property, before, now) -> {
            chart.setOpacity(now == Lane.State.CURRENT ? 1 : 0.4);
            if (now == Lane.State.FAILED) {
                object(lane.failure());
            } else if (now == Lane.State.CURRENT && clicked) {
                clicked = false;
                Platform.runLater(analyse::fire);
            }
        });
        fields.choices().addListener((property, before, now) -> {
            clicked = false;
            lane.request(now);
        });
        lane.request(fields.choices().getValue());
        dialog.setOnHidden(event -> {
            RecordingPreview preview = ready.get();
            lane.cancel();
            workspace.service().release(lane);
            if (ANALYSE.equals(dialog.getResult()) && preview != null) {
                Recording recording = Objects.requireNonNull(preview.recording());
                station.form.commit();
                new SpectraJob(
                                name,
                                Recorded.Origin.SAMPLES,
                                preview.request(),
                                preview.welch(),
                                progress -> recording,
                                null,
                                station.place(),
                                UnaryOperator.identity())
                        .startIn(workspace);
                taken.run();
            }
        });
        workspace.dress(dialog, "Open “" + name + "” as a recording").show();
    }

    private void show(RecordingPreview preview) {
        Recording recording = preview.recording();
        Figure spectrum = preview.spectrum();
        ready.set(spectrum == null ? null : preview);
        summary.setText(recording == null ? "The files cannot be read yet." : RecordingNotes.summary(recording));
        notes.setText(Stream.concat(fields.tableNotes().stream(), preview.notes().stream())
                .collect(Collectors.joining("\n")));
        chart.setVisible(spectrum != null);
        if (spectrum != null) {
            chart.setFigure(spectrum);
        }
        if (recording != null) {
            station.offer(recording.where());
            fields.setChannels(recording.channels().stream().map(Channel::name).toList());
        }
        offerCalibrations(
                recording != null && preview.welch().calibrations().isEmpty() ? preview.calibrations() : List.of());
        BadInputException refusal = preview.refusal();
        object(
                refusal != null
                        ? String.valueOf(refusal.getMessage())
                        : recording == null ? "" : StatusRows.firstOf(recording.problems()));
        answers.getChildren().clear();
        if (refusal instanceof FileQuestion question) {
            fields.ask(question.setting());
            question.options().stream().limit(12).forEach(option -> {
                Button button = Controls.button(
                        "recording-answer-" + answers.getChildren().size(),
                        option,
                        "Read the files in this way.",
                        () -> fields.answer(question.setting(), option));
                button.setMnemonicParsing(false);
                answers.getChildren().add(button);
            });
        }
        Controls.show(answers, !answers.getChildren().isEmpty());
    }

    private void offerCalibrations(List<Path> files) {
        Label text = Controls.note(
                "A calibration lies beside the samples. Without one, the receiver’s response shifts the peaks.");
        text.getStyleClass().add("caution");
        text.setPrefWidth(WIDTH);
        offers.getChildren().setAll(text);
        files.stream().limit(MOST_OFFERS).forEach(file -> {
            Button button = Controls.button(
                    "recording-offer-" + offers.getChildren().size(),
                    "Calibrate with " + file.getFileName() + "…",
                    "Shows its curve before it is used.",
                    () -> fields.showTable(file));
            button.setMnemonicParsing(false);
            offers.getChildren().add(button);
        });
        Controls.show(offers, !files.isEmpty());
    }

    private void object(String text) {
        objection.setText(text);
        Controls.show(objection, !text.isEmpty());
    }
}
