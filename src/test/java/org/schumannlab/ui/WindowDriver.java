package org.schumannlab.ui;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.geometry.VerticalDirection;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Labeled;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.schumannlab.figure.FigureId;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.figure.view.FigureView;
import org.schumannlab.io.Samples;
import org.schumannlab.study.Study;
import org.schumannlab.ui.state.FilePicker;
import org.schumannlab.ui.state.Preferences;
import org.schumannlab.ui.state.Workspace;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.robot.Motion;
import org.testfx.robot.MouseRobot;
import org.testfx.service.query.PointQuery;
import org.testfx.util.WaitForAsyncUtils;

/** Opens a fresh window for each test, with its own preferences and with file dialogs that the test answers. */
@Tag("slow")
public abstract class WindowDriver extends FxRobot {
    /** This limit only keeps a broken test from hanging. */
    private static final long PATIENCE_SECONDS = 300;

    static {
        // By default, the robot moves the pointer in up to 200 steps, and sleeps after each character.
        System.setProperty("testfx.robot.move_max_count", "8");
        System.setProperty("testfx.robot.write_sleep", "0");
    }

    @TempDir
    protected Path folder;

    protected Workspace workspace;
    protected MainWindow window;

    /** The answers to the next file dialogs. With none left, the dialog counts as cancelled. */
    protected final Queue<Path> picks = new ConcurrentLinkedQueue<>();

    private final FilePicker picker = new FilePicker() {
        @Override
        public Optional<Path> open(Window owner, String purpose, String title, FileChooser.ExtensionFilter... filters) {
            return Optional.ofNullable(picks.poll());
        }

        @Override
        public Optional<Path> save(
                Window owner, String purpose, String title, String name, FileChooser.ExtensionFilter filter) {
            return Optional.ofNullable(picks.poll());
        }
    };

    @BeforeEach
    protected void openWindow() throws Exception {
        FxToolkit.registerPrimaryStage();
        onFx(() -> {
            Stage stage = new Stage();
            workspace = new Workspace(
                    stage, Study.of(Samples.load("earth-mean")), new Preferences(folder.resolve("home")), picker);
            window = new MainWindow(workspace);
            stage.setX(0);
            stage.setY(0);
            stage.setWidth(1280);
            stage.setHeight(720);
            stage.show();
            stage.requestFocus();
            return stage;
        });
        targetWindow(workspace.stage());
        settle();
    }

    @AfterEach
    protected void closeWindows() throws Throwable {
        robotContext().getKeyboardRobot().releaseNoWait();
        robotContext().getMouseRobot().releaseNoWait();
        interact(() -> {
            List<Window> open = new ArrayList<>(Window.getWindows());
            Collections.reverse(open);
            open.forEach(Window::hide);
        });
        WaitForAsyncUtils.checkException();
    }

    protected static <T> T onFx(Callable<T> read) {
        return WaitForAsyncUtils.waitForAsyncFx(TimeUnit.SECONDS.toMillis(PATIENCE_SECONDS), read);
    }

    /** Runs the action on the JavaFX thread, and waits for the next frame. TestFX would sleep for a fixed time. */
    @Override
    public FxRobot interact(Runnable action) {
        return interact(Executors.callable(action));
    }

    @Override
    public <T> FxRobot interact(Callable<T> action) {
        WaitForAsyncUtils.waitFor(WaitForAsyncUtils.asyncFx(action));
        awaitFrame();
        return this;
    }

    /** Sends both clicks at once. TestFX waits between them, and on a busy machine they would count as two. */
    @Override
    public FxRobot doubleClickOn(PointQuery point, Motion motion, MouseButton... buttons) {
        moveTo(point, motion);
        return atOnce(2, mouse -> {
            mouse.pressNoWait(buttons);
            mouse.releaseNoWait(buttons);
        });
    }

    /** Sends all notches at once, since a pause between two of them would end the wheel's gesture. */
    @Override
    public FxRobot scroll(int notches, VerticalDirection direction) {
        return atOnce(notches, mouse -> mouse.scrollNoWait(direction == VerticalDirection.UP ? -1 : 1));
    }

    private FxRobot atOnce(int times, Consumer<MouseRobot> action) {
        interact(() -> IntStream.range(0, times)
                .forEach(i -> action.accept(robotContext().getMouseRobot())));
        awaitFrame();
        return this;
    }

    /** Waits until JavaFX has handled the events that are due, and has styled and laid out every window. */
    protected static void awaitFrame() {
        CompletableFuture<Boolean> done = new CompletableFuture<>();
        Platform.runLater(() -> new AnimationTimer() {
            @Override
            public void handle(long now) {
                // Timers run at the start of a frame, so this task runs after the frame's layout.
                Platform.runLater(() -> done.complete(true));
                stop();
            }
        }.start());
        done.orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join();
    }

    protected Study study() {
        return onFx(workspace::study);
    }

    protected void change(UnaryOperator<Study> change) {
        interact(() -> workspace.session().change(change));
        settle();
    }

    /** Waits for the condition, which is read on the JavaFX thread. */
    protected void await(Callable<Boolean> condition) {
        try {
            WaitForAsyncUtils.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS, () -> onFx(condition));
        } catch (TimeoutException e) {
            throw new AssertionError("The window never reached the expected state.", e);
        }
    }

    /** Waits until nothing is being computed and the result is laid out. */
    protected void settle() {
        // A layout can start more work, as when a chart comes into view. Wrapped text takes a second frame.
        do {
            await(this::isIdle);
            awaitFrame();
            awaitFrame();
        } while (!onFx(this::isIdle));
    }

    private boolean isIdle() {
        return workspace.service().busy().isEmpty();
    }

    protected Figure figure(FigureId id) {
        return onFx(() -> workspace.views().get(id).figure());
    }

    /** The y values of the topmost series. */
    protected double[] curve(FigureId id) {
        List<Series> all = figure(id).series();
        Series series = all.get(all.size() - 1);
        return IntStream.range(0, series.size()).mapToDouble(series::y).toArray();
    }

    /** The screen position of a data point. */
    protected Point2D at(FigureId id, double x, double y) {
        return onFx(() -> {
            FigureView view = workspace.views().get(id);
            return view.localToScreen(view.toPixel(x, y));
        });
    }

    /** Drags in several moves, as a hand does. */
    protected void pull(Point2D from, Point2D to) {
        moveTo(from)
                .press(MouseButton.PRIMARY)
                .moveTo(from.midpoint(to))
                .moveTo(to)
                .release(MouseButton.PRIMARY);
        settle();
    }

    /** Replaces a field's text and presses Enter, or Tab in a dialog, which Enter would close. */
    protected void enter(String id, String text) {
        TextField field = lookup("#" + id).query();
        boolean inDialog = field.getScene().getRoot() instanceof DialogPane;
        clickOn(field).interact(() -> field.setText(text)).type(inDialog ? KeyCode.TAB : KeyCode.ENTER);
    }

    protected String textOf(String id) {
        return onFx(() -> lookup("#" + id).<Labeled>query().getText());
    }
}
