package org.schumannlab.ui.recording;

import java.util.List;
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
import org.schumannlab.figure.plan.View;
import org.schumannlab.figure.recording.RecordingFigures;
import org.schumannlab.figure.recording.SpectrogramCells;
import org.schumannlab.figure.recording.TrackFigures;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.study.recording.RecordedTracks;
import org.schumannlab.ui.chart.ChartPane;
import org.schumannlab.ui.chart.LiveResult;
import org.schumannlab.ui.state.Workspace;
import org.schumannlab.ui.widget.Controls;

/** The views of a recording against time. They share two lanes, so the spectrogram never waits for the tracks. */
final class RecordingCharts {

    private final Workspace workspace;

    private final ObjectProperty<List<Integer>> modes = new SimpleObjectProperty<>(List.of(1));
    private final StringProperty remarks = new SimpleStringProperty("");
    private final ObjectProperty<SelectedPeaks> peaks = new SimpleObjectProperty<>(SelectedPeaks.NONE);
    private final LiveResult<SpectrogramCells> spectra;
    private final LiveResult<RecordedTracks> tracks;

    RecordingCharts(Workspace workspace, ObservableValue<Boolean> shown) {
        this.workspace = workspace;
        spectra = LiveResult.calm(workspace, RecordingFigures.SPECTROGRAM.result(), shown);
        tracks = LiveResult.calm(workspace, RecordedTracks.RESULT, shown).show((study, found) -> {
            remarks.set(TrackFigures.remarks(study, found));
            peaks.set(SelectedPeaks.of(study.recorded(), found));
            if (!found.modes().isEmpty()) {
                modes.set(found.modes());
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
        ChartPane map = spectrogram();
        ChartPane frequency = track(FigureId.RECORDING_FREQUENCY, false);
        shareTimeAxis(List.of(map, frequency));
        return withRemarks(Controls.grid(1, spectra.marking(map), tracks.marking(frequency)));
    }

    Node tracks(ObservableValue<Boolean> shown) {
        List<FigureId> ids = FigureId.in(View.TRACKS);
        List<ChartPane> three =
                ids.stream().map(id -> track(id, id == ids.get(0))).toList();
        shareTimeAxis(three);
        three.subList(1, 3).forEach(chart -> chart.setLegendNeeded(false));
        GridPane grid = Controls.grid(1, three.toArray(Node[]::new));
        // The first chart is higher because it has the legend, and the last because it has the title of the time axis.
        double[] shares = {34.5, 32, 33.5};
        IntStream.range(0, 3).forEach(i -> grid.getRowConstraints().get(i).setPercentHeight(shares[i]));
        return withRemarks(tracks.marking(grid));
    }

    Node trace(ObservableValue<Boolean> shown) {
        ChartPane map = spectrogram();
        return new TraceView(workspace, map, spectra.marking(map), shown);
    }

    private Node withRemarks(Node content) {
        Label text = Controls.note("");
        text.setId("recording-remarks");
        text.getStyleClass().add("aside");
        text.textProperty().bind(remarks);
        return new VBox(content, text);
    }

    /** A chart against time, on which a click selects an interval. */
    static ChartPane pickable(Workspace workspace, FigureId id) {
        ChartPane chart = new ChartPane(workspace, id);
        chart.view().setTitleVisible(false);
        IntervalPicker.install(workspace, chart.view());
        return chart;
    }

    private ChartPane spectrogram() {
        ChartPane chart = pickable(workspace, FigureId.RECORDING_SPECTROGRAM);
        spectra.draw(chart);
        return chart;
    }

    /** The notes stand once, under all charts, and the top chart of a column names the sunrise and the sunset for all. */
    private ChartPane track(FigureId id, boolean top) {
        ChartPane chart = pickable(workspace, id);
        tracks.draw(chart, (study, figure) -> (top ? figure : withoutSunLabels(figure)).withNote(""));
        return chart;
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
}
