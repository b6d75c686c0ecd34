package org.schumannlab.ui.recording;

import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.text.TextAlignment;
import org.schumannlab.ui.state.Workspace;
import org.schumannlab.ui.widget.Controls;

/** The Recording tab of a study that has no recording. */
final class EmptyRecordingPane extends VBox {
    EmptyRecordingPane(Workspace workspace) {
        super(14);
        Button files = Controls.button(
                "open-recording",
                "Open files…",
                "One file or many, of one channel or several.",
                () -> RecordingActions.chooseFiles(workspace));
        files.getStyleClass().add("accent");
        Button folder = Controls.button(
                "open-recording-folder",
                "Open a folder…",
                "All files of a station, which are put in order of time.",
                () -> RecordingActions.chooseFolder(workspace));
        Button synthetic = Controls.button(
                "try-synthetic-day",
                "Try a synthetic day",
                "Noise with the model’s spectra and polarisation at this study’s station, from a fixed seed. It is not a measurement.",
                () -> RecordingActions.makeSyntheticDay(workspace));
        FlowPane buttons = new FlowPane(8, 8, files, folder, synthetic);
        buttons.setAlignment(Pos.CENTER);
        getChildren()
                .addAll(
                        Controls.label("Drop a station’s recording here", "heading", "drop-title"),
                        centred(
                                Controls.label(
                                        "See its spectrogram, and each resonance’s frequency, Q and level through the day, with the model’s day beside them.")),
                        buttons,
                        centred(
                                Controls.note(
                                        "Files or a folder of WAV, binary, text, .npy or HDF5 samples, or a table of spectra with a time column. The files are only read.")));
        getStyleClass().add("drop-zone");
        setAlignment(Pos.CENTER);
        setMaxSize(560, USE_PREF_SIZE);
        StackPane.setMargin(this, new Insets(16));
    }

    private static Label centred(Label label) {
        label.setWrapText(true);
        label.setMinHeight(USE_PREF_SIZE);
        label.setTextAlignment(TextAlignment.CENTER);
        return label;
    }
}
