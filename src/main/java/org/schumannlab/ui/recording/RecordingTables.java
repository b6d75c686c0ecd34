package org.schumannlab.ui.recording;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.stage.FileChooser;
import org.schumannlab.Progress;
import org.schumannlab.figure.recording.OverTimeFigures;
import org.schumannlab.io.AtomicFile;
import org.schumannlab.io.report.FitTables;
import org.schumannlab.io.report.PolarisationCsv;
import org.schumannlab.io.report.SpectraCsv;
import org.schumannlab.io.report.TracksCsv;
import org.schumannlab.recording.Spectrogram;
import org.schumannlab.study.Study;
import org.schumannlab.study.recording.FitsOverTime;
import org.schumannlab.study.recording.Recorded;
import org.schumannlab.study.recording.RecordedTracks;
import org.schumannlab.study.recording.ShownSpectra;
import org.schumannlab.ui.state.BackgroundTasks;
import org.schumannlab.ui.state.Workspace;

/** Saves the results of a recording as CSV files. */
final class RecordingTables {

    private RecordingTables() {}

    static void saveTracks(Workspace workspace) {
        Study study = workspace.study().withRecorded(recorded -> recorded.withView(view -> view.withModel(false)));
        BackgroundTasks.saveText(
                workspace,
                "Save the tracks as CSV",
                study.recorded().fileName("tracks") + ".csv",
                progress -> TracksCsv.table(
                                RecordedTracks.SO_FAR
                                        .get(study, workspace.analyses(), progress)
                                        .measured(),
                                study.recorded().spectra().all())
                        .toString());
    }

    static void saveFits(Workspace workspace) {
        Study study = workspace.study();
        Recorded recorded = study.recorded().withView(view -> view.withFolded(false));
        FitsOverTime fits = Objects.requireNonNull(recorded.fits());
        BackgroundTasks.saveText(
                workspace,
                "Save the fits as CSV",
                recorded.fileName("fits") + ".csv",
                progress -> FitTables.all(
                                fits.withRestEmpty(recorded.spectra().all()),
                                recorded.channels(),
                                (fits.outOfDate(study) + " " + String.join(" ", OverTimeFigures.profileWarnings(study)))
                                        .strip())
                        .toString());
    }

    static void saveSpectra(Workspace workspace) {
        ShownSpectra shown = workspace.study().recorded().shown();
        SpectraCsv table = new SpectraCsv(shown.kept().all(), true);
        save(
                workspace,
                "spectra",
                table.header(),
                shown::spectrogram,
                slices -> slices.stream().map(table::lines).collect(Collectors.joining()));
    }

    static void savePolarisation(Workspace workspace) {
        Recorded recorded = workspace.study().recorded();
        PolarisationCsv table =
                new PolarisationCsv(recorded.spectra().all(), recorded.view().reversed(), true);
        save(
                workspace,
                "polarisation",
                table.header(),
                () -> recorded.isFolded()
                        ? recorded.shown().polarisation().value()
                        : recorded.spectra().polarisation(),
                table::lines);
    }

    private static void save(
            Workspace workspace,
            String what,
            String header,
            Supplier<Spectrogram> spectra,
            Function<List<Spectrogram.Slice>, String> lines) {
        workspace
                .files()
                .save(
                        workspace.stage(),
                        "export",
                        "Save the " + what + " as CSV",
                        workspace.study().recorded().fileName(what) + ".csv",
                        new FileChooser.ExtensionFilter("CSV file", "*.csv"))
                .ifPresent(file -> BackgroundTasks.start(
                        workspace,
                        "the file",
                        progress -> write(file, header, spectra.get().slices(), lines, progress),
                        saved -> workspace.tell("Saved " + saved.getFileName() + "."),
                        BackgroundTasks.alert(workspace, "The file could not be saved")));
    }

    /** Writes one interval at a time, since a month has millions of rows. */
    private static Path write(
            Path file,
            String header,
            List<Spectrogram.Slice> slices,
            Function<List<Spectrogram.Slice>, String> lines,
            Progress progress) {
        AtomicFile.write(file, out -> {
            out.write(header.getBytes(StandardCharsets.UTF_8));
            for (int from = 0, to = 1; from < slices.size(); from = to++) {
                while (to < slices.size()
                        && slices.get(to).time().equals(slices.get(from).time())) {
                    to++;
                }
                progress.checkCancelled();
                progress.report((double) from / slices.size());
                out.write(lines.apply(slices.subList(from, to)).getBytes(StandardCharsets.UTF_8));
            }
        });
        return file;
    }
}
