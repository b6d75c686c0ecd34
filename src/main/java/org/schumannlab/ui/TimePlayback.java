package org.schumannlab.ui;

import java.time.LocalTime;
import java.util.List;
import javafx.animation.PauseTransition;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.stage.Modality;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.schumannlab.study.Study;
import org.schumannlab.ui.service.ComputationService;
import org.schumannlab.ui.service.Lane;
import org.schumannlab.ui.state.Session;
import org.schumannlab.ui.state.Workspace;

/**
 * Moves the time of day on, round and round the same date, as one undo step. Each move waits for the results of the
 * last. Any other change of the study stops it, and so does a dialog, or a computation that fails or is cancelled.
 */
final class TimePlayback {

    static final int STEP_MINUTES = 10;

    /** A result stays on show for as long as it took to compute, within these limits. */
    private static final double LEAST_MILLIS = 60;

    private static final double MOST_MILLIS = 500;

    private final Session session;
    private final ComputationService service;
    private final BooleanProperty playing = new SimpleBooleanProperty();
    private final PauseTransition pause = new PauseTransition();

    /** The study as the last move left it; null before the first. */
    private @Nullable Study moved;

    private List<Lane<?, ?>> awaited = List.of();

    TimePlayback(Workspace workspace) {
        session = workspace.session();
        service = workspace.service();
        pause.setOnFinished(event -> move());
        playing.addListener((property, before, now) -> {
            pause.stop();
            moved = null;
            awaited = List.of();
            if (now) {
                move();
            }
        });
        session.watch(study -> {
            if (!study.equals(moved)) {
                playing.set(false);
            }
        });
        service.addListener(this::followWork);
        workspace.stage().showingProperty().addListener((property, before, now) -> playing.set(false));
    }

    BooleanProperty playingProperty() {
        return playing;
    }

    private void move() {
        if (session.inGesture() || dialogIsOpen()) {
            playing.set(false);
            return;
        }
        boolean first = moved == null;
        LocalTime time = TimeBar.utc(session.study()).toLocalTime();
        Study next = TimeBar.atTimeOfDay(session.study(), time.plusMinutes(STEP_MINUTES));
        moved = next;
        if (first) {
            session.set(next);
        } else {
            session.amend(next);
        }
        awaited = service.busy();
        if (awaited.isEmpty()) {
            moveAfter(0);
        }
    }

    /** Whether a dialog is open. The time must not move then, since a dialog works on the study as it was when it opened. */
    private static boolean dialogIsOpen() {
        return Window.getWindows().stream()
                .anyMatch(window -> window instanceof Stage stage && stage.getModality() != Modality.NONE);
    }

    private void followWork() {
        if (awaited.stream()
                .anyMatch(lane -> lane.state() == Lane.State.CANCELLED || lane.state() == Lane.State.FAILED)) {
            playing.set(false);
        } else if (!awaited.isEmpty() && awaited.stream().noneMatch(Lane::isBusy)) {
            double seconds = awaited.stream().mapToDouble(Lane::seconds).max().orElse(0);
            awaited = List.of();
            moveAfter(1e3 * seconds);
        }
    }

    private void moveAfter(double millis) {
        pause.setDuration(Duration.millis(Math.max(LEAST_MILLIS, Math.min(MOST_MILLIS, millis))));
        pause.playFromStart();
    }
}
