package org.schumannlab.ui.recording;

import java.util.List;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.text.TextAlignment;
import org.schumannlab.figure.plan.View;
import org.schumannlab.figure.recording.PolarisationCells;
import org.schumannlab.figure.recording.PolarisationFigures;
import org.schumannlab.study.recording.MeanPolarisation;
import org.schumannlab.study.recording.Recorded;
import org.schumannlab.ui.chart.ChartColumn;
import org.schumannlab.ui.chart.ChartPane;
import org.schumannlab.ui.chart.LiveFigures;
import org.schumannlab.ui.chart.LiveResult;
import org.schumannlab.ui.state.Workspace;
import org.schumannlab.ui.widget.Controls;
import org.schumannlab.ui.widget.Views;

/** The coils' polarisation: three maps against time, each with its mean at the right. Without one, it says what is missing. */
final class PolarisationView extends VBox {

    private static final double MAPS_PERCENT = 58;

    /** In a lower view, in pixels, the charts need the room of the line of conventions. */
    private static final double CONVENTIONS_HEIGHT = 420;

    PolarisationView(Workspace workspace, ObservableValue<Boolean> shown) {
        Node charts = charts(workspace, shown);
        Label reason = Controls.label("");
        reason.setId("recording-no-polarisation");
        reason.setWrapText(true);
        reason.setMaxWidth(520);
        reason.setTextAlignment(TextAlignment.CENTER);
        Button again = Controls.button(
                "recording-polarisation-again",
                "Compute the spectra again…",
                "Replaces the spectra, and computes the polarisation with them.",
                () -> RecordingActions.computeAgain(workspace));
        VBox missing = Controls.grow(new VBox(12, reason, again));
        missing.setAlignment(Pos.CENTER);
        RecordingActions.watch(workspace, Recorded::noPolarisation, text -> {
            reason.setText(text);
            getChildren().setAll(text.isEmpty() ? charts : missing);
            Views.announceChange(this);
        });
        RecordingActions.watch(
                workspace,
                recorded -> recorded.origin() != Recorded.Origin.TABLE
                        && !recorded.spectra().isFilling(),
                possible -> Controls.show(again, possible));
        RecordingActions.watch(
                workspace,
                Recorded::origin,
                origin -> again.setText(
                        origin == Recorded.Origin.SYNTHETIC
                                ? "Make a new synthetic day"
                                : "Compute the spectra again…"));
        setMinSize(0, 0);
    }

    private static Node charts(Workspace workspace, ObservableValue<Boolean> shown) {
        LiveFigures figures =
                LiveFigures.calm(workspace, shown, View.POLARISATION).withoutTitles();
        List<ChartPane> all = figures.charts();
        List<ChartPane> maps = List.of(all.get(0), all.get(2), all.get(4));
        List<ChartPane> means = List.of(all.get(1), all.get(3), all.get(5));
        String top = maps.get(0).figureId().key();
        figures.changed((study, figure) ->
                (figure.id().equals(top) ? figure : ChartColumn.withoutMarkerLabels(figure)).withNote(""));
        maps.forEach(chart -> IntervalPicker.install(workspace, chart.view()));
        ChartColumn.link(maps, maps.get(0));
        ChartColumn.link(means, means.get(0));
        means.subList(1, means.size()).forEach(chart -> chart.setLegendNeeded(false));

        Label remarks = Controls.note("");
        remarks.setId("recording-polarisation-remarks");

        Label conventions = Controls.note(PolarisationFigures.CONVENTIONS);
        conventions.setId("recording-polarisation-conventions");
        StringProperty ofMeans = new SimpleStringProperty("");
        StringProperty ofMaps = new SimpleStringProperty("");
        remarks.textProperty().bind(ofMeans.concat(" ").concat(ofMaps));
        figures.result(PolarisationCells.RESULT).show((study, cells) -> ofMaps.set(cells.blankNote()));
        LiveResult<MeanPolarisation> mean = figures.result(MeanPolarisation.RESULT);
        mean.show((study, value) -> ofMeans.set(PolarisationFigures.explanation(study, value)));
        GridPane columns = Controls.grid(
                2,
                figures.result(maps.get(0).figureId().plan().result()).marking(ChartColumn.grid(1, true, maps)),
                mean.marking(ChartColumn.grid(1, true, means)));
        columns.getColumnConstraints().get(0).setPercentWidth(MAPS_PERCENT);
        columns.getColumnConstraints().get(1).setPercentWidth(100 - MAPS_PERCENT);
        Button whole = Controls.button(
                "recording-polarisation-whole",
                "Whole recording",
                "Selects no interval, so that the means are of all.",
                () -> RecordingActions.changeView(workspace, view -> view.withSelected(null)));
        whole.getStyleClass().add("small");
        whole.setMinWidth(USE_PREF_SIZE);
        RecordingActions.watch(
                workspace, recorded -> recorded.view().selected() != null, selected -> Controls.show(whole, selected));
        HBox footer = Controls.row(new VBox(remarks, conventions), Controls.spacer(), whole);
        footer.getStyleClass().add("quiet-row");
        footer.setMinHeight(USE_PREF_SIZE);
        VBox box = Controls.grow(new VBox(Controls.grow(columns), footer));
        box.setMinSize(0, 0);
        box.heightProperty()
                .subscribe(height -> Controls.show(conventions, height.doubleValue() >= CONVENTIONS_HEIGHT));
        return box;
    }
}
