package org.schumannlab.ui;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.ForkJoinPool;
import javafx.animation.KeyFrame;
import javafx.animation.PauseTransition;
import javafx.animation.Timeline;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.event.EventType;
import javafx.geometry.Point2D;
import javafx.scene.Scene;
import javafx.scene.image.WritableImage;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.HBox;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.schumannlab.figure.FigureId;
import org.schumannlab.figure.view.FigureView;
import org.schumannlab.io.Samples;
import org.schumannlab.study.Study;
import org.schumannlab.ui.editor.ProfilePane;
import org.schumannlab.ui.spectra.SpectraTab;
import org.schumannlab.ui.state.Workspace;
import org.schumannlab.ui.widget.Controls;
import org.schumannlab.ui.widget.Theme;

/**
 * Drags a sample profile in an editor that is never shown, so that Java has compiled that code before the user's first
 * drag. The editor has a workspace of its own: the user's study, history and caches are not touched.
 */
public final class WarmUp {
    private static final int MOVES = 150;

    /**
     * The warm-up waits for this many frames. Frames are counted, so that even on a slow machine the user's window is
     * painted first.
     */
    private static final int QUIET_FRAMES = 12;

    private static final Duration DELAY = Duration.millis(200);
    private static final Duration PERIOD = Duration.millis(16);
    private static final int WIDTH = 960;
    private static final int HEIGHT = 480;
    private static final double ALTITUDE_KM = 55;
    private static final double SWING_PIXELS = 20;
    private static final List<EventType<?>> ENDING_EVENTS =
            List.of(MouseEvent.MOUSE_PRESSED, KeyEvent.KEY_PRESSED, ScrollEvent.SCROLL, WindowEvent.WINDOW_HIDDEN);

    private final Workspace user;
    private final Timeline moves = new Timeline(new KeyFrame(PERIOD, event -> step()));
    private final EventHandler<Event> ending = event -> end();
    private @Nullable HiddenEditor editor;
    private int quietFrames;
    private boolean begun;
    private boolean ended;

    private WarmUp(Workspace user) {
        this.user = user;
    }

    /** Starts once the window has painted its first spectra. It ends early when the user presses, types or scrolls. */
    public static WarmUp afterFirstSpectra(Workspace user) {
        WarmUp warmUp = new WarmUp(user);
        warmUp.moves.setCycleCount(Timeline.INDEFINITE);
        ENDING_EVENTS.forEach(type -> user.stage().addEventFilter(type, warmUp.ending));
        PauseTransition compiler = new PauseTransition(DELAY);
        compiler.setOnFinished(event -> ForkJoinPool.commonPool().execute(RuntimeSettings::compileWindowCodeQuickly));
        FigureView spectrum =
                user.views().getOrDefault(FigureId.SPECTRUM_H, user.views().get(FigureId.PROFILE));
        if (spectrum != null) {
            spectrum.addRedrawListener(() -> {
                if (!warmUp.begun && !spectrum.figure().series().isEmpty()) {
                    warmUp.begun = true;
                    compiler.play();
                    if (!warmUp.ended) {
                        warmUp.moves.play();
                    }
                }
            });
        }
        return warmUp;
    }

    boolean hasEnded() {
        return ended;
    }

    /** The hidden editor's workspace, while it is in use. */
    @Nullable
    Workspace hiddenWorkspace() {
        return editor == null ? null : editor.workspace;
    }

    private void step() {
        quietFrames = user.service().busy().isEmpty() ? quietFrames + 1 : 0;
        if (quietFrames <= QUIET_FRAMES) {
            return;
        }
        try {
            if (editor == null) {
                editor = new HiddenEditor(user);
            } else if (editor.move() == MOVES) {
                end();
            }
        } catch (RuntimeException e) {
            end();
            throw e;
        }
    }

    private void end() {
        ended = true;
        moves.stop();
        ENDING_EVENTS.forEach(type -> user.stage().removeEventFilter(type, ending));
        if (editor != null) {
            editor.close();
            editor = null;
        }
    }

    private static final class HiddenEditor {
        private final Workspace workspace;
        private final Scene scene;
        private final FigureView chart;
        private final WritableImage image = new WritableImage(WIDTH, HEIGHT);
        private Point2D grip = Point2D.ZERO;
        private int moves;

        HiddenEditor(Workspace user) {
            workspace =
                    new Workspace(new Stage(), Study.of(Samples.load("earth-mean")), user.preferences(), user.files());
            ProfilePane profile = new ProfilePane(workspace);
            profile.setMinWidth(WIDTH / 2.0);
            HBox panes = new HBox(profile, Controls.grow(new SpectraTab(workspace, new SimpleBooleanProperty(true))));
            scene = new Scene(panes, WIDTH, HEIGHT);
            Theme.dress(scene);
            chart = Objects.requireNonNull(workspace.views().get(FigureId.PROFILE));
        }

        /** Renders a frame and moves the pointer, to a new place each time. Returns the number of moves so far. */
        int move() {
            scene.snapshot(image);
            if (moves == 0) {
                grip = chart.localToScene(
                        chart.toPixel(workspace.study().profile().profile().lgSigmaAt(ALTITUDE_KM), ALTITUDE_KM));
                fire(MouseEvent.MOUSE_MOVED, grip);
                fire(MouseEvent.MOUSE_PRESSED, grip);
            }
            moves++;
            fire(
                    MouseEvent.MOUSE_DRAGGED,
                    grip.add(SWING_PIXELS * Math.sin(0.2 * moves), -SWING_PIXELS * moves / MOVES));
            return moves;
        }

        void close() {
            // The service is not shut down, since a timer of the panes may still ask for one result. Idle threads end
            // by themselves.
            workspace.service().cancelAll();
        }

        private void fire(EventType<MouseEvent> type, Point2D at) {
            Event.fireEvent(
                    chart,
                    new MouseEvent(
                            type,
                            at.getX(),
                            at.getY(),
                            0,
                            0,
                            MouseButton.PRIMARY,
                            1,
                            false,
                            false,
                            false,
                            false,
                            true,
                            false,
                            false,
                            true,
                            false,
                            false,
                            null));
        }
    }
}
