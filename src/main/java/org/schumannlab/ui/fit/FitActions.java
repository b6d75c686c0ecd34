package org.schumannlab.ui.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.schumannlab.BadInputException;
import org.schumannlab.figure.common.ProfileWarnings;
import org.schumannlab.fit.FitState;
import org.schumannlab.fit.Selection;
import org.schumannlab.fit.inversion.JointResult;
import org.schumannlab.io.CsvWriter;
import org.schumannlab.io.Samples;
import org.schumannlab.io.report.FitTables;
import org.schumannlab.io.report.JointReport;
import org.schumannlab.study.Match;
import org.schumannlab.study.Observation;
import org.schumannlab.study.Study;
import org.schumannlab.study.fit.StudyFit;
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
        take(workspace, Observation.of(Samples.syntheticSpectrum()));
    }

    static void take(Workspace workspace, Observation observation) {
        workspace.session().change(study -> StudyFit.withOpened(study, observation));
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
                                match -> CsvWriter.profile(JointReport.profile(match)))),
                Controls.item(
                        "Save ν with its errors…",
                        "",
                        () -> save(workspace, "Save ν with its errors", "wave.csv", FitActions::wave)),
                Controls.item(
                        "Save the curves…",
                        "",
                        () -> save(
                                workspace,
                                "Save the curves",
                                "fit.csv",
                                match -> JointReport.curves(match).toString())),
                Controls.item(
                        "Save the report…",
                        "",
                        () -> save(workspace, "Save the report", "fit-report.txt", JointReport::text)));
        workspace.session().watch(Study::isFitted, fitted -> ofFit.forEach(item -> item.setDisable(!fitted)));
        List<MenuItem> items = new ArrayList<>(ofFit);
        List<MenuItem> ofStart = List.of(
                Controls.item(
                        "Make the result the new start",
                        "",
                        () -> workspace.session().change(StudyFit::withResultAsStart)),
                Controls.item(
                        "Go back to the start",
                        "",
                        () -> workspace
                                .session()
                                .change(study ->
                                        StudyFit.withResultAsStart(study).withProfile(StudyFit.start(study)))));
        workspace.session().watch(StudyFit::exists, has -> ofStart.forEach(item -> item.setDisable(!has)));
        items.add(new SeparatorMenuItem());
        items.addAll(ofStart);
        items.addAll(List.of(
                new SeparatorMenuItem(),
                toggle(
                        workspace,
                        "Show the measurement in Spectra and Sources",
                        Observation::overSpectra,
                        Observation::withOverSpectra),
                toggle(
                        workspace,
                        "Match its level and that of an unfitted model",
                        Observation::matchLevel,
                        Observation::withMatchLevel),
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
                        () -> workspace
                                .session()
                                .change(study ->
                                        StudyFit.withResultAsStart(study).withObservation(null)))));
        return items;
    }

    private static MenuItem toggle(
            Workspace workspace,
            String text,
            Predicate<Observation> read,
            BiFunction<Observation, Boolean, Observation> change) {
        CheckMenuItem item = new CheckMenuItem(text);
        item.setOnAction(event -> workspace
                .session()
                .change(study -> study.withObservation(change.apply(study.observed(), item.isSelected()))));
        workspace
                .session()
                .watch(study -> study.observation() != null && read.test(study.observed()), item::setSelected);
        return item;
    }

    private static String wave(Match match) {
        JointResult result = match.joint();
        if (result == null || result.outcome() != FitState.Outcome.CONVERGED) {
            throw new BadInputException("The fit has not converged. The report has its ν, with that warning.");
        }
        FitTables.whyNoWave(result).ifPresent(reason -> {
            throw new BadInputException(reason + " The report has the fit’s ν, with that warning.");
        });
        return FitTables.wave(match, null).toString();
    }

    private static void save(Workspace workspace, String title, String name, Function<Match, String> text) {
        Study study = workspace.study();
        BackgroundTasks.saveText(
                workspace,
                title,
                name,
                progress -> CsvWriter.warned(
                        ProfileWarnings.of(study),
                        text.apply(workspace.analyses().match(study, progress))));
    }
}
