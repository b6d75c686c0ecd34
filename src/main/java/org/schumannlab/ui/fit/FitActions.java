package org.schumannlab.ui.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.schumannlab.BadInputException;
import org.schumannlab.fit.FitResult;
import org.schumannlab.fit.Measurement;
import org.schumannlab.fit.Sample;
import org.schumannlab.fit.Selection;
import org.schumannlab.io.CsvWriter;
import org.schumannlab.io.FitReport;
import org.schumannlab.io.Samples;
import org.schumannlab.study.Match;
import org.schumannlab.study.Observation;
import org.schumannlab.study.Study;
import org.schumannlab.ui.state.BackgroundTasks;
import org.schumannlab.ui.state.FilePicker;
import org.schumannlab.ui.state.Workspace;
import org.schumannlab.ui.widget.Controls;

/** The commands that bring a measurement in, change it, and write a fit out. */
final class FitActions {
    private FitActions() {}

    static void open(Workspace workspace) {
        workspace
                .files()
                .open(workspace.stage(), "measurement", "Open a measured spectrum", FilePicker.TABLES, FilePicker.ALL)
                .ifPresent(file -> MeasurementDialog.open(workspace, file));
    }

    static void openExample(Workspace workspace) {
        take(workspace, Samples.syntheticSpectrum());
    }

    static void take(Workspace workspace, Measurement measurement) {
        workspace.session().change(study -> study.withObservation(Observation.of(measurement)));
    }

    static void select(Workspace workspace, UnaryOperator<Selection> change) {
        workspace
                .session()
                .change(study -> study.withObservation(study.observed()
                        .withSelection(change.apply(study.observed().selection()))));
    }

    static List<MenuItem> menuItems(Workspace workspace) {
        List<MenuItem> ofFit = List.of(
                Controls.item(
                        "Save the fitted profile…",
                        "",
                        () -> save(
                                workspace,
                                "Save the fitted profile",
                                "fitted-profile.csv",
                                (sample, fit) -> CsvWriter.profile(fit.profile()))),
                Controls.item(
                        "Save the curves…",
                        "",
                        () -> save(
                                workspace,
                                "Save the curves",
                                "fit.csv",
                                (sample, fit) -> FitReport.curves(sample, fit).toString())),
                Controls.item(
                        "Save the report…",
                        "",
                        () -> save(workspace, "Save the report", "fit-report.txt", FitReport::text)));
        workspace.session().watch(Study::isFitted, fitted -> ofFit.forEach(item -> item.setDisable(!fitted)));
        List<MenuItem> items = new ArrayList<>(ofFit);
        items.addAll(List.of(
                new SeparatorMenuItem(),
                Controls.item(
                        "Reset the band and the masks",
                        "",
                        () -> select(
                                workspace,
                                selection -> Selection.standard(
                                        workspace.study().observed().measurement()))),
                Controls.item("Open another spectrum…", "", () -> open(workspace)),
                Controls.item(
                        "Remove the measurement",
                        "",
                        () -> workspace.session().change(study -> study.withObservation(null)))));
        return items;
    }

    private static void save(
            Workspace workspace, String title, String name, BiFunction<Sample, FitResult, String> text) {
        Study study = workspace.study();
        BackgroundTasks.saveText(workspace, title, name, progress -> {
            Match match = workspace.analyses().match(study, progress);
            FitResult fit = match.fit();
            if (fit == null) {
                throw new BadInputException("The profile is no longer the one that was fitted. Fit again.");
            }
            return text.apply(match.sample(), fit);
        });
    }
}
