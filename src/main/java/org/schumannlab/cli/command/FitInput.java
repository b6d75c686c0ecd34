package org.schumannlab.cli.command;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.Progress;
import org.schumannlab.cli.option.MeasurementInput;
import org.schumannlab.cli.option.Messages;
import org.schumannlab.cli.option.RecordingInput;
import org.schumannlab.cli.option.WelchOptions;
import org.schumannlab.fit.Interval;
import org.schumannlab.fit.track.MeanSpectrum;
import org.schumannlab.fit.track.TrackSettings;
import org.schumannlab.io.FileRecognition;
import org.schumannlab.io.spectrum.SpectraImport;
import org.schumannlab.noise.Component;
import org.schumannlab.recording.Recording;
import org.schumannlab.recording.RecordingRequest;
import org.schumannlab.recording.Spectrogram;
import org.schumannlab.recording.WelchSettings;
import org.schumannlab.study.recording.Recorded;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** What {@code fit} takes: one spectrum, a table of spectra with times, or a raw recording. */
final class FitInput {
    /** With no band given, spectra over time are read to this frequency. The fit ends at 48 Hz. */
    private static final double HIGHEST_HZ = 60;

    private static final Set<String> FOR_ONE_SPECTRUM = Set.of("--frequency-column", "--error-column");
    private static final Set<String> FOR_TABLES = Set.of("--frequency-column", "--error-column", "--scale", "--sheet");

    enum Kind {
        SPECTRUM,
        SPECTRA,
        RECORDING
    }

    /** Spectra over time, and where they come from. */
    record Timed(Spectrogram spectra, Recorded.Origin origin, RecordingRequest request, WelchSettings welch) {}

    @Mixin
    final MeasurementInput table = new MeasurementInput();

    @Mixin
    final RecordingInput files = new RecordingInput();

    @Mixin
    private WelchOptions welch = new WelchOptions();

    private @Nullable Path copyOfPipe;

    /** Tells the kind by the content, and refuses the flags that do not act on it. */
    Kind kind(CommandSpec command) {
        if (files.isEmpty()) {
            throw new BadInputException("Name the DATA: a spectrum, a table of spectra with times, or a recording.");
        }
        List<String> given = command.commandLine().getParseResult().matchedOptions().stream()
                .map(OptionSpec::longestName)
                .collect(Collectors.toCollection(ArrayList::new));
        Set<String> ofRecordings = flagsOf(new RecordingInput(), new WelchOptions());
        List<String> forRecording =
                new ArrayList<>(given.stream().filter(ofRecordings::contains).toList());
        if (files.hasStart()) {
            forRecording.add("--start with a time");
        }
        Kind kind = kind(!forRecording.isEmpty());
        if (kind == Kind.SPECTRA) {
            forRecording.remove("--date-order");
        }
        if (kind == Kind.RECORDING) {
            refuse(given.stream().filter(FOR_TABLES::contains).toList(), "a table, and this is a raw recording");
        } else {
            refuse(forRecording, "a raw recording, and this is a table of spectra");
        }
        if (kind == Kind.SPECTRA) {
            refuse(
                    given.stream().filter(FOR_ONE_SPECTRUM::contains).toList(),
                    "a single spectrum. In a table with times, the frequencies are found by their name and no errors are read");
        }
        return kind;
    }

    /** The one table. A pipe is copied, since telling its kind reads it. */
    Path file() {
        Path file = files.request().paths().get(0);
        if (copyOfPipe == null && Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file)) {
            try (InputStream in = Files.newInputStream(file)) {
                Path folder = Files.createTempDirectory("schumann");
                folder.toFile().deleteOnExit();
                Path copy = folder.resolve(String.valueOf(file.getFileName()));
                copy.toFile().deleteOnExit();
                Files.copy(in, copy);
                copyOfPipe = copy;
            } catch (IOException e) {
                throw new BadInputException(file + ": The pipe could not be read. " + e.getMessage(), e);
            }
        }
        return Objects.requireNonNullElse(copyOfPipe, file);
    }

    Timed timed(Kind kind, Messages messages, Progress opening, Progress progress) {
        TrackSettings rows = table.rows();
        Interval band = rows.band();
        if (kind == Kind.SPECTRA) {
            SpectraImport read = table.spectra(file(), files, band == null ? HIGHEST_HZ : band.toHz() + 1, progress);
            messages.note(read.assumptions());
            return new Timed(
                    withField(read.spectrogram()), Recorded.Origin.TABLE, files.request(), WelchSettings.DEFAULT);
        }
        WelchSettings usual = welch.settings(sentence -> messages.note(List.of(sentence)));
        WelchSettings settings = band == null ? usual : usual.withBand(band.fromHz(), band.toHz());
        Recording recording = files.open(settings, messages, opening);
        Spectrogram spectra = RecordingSpectra.compute(
                recording, settings, hz -> band == null ? upTo(HIGHEST_HZ, hz) : all -> all, messages, progress);
        return new Timed(
                withField(SpectraImport.onlyChannels(spectra, table.columns())),
                Recorded.Origin.SAMPLES,
                files.request(),
                settings);
    }

    private Kind kind(boolean hasRecordingFlag) {
        List<Path> paths = files.request().paths();
        if (paths.size() > 1) {
            for (Path path : paths) {
                if (table.hasFrequencies(path)) {
                    throw new BadInputException(
                            path + ": This is a table of spectra. Give one such table, and no other file.");
                }
            }
            return Kind.RECORDING;
        }
        Path file = file();
        if (table.hasTimes(file)) {
            return Kind.SPECTRA;
        }
        return !MeasurementInput.isExample(file)
                        && !table.hasFrequencies(file)
                        && (hasRecordingFlag || FileRecognition.isRecording(file))
                ? Kind.RECORDING
                : Kind.SPECTRUM;
    }

    /** A channel's name tells its field, so --field renames the only channel. */
    private Spectrogram withField(Spectrogram spectra) {
        Component field = table.field(0, 1);
        if (field == null) {
            return spectra;
        }
        if (spectra.channels().size() > 1) {
            throw new BadInputException(
                    "--field is for one channel. Over time, several channels tell their fields by the names NS, EW and E.");
        }
        String name = MeanSpectrum.channel(field);
        return new Spectrogram(
                spectra.frequenciesHz(),
                spectra.step(),
                spectra.slices().stream()
                        .map(old ->
                                new Spectrogram.Slice(old.time(), name, old.powers(), old.segments(), old.leftOut()))
                        .toList(),
                spectra.resolutionHz(),
                Map.of(name, spectra.unit(spectra.channels().get(0))));
    }

    private static UnaryOperator<double[]> upTo(double highestHz, double[] hz) {
        int rows = (int) Arrays.stream(hz).filter(f -> f <= highestHz).count();
        return column -> rows == 0 ? column : Arrays.copyOf(column, rows);
    }

    private static Set<String> flagsOf(Object... mixins) {
        return Arrays.stream(mixins)
                .flatMap(mixin -> CommandSpec.forAnnotatedObject(mixin).optionsMap().keySet().stream())
                .collect(Collectors.toSet());
    }

    private static void refuse(List<String> flags, String purpose) {
        if (!flags.isEmpty()) {
            throw new BadInputException(flags.get(0) + " is for " + purpose + ".");
        }
    }
}
