package org.schumannlab.ui.recording.trace;

import java.util.List;
import java.util.Locale;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.geometry.Point2D;
import javafx.geometry.Pos;
import javafx.geometry.Rectangle2D;
import javafx.scene.AccessibleRole;
import javafx.scene.control.Label;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;
import org.schumannlab.Numbers;
import org.schumannlab.figure.layout.Ranges;
import org.schumannlab.figure.recording.RecordedTrace;
import org.schumannlab.figure.recording.TraceFigure;
import org.schumannlab.figure.spec.Range;
import org.schumannlab.figure.surface.CanvasSurface;
import org.schumannlab.figure.view.FigureView;
import org.schumannlab.recording.LeftOut;
import org.schumannlab.recording.Trace;
import org.schumannlab.ui.service.Lane;
import org.schumannlab.ui.state.Workspace;
import org.schumannlab.ui.widget.Controls;

/**
 * The trace of one channel, in a column with a figure whose x axis is hours from a midnight. The two share their span of
 * time and the sides of their plots. Samples are read in the background; until they come, those at hand are stretched.
 */
public final class TracePane extends VBox {
    private static final double HOUR = 3600;

    /** The zoom stops at this many samples. */
    private static final int LEAST_SAMPLES = 8;

    /** The width of the upright axis changes in steps of this many pixels, so that the plots seldom move during a zoom. */
    private static final double AXIS_STEP = 16;

    private static final double LEAST_AXIS = 64;

    private record Request(RecordedTrace source, int changes, Range seconds) {}

    private final FigureView leader;
    private final ObservableValue<Boolean> shown;
    private final TraceChart chart;
    private final Lane<Request, Trace> lane;
    private final Label what = Controls.label("", "trace-legend");
    private final Label marked = Controls.label("", "trace-legend");
    private final Label readOut = Controls.label("", "trace-legend", "trace-read-out");
    private final Rectangle swatch = new Rectangle(10, 10);
    private final FlowPane header = new FlowPane(14, 0, what, marked);
    private @Nullable RecordedTrace source;
    private @Nullable Trace trace;
    private int changes;
    private List<LeftOut> leftOut = List.of();

    public TracePane(Workspace workspace, FigureView leader, ObservableValue<Boolean> shown) {
        this.leader = leader;
        this.shown = shown;
        chart = new TraceChart(
                this::zoom,
                width -> leader.setLeastLeft(Math.max(LEAST_AXIS, AXIS_STEP * Math.ceil(width / AXIS_STEP))));
        lane = workspace
                .service()
                .lane(
                        "the trace",
                        (request, progress, partial) ->
                                request.source.read(request.seconds, workspace.analyses(), progress, partial),
                        read -> {
                            trace = read;
                            draw();
                        });
        setId("trace");
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        getStylesheets().addAll(chart.getStylesheets());
        what.setId("trace-what");
        marked.setId("trace-left-out");
        marked.setGraphic(swatch);
        readOut.setId("trace-read-out");
        readOut.setMouseTransparent(true);
        readOut.visibleProperty().bind(readOut.textProperty().isNotEmpty());
        StackPane.setAlignment(readOut, Pos.TOP_RIGHT);
        // A message that is longer than the row ends in an ellipsis.
        what.maxWidthProperty().bind(widthProperty().subtract(2 * LEAST_AXIS));
        header.setMinWidth(0);
        getChildren().addAll(header, Controls.grow(new StackPane(chart, readOut)));
        setMinSize(0, 0);

        chart.addEventFilter(MouseEvent.MOUSE_CLICKED, event -> {
            if (event.getButton() == MouseButton.PRIMARY && event.getClickCount() == 2 && event.isStillSincePress()) {
                leader.resetZoom();
            }
        });
        chart.addEventFilter(MouseEvent.MOUSE_MOVED, this::point);
        chart.addEventHandler(MouseEvent.MOUSE_EXITED, event -> readOut.setText(""));
        // The leader redraws during a layout, where a change of this pane's own layout would be lost.
        leader.addRedrawListener(() -> Platform.runLater(this::follow));
        leader.darkProperty().addListener((property, before, now) -> colour());
        shown.addListener((property, before, now) -> request());
        // Files that were missing may have come back while the user was elsewhere.
        workspace.stage().focusedProperty().addListener((property, before, now) -> {
            if (now && lane.state() == Lane.State.FAILED) {
                lane.rest();
                request();
            }
        });
        lane.stateProperty().addListener((property, before, now) -> draw());
        colour();
    }

