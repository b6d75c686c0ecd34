package org.schumannlab.ui.recording;

import java.time.Instant;
import java.util.List;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.shape.Rectangle;
import org.schumannlab.figure.recording.RecordingAxis;
import org.schumannlab.figure.spec.Range;
import org.schumannlab.figure.view.FigureView;
import org.schumannlab.recording.Spectrogram;
import org.schumannlab.study.recording.Recorded;
import org.schumannlab.study.recording.RecordingView;
import org.schumannlab.ui.state.Workspace;

/** Selects intervals on a chart against time: one by a click, several by a drag. With Shift, a drag zooms as on any chart. */
final class IntervalPicker {
    private final Workspace workspace;
    private final FigureView view;
    private final Rectangle mark = new Rectangle();

    /** The pixel at which the drag began, or NaN if there is no drag. */
    private double fromPixel = Double.NaN;

    private IntervalPicker(Workspace workspace, FigureView view) {
        this.workspace = workspace;
        this.view = view;
    }

    static void install(Workspace workspace, FigureView view) {
        new IntervalPicker(workspace, view).install();
    }

    private void install() {
        mark.getStyleClass().add("selected-span");
        mark.setManaged(false);
        mark.setVisible(false);
        view.overlay().getChildren().add(mark);
        view.addEventFilter(MouseEvent.MOUSE_PRESSED, this::press);
        view.addEventFilter(MouseEvent.MOUSE_DRAGGED, event -> {
            if (!Double.isNaN(fromPixel)) {
                place(fromPixel, event.getX());
            }
        });
        view.addEventFilter(MouseEvent.MOUSE_RELEASED, this::release);
        view.addEventFilter(KeyEvent.KEY_PRESSED, this::step);
        view.addRedrawListener(this::markSelection);
        RecordingActions.watch(workspace, Recorded::view, changed -> markSelection());
    }

    private void press(MouseEvent event) {
        view.setBoxZoomEnabled(event.isShiftDown());
        if (event.getButton() == MouseButton.PRIMARY
                && !event.isShiftDown()
                && view.plotBounds().contains(event.getX(), event.getY())) {
            fromPixel = event.getX();
            view.requestFocus();
        }
    }

    private void release(MouseEvent event) {
        if (Double.isNaN(fromPixel) || workspace.study().recording() == null) {
            return;
        }
        double from = hours(Math.min(fromPixel, event.getX()));
        double to = hours(Math.max(fromPixel, event.getX()));
        fromPixel = Double.NaN;
        RecordingAxis axis = RecordingAxis.of(workspace.study());
        List<Instant> touched = times().stream()
                .filter(time -> {
                    Range cover = axis.cover(time, time);
                    return cover.max() > from && cover.min() <= to;
                })
                .toList();
        if (touched.isEmpty()) {
            workspace.tell("The recording has a gap there.");
        } else {
            select(touched.get(0), touched.get(touched.size() - 1));
        }
        markSelection();
    }

    /** Moves the selection by one interval for an arrow key. */
    private void step(KeyEvent event) {
        int step = event.getCode() == KeyCode.RIGHT ? 1 : event.getCode() == KeyCode.LEFT ? -1 : 0;
        if (step == 0 || workspace.study().recording() == null) {
            return;
        }
        event.consume();
        List<Instant> times = times();
        RecordingView.Span span = workspace.study().recorded().view().selected();
        int first = span == null ? 0 : times.indexOf(span.first()) + step;
        int last = span == null ? 0 : times.indexOf(span.last()) + step;
        if (first >= 0 && first <= last && last < times.size()) {
            select(times.get(first), times.get(last));
        }
    }

    private List<Instant> times() {
        return workspace.study().recorded().shown().spectrogram().slices().stream()
                .map(Spectrogram.Slice::time)
                .distinct()
                .toList();
    }

    private void select(Instant first, Instant last) {
        RecordingActions.changeView(workspace, old -> old.withSelected(new RecordingView.Span(first, last)));
    }

    private void markSelection() {
        if (!Double.isNaN(fromPixel)) {
            return;
        }
        Recorded recorded = workspace.study().recording();
        RecordingView.Span span = recorded == null ? null : recorded.view().selected();
        mark.setVisible(false);
        if (span != null && view.getWidth() > 0) {
            Range cover = RecordingAxis.of(workspace.study()).cover(span.first(), span.last());
            place(
                    view.toPixel(cover.min(), 1).getX(),
                    view.toPixel(cover.max(), 1).getX());
        }
    }

    private void place(double one, double other) {
        double left = inPlot(Math.min(one, other));
        double right = inPlot(Math.max(one, other));
        mark.setX(left);
        mark.setWidth(right - left);
        mark.setY(view.plotBounds().getMinY());
        mark.setHeight(view.plotBounds().getHeight());
        mark.setVisible(right > left);
    }

    private double hours(double pixel) {
        return view.toData(inPlot(pixel), 0).getX();
    }

    private double inPlot(double pixel) {
        return Math.max(view.plotBounds().getMinX(), Math.min(view.plotBounds().getMaxX(), pixel));
    }
}
