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
import org.schumannlab.figure.FigureId;
import org.schumannlab.figure.plan.View;
import org.schumannlab.noise.Component;
import org.schumannlab.noise.Method;
import org.schumannlab.study.methods.ConvergenceRuns;
import org.schumannlab.study.methods.RunComparison;
import org.schumannlab.ui.chart.ChartPane;
import org.schumannlab.ui.chart.LiveFigures;
import org.schumannlab.ui.chart.LiveResult;
import org.schumannlab.ui.chart.SideNote;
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
        LiveFigures.addTo(views, View.DEVIATION, on -> runs(on, View.DEVIATION, "runs"));
        LiveFigures.addTo(views, View.RUNS, on -> runs(on, View.RUNS, "runs-over-spectra"));
        ToggleButton convergence = SideNote.addView(workspace, views, View.CONVERGENCE, "convergence");
        ToggleButton cap = SideNote.addView(workspace, views, View.EXCLUSION, "exclusion");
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

    /** The choice of a coil is on show where the compared results have two coils. */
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
                        && (convergence.isSelected() ? ConvergenceRuns.RESULT : RunComparison.RESULT)
                                .subject(session.study())
                                .components()
                                .contains(Component.B_EW));
        session.watch(study -> show.run());
        cap.selectedProperty().addListener((property, before, now) -> show.run());
        convergence.selectedProperty().addListener((property, before, now) -> show.run());
        return choice;
    }

    private Node runs(ObservableValue<Boolean> shown, View view, String tableId) {
        // A zoom adds frequencies only to finished runs; before that it would compute them a second time.
        BooleanProperty finished = new SimpleBooleanProperty();
        List<ChartPane> panes = FigureId.in(view).stream()
                .map(id -> new ChartPane(workspace, id, finished))
                .toList();
        TextTable table = new TextTable(tableId, "Errors and times of the runs", 1);
        LiveResult<RunComparison> live = LiveResult.of(workspace, RunComparison.RESULT, shown)
                .show((study, comparison) -> table.setRows(RunText.rows(study, comparison)));
        panes.forEach(live::draw);
        Lane<?, ?> lane = live.lane();
        finished.bind(Bindings.createBooleanBinding(
                () -> shown.getValue() && lane.state() == Lane.State.CURRENT, shown, lane.stateProperty()));
        RunCharts charts = new RunCharts(workspace.session(), panes.get(0), panes.get(1));
        return new SideNote(
                        workspace.session(),
                        tableId,
                        RunComparison.RESULT,
                        study -> "Simpson, the zonal series and Monte Carlo"
                                + (study.kind().allows(Method.MONTE_CARLO) ? " in angle" : "")
                                + " need a uniform cavity.")
                .above(live.marking(
                        Split.above(charts, table, 123, workspace.preferences().number("layout." + tableId))));
    }
}
