package org.schumannlab.ui;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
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
import org.testfx.util.WaitForAsyncUtils;

/** Opens a fresh window for each test, with its own preferences and with file dialogs that the test answers. */
public abstract class WindowDriver extends FxRobot {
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
        release(new KeyCode[0]).release(new MouseButton[0]);
        interact(() -> {
            List<Window> open = new ArrayList<>(Window.getWindows());
            Collections.reverse(open);
            open.forEach(Window::hide);
        });
        WaitForAsyncUtils.checkException();
    }

    protected static <T> T onFx(Callable<T> read) {
        return WaitForAsyncUtils.waitForAsyncFx(60_000, read);
    }

    protected Study study() {
        return onFx(workspace::study);
    }

    protected void change(UnaryOperator<Study> change) {
        interact(() -> workspace.session().change(change));
        settle();
    }

    /** Waits for the condition, which is read on the JavaFX thread. The limit only keeps a broken test from hanging. */
    protected void await(Callable<Boolean> condition) {
        try {
            WaitForAsyncUtils.waitFor(120, TimeUnit.SECONDS, () -> onFx(condition));
        } catch (TimeoutException e) {
            throw new AssertionError("The window never reached the expected state.", e);
        }
    }

    /** Waits until nothing is being computed and the result is laid out. */
    protected void settle() {
        WaitForAsyncUtils.waitForFxEvents();
        await(() -> workspace.service().busy().isEmpty());
        interact(() -> {
            workspace.stage().getScene().getRoot().applyCss();
            workspace.stage().getScene().getRoot().layout();
        });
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
