package org.schumannlab.ui.recording;

import java.util.List;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import org.schumannlab.study.recording.RecordedTracks;
import org.schumannlab.ui.service.Lane;
import org.schumannlab.ui.state.Workspace;
import org.schumannlab.ui.widget.Controls;

/** Shows how far a recording's spectra and tracks have come, with a button that stops them. */
final class ProgressRow extends HBox {
    /** The row appears after this many ticks of its timer, since shorter work would end before the row could be read. */
    private static final int PATIENCE_TICKS = 3;

    private final Workspace workspace;
    private final Label text = Controls.label("", "note");
    private final ProgressBar bar = new ProgressBar(0);
    private final Timeline clock = new Timeline(new KeyFrame(javafx.util.Duration.millis(100), event -> tick()));
    private int ticks;

    ProgressRow(Workspace workspace) {
        super(8);
        this.workspace = workspace;
        setId("recording-progress");
        setAlignment(Pos.CENTER_LEFT);
        bar.setPrefWidth(110);
        bar.getStyleClass().add("small");
        text.setMinWidth(USE_PREF_SIZE);
        Button cancel = Controls.button(
                "recording-cancel",
                "Cancel",
                "Stop here. What is done stays on show.",
                () -> busy().forEach(Lane::cancel));
        cancel.getStyleClass().add("small");
        getChildren().addAll(text, bar, cancel);
        setMaxWidth(USE_PREF_SIZE);
        setVisible(false);
        clock.setCycleCount(Animation.INDEFINITE);
        workspace.service().addListener(clock::play);
        clock.play();
    }

    private List<Lane<?, ?>> busy() {
        return workspace.service().busy().stream()
                .filter(lane ->
                        lane.name().equals(SpectraJob.LANE_NAME) || lane.name().equals(RecordedTracks.RESULT.name()))
                .toList();
    }

    private void tick() {
        List<Lane<?, ?>> busy = busy();
        ticks = busy.isEmpty() ? 0 : ticks + 1;
        setVisible(ticks >= PATIENCE_TICKS);
        if (busy.isEmpty()) {
            clock.stop();
        } else {
            Lane<?, ?> lane = busy.stream()
                    .filter(one -> one.name().equals(SpectraJob.LANE_NAME))
                    .findFirst()
                    .orElse(busy.get(0));
            text.setText(lane.name().equals(SpectraJob.LANE_NAME) ? "Spectra" : "Tracks");
            bar.setProgress(lane.progress());
        }
    }
}
