package org.schumannlab.ui.fit;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.schumannlab.figure.plan.View;
import org.schumannlab.figure.view.FigureView;
import org.schumannlab.study.Match;
import org.schumannlab.study.Result;
import org.schumannlab.study.Study;
import org.schumannlab.study.fit.ModelledChannels;
import org.schumannlab.study.fit.PeakComparison;
import org.schumannlab.ui.chart.ChartPane;
import org.schumannlab.ui.chart.LiveFigures;
import org.schumannlab.ui.chart.LiveResult;
import org.schumannlab.ui.chart.SideChoice;
import org.schumannlab.ui.state.LongRun;
import org.schumannlab.ui.state.Workspace;
import org.schumannlab.ui.widget.Controls;
import org.schumannlab.ui.widget.Split;
import org.schumannlab.ui.widget.TextTable;
import org.schumannlab.ui.widget.ToolRow;
import org.schumannlab.ui.widget.Views;

/** A measurement over its model, with the tools that choose its rows, the fit, and what the fit has found. */
public final class FitTab extends StackPane {
    private final Workspace workspace;
    private final LongRun<?> run;

    public FitTab(Workspace workspace, ObservableValue<Boolean> shown) {
        this.workspace = workspace;
        run = ProfileFitJob.runIn(workspace);

        Node invitation = invitation();
        Node bench = bench(shown);
        workspace.session().watch(study -> study.observation() != null, has -> {
            getChildren().setAll(has ? bench : invitation);
            Views.announceChange(this);
        });
    }

    private Node invitation() {
        Button open = Controls.button(
                "open-measurement",
                "Open a spectrum…",
                "A table of frequency against power, amplitude or decibels.",
                () -> FitActions.open(workspace));
        open.getStyleClass().add("accent");
        HBox buttons = Controls.row(
                open,
                Controls.button(
                        "example-measurement",
                        "Try a synthetic example",
                        "Computed from the day profile and three storm regions, with 2% noise and one interference line. It is not a measurement.",
                        () -> FitActions.openExample(workspace)));
        Label text = Controls.label(
                "Open a measured spectrum of E or B to see it over the model, find its peaks, and fit the profile to it. You can also drop its file here.");
        text.setWrapText(true);
        VBox box = new VBox(12, Controls.label("From a measurement back to the ionosphere", "heading"), text, buttons);
        box.setMaxSize(380, USE_PREF_SIZE);
        return box;
    }

    private Node bench(ObservableValue<Boolean> shown) {
        // The warning under the chart takes the place of its note.
        LiveFigures figures = LiveFigures.of(workspace, shown, View.MEASUREMENT)
                .withoutTitles()
                .withoutNotes();
        ChartPane chart = figures.charts().get(0);
        Label summary = Controls.note("");
        summary.setId("fit-summary");
        summary.getStyleClass().add("aside");
        Label warnings = Controls.note("");
        warnings.setId("fit-warnings");
        warnings.getStyleClass().add("caution");
        LiveResult<ModelledChannels> model = figures.result(ModelledChannels.RESULT)
                .show((study, found) -> {
                    Match match = Match.of(study, found);
                    boolean running = run.runningProperty().get();
                    summary.setText(FitText.summary(match, running));
                    warnings.setText(running ? "" : FitText.warnings(match));
                    Controls.show(warnings, !warnings.getText().isEmpty());
                });
        Controls.show(warnings, false);
        run.runningProperty()
                .addListener((property, before, now) -> model.lane().showAgain());

        Views views = new Views(shown);
        LiveFigures.addTo(views, View.RESIDUALS, on -> figures(on, View.RESIDUALS));
        views.add(
                "peaks",
                "Peaks",
                "A sum of Lorentzians on a linear background, fitted over the band to the measurement and to the model alike.",
                on -> table(on, "peaks", "the peaks", PeakComparison.RESULT, FitText::peaks));
        LiveFigures.addTo(views, View.FIT_DISTANCES, on -> figures(on, View.FIT_DISTANCES));
        views.add(
                "fitted-wave",
                "Heights and ν",
                "What the fitted profile does to the wave, with the total and the statistical errors, beside the start.",
                on -> table(on, "fitted-wave", FitText::waves));
        views.add(
                "fitted-variables",
                "Variables",
                "The fitted variables, with their statistical errors, beside the start.",
                on -> table(on, "fitted-variables", FitText::variables));
        ToggleButton alone = views.add(
                "alone",
                "Each alone",
                "What each channel gives when it is fitted by itself, and whether they agree.",
                on -> table(on, "fitted-alone", FitText::alone));
        workspace
                .session()
                .watch(
                        study -> study.observation() != null
                                && study.observed().usedChannels().size() > 1,
                        several -> views.offer(alone, several));
        MenuButton more = Controls.described(
                new MenuButton("More"),
                "fit-files",
                "More",
                "Save the result, change the start, or open another spectrum.");
        more.getItems().addAll(FitActions.menuItems(workspace));
        views.addTools(more);
        return new VBox(
                new SideChoice(
                        workspace.session(),
                        "fit",
                        ModelledChannels.RESULT,
                        "The fit needs a uniform cavity. Fit turns the study to one, starting from this side."),
                toolBar(chart.view()),
                Split.above(
                        figures.marking(new VBox(chart, summary, warnings)),
                        views,
                        205,
                        workspace.preferences().number("layout.fit")));
    }

