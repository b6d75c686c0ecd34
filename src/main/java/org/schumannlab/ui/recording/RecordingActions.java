package org.schumannlab.ui.recording;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.schumannlab.cavity.Propagation;
import org.schumannlab.figure.FigureId;
import org.schumannlab.figure.plan.FigureTab;
import org.schumannlab.fit.track.TrackSettings;
import org.schumannlab.io.FileAnswers;
import org.schumannlab.io.Samples;
import org.schumannlab.io.spectrum.SpectraImport;
import org.schumannlab.recording.RecordingRequest;
import org.schumannlab.recording.WelchSettings;
import org.schumannlab.study.Study;
import org.schumannlab.study.chart.AxisSettings;
import org.schumannlab.study.recording.KeptSpectra;
import org.schumannlab.study.recording.Recorded;
import org.schumannlab.study.recording.RecordingView;
import org.schumannlab.study.recording.SyntheticDay;
import org.schumannlab.study.recording.SyntheticModel;
import org.schumannlab.ui.state.BackgroundTasks;
import org.schumannlab.ui.state.FilePicker;
import org.schumannlab.ui.state.FileQuestions;
import org.schumannlab.ui.state.Workspace;
import org.schumannlab.ui.widget.Controls;

/** The commands that bring a recording into the study, and its menu. */
public final class RecordingActions {
    static final String PURPOSE = "recording";

    private RecordingActions() {}

    /** Shows what the files are understood to hold, and runs {@code taken} once the user has started the analysis. */
    public static void openSamples(Workspace workspace, List<Path> paths, Runnable taken) {
        new RecordingDialog(workspace, nameOf(paths), RecordingRequest.of(paths), WelchSettings.DEFAULT, null, taken)
                .show();
    }

    /** Reads a table of spectra with times, and runs {@code taken} once the study has them. */
    public static void openTable(Workspace workspace, Path file, FileAnswers answers, Runnable taken) {
        Consumer<KeptSpectra> take = spectra -> {
            workspace.session().endGesture();
            workspace
                    .session()
                    .change(study -> withNew(
                            study,
                            nameOf(List.of(file)),
                            Recorded.Origin.TABLE,
                            RecordingRequest.of(List.of(file)),
                            WelchSettings.DEFAULT,
                            spectra));
            taken.run();
            workspace.tell(String.join(" ", spectra.notes()));
        };
        BackgroundTasks.start(
                workspace,
                "the table",
                progress -> FileQuestions.attempt(
                        workspace,
                        () -> {
                            SpectraImport table = SpectraImport.read(
                                    file, answers, null, Propagation.FREQUENCY.max(), List.of(), progress);
                            return new KeptSpectra(table.spectrogram(), List.of(), table.assumptions(), List.of());
                        },
                        take,
                        answers,
                        more -> openTable(workspace, file, more, taken)),
                Runnable::run,
                BackgroundTasks.alert(workspace, "The file was not opened"));
    }

    /** Makes a day from the study's model. A uniform cavity gives way to day and night, in the same undo step. */
    static void makeSyntheticDay(Workspace workspace) {
        UnaryOperator<Study> dayAndNight = study -> study.kind().hasTime()
                ? study
                : study.asDayNight(Samples.load("earth-day"), Samples.load("earth-night"));
        workspace.attempt("The synthetic day was not made", () -> {
            SyntheticModel model = SyntheticModel.of(dayAndNight.apply(workspace.study()));
            if (!workspace.study().kind().hasTime()) {
                workspace.tell("The cavity changes to day and night for the synthetic day.");
            }
            new SpectraJob(
                            SyntheticDay.NAME,
                            Recorded.Origin.SYNTHETIC,
                            new RecordingRequest(List.of(), Map.of()),
                            SyntheticDay.WELCH,
                            progress -> workspace.analyses().get(model, progress),
                            model,
                            model.storms().sources().station(),
                            dayAndNight)
                    .startIn(workspace);
        });
    }

    /** The study with other spectra. If the files are the same, the tracks' settings, the view and the place stay. */
    static Study withNew(
            Study study,
            String name,
            Recorded.Origin origin,
            RecordingRequest request,
            WelchSettings welch,
            KeptSpectra spectra) {
        Recorded old = study.recording();
        boolean sameFiles = old != null && old.request().sources().equals(request.sources());
        return withoutZoom(study)
                .withRecording(new Recorded(
                                name,
                                origin,
                                request,
                                welch,
                                spectra,
                                old != null && sameFiles ? old.tracking() : TrackSettings.STANDARD,
                                old != null && sameFiles ? old.view().withSelected(null) : RecordingView.STANDARD)
                        .withPlace(
                                sameFiles
                                        ? Recorded.placeIn(study)
                                        : study.sources().station()));
    }

