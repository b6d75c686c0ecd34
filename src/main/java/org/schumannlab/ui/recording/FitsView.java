package org.schumannlab.ui.recording;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.schumannlab.Numbers;
import org.schumannlab.figure.plan.View;
import org.schumannlab.figure.recording.OverTimeFigures;
import org.schumannlab.study.Study;
import org.schumannlab.study.recording.FitsOverTime;
import org.schumannlab.study.recording.Recorded;
import org.schumannlab.ui.chart.ChartColumn;
import org.schumannlab.ui.chart.ChartPane;
import org.schumannlab.ui.chart.LiveFigures;
import org.schumannlab.ui.state.LongRun;
import org.schumannlab.ui.state.Workspace;
import org.schumannlab.ui.widget.Choice;
import org.schumannlab.ui.widget.Controls;

/** One view of the fits of a recording's intervals: their result in a line, the button that makes them, and two charts against time. */
final class FitsView extends VBox {
    private static final double FADED = 0.45;

    private final Workspace workspace;
    private final LongRun<?> run;
    private final Button fit;
    private final Label result = Controls.label("", Styles.TEXT_BOLD);
    private final Label summary = Controls.note("");
    private final Label stale = Controls.note("");
    private final Choice<Integer> frequency;
    private final View view;

    FitsView(Workspace workspace, View view, LongRun<?> run, ObservableValue<Boolean> shown) {
        this.workspace = workspace;
        this.view = view;
        this.run = run;
        fit = Controls.button(
                "recording-fit-all",
                "Fit every interval",
                "Fit all channels together in each interval, always from the same start and with the Fit tab’s options. Cancel keeps what is done.",
                run::start);
        fit.getStyleClass().addAll("small", "accent");
        fit.setMinWidth(USE_PREF_SIZE);
        result.setId("recording-fits-result");
        result.setTooltip(
                new Tooltip("The median of the intervals’ values, with the median total error of one interval."));
        result.setWrapText(true);
        result.setMinHeight(USE_PREF_SIZE);
        frequency = new Choice<>(
                "recording-fit-frequency",
                "Frequency",
                "The frequency at which ν and the heights are drawn.",
                List.of(),
                this::frequencyName,
                place -> RecordingActions.changeView(workspace, old -> old.withMode(place + 1)));
        frequency.getStyleClass().add("small");
        summary.setId("recording-fits-summary");
        summary.getStyleClass().add("aside");
        stale.setId("recording-fits-stale");
        stale.getStyleClass().add("caution");

        frequency.setMinWidth(USE_PREF_SIZE);
        HBox lead = Controls.row(result, Controls.spacer(), frequency, fit);
        lead.getStyleClass().add("tools");
        lead.setMinHeight(USE_PREF_SIZE);
        getChildren().addAll(lead, pair(shown), stale, summary);
        setMinSize(0, 0);
        workspace.session().watch(study -> update());
        run.runningProperty().addListener((property, before, now) -> update());
    }

    private String frequencyName(int place) {
        Study study = workspace.study();
        return study.recording() == null ? "" : Numbers.plain(OverTimeFigures.frequenciesHz(study)[place]) + " Hz";
    }

    /** Two charts on one time axis. Their notes stand once, under both. */
    private Node pair(ObservableValue<Boolean> shown) {
        LiveFigures figures = LiveFigures.calm(workspace, shown, view).withoutTitles();
        List<ChartPane> charts = figures.charts();
        String upper = charts.get(0).figureId().key();
        figures.changed((study, figure) ->
                (figure.id().equals(upper) ? figure : ChartColumn.withoutMarkerLabels(figure)).withNote(""));
        charts.forEach(chart -> IntervalPicker.install(workspace, chart.view()));
        ChartColumn.link(charts, charts.get(0));
        charts.get(1).setLegendNeeded(view == View.DISTANCES_OVER_TIME);
        workspace
                .session()
                .watch(
                        study -> outOfDate(study).isEmpty(),
                        current -> charts.forEach(chart -> chart.setOpacity(current ? 1 : FADED)));
        return figures.marking(ChartColumn.grid(1, view != View.DISTANCES_OVER_TIME, charts));
    }

    private void update() {
        Study study = workspace.study();
        Recorded recorded = study.recording();
        if (recorded == null) {
            return;
        }
        boolean running = run.runningProperty().get();
        FitsOverTime fits = recorded.fits();
        String changed = outOfDate(study);
        boolean unfinished = fits != null && !fits.isComplete() && changed.isEmpty();
        fit.setText(running ? "Fitting…" : unfinished ? "Fit the rest" : "Fit every interval");
        fit.setDisable(running || recorded.spectra().isFilling() || recorded.isFolded());
        result.setText(FitsSummary.of(study, view));
        result.setOpacity(changed.isEmpty() ? 1 : FADED);
        stale.setText(changed);
        Controls.show(stale, !changed.isEmpty());
        summary.setText(summary(study, running));
        frequency.display(
                IntStream.range(0, OverTimeFigures.frequenciesHz(study).length)
                        .boxed()
                        .toList(),
                OverTimeFigures.shownFrequency(study));
        Controls.show(frequency, view != View.DISTANCES_OVER_TIME);
    }

    private String summary(Study study, boolean running) {
        FitsOverTime fits = study.recorded().fits();
        if (study.recorded().isFolded()) {
            return "The fits are not folded into a mean day. Turn Mean day off to make them or to see them.";
        }
        if (fits == null) {
            return running
                    ? "Fitting…"
                    : "Each fit will start from "
                            + FitsOverTime.Basis.of(study).start().name() + ", and use all channels together.";
        }
        String bands = view != View.DISTANCES_OVER_TIME
                ? ""
                : fits.basis().settings().rings()
                        ? "Bands are ±1 total error. "
                        : "The distances were not fitted: the Fit tab’s options only scale the study’s lightning. ";
        return (fits.fits().size() + " of " + fits.count() + " intervals are fitted, each from "
                        + fits.basis().start().name() + ". " + bands
                        + (!fits.basis().settings().rings()
                                        && fits.basis().storms().sources().hasDailyCycle()
                                ? "The storms have their daily mean in every interval. "
                                : "")
                        + String.join(" ", fits.remarks()))
                .strip();
    }

    private static String outOfDate(Study study) {
        FitsOverTime fits = study.recording() == null ? null : study.recorded().fits();
        return fits == null ? "" : fits.outOfDate(study);
    }
}
