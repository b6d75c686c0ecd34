package org.schumannlab.ui.chart;

import java.util.function.BooleanSupplier;
import javafx.animation.PauseTransition;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.schumannlab.ui.service.Lane;
import org.schumannlab.ui.widget.Controls;
import org.schumannlab.ui.widget.LayoutBoundary;

/** Wraps what a lane shows. While that belongs to an earlier study it is faded, and a banner says why. */
public final class ResultPane extends StackPane {
    /** A result that comes sooner than the eye would notice causes no flicker. */
    private static final javafx.util.Duration PATIENCE = javafx.util.Duration.millis(200);

    private final Node content;
    private final Lane<?, ?> lane;
    private final Label reason = Controls.label("");
    private final Button again;
    private final HBox banner;
    private final PauseTransition wait = new PauseTransition(PATIENCE);

    public ResultPane(Node content, Lane<?, ?> lane) {
        this(content, lane, () -> false);
    }

    /** Content that is a draft of the result on its way is not faded, since it has a mark of its own. */
    ResultPane(Node content, Lane<?, ?> lane, BooleanSupplier showsDraft) {
        this.content = content;
        this.lane = lane;
        reason.setWrapText(true);
        again = Controls.button("compute-again", "Compute", "Run the cancelled computation again.", lane::retry);
        banner = Controls.row(reason, again);
        banner.getStyleClass().add("banner");
        banner.setMaxSize(Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);
        reason.setMaxWidth(420);
        banner.maxWidthProperty()
                .bind(Bindings.createDoubleBinding(
                        () -> getWidth() < 560 ? getWidth() - 16 : USE_PREF_SIZE, widthProperty()));
        banner.setVisible(false);
        getChildren().addAll(new LayoutBoundary(content), banner);
        setMinSize(0, 0);
        Controls.grow(this);
        wait.setOnFinished(event -> {
            if (showsDraft.getAsBoolean()) {
                wait.playFromStart();
            } else {
                mark("Out of date. Computing " + lane.name() + "…");
            }
        });
        lane.stateProperty().addListener((property, before, now) -> update());
        // During a drag the lane is never idle, yet its results keep up with the pointer.
        lane.onLaggingResult(seconds -> {
            if (seconds < PATIENCE.toSeconds() || showsDraft.getAsBoolean()) {
                mark("");
                wait.playFromStart();
            }
        });
        update();
    }

    /** Why the content is out of date, or empty. */
    public ObservableValue<String> reasonProperty() {
        return reason.textProperty();
    }

    private void update() {
        wait.stop();
        switch (lane.state()) {
            case RUNNING -> wait.playFromStart();
            case FILLING, CURRENT -> mark("");
            case IDLE -> mark("Out of date.");
            case CANCELLED -> mark("Cancelled. What is shown is out of date or unfinished.");
            case FAILED -> mark(lane.failure());
        }
    }

    private void mark(String why) {
        content.setOpacity(why.isEmpty() ? 1 : 0.4);
        reason.setText(why);
        banner.setVisible(!why.isEmpty());
        banner.pseudoClassStateChanged(atlantafx.base.theme.Styles.STATE_DANGER, lane.state() == Lane.State.FAILED);
        Controls.show(again, lane.state() == Lane.State.CANCELLED);
    }
}
