package org.schumannlab.ui.methods;

import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.VBox;
import org.schumannlab.figure.AccuracyFigures;
import org.schumannlab.figure.FigureId;
import org.schumannlab.noise.Component;
import org.schumannlab.study.Inputs;
import org.schumannlab.study.RunComparison;
import org.schumannlab.study.Study;
import org.schumannlab.ui.chart.ChartPane;
import org.schumannlab.ui.chart.LiveFigures;
import org.schumannlab.ui.chart.ResultPane;
import org.schumannlab.ui.chart.SideChoice;
import org.schumannlab.ui.service.Lane;
import org.schumannlab.ui.state.Session;
import org.schumannlab.ui.state.Workspace;
import org.schumannlab.ui.widget.Choice;
import org.schumannlab.ui.widget.Controls;
import org.schumannlab.ui.widget.Split;
import org.schumannlab.ui.widget.TextTable;
import org.schumannlab.ui.widget.Views;

/** The integrators against each other. */
public final class MethodsTab extends VBox {
    private final Workspace workspace;

    public MethodsTab(Workspace workspace, ObservableValue<Boolean> shown) {
        this.workspace = workspace;
        Views views = new Views(shown);
        views.add(
                "deviation",
                "Deviation",
                "Each run against the reference (the paper's Figs. 4 and 5).",
                on -> runs(on, FigureId.ACCURACY_E, FigureId.ACCURACY_H, "runs"));
        views.add(
                "runs",
                "Spectra",
                "The runs over the spectra themselves.",
                on -> runs(on, FigureId.RUNS_E, FigureId.RUNS_H, "runs-over-spectra"));
        ToggleButton convergence = views.add(
                "convergence",
                "Convergence",
                "Each method's error against its effort.",
                on -> new SideChoice(
                                workspace.session(),
                                "convergence",
                                Inputs.CONVERGENCE,
                                "This view needs a uniform cavity.")
                        .above(new LiveFigures(
                                workspace, on, "the convergence", 1, FigureId.CONVERGENCE_E, FigureId.CONVERGENCE_H)));
        ToggleButton cap = views.add(
                "exclusion",
                "Excluded cap",
                "Both powers against the exclusion radius.",
                on -> new SideChoice(
                                workspace.session(), "exclusion", Inputs.EXACT, "This view needs a uniform cavity.")
                        .above(new LiveFigures(workspace, on, "the cap's effect", 1, FigureId.EXCLUSION)));
        Button strokes = Controls.button(
                "new-strokes",
                "New strokes",
                "Give every Monte Carlo run a new seed.",
                () -> workspace
                        .session()
                        .change(study -> study.withComparison(study.comparison().withNewStrokes())));
        Button runs = Controls.button(
                "edit-runs", "Runs…", "Choose the runs and their reference.", () -> new RunsDialog(workspace).show());
        // The excluded cap does not depend on the runs.
        strokes.visibleProperty().bind(cap.selectedProperty().not());
        runs.visibleProperty().bind(cap.selectedProperty().not());
        views.addTools(coil(convergence, cap), strokes, runs);
        getChildren().add(views);
    }

    /** On show where the compared results have two coils. */
    private Node coil(ToggleButton convergence, ToggleButton cap) {
        Session session = workspace.session();
        Choice<Boolean> choice = new Choice<>(
                "compared-coil",
                "Coil",
                "The coil of the magnetic chart and of the table.",
                List.of(false, true),
                eastWest -> eastWest ? "EW" : "NS",
                eastWest -> session.change(
                        study -> study.withComparison(study.comparison().withEastWest(eastWest))));
        choice.getStyleClass().add("small");
        session.watch(study -> study.comparison().eastWest(), choice::display);
        Runnable show = () -> Controls.show(
                choice,
                !cap.isSelected()
                        && (convergence.isSelected() ? Inputs.CONVERGENCE : Inputs.RUNS)
                                .subject(session.study())
                                .components()
                                .contains(Component.B_EW));
        session.watch(study -> show.run());
        cap.selectedProperty().addListener((property, before, now) -> show.run());
        convergence.selectedProperty().addListener((property, before, now) -> show.run());
        return choice;
    }

    private Node runs(ObservableValue<Boolean> shown, FigureId electricId, FigureId magneticId, String tableId) {
        // A zoom adds frequencies only to finished runs; before that it would compute them a second time.
        BooleanProperty finished = new SimpleBooleanProperty();
        ChartPane electric = new ChartPane(workspace, electricId, finished);
        ChartPane magnetic = new ChartPane(workspace, magneticId, finished);
        TextTable table = new TextTable(tableId, "Errors and times of the runs", 1);
        Lane<Study, RunComparison> lane = workspace.follow(
                "the runs",
                Inputs.RUNS,
                shown,
                (study, progress, partial) -> RunComparison.of(study, workspace.analyses(), progress, partial),
                computed -> {
                    // A long run shows its parts in the units and on the scale that are chosen now.
                    RunComparison comparison =
                            computed.withDisplay(workspace.study().display());
                    electric.show(AccuracyFigures.of(comparison, electricId));
                    magnetic.show(AccuracyFigures.of(comparison, magneticId));
                    table.setRows(RunText.rows(comparison));
                });
        finished.bind(Bindings.createBooleanBinding(
                () -> shown.getValue() && lane.state() == Lane.State.CURRENT, shown, lane.stateProperty()));
        RunCharts charts = new RunCharts(workspace.session(), electric, magnetic);
        return new SideChoice(
                        workspace.session(),
                        tableId,
                        Inputs.RUNS,
                        "Simpson, the zonal series and Monte Carlo in angle need a uniform cavity.")
                .above(new ResultPane(
                        Split.above(charts, table, 123, workspace.preferences().number("layout." + tableId)), lane));
    }
}