    private Node figures(ObservableValue<Boolean> shown, View view) {
        return LiveFigures.of(workspace, shown, view)
                .withoutTitles()
                .withoutNotes()
                .grid();
    }

    private Node table(ObservableValue<Boolean> shown, String id, Function<Match, FitText.Sheet> cells) {
        return table(
                shown,
                id,
                "the errors",
                ModelledChannels.RESULT,
                (study, found) -> cells.apply(Match.of(study, found)));
    }

    private <R> Node table(
            ObservableValue<Boolean> shown,
            String id,
            String name,
            Result<R> result,
            BiFunction<Study, R, FitText.Sheet> cells) {
        TextTable table = Controls.grow(new TextTable(id, "Table of " + name, 1));
        table.setMinHeight(0);
        Label note = Controls.note("");
        note.getStyleClass().add("aside");
        return LiveResult.of(workspace, result, shown)
                .show((study, value) -> {
                    FitText.Sheet sheet = cells.apply(study, value);
                    table.setRows(sheet.rows());
                    note.setText(sheet.note());
                    Controls.show(note, !sheet.note().isEmpty());
                })
                .marking(new VBox(table, note));
    }

    private Node toolBar(FigureView view) {
        CheckBox lines = Controls.described(
                new CheckBox("Mask interference"),
                "mask-lines",
                "Mask interference lines",
                "Find interference lines and leave them out. Their rows are crosses.");
        lines.setOnAction(
                event -> FitActions.select(workspace, selection -> selection.withMaskLines(lines.isSelected())));
        CheckBox level = Controls.described(
                new CheckBox("Match level"),
                "match-level",
                "Match the level",
                "Bring the measurement and the study's own spectra to one level, here and in the Spectra tab.");
        level.setOnAction(event -> workspace
                .session()
                .change(study -> study.withObservation(study.observed().withMatchLevel(level.isSelected()))));
        workspace
                .session()
                .watch(
                        study -> Optional.ofNullable(study.observation()),
                        observation -> observation.ifPresent(known -> {
                            lines.setSelected(known.selection().maskLines());
                            level.setSelected(known.matchLevel());
                        }));
        Button fit = Controls.button(
                "fit",
                "Fit",
                "Change the profile until the model matches, always from the same start. Stop keeps the best so far, and Undo takes the whole fit back.",
                () -> {
                    if (run.runningProperty().get()) {
                        run.stop();
                    } else {
                        run.start();
                    }
                });
        fit.textProperty().bind(run.runningProperty().map(running -> running ? "Stop" : "Fit"));
        fit.setPrefWidth(50);
        fit.getStyleClass().add("accent");
        Button options = Controls.button(
                "fit-options",
                "Options…",
                "The band, the masks, and what the fit may change.",
                () -> FitOptions.show(workspace));
        options.disableProperty().bind(run.runningProperty());
        List.of(fit, options).forEach(button -> button.getStyleClass().add("small"));
        ChannelMenu channels = new ChannelMenu(workspace.session());
        channels.disableProperty().bind(run.runningProperty());
        return new ToolRow(new IntervalTools(workspace, view), lines, level).atRight(channels, options, fit);
    }
}
