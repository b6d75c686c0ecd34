package org.schumannlab.ui.recording;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.schumannlab.figure.FigureId;
import org.schumannlab.figure.RecordingFigures;
import org.schumannlab.figure.TrackFigures;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.fit.track.Tracks;
import org.schumannlab.study.Inputs;
import org.schumannlab.study.Recorded;
import org.schumannlab.study.RecordedTracks;
import org.schumannlab.study.RecordingView;
import org.schumannlab.study.Study;
import org.schumannlab.ui.chart.ChartPane;
import org.schumannlab.ui.chart.ResultPane;
import org.schumannlab.ui.service.Lane;
import org.schumannlab.ui.state.Workspace;
import org.schumannlab.ui.widget.Controls;

/** The views of a recording against time. They share two lanes, so the spectrogram never waits for the tracks. */
final class RecordingCharts {
    /** The name of the tracks' lane. */
    static final String TRACKS = "the tracks";

    private static final List<FigureId> CURVES =
            List.of(FigureId.RECORDING_FREQUENCY, FigureId.RECORDING_Q, FigureId.RECORDING_LEVEL);

    /** The figures of the tracks, in the order of {@link #CURVES}. */
    private record Curves(List<Figure> figures, List<Integer> modes, String remarks, SelectedPeaks peaks) {}

    private final Workspace workspace;
    private final List<ChartPane> charts = new ArrayList<>();
    private final List<ChartPane> lower = new ArrayList<>();
    private final Map<FigureId, Figure> latest = new EnumMap<>(FigureId.class);
    private final ObjectProperty<List<Integer>> modes = new SimpleObjectProperty<>(List.of(1));
    private final StringProperty remarks = new SimpleStringProperty("");
    private final ObjectProperty<SelectedPeaks> peaks = new SimpleObjectProperty<>(SelectedPeaks.NONE);
    private final Lane<Study, Figure> spectraLane;
    private final Lane<Study, Curves> tracksLane;

    /** The newest choice of view. The fits of the tracks go on when it changes, and show their next part in that view. */
    private volatile RecordingView view = RecordingView.STANDARD;

    RecordingCharts(Workspace workspace, ObservableValue<Boolean> shown) {
        this.workspace = workspace;
        RecordingActions.watch(workspace, Recorded::view, now -> view = now);
        spectraLane = workspace.followCalmly(
                "the spectrogram",
                Inputs.RECORDED_SPECTRA,
                shown,
                (study, progress, partial) -> RecordingFigures.spectrogram(study),
                figure -> show(FigureId.RECORDING_SPECTROGRAM, figure));
        tracksLane = workspace.followCalmly(
                TRACKS,
                Inputs.RECORDED_TRACKS,
                shown,
                // Persistent lines are found from all intervals together, so the tracks wait for the last spectrum.
                (study, progress, partial) -> curves(
                        study.recorded().spectra().isFilling()
                                ? new RecordedTracks(study, new Tracks(List.of()), null, null, "")
                                : RecordedTracks.of(
                                        study,
                                        workspace.analyses(),
                                        progress,
                                        part -> partial.accept(curves(part.withChoicesOf(view))))),
                curves -> {
                    IntStream.range(0, CURVES.size()).forEach(i -> show(CURVES.get(i), curves.figures.get(i)));
                    remarks.set(curves.remarks);
                    peaks.set(curves.peaks);
                    if (!curves.modes.isEmpty()) {
                        modes.set(curves.modes);
                    }
                });
    }

    /** The numbers of the fitted modes; never empty. */
    ObservableValue<List<Integer>> modes() {
        return modes;
    }

    ObservableValue<SelectedPeaks> peaks() {
        return peaks;
    }

    Node day(ObservableValue<Boolean> shown) {
        ChartPane map = chart(FigureId.RECORDING_SPECTROGRAM);
        ChartPane frequency = chart(FigureId.RECORDING_FREQUENCY);
        stack(List.of(map, frequency));
        return withRemarks(Controls.grid(1, new ResultPane(map, spectraLane), new ResultPane(frequency, tracksLane)));
    }

    Node tracks(ObservableValue<Boolean> shown) {
        List<ChartPane> three = CURVES.stream().map(this::chart).toList();
        stack(three);
        three.subList(1, 3).forEach(chart -> chart.setLegendNeeded(false));
        GridPane grid = Controls.grid(1, three.toArray(Node[]::new));
        // The first chart is higher because it has the legend, and the last because it has the title of the time axis.
        double[] shares = {34.5, 32, 33.5};
        IntStream.range(0, 3).forEach(i -> grid.getRowConstraints().get(i).setPercentHeight(shares[i]));
        return withRemarks(new ResultPane(grid, tracksLane));
    }

    Node trace(ObservableValue<Boolean> shown) {
        ChartPane map = chart(FigureId.RECORDING_SPECTROGRAM);
        draw(map);
        return new TraceView(workspace, map, new ResultPane(map, spectraLane), shown);
    }

    private Node withRemarks(Node content) {
        Label text = Controls.note("");
        text.setId("recording-remarks");
        text.getStyleClass().add("aside");
        text.textProperty().bind(remarks);
        return new VBox(content, text);
    }

    private ChartPane chart(FigureId id) {
        ChartPane chart = pickable(workspace, id);
        charts.add(chart);
        return chart;
    }

    /** A chart against time, on which a click selects an interval. */
    static ChartPane pickable(Workspace workspace, FigureId id) {
        ChartPane chart = new ChartPane(workspace, id);
        chart.view().setTitleVisible(false);
        IntervalPicker.install(workspace, chart.view());
        return chart;
    }

    private void stack(List<ChartPane> column) {
        lower.addAll(column.subList(1, column.size()));
        column.forEach(this::draw);
        shareTimeAxis(column);
    }

    static Figure withoutSunLabels(Figure figure) {
        return figure.withMarkers(
                figure.markers().stream().map(marker -> marker.withLabel("")).toList());
    }

    /** Gives charts in a column one time axis, which the lowest names. */
    static void shareTimeAxis(List<ChartPane> column) {
        column.subList(1, column.size())
                .forEach(chart -> chart.view().linkXTo(column.get(0).view()));
        for (ChartPane chart : column.subList(0, column.size() - 1)) {
            chart.hideResetButton();
            chart.view().setXLabelVisible(false);
            chart.enlargedProperty()
                    .addListener((property, before, enlarged) -> chart.view().setXLabelVisible(enlarged));
        }
    }

    private void show(FigureId id, Figure figure) {
        latest.put(id, figure);
        charts.stream().filter(chart -> chart.figureId() == id).forEach(this::draw);
    }

    /** Shows the chart's newest figure. Only the top chart of a column names the sunrise and the sunset. */
    private void draw(ChartPane chart) {
        Figure figure = latest.get(chart.figureId());
        if (figure != null) {
            chart.show(lower.contains(chart) ? withoutSunLabels(figure) : figure);
        }
    }

    /** The figures of the tracks without their notes, which stand once under all charts. */
    private static Curves curves(RecordedTracks tracks) {
        return new Curves(
                CURVES.stream()
                        .map(id -> TrackFigures.of(tracks, id).withNote(""))
                        .toList(),
                tracks.modes(),
                TrackFigures.remarks(tracks),
                SelectedPeaks.of(tracks));
    }
}
