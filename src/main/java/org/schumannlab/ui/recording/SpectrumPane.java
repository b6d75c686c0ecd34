package org.schumannlab.ui.recording;

import java.util.ArrayList;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.schumannlab.figure.FigureId;
import org.schumannlab.figure.common.CavityNames;
import org.schumannlab.figure.plan.FigureTab;
import org.schumannlab.fit.track.MeanSpectrum;
import org.schumannlab.noise.Place;
import org.schumannlab.study.fit.StudyFit;
import org.schumannlab.study.recording.Recorded;
import org.schumannlab.study.recording.SelectedSpectra;
import org.schumannlab.ui.chart.ChartPane;
import org.schumannlab.ui.chart.LiveResult;
import org.schumannlab.ui.chart.ResultPane;
import org.schumannlab.ui.state.Workspace;
import org.schumannlab.ui.widget.Controls;
import org.schumannlab.ui.widget.TextTable;

/** The mean spectrum of the selected intervals, and the way from it to the Fit tab. */
final class SpectrumPane extends VBox {
    private static final double SCROLL_BAR_WIDTH = 10;

    private final Workspace workspace;
    private final TextTable table = new TextTable("recording-peaks", "Peaks of the selected intervals", 1);

    SpectrumPane(Workspace workspace, ObservableValue<Boolean> shown, ObservableValue<SelectedPeaks> peaks) {
        this.workspace = workspace;
        setId("recording-selection");
        Button fit = Controls.button(
                "recording-fit",
                "Fit this spectrum",
                "Takes it to the Fit tab, with all its channels. Lines are then found in this spectrum alone, so the fit can differ from that of Fit every interval.",
                this::fit);
        fit.getStyleClass().addAll("small", "accent");
        Button close = Controls.button(
                "recording-deselect",
                "Close",
                "Selects no interval.",
                () -> RecordingActions.changeView(workspace, view -> view.withSelected(null)));
        close.getStyleClass().add("small");
        HBox tools = Controls.row(fit, Controls.spacer(), close);
        tools.getStyleClass().add("tools");

        ChartPane chart = new ChartPane(workspace, FigureId.RECORDING_SPECTRUM);
        ResultPane result = LiveResult.of(workspace, SelectedSpectra.RESULT, shown)
                .draw(chart)
                .marking(chart);
        table.setMinHeight(0);
        table.maxHeightProperty().bind(heightProperty().multiply(0.4));
        Label note = Controls.note("");
        note.setId("recording-peaks-note");
        note.getStyleClass().add("aside");
        note.textProperty().bind(peaks.map(SelectedPeaks::note));
        peaks.addListener((property, before, now) -> {
            table.setRows(now.rows());
            table.applyCss();
            requestLayout();
        });
        // Under the other charts there is room for the spectrum alone.
        heightProperty()
                .addListener((property, before, now) ->
                        List.of(table, note).forEach(node -> Controls.show(node, now.doubleValue() > 360)));
        // A hidden chart must not count as one on show.
        visibleProperty()
                .addListener((property, before, now) ->
                        getChildren().setAll(now ? List.of(tools, result, table, note) : List.<Node>of()));
        getChildren().addAll(tools, result, table, note);
        setMinSize(0, 0);
    }

    /** The width that shows the table's numbers whole. */
    double neededWidth() {
        return table.getContent().prefWidth(-1) + SCROLL_BAR_WIDTH;
    }

    private void fit() {
        workspace.attempt("There is nothing to fit", () -> {
            Place place = Recorded.placeIn(workspace.study());
            List<String> notes = new ArrayList<>();
            if (!place.equals(workspace.study().sources().station())) {
                notes.add("The study’s station is now the recording’s, " + CavityNames.place(place) + ".");
            }
            workspace
                    .session()
                    .change(study -> StudyFit.withOpened(
                            study.withSources(study.sources().withStation(place)),
                            study.recorded().selectedObservation()));
            workspace.show(FigureTab.FIT);
            if (workspace.study().recorded().fits() != null) {
                notes.add(
                        "A fit here can differ from the series, which also masks the lines found in other intervals.");
            }
            if (workspace.study().recorded().isFromWelch()) {
                notes.add(MeanSpectrum.HALVED);
            }
            if (!notes.isEmpty()) {
                workspace.tell(String.join(" ", notes));
            }
        });
    }
}