    /** The study without the zoom of the recording's charts. Limits that were chosen for other data would leave them empty. */
    static Study withoutZoom(Study study) {
        Study next = study;
        for (FigureId id : FigureId.values()) {
            if (id.tab() == FigureTab.RECORDING) {
                next = next.withChart(
                        id.key(), chart -> chart.withX(AxisSettings.NONE).withY(AxisSettings.NONE));
            }
        }
        return next;
    }

    static void changeView(Workspace workspace, UnaryOperator<RecordingView> change) {
        workspace.session().change(study -> study.withRecorded(recorded -> recorded.withView(change)));
    }

    /** Reads a part of the study's recording, for a control that stays alive while the study has none. */
    static <T> void watch(Workspace workspace, Function<Recorded, T> part, Consumer<T> listener) {
        workspace
                .session()
                .watch(study -> Optional.ofNullable(study.recording()).map(part), value -> value.ifPresent(listener));
    }

    /** Offers the reading and the settings of the study's samples again. A synthetic day is made anew. */
    static void computeAgain(Workspace workspace) {
        Recorded recorded = workspace.study().recorded();
        if (recorded.origin() == Recorded.Origin.SYNTHETIC) {
            makeSyntheticDay(workspace);
            return;
        }
        new RecordingDialog(
                        workspace,
                        recorded.name(),
                        recorded.request(),
                        recorded.welch(),
                        Recorded.placeIn(workspace.study()),
                        () -> {})
                .show();
    }

    static List<MenuItem> menuItems(Workspace workspace) {
        MenuItem again = item("again", "Reading and spectra…", () -> computeAgain(workspace));
        watch(workspace, Recorded::origin, origin -> again.setVisible(origin == Recorded.Origin.SAMPLES));
        MenuItem fits = item("save-fits", "Save the fits of the intervals…", () -> RecordingTables.saveFits(workspace));
        watch(workspace, recorded -> recorded.fits() != null, has -> fits.setDisable(!has));
        MenuItem polarisation =
                item("save-polarisation", "Save the polarisation…", () -> RecordingTables.savePolarisation(workspace));
        watch(workspace, recorded -> recorded.spectra().hasPolarisation(), has -> polarisation.setDisable(!has));
        return List.of(
                item("notes", "What was read and assumed…", () -> RecordingNotes.show(workspace)),
                again,
                new SeparatorMenuItem(),
                item("save-tracks", "Save the tracks…", () -> RecordingTables.saveTracks(workspace)),
                fits,
                item("save-spectra", "Save the spectra…", () -> RecordingTables.saveSpectra(workspace)),
                polarisation,
                new SeparatorMenuItem(),
                item("other-files", "Open other files…", () -> chooseFiles(workspace)),
                item("other-folder", "Open another folder…", () -> chooseFolder(workspace)),
                item("other-synthetic", "Try a synthetic day", () -> makeSyntheticDay(workspace)),
                item(
                        "remove",
                        "Remove the recording",
                        () -> workspace
                                .session()
                                .change(study -> withoutZoom(study).withRecording(null))));
    }

    static void chooseFiles(Workspace workspace) {
        List<Path> files =
                workspace.files().openSeveral(workspace.stage(), PURPOSE, "Open a recording", FilePicker.ALL);
        if (!files.isEmpty()) {
            workspace.open(files);
        }
    }

    static void chooseFolder(Workspace workspace) {
        workspace
                .files()
                .folder(workspace.stage(), PURPOSE, "Open the folder of a recording")
                .ifPresent(folder -> workspace.open(List.of(folder)));
    }

    /** The name of the one file or folder, or for several the name of the first with their number. */
    static String nameOf(List<Path> paths) {
        Path first = paths.stream().sorted().findFirst().orElseThrow();
        return Objects.requireNonNullElse(first.getFileName(), first)
                + (paths.size() == 1 ? "" : " and " + (paths.size() - 1) + " more");
    }

    private static MenuItem item(String id, String text, Runnable action) {
        MenuItem item = Controls.item(text, "", action);
        item.setId("recording-" + id);
        return item;
    }
}
