package org.schumannlab.ui.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.schumannlab.figure.FigureId.RECORDING_SPECTROGRAM;
import static org.schumannlab.figure.FigureId.RECORDING_TRACE;
import static org.schumannlab.figure.recording.RecordedTraceTest.SPIKE_HOURS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.geometry.VerticalDirection;
import javafx.scene.image.Image;
import javafx.scene.input.MouseButton;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.Test;
import org.schumannlab.figure.recording.RecordedTraceTest;
import org.schumannlab.figure.spec.Range;
import org.schumannlab.figure.view.FigureView;
import org.schumannlab.study.Study;
import org.schumannlab.ui.WindowDriver;
import org.testfx.util.WaitForAsyncUtils;

class TraceViewTest extends WindowDriver {
    private void open(Study study) {
        change(old -> study);
        clickOn("#tab-recording").clickOn("#view-recording-trace");
        drawn();
    }

    /** The spectrogram is laid out, then the trace is read, and then it is drawn. */
    private void drawn() {
        for (int round = 0; round < 3; round++) {
            settle();
            WaitForAsyncUtils.waitForFxEvents();
        }
    }

    private FigureView chart() {
        return lookup("#recording-trace").query();
    }

    private Bounds plot() {
        FigureView chart = chart();
        return onFx(() -> {
            Rectangle2D plot = chart.plotBounds();
            return chart.localToScreen(
                    new BoundingBox(plot.getMinX(), plot.getMinY(), plot.getWidth(), plot.getHeight()));
        });
    }

    /** The place on the trace that stands over this time of the spectrogram. */
    private Point2D onTrace(double hours) {
        return new Point2D(at(RECORDING_SPECTROGRAM, hours, 10).getX(), plot().getCenterY());
    }

    /** Whether the line is drawn at this time, and at this share of the plot's height from its top. */
    private boolean isInked(double hours, double share) {
        FigureView chart = chart();
        Image image = onFx(() -> chart.getScene().snapshot(null));
        Point2D onScreen = new Point2D(onTrace(hours).getX(), plot().getMinY() + share * plot().getHeight());
        Point2D point = onFx(() -> chart.localToScene(chart.screenToLocal(onScreen)));
        int x = (int) point.getX();
        return IntStream.rangeClosed(x - 1, x + 1).anyMatch(column -> {
            Color colour = image.getPixelReader().getColor(column, (int) point.getY());
            return colour.getBlue() - colour.getRed() > 0.12;
        });
    }

    private Range span() {
        return figure(RECORDING_SPECTROGRAM).x().range();
    }

    @Test
    void theSpikeStandsOverItsTimeInTheSpectrogramAtEveryZoom() throws IOException {
        open(RecordedTraceTest.example(folder));
        assertThat(figure(RECORDING_TRACE).note()).startsWith("Segments left out: 2 clipped, 60 with missing samples");
        assertThat(isInked(4.5, 0.9)).isTrue();
        assertThat(isInked(4.5, 0.3)).isFalse();
        assertThat(isInked(4.71, 0.9)).as("the gap").isFalse();
        while (span().span() * 3600 > 1) {
            assertThat(plot().getMinX()).isCloseTo(onTrace(span().min()).getX(), within(0.5));
            assertThat(plot().getMaxX()).isCloseTo(onTrace(span().max()).getX(), within(0.5));
            assertThat(isInked(SPIKE_HOURS, 0.1)).as("the spike in %s", span()).isTrue();
            pull(onTrace(SPIKE_HOURS).subtract(20, 0), onTrace(SPIKE_HOURS).add(30, 0));
            drawn();
        }
        assertThat(figure(RECORDING_TRACE).series().get(0).name()).isEqualTo("Every sample");
        moveTo(at(RECORDING_TRACE, SPIKE_HOURS, 20));
        assertThat(onFx(() -> chart().lookup(".figure-read-out").getAccessibleText()))
                .contains("04:15:00.000", ": 20");

        doubleClickOn(onTrace(SPIKE_HOURS));
        drawn();
        assertThat(figure(RECORDING_TRACE).x().range().span()).isCloseTo(1, within(1e-9));
    }

    @Test
    void theWheelZoomsTheTimeAloneAboutThePointerAndTheRightButtonPans() throws IOException {
        open(RecordedTraceTest.example(folder));
        Point2D pointer = onTrace(SPIKE_HOURS);
        moveTo(pointer).scroll(20, VerticalDirection.UP);
        drawn();
        // The robot turns the wheel by one pixel at a time, and every chart zooms by 10% for 20 pixels.
        assertThat(Math.abs(Math.log(span().span()))).isCloseTo(-Math.log(0.9), within(0.004));
        assertThat(onTrace(SPIKE_HOURS).getX()).isCloseTo(pointer.getX(), within(2.0));
        assertThat(study().chart(RECORDING_TRACE.key()).y().zoom()).isNull();
        interact(chart()::resetZoom);
        drawn();
        assertThat(figure(RECORDING_TRACE).x().range().span()).isCloseTo(1, within(1e-9));

        press(MouseButton.SECONDARY)
                .moveTo(pointer.add(50, 0))
                .moveTo(pointer.add(100, 0))
                .release(MouseButton.SECONDARY);
        drawn();
        assertThat(onTrace(SPIKE_HOURS).getX()).isCloseTo(pointer.getX() + 100, within(2.0));
    }

    @Test
    void aMissingFileIsNamedAndTheSpectrogramStays() throws IOException {
        Study study = RecordedTraceTest.example(folder);
        Path away = Files.move(folder.resolve("coil.bin"), folder.resolve("away.bin"));
        open(study);
        assertThat(figure(RECORDING_TRACE).note()).contains("The samples cannot be read.", "coil.bin");
        assertThat(figure(RECORDING_SPECTROGRAM).heatMap()).isNotNull();

        Files.move(away, folder.resolve("coil.bin"));
        clickOn("#view-recording-day").clickOn("#view-recording-trace");
        drawn();
        assertThat(figure(RECORDING_TRACE).series()).hasSize(1);
    }

    @Test
    void theSyntheticDayIsLabelledAndIsOneUndoStep() {
        Study before = study();
        clickOn("#tab-recording").clickOn("#try-synthetic-day");
        await(() -> workspace.study().recording() != null);
        interact(workspace.service()::cancelAll);
        WaitForAsyncUtils.waitForFxEvents();
        assertThat(study().isDayNight()).isTrue();
        assertThat(study().recorded().hasTrace()).isTrue();
        assertThat(textOf("recording-summary")).startsWith("Synthetic day, not measured");
        interact(workspace.session()::undo);
        assertThat(study()).isEqualTo(before);
    }
}
