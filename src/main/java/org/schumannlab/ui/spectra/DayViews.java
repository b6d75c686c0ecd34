package org.schumannlab.ui.spectra;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import org.schumannlab.figure.DayFigures;
import org.schumannlab.figure.FigureId;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.io.TracksCsv;
import org.schumannlab.study.DayChoices;
import org.schumannlab.study.DayComparison;
import org.schumannlab.study.Inputs;
import org.schumannlab.study.Study;
import org.schumannlab.ui.chart.ChartPane;
import org.schumannlab.ui.chart.ResultPane;
import org.schumannlab.ui.service.Lane;
import org.schumannlab.ui.state.BackgroundTasks;
import org.schumannlab.ui.state.Session;
import org.schumannlab.ui.state.Workspace;
import org.schumannlab.ui.widget.Choice;
import org.schumannlab.ui.widget.Controls;
import org.schumannlab.ui.widget.Form;
import org.schumannlab.ui.widget.ToolRow;

/** The two views of a day at the station: the colour maps, and one mode's curves. Both fill in as the steps are computed. */
final class DayViews {
    private final Workspace workspace;
    private final Session session;

    DayViews(Workspace workspace) {
        this.workspace = workspace;
        session = workspace.session();
    }

    Node colourMaps(ObservableValue<Boolean> shown) {
        List<ChartPane> charts = charts(FigureId.DAY_E, FigureId.DAY_NS, FigureId.DAY_EW);
        // Three maps share the height, and each colour bar names its field.
        charts.forEach(chart -> chart.view().setTitleVisible(false));
        return new VBox(new ToolRow(step("day-maps")), following(shown, 1, charts));
    }

    Node modes(ObservableValue<Boolean> shown) {
        List<ChartPane> charts =
                charts(FigureId.DAY_LEVEL_E, FigureId.DAY_LEVEL_H, FigureId.DAY_FREQUENCY, FigureId.DAY_Q);
        charts.forEach(chart -> chart.view().setTitleVisible(false));
        Form<Study> fitted = form();
        fitted.number(
                "day-fitted-modes",
                "Modes fitted",
                "How many Lorentzians are fitted to each spectrum. Take as many as for the measurements that you compare with.",
                study -> study.display().day().modes(),
                (study, count) -> with(study, day -> day.withModes(count)));
        Button save = Controls.button(
                "day-save-table",
                "Save table…",
                "Every mode of every channel as CSV, with standard errors, and the reason for each gap.",
                this::saveTable);
        return new VBox(
                new ToolRow(shownMode(), beside(), save, step("day-modes"), fitted), following(shown, 2, charts));
    }

    private List<ChartPane> charts(FigureId... ids) {
        return Stream.of(ids).map(id -> new ChartPane(workspace, id)).toList();
    }

    private Node following(ObservableValue<Boolean> shown, int columns, List<ChartPane> charts) {
        Function<DayComparison, List<Figure>> figures = day -> charts.stream()
                .map(chart -> DayFigures.of(day, chart.figureId()))
                .toList();
        List<Figure> latest = new ArrayList<>();
        Runnable draw = () -> {
            if (shown.getValue() && session.study().isDayNight()) {
                IntStream.range(0, latest.size())
                        .forEach(i -> charts.get(i).show(DayFigures.withTimeMarked(latest.get(i), session.study())));
            }
        };
        Lane<Study, List<Figure>> lane = workspace.followCalmly(
                "the day",
                Inputs.DAY,
                shown,
                (study, progress, partial) -> figures.apply(DayComparison.of(
                        study, workspace.analyses(), progress, part -> partial.accept(figures.apply(part)))),
                made -> {
                    latest.clear();
                    latest.addAll(made);
                    draw.run();
                });
        // The time of day only moves its line.
        session.watch(study -> study.isDayNight() ? study.dayAndNight().time() : Instant.EPOCH, time -> draw.run());
        shown.addListener((property, before, now) -> draw.run());
        return new ResultPane(Controls.grid(columns, charts.toArray(Node[]::new)), lane);
    }

    private Node shownMode() {
        Choice<Integer> choice = new Choice<>(
                "day-mode",
                "Mode",
                "The resonance whose level A, frequency f and Q are drawn.",
                List.of(),
                mode -> "Mode " + mode,
                mode -> session.change(study -> with(study, day -> day.withShownMode(mode))));
        session.watch(study -> study.display().day(), day -> {
            if (choice.getItems().size() != day.modes()) {
                choice.display(null);
                choice.getItems()
                        .setAll(IntStream.rangeClosed(1, day.modes()).boxed().toList());
            }
            choice.display(day.shownMode());
        });
        return choice;
    }

    private Node beside() {
        Choice<DayChoices.Beside> choice = new Choice<>(
                "day-beside",
                "Uniform cavity",
                "Adds the curves of a uniform cavity under the same storms. They change only with the storms, so the difference is"
                        + " the terminator’s. The mean heights are the day–night cavity’s, averaged over the globe.",
                List.of(DayChoices.Beside.values()),
                DayChoices.Beside::label,
                beside -> session.change(study -> with(study, day -> day.withBeside(beside))));
        session.watch(study -> study.display().day().beside(), choice::display);
        return choice;
    }

    private Node step(String view) {
        Form<Study> form = form();
        form.number(
                view + "-step",
                "Step (min)",
                "The time from one spectrum to the next, from 00:00 UTC.",
                study -> study.display().day().stepMinutes(),
                (study, minutes) -> with(study, day -> day.withStepMinutes(minutes)));
        return form;
    }

    private Form<Study> form() {
        Form<Study> form = new Form<>(session.studyProperty(), session::set);
        form.setPadding(Insets.EMPTY);
        form.setMaxWidth(190);
        return form;
    }

    private void saveTable() {
        Study study = session.study();
        BackgroundTasks.saveText(
                workspace,
                "Save the day’s modes as CSV",
                "day.csv",
                progress -> TracksCsv.table(DayComparison.of(study, workspace.analyses(), progress, part -> {})
                                .own()
                                .tracks())
                        .toString());
    }

    private static Study with(Study study, UnaryOperator<DayChoices> change) {
        return study.withDisplay(
                study.display().withDay(change.apply(study.display().day())));
    }
}