    /** Shows a channel, or nothing. Its origin must be the leader's hour 0. */
    public void show(@Nullable RecordedTrace next, List<LeftOut> segments) {
        leftOut = segments;
        if (next == null || !next.equals(source)) {
            source = next;
            trace = null;
            changes++;
            lane.rest();
        }
        follow();
        draw();
    }

    private void colour() {
        chart.setPalette(leader.palette());
        swatch.setFill(CanvasSurface.paint(leader.palette().of(TraceFigure.LEFT_OUT)));
    }

    private void follow() {
        Rectangle2D plot = leader.plotBounds();
        double right = Math.max(0, leader.getWidth() - plot.getMaxX());
        chart.setSides(plot.getMinX(), right);
        header.setPadding(new Insets(4, 0, 3, plot.getMinX()));
        StackPane.setMargin(readOut, new Insets(6, right + 6, 0, 0));
        Range hours = Ranges.x(leader.figure());
        Range seconds = new Range(hours.min() * HOUR, hours.max() * HOUR);
        if (!seconds.equals(chart.span())) {
            chart.setSpan(seconds);
            readOut.setText("");
            draw();
        }
        request();
    }

    private void request() {
        if (source != null && shown.getValue()) {
            // A span that is already read must be read again if another channel has come between.
            lane.request(new Request(source, changes, chart.span()));
        } else {
            lane.rest();
        }
    }

    private void zoom(Range seconds) {
        double half = Math.max(seconds.span(), trace == null ? 1 : LEAST_SAMPLES / trace.rateHz()) / 2;
        double middle = (seconds.min() + seconds.max()) / 2;
        if (2 * half > seconds.span() && chart.span().span() < 2.001 * half) {
            return;
        }
        leader.zoomTo(new Range((middle - half) / HOUR, (middle + half) / HOUR), Ranges.y(leader.figure()));
        follow();
    }

    private void draw() {
        TraceFigure figure = source == null || trace == null
                ? null
                : new TraceFigure(trace, chart.span(), leftOut, source.synthetic() != null);
        if (figure == null) {
            chart.clear();
        } else {
            chart.time.setMidnight(figure.trace().origin());
            chart.show(figure);
        }
        marked.setText(figure == null ? "" : figure.leftOutName());
        Controls.show(marked, !marked.getText().isEmpty());
        what.setText(
                switch (lane.state()) {
                    case FAILED -> "The samples cannot be read. " + lane.failure();
                    case CANCELLED -> "Cancelled. The trace is unfinished.";
                    default ->
                        figure == null
                                ? (source == null ? "No samples are at hand." : "Reading the samples…")
                                : describe(figure);
                });
        setAccessibleText(what.getText() + " " + marked.getText());
    }

    private String describe(TraceFigure figure) {
        boolean none =
                lane.state() == Lane.State.CURRENT && figure.inSpan().findAny().isEmpty();
        return figure.title() + ": "
                + (none ? "no samples in this span" : figure.lineName().toLowerCase(Locale.ROOT));
    }

    /** Names the point under the pointer. Of the points within two pixels it takes the nearest in height. */
    private void point(MouseEvent event) {
        Trace points = trace;
        Point2D at = chart.getCanvas().sceneToLocal(event.getSceneX(), event.getSceneY());
        int best = -1;
        if (points != null && chart.getCanvas().contains(at)) {
            double reach = Math.max(2 * chart.span().span() / chart.getCanvas().getWidth(), 0.5 / points.rateHz());
            double seconds = chart.time.getValueForDisplay(at.getX());
            double value = chart.getYAxis().getValueForDisplay(at.getY());
            double nearest = Double.POSITIVE_INFINITY;
            for (int i = points.indexAt(seconds - reach); i < points.indexAt(seconds + reach); i++) {
                if (Math.abs(points.value(i) - value) < nearest) {
                    nearest = Math.abs(points.value(i) - value);
                    best = i;
                }
            }
        }
        readOut.setText(
                best < 0 || points == null
                        ? ""
                        : chart.time.format(points.seconds(best), "uuuu-MM-dd HH:mm:ss", 1 / points.rateHz())
                                + " UTC:  "
                                + Numbers.rounded(points.value(best), points.value(best) % 1 == 0 ? 12 : 5)
                                        .replace('-', '−')
                                + " " + points.unit());
    }
}
