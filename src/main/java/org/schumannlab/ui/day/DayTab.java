package org.schumannlab.ui.day;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.VBox;
import org.schumannlab.figure.FigureId;
import org.schumannlab.figure.common.ProfileWarnings;
import org.schumannlab.figure.day.DayFigures;
import org.schumannlab.figure.plan.View;
import org.schumannlab.io.CsvWriter;
import org.schumannlab.io.report.TracksCsv;
import org.schumannlab.study.Study;
import org.schumannlab.study.day.DayChoices;
import org.schumannlab.study.day.DayComparison;
import org.schumannlab.study.day.StationDay;
import org.schumannlab.ui.chart.ChartColumn;
import org.schumannlab.ui.chart.ChartPane;
import org.schumannlab.ui.chart.LiveFigures;
import org.schumannlab.ui.state.BackgroundTasks;
import org.schumannlab.ui.state.Session;
import org.schumannlab.ui.state.Workspace;
import org.schumannlab.ui.widget.Choice;
import org.schumannlab.ui.widget.Controls;
import org.schumannlab.ui.widget.Views;

/** A day at the station: the colour maps, and one mode's curves. Both fill in as the steps are computed. */
public final class DayTab extends VBox {
    private final Workspace workspace;
    private final Session session;

    public DayTab(Workspace workspace, ObservableValue<Boolean> shown) {
        this.workspace = workspace;
        session = workspace.session();
        Views views = new Views(shown);
        LiveFigures.addTo(views, View.DAY_SPECTRA, this::colourMaps);
        ToggleButton modes = LiveFigures.addTo(views, View.DAY_MODES, this::modes);
        Button save = Controls.button(
                "day-save-table",
                "Save table…",
                "Every mode of every channel as CSV, with standard errors, and the reason for each gap."
                        + " The level is in mV²/m²/Hz for E, and in pT²/Hz for the coils.",
                this::saveTable);
        Node[] tools = {shownMode(), beside(), save};
        views.addTools(tools);
        for (Node tool : tools) {
            tool.visibleProperty().bind(modes.selectedProperty());
            tool.managedProperty().bind(modes.selectedProperty());
        }
        Label trueSun = Controls.note("The Sun was placed by hand. The day takes the true Sun instead.");
        trueSun.setId("day-true-sun");
        trueSun.getStyleClass().add("caution");
        session.watch(
                study -> study.kind().hasTime() && study.dayAndNight().placedSun() != null,
                placed -> Controls.show(trueSun, placed));
        getChildren().addAll(views, trueSun);
    }

    private Node colourMaps(ObservableValue<Boolean> shown) {
        LiveFigures figures = figures(shown, View.DAY_SPECTRA);
        List<ChartPane> charts = figures.charts();
        ChartColumn.link(charts, charts.get(0));
        return figures.marking(ChartColumn.grid(1, false, charts));
    }

    private Node modes(ObservableValue<Boolean> shown) {
        LiveFigures figures = figures(shown, View.DAY_MODES);
        List<ChartPane> charts = figures.charts();
        // The legends of the two levels already name every curve.
        charts.subList(2, 4).forEach(chart -> chart.view().setLegendVisible(false));
        ChartColumn.link(List.of(charts.get(0), charts.get(2)), charts.get(0));
        ChartColumn.link(List.of(charts.get(1), charts.get(3)), charts.get(1));
        return figures.marking(ChartColumn.grid(2, true, charts));
    }

    /** The axes and the colour bars name the quantities, so the charts need no titles. */
    private LiveFigures figures(ObservableValue<Boolean> shown, View view) {
        List<String> topRow = FigureId.in(view).stream()
                .limit(view.columns())
                .map(FigureId::key)
                .toList();
        return LiveFigures.calm(workspace, shown, view)
                .withoutTitles()
                .changed((study, figure) -> DayFigures.withTimeMarked(
                        study, topRow.contains(figure.id()) ? figure : ChartColumn.withoutMarkerLabels(figure)));
    }

    private Node shownMode() {
        Choice<Integer> choice = new Choice<>(
                "day-mode",
                "Mode",
                "The resonance whose level A, frequency f and Q are drawn.",
                List.of(),
                mode -> "Mode " + mode,
                mode -> session.change(study -> study.withDay(day -> day.withShownMode(mode))));
        session.watch(study -> study.display().day(), day -> {
            if (choice.getItems().size() != day.modes()) {
                choice.display(null);
                choice.getItems()
                        .setAll(IntStream.rangeClosed(1, day.modes()).boxed().toList());
            }
            choice.display(day.shownMode());
        });
        choice.getStyleClass().add("small");
        return choice;
    }

    private Node beside() {
        Choice<DayChoices.Beside> choice = new Choice<>(
                "day-beside",
                "Uniform cavity",
                "Adds the curves of a uniform cavity under the same storms. They change only with the storms, so the difference is"
                        + " that of the terminator, and of any magnetic field. The mean heights are this cavity’s, averaged over the globe.",
                List.of(DayChoices.Beside.values()),
                DayChoices.Beside::label,
                beside -> session.change(study -> study.withDay(day -> day.withBeside(beside))));
        session.watch(study -> study.display().day().beside(), choice::display);
        choice.getStyleClass().add("small");
        return choice;
    }

    private void saveTable() {
        Study study = session.study();
        BackgroundTasks.saveText(workspace, "Save the day’s modes as CSV", "day.csv", progress -> {
            StationDay day = DayComparison.RESULT
                    .get(study, workspace.analyses(), progress)
                    .own();
            return CsvWriter.warned(
                    Stream.concat(ProfileWarnings.of(study).stream(), day.warnings().stream())
                            .toList(),
                    TracksCsv.table(day.tracks()).toString());
        });
    }
}
