package org.schumannlab.bench;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.javafx.tk.RenderJob;
import com.sun.javafx.tk.Toolkit;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.input.MouseEvent;
import javafx.stage.Stage;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.schumannlab.Progress;
import org.schumannlab.figure.FigureId;
import org.schumannlab.figure.view.FigureView;
import org.schumannlab.globe.CavityKind;
import org.schumannlab.io.Samples;
import org.schumannlab.noise.Sources;
import org.schumannlab.study.Analyses;
import org.schumannlab.study.CavityKinds;
import org.schumannlab.study.Study;
import org.schumannlab.study.spectra.LiveSpectra;
import org.schumannlab.ui.MainWindow;
import org.schumannlab.ui.RuntimeSettings;
import org.schumannlab.ui.WarmUp;
import org.schumannlab.ui.state.NativeFilePicker;
import org.schumannlab.ui.state.Preferences;
import org.schumannlab.ui.state.Workspace;

/**
 * Drags the profile in a real window with 60 pointer moves a second. For each move it times how long it takes until the
 * spectra of that move, or of a later one, have been rendered. With the argument {@code magnetised}, it times the drafts of three
 * storms in that cavity.
 */
public final class DragLatency {
    private static final int WARM_UP_MOVES = 600;
    private static final int MOVES = 1200;
    private static final int SWING_PIXELS = 40;
    private static final long PERIOD_NANOS = 1_000_000_000 / 60;

    private record Edit(int move, long nanos, Study study) {}

    private record Frame(double power, long drawnNanos, long renderedNanos) {}

    private final long[] sent = new long[WARM_UP_MOVES + MOVES + 240];
    private final Map<Integer, Integer> moveAtPixel = new ConcurrentHashMap<>();
    private final List<Edit> edits = Collections.synchronizedList(new ArrayList<>());
    private final List<Frame> frames = Collections.synchronizedList(new ArrayList<>());
    private final Study first;
    private Workspace workspace;
    private int handledMove;

    private DragLatency(Study first) {
        this.first = first;
    }

    public static void main(String[] args) throws Exception {
        System.setProperty("prism.order", "sw");
        Study plain = Study.of(Samples.load("earth-mean"));
        DragLatency run = new DragLatency(args.length == 0 ? plain : inCavity(plain, CavityKinds.named(args[0])));
        Preferences preferences = new Preferences(Files.createTempDirectory("latency"));
        RuntimeSettings.startJavaFx(() -> run.open(preferences));
        Thread.sleep(args.length == 0 ? 5000 : 12_000);
        run.drag(CompletableFuture.supplyAsync(run::grip, Platform::runLater).get());
        run.report();
        System.exit(0);
    }

    private static Study inCavity(Study study, CavityKind kind) {
        return CavityKinds.turnedTo(
                        study,
                        kind,
                        kind.sampleIds().stream().map(Samples::load).toList())
                .withSources(Sources.NONE.withRegions(Sources.TROPICAL_EXAMPLE));
    }

    private void open(Preferences preferences) {
        preferences.put("window.width", 1280);
        preferences.put("window.height", 720);
        Stage stage = new Stage();
        workspace = new Workspace(stage, first, preferences, new NativeFilePicker(preferences));
        new MainWindow(workspace);
        stage.addEventFilter(
                MouseEvent.MOUSE_DRAGGED, event -> handledMove = moveAtPixel.getOrDefault((int) event.getScreenX(), 0));
        workspace.session().watch(study -> edits.add(new Edit(handledMove, System.nanoTime(), study)));
        FigureView view = workspace.views().get(FigureId.SPECTRUM_H);
        view.addRedrawListener(() -> view.figure().series().stream().limit(1).forEach(line -> {
            long drawn = System.nanoTime();
            // This job queues behind the painting of the present frame.
            Platform.runLater(() -> Toolkit.getToolkit()
                    .addRenderJob(new RenderJob(() -> frames.add(new Frame(line.y(0), drawn, System.nanoTime()))))
                    .isDone());
        }));
        WarmUp.afterFirstSpectra(workspace);
        stage.show();
    }

    private Point2D grip() {
        FigureView view = workspace.views().get(FigureId.PROFILE);
        return view.localToScreen(
                view.toPixel(workspace.study().profile().profile().lgSigmaAt(55), 55));
    }

    /** The pointer drifts upwards as it swings, so that no profile comes twice while it is still remembered. */
    private void drag(Point2D from) throws java.awt.AWTException {
        java.awt.Robot robot = new java.awt.Robot();
        robot.mouseMove((int) from.getX(), (int) from.getY());
        robot.mousePress(java.awt.event.InputEvent.BUTTON1_DOWN_MASK);
        long start = System.nanoTime();
        for (int move = 0; move < sent.length; move++) {
            java.util.concurrent.locks.LockSupport.parkNanos(start + move * PERIOD_NANOS - System.nanoTime());
            int x = (int) from.getX() + Math.abs(move % (2 * SWING_PIXELS) - SWING_PIXELS) - SWING_PIXELS / 2;
            moveAtPixel.put(x, move);
            sent[move] = System.nanoTime();
            robot.mouseMove(x, (int) from.getY() - move / SWING_PIXELS % 20);
        }
        robot.mouseRelease(java.awt.event.InputEvent.BUTTON1_DOWN_MASK);
        robot.delay(500);
    }

    private void report() {
        IdentityHashMap<Edit, Double> powers = new IdentityHashMap<>();

        double[] latencies = new double[sent.length];
        int answered = 0;
        Frame last = new Frame(0, 0, 0);
        for (Frame frame : List.copyOf(frames)) {
            if (frame.power() == last.power()
                    || frame.drawnNanos() > sent[sent.length - 1]
                    || frame.drawnNanos() < sent[0]) {
                continue;
            }
            // A result is begun about when the one before is drawn. The search starts there, so that few spectra are
            // computed again.
            long begun = last.drawnNanos();
            int shown = edits.stream()
                    .filter(edit -> edit.nanos() < frame.drawnNanos())
                    .sorted(Comparator.comparingLong(edit -> Math.abs(edit.nanos() - begun)))
                    .limit(8)
                    .filter(edit -> powers.computeIfAbsent(edit, DragLatency::power) == frame.power())
                    .mapToInt(Edit::move)
                    .findFirst()
                    .orElse(-1);
            last = frame;
            for (; answered <= shown; answered++) {
                latencies[answered] = (frame.renderedNanos() - sent[answered]) / 1e6;
            }
        }
        assertThat(answered).as("moves that reached the screen").isGreaterThanOrEqualTo(WARM_UP_MOVES + MOVES);
        print("First 10 s", Arrays.copyOf(latencies, WARM_UP_MOVES));
        print("Next 20 s", Arrays.copyOfRange(latencies, WARM_UP_MOVES, WARM_UP_MOVES + MOVES));
        System.out.printf(Locale.ROOT, "%.0f frames a second%n", frames.size() * 60.0 / sent.length);
    }

    private static double power(Edit edit) {
        Study study = edit.study();
        return new Analyses()
                .get(LiveSpectra.RESULT.inputs(study).duringDrag().orElseThrow(), Progress.NONE)
                .current()
                .power(study.magnetic())[0];
    }

    private static void print(String part, double[] latencies) {
        System.out.printf(
                Locale.ROOT,
                "%s: median %.0f ms, 95th percentile %.0f ms%n",
                part,
                new Percentile().evaluate(latencies, 50),
                new Percentile().evaluate(latencies, 95));
    }
}
