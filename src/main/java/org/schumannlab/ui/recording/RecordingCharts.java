package org.schumannlab.ui.recording;

import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.schumannlab.figure.FigureId;
import org.schumannlab.figure.plan.View;
import org.schumannlab.figure.recording.RecordedTrace;
import org.schumannlab.figure.recording.RecordingFigures;
import org.schumannlab.figure.recording.SpectrogramCells;
import org.schumannlab.figure.recording.TrackFigures;
import org.schumannlab.study.recording.RecordedTracks;
import org.schumannlab.ui.chart.ChartColumn;
import org.schumannlab.ui.chart.ChartPane;
import org.schumannlab.ui.chart.LiveResult;
import org.schumannlab.ui.service.Lane;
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

    /** Stops unfinished tracks. They start again when they are next on show. */
    void restTracks() {
        if (tracks.lane().state() == Lane.State.RUNNING || tracks.lane().state() == Lane.State.FILLING) {
            tracks.lane().rest();
        }
    }

    Node day(ObservableValue<Boolean> shown) {
        ChartPane map = spectrogram();
        ChartPane frequency = track(FigureId.RECORDING_FREQUENCY, false);
        ChartColumn.link(List.of(map, frequency), map);
        return withRemarks(ChartColumn.grid(1, false, List.of(spectra.marking(map), tracks.marking(frequency))));
    }

    Node tracks(ObservableValue<Boolean> shown) {
        List<FigureId> ids = FigureId.in(View.TRACKS);
        List<ChartPane> three =
                ids.stream().map(id -> track(id, id == ids.get(0))).toList();
        ChartColumn.link(three, three.get(0));
        three.subList(1, 3).forEach(chart -> chart.setLegendNeeded(false));
        return withRemarks(tracks.marking(ChartColumn.grid(1, true, three)));
    }

    Node trace(ObservableValue<Boolean> shown) {
        ChartPane map = spectrogram();
        ChartPane trace = new ChartPane(workspace, FigureId.RECORDING_TRACE);
        trace.view().setTitleVisible(false);
        trace.zoomAlongXOnly();
        ChartColumn.link(List.of(trace, map), map);
        LiveResult<RecordedTrace.Reading> samples =
                LiveResult.of(workspace, RecordedTrace.RESULT, shown).draw(trace);
        // Files that were missing may have come back while the user was elsewhere.
        ChangeListener<Boolean> readAgain = (property, before, now) -> {
            if (now && shown.getValue() && trace.unadjusted().series().isEmpty()) {
                samples.lane().refresh();
            }
        };
        shown.addListener(readAgain);
        workspace.stage().focusedProperty().addListener(readAgain);
        return ChartColumn.grid(1, true, List.of(samples.marking(trace), spectra.marking(map)));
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
        tracks.draw(chart, (study, figure) -> (top ? figure : ChartColumn.withoutMarkerLabels(figure)).withNote(""));
        return chart;
    }
}
