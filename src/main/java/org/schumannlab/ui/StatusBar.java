package org.schumannlab.ui;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.PauseTransition;
import javafx.animation.Timeline;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import org.schumannlab.figure.common.NumberText;
import org.schumannlab.ui.service.ComputationService;
import org.schumannlab.ui.service.Lane;
import org.schumannlab.ui.state.Session;
import org.schumannlab.ui.state.Workspace;
import org.schumannlab.ui.widget.Controls;

/** What is running, with progress and Cancel; how long it took; and passing messages. */
final class StatusBar extends HBox {
    private static final javafx.util.Duration TICK = javafx.util.Duration.millis(120);

    private final ComputationService service;
    private final Session session;
    private final Label activity = Controls.label("");
    private final ProgressBar bar =
            Controls.described(new ProgressBar(), "progress", "Progress", "The share of the computation that is done.");
    private final Button cancel;
    private final Timeline ticker = new Timeline(new KeyFrame(TICK, event -> showProgress()));
    private List<Lane<?, ?>> started = List.of();

    /** The busy lanes, the one that has run longest first. The bar follows that one, so that short work beside it does not throw it back. */
    private List<Lane<?, ?>> running = List.of();

    StatusBar(Workspace workspace) {
        service = workspace.service();
        session = workspace.session();
        session.onGestureEnd(this::update);
        activity.setId("activity");
        cancel = Controls.button(
                "cancel",
                "Cancel",
                "Stop the computation. What is done stays on show, and is marked if it is out of date.",
                service::cancelAll);
        cancel.getStyleClass().add("small");
        bar.setPrefWidth(160);
        Label notice = Controls.label("");
        notice.setId("notice");
        notice.textProperty().bind(workspace.noticeProperty());
        PauseTransition fade = new PauseTransition(javafx.util.Duration.seconds(12));
        fade.setOnFinished(event -> workspace.noticeProperty().set(""));
        notice.textProperty().addListener((property, before, now) -> {
            if (!now.isEmpty()) {
                fade.playFromStart();
            }
        });
        activity.setMinWidth(USE_PREF_SIZE);
        bar.setMinWidth(USE_PREF_SIZE);
        // Cancel comes first, where the changing text beside it cannot move it.
        getChildren().addAll(cancel, bar, activity, Controls.spacer(), notice);
        getStyleClass().add("status-bar");
        ticker.setCycleCount(Animation.INDEFINITE);
        service.addListener(this::update);
        update();
    }

    private void update() {
        // During a drag the computing time is not shown, since it would only flicker.
        if (session.inGesture() && !bar.isVisible() && service.busy().isEmpty()) {
            ticker.stop();
            return;
        }
        List<Lane<?, ?>> busy = service.busy();
        started = Stream.concat(started.stream(), busy.stream()).distinct().toList();
        running = Stream.concat(running.stream().filter(busy::contains), busy.stream())
                .distinct()
                .toList();
        if (!busy.isEmpty()) {
            ticker.play();
            return;
        }
        ticker.stop();
        Controls.show(bar, false);
        Controls.show(cancel, false);
        activity.setText(summary());
        started = List.of();
    }

    private String summary() {
        if (started.stream().anyMatch(lane -> lane.state() == Lane.State.CANCELLED)) {
            return "Cancelled";
        }
        if (started.stream().anyMatch(lane -> lane.state() == Lane.State.FAILED)) {
            return "No result";
        }
        double seconds = started.stream()
                .filter(lane -> lane.state() == Lane.State.CURRENT)
                .mapToDouble(Lane::seconds)
                .max()
                .orElse(0);
        return seconds == 0
                ? "Ready"
                : "Computed in "
                        + (seconds < 1
                                ? Math.max(1, Math.round(1e3 * seconds)) + " ms"
                                : NumberText.fixed(seconds, 1) + " s");
    }

    private void showProgress() {
        List<Lane<?, ?>> busy = service.busy();
        activity.setText(busy.stream().map(Lane::name).distinct().collect(Collectors.joining(", ", "Computing ", "…")));
        bar.setProgress(running.stream().mapToDouble(Lane::progress).findFirst().orElse(0));
        Controls.show(bar, true);
        Controls.show(cancel, true);
    }
}
