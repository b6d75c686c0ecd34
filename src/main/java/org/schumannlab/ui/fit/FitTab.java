package org.schumannlab.ui.fit;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.binding.Bindings;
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
import org.schumannlab.figure.FigureId;
import org.schumannlab.figure.FitFigures;
import org.schumannlab.figure.view.FigureView;
import org.schumannlab.study.Inputs;
import org.schumannlab.study.Match;
import org.schumannlab.study.Study;
import org.schumannlab.ui.chart.ChartPane;
import org.schumannlab.ui.chart.LiveFigures;
import org.schumannlab.ui.chart.ResultPane;
import org.schumannlab.ui.chart.SideChoice;
import org.schumannlab.ui.service.Lane;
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

        ObservableValue<Boolean> measured = Bindings.createBooleanBinding(
                () -> shown.getValue() && workspace.study().observation() != null,
                shown,
                workspace.session().studyProperty());
        Node invitation = invitation();
        Node bench = bench(measured);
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
        ChartPane chart = new ChartPane(workspace, FigureId.FIT_SPECTRUM);
        chart.view().setTitleVisible(false);
        Label summary = Controls.note("");
        summary.setId("fit-summary");
        summary.getStyleClass().add("aside");
        Label warnings = Controls.note("");
        warnings.setId("fit-warnings");
        warnings.getStyleClass().add("caution");
        Lane<Study, Match> lane = workspace.follow(
                "the model",
                Inputs.MATCH,
                shown,
                (study, progress, partial) -> workspace.analyses().match(study, progress),
                match -> {
                    // The warning under the chart takes the place of its note.
                    chart.show(FitFigures.spectrum(match).withNote(""));
                    boolean running = run.runningProperty().get();
                    summary.setText(FitText.summary(match, running));
                    warnings.setText(running ? "" : FitText.warnings(match));
                    Controls.show(warnings, !warnings.getText().isEmpty());
                });
        Controls.show(warnings, false);
        run.runningProperty().addListener((property, before, now) -> lane.refresh());

        Views views = new Views(shown);
        views.add(
                "residuals",
                "Residuals",
                "The measurement against the model.",
                on -> new LiveFigures(workspace, on, "the residuals", 1, FigureId.FIT_RESIDUALS)
                        .withoutTitles()
                        .withoutNotes());
        views.add(
                "peaks",
                "Peaks",
                "A sum of Lorentzians on a linear background, fitted over the band to the measurement and to the model alike.",
                on -> table(on, "peaks", "the peaks", FitText::peaks));
        views.add(
                "distances",
                "Distances",
                "How far away the fit puts the lightning.",
                on -> new LiveFigures(workspace, on, "the distances", 1, FigureId.FIT_DISTANCES)
                        .withoutTitles()
                        .withoutNotes());
        views.add(
                "fitted-wave",
                "Heights and ν",
                "What the fitted profile does to the wave, with the total and the statistical errors, beside the start.",
                on -> table(on, "fitted-wave", "the errors", FitText::waves));
        views.add(
                "fitted-variables",
                "Variables",
                "The fitted variables, with their statistical errors, beside the start.",
                on -> table(on, "fitted-variables", "the errors", FitText::variables));
        ToggleButton alone = views.add(
                "alone",
                "Each alone",
                "What each channel gives when it is fitted by itself, and whether they agree.",
                on -> table(on, "fitted-alone", "the errors", FitText::alone));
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
                        Inputs.MATCH,
                        "The fit needs a uniform cavity. Fit turns the study to one, starting from this side."),
                toolBar(chart.view()),
                Split.above(
                        new ResultPane(new VBox(chart, summary, warnings), lane),
                        views,
                        205,
                        workspace.preferences().number("layout.fit")));
    }

    private Node table(ObservableValue<Boolean> shown, String id, String name, Function<Match, FitText.Sheet> cells) {
        TextTable table = Controls.grow(new TextTable(id, "Table of " + name, 1));
        table.setMinHeight(0);
        Label note = Controls.note("");
        note.getStyleClass().add("aside");
        return new ResultPane(
                new VBox(table, note),
                workspace.<FitText.Sheet>follow(
                        name,
                        Inputs.MATCH,
                        shown,
                        (study, progress, partial) ->
                                cells.apply(workspace.analyses().match(study, progress)),
                        sheet -> {
                            table.setRows(sheet.rows());
                            note.setText(sheet.note());
                            Controls.show(note, !sheet.note().isEmpty());
                        }));
    }

    private Node toolBar(FigureView view) {
        CheckBox lines = Controls.described(
                new CheckBox("Mask interference"),
                "mask-lines",
                "Mask interference lines",
                "Find narrow interference lines and leave them out. Their rows are crosses.");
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
