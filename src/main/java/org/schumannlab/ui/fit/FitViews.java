package org.schumannlab.ui.fit;

import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import org.schumannlab.figure.plan.View;
import org.schumannlab.study.Match;
import org.schumannlab.study.fit.ModelledChannels;
import org.schumannlab.study.fit.PeakComparison;
import org.schumannlab.ui.chart.ChartPane;
import org.schumannlab.ui.chart.LiveFigures;
import org.schumannlab.ui.chart.LiveResult;
import org.schumannlab.ui.state.Workspace;
import org.schumannlab.ui.widget.Controls;
import org.schumannlab.ui.widget.Split;
import org.schumannlab.ui.widget.Views;

/** The views of the Fit tab: the result over the measurement, the peaks, and all else that the fit has found. */
final class FitViews {
    private final Workspace workspace;
    private final ObservableValue<Boolean> running;
    private final IntervalTools tools;

    private FitViews(Workspace workspace, ObservableValue<Boolean> running) {
        this.workspace = workspace;
        this.running = running;
        tools = new IntervalTools(workspace);
    }

    static Views of(Workspace workspace, ObservableValue<Boolean> shown, ObservableValue<Boolean> running) {
        FitViews parts = new FitViews(workspace, running);
        Views views = new Views(shown);
        views.add(
                "fit-result",
                "Result",
                "The fitted ν and heights, above the measurement and its model.",
                parts::result);
        LiveFigures.addTo(views, View.PEAKS, parts::peaks);
        views.add(
                "fit-details",
                "Details",
                "The residuals, the lightning’s distances, the statistical errors, each channel alone and the fitted variables.",
                parts::details);
        views.addTools(parts.tools);
        return views;
    }

    private Node result(ObservableValue<Boolean> shown) {
        LiveFigures figures = figures(shown, View.MEASUREMENT);
        SheetView table = new SheetView("fit-result", "Table of ν and the heights");
        Label outcome = sentences("fit-outcome", "aside", "plain");
        Label warnings = sentences("fit-warnings", "caution");
        follow(figures, match -> {
            table.show(new FitText.Sheet(FitText.result(match), ""));
            say(outcome, FitText.outcome(match, running.getValue()));
            say(warnings, running.getValue() ? "" : FitText.warnings(match));
        });
        return figures.marking(new VBox(table, outcome, warnings, chart(figures)));
    }

    private Node peaks(ObservableValue<Boolean> shown) {
        LiveFigures figures = figures(shown, View.PEAKS);
        SheetView table = new SheetView("peaks", "Table of the peaks");
        Label warnings = sentences("peak-warnings", "caution");
        figures.result(PeakComparison.RESULT).show((study, found) -> {
            table.show(FitText.peaks(study, found));
            say(warnings, String.join(" ", found.warnings()));
        });
        return figures.marking(Split.above(
                chart(figures),
                new VBox(warnings, table),
                220,
                workspace.preferences().number("layout.peaks")));
    }

    private Node details(ObservableValue<Boolean> shown) {
        LiveFigures residuals = figures(shown, View.RESIDUALS);
        LiveFigures distances = figures(shown, View.FIT_DISTANCES);
        Label warnings = sentences("fit-details-warnings", "caution");
        Label summary = sentences("fit-summary", "aside", "plain");
        SheetView waves = new SheetView("fitted-wave", "Table of ν and the heights, with both errors");
        SheetView alone = new SheetView("fitted-alone", "Table of each channel alone");
        SheetView variables = new SheetView("fitted-variables", "Table of the variables");
        follow(residuals, match -> {
            say(warnings, running.getValue() ? "" : FitText.warnings(match));
            say(summary, FitText.summary(match, running.getValue()));
            waves.show(FitText.waves(match));
            alone.show(FitText.alone(match));
            variables.show(FitText.variables(match));
        });
        ScrollPane tables = new ScrollPane(new VBox(8, warnings, summary, waves, alone, variables));
        tables.setFitToWidth(true);
        return Split.above(
                Controls.grid(2, residuals.marking(chart(residuals)), distances.grid()),
                residuals.marking(tables),
                290,
                workspace.preferences().number("layout.fit-details"));
    }

    /** The warnings beside a chart take the place of its note. */
    private LiveFigures figures(ObservableValue<Boolean> shown, View view) {
        return LiveFigures.of(workspace, shown, view).withoutTitles().withoutNotes();
    }

    /** The chart against frequency, on which the band and the masks can be drawn. */
    private ChartPane chart(LiveFigures figures) {
        ChartPane chart = figures.charts().get(0);
        tools.workOn(chart.view());
        return chart;
    }

    private void follow(LiveFigures figures, Consumer<Match> viewer) {
        LiveResult<ModelledChannels> model =
                figures.result(ModelledChannels.RESULT).show((study, found) -> viewer.accept(Match.of(study, found)));
        running.addListener((property, before, now) -> model.lane().showAgain());
    }

    private static Label sentences(String id, String... styleClasses) {
        Label label = Controls.note("");
        label.setId(id);
        label.getStyleClass().addAll(styleClasses);
        Controls.show(label, false);
        return label;
    }

    private static void say(Label label, String text) {
        label.setText(text);
        Controls.show(label, !text.isEmpty());
    }
}
