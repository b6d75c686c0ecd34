package org.schumannlab.ui.recording;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.schumannlab.study.recording.Recorded;
import org.schumannlab.ui.service.Lane;
import org.schumannlab.ui.state.BackgroundTasks;
import org.schumannlab.ui.state.Workspace;
import org.schumannlab.ui.widget.Controls;

/** The rows above a recording's charts. Each is there only while it has something to say. */
final class StatusRows extends VBox {
    private final Workspace workspace;

    StatusRows(Workspace workspace, ObservableValue<Boolean> shown) {
        this.workspace = workspace;
        getChildren().addAll(missingFiles(shown), problems());
    }

    /** The first sentence, with the number of the others; empty if there is none. */
    static String firstOf(List<String> problems) {
        return problems.isEmpty()
                ? ""
                : problems.get(0) + (problems.size() == 1 ? "" : " (And " + (problems.size() - 1) + " more.)");
    }

    private Node problems() {
        Label text = Controls.note("");
        text.setId("recording-problems");
        HBox row = row(
                text,
                Controls.button(
                        "recording-details",
                        "Details…",
                        "All that was read, assumed and passed over.",
                        () -> RecordingNotes.show(workspace)));
        Button hide = Controls.button(
                "recording-hide",
                "Hide",
                "These stay under More, with all that was read and assumed.",
                () -> Controls.show(row, false));
        hide.getStyleClass().add("small");
        row.getChildren().add(hide);
        RecordingActions.watch(
                workspace,
                recorded -> recorded.spectra().isFilling()
                        ? ""
                        : firstOf(recorded.spectra().problems()),
                problem -> {
                    text.setText(problem);
                    Controls.show(row, !problem.isEmpty());
                });
        return row;
    }

    private Node missingFiles(ObservableValue<Boolean> shown) {
        Label text = Controls.note("");
        text.setId("recording-missing");
        HBox row = row(
                text,
                Controls.button(
                        "recording-find", "Find…", "Choose the folder that now holds the recording.", this::find));
        Lane<List<Path>, List<Path>> lane = workspace
                .service()
                .lane(
                        "the list of files",
                        (paths, progress, partial) -> paths.stream()
                                .filter(path -> !Files.exists(path))
                                .toList(),
                        missing -> {
                            text.setText(
                                    missing.isEmpty()
                                            ? ""
                                            : RecordingActions.nameOf(missing)
                                                    + " cannot be found. The results are kept in the study; the trace and new spectra need the files.");
                            Controls.show(row, !missing.isEmpty());
                        });
        workspace
                .session()
                .watch(
                        study -> study.recording() != null && study.recorded().origin() == Recorded.Origin.SAMPLES
                                ? study.recorded().request().paths()
                                : List.<Path>of(),
                        lane::request);
        // Files may go or come back while the user is elsewhere.
        shown.addListener((property, before, now) -> lane.refresh());
        workspace.stage().focusedProperty().addListener((property, before, now) -> {
            if (now && shown.getValue()) {
                lane.refresh();
            }
        });
        return row;
    }

    private void find() {
        Recorded recorded = workspace.study().recorded();
        workspace
                .files()
                .folder(workspace.stage(), RecordingActions.PURPOSE, "Find " + recorded.name())
                .ifPresent(folder -> BackgroundTasks.start(
                        workspace,
                        "the list of files",
                        progress -> MovedFiles.find(recorded, folder, progress),
                        moved -> {
                            workspace
                                    .session()
                                    .change(study -> study.recording() == null
                                            ? study
                                            : study.withRecorded(old -> old.withPaths(moved)));
                            workspace.tell("Found the recording.");
                        },
                        BackgroundTasks.alert(workspace, "The recording was not found")));
    }

    private static HBox row(Label text, Button button) {
        button.getStyleClass().add("small");
        HBox row = Controls.row(text, Controls.spacer(), button);
        row.getStyleClass().add("side-row");
        Controls.show(row, false);
        return row;
    }
}
