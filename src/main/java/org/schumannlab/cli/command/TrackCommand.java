package org.schumannlab.cli.command;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.Progress;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.cli.option.Arguments;
import org.schumannlab.cli.option.MeasurementInput;
import org.schumannlab.cli.option.RecordingInput;
import org.schumannlab.cli.option.SheetOption;
import org.schumannlab.cli.option.WelchOptions;
import org.schumannlab.fit.Interval;
import org.schumannlab.fit.Peaks;
import org.schumannlab.fit.track.TrackSettings;
import org.schumannlab.fit.track.Tracker;
import org.schumannlab.io.SpectrumColumns.Scale;
import org.schumannlab.io.report.TracksCsv;
import org.schumannlab.io.spectrum.SpectraImport;
import org.schumannlab.recording.Recording;
import org.schumannlab.recording.RecordingRequest;
import org.schumannlab.recording.Spectrogram;
import org.schumannlab.recording.WelchSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        description = "Each mode's frequency, Q and level in every interval and channel of a raw recording, "
                + "or of a table of spectra with their times, such as that of 'psd'.")
final class TrackCommand extends BaseCommand {
    private static final double RADIUS_KM = Cavity.EARTH_RADIUS_KM;
    private static final Set<String> FOR_TABLES = Set.of("--scale", "--sheet");
    private static final Set<String> FOR_BOTH =
            Set.of("--modes", "--band", "--mask", "--keep-lines", "--unit-column", "--date-order", "--out");

    /** The share of the time that goes to the spectra, roughly. */
    private static final double SPECTRA_SHARE = 0.55;

    @Spec
    private @Nullable CommandSpec spec;

    @Mixin
    private RecordingInput.WithStart input = new RecordingInput.WithStart();

    @Mixin
    private WelchOptions.WithBand options = new WelchOptions.WithBand();

    @Option(names = "--modes", paramLabel = "N", description = "How many (default 3, or all those in a given band).")
    private @Nullable Double modes;

    @Option(names = "--mask", paramLabel = "LO:HI", description = "Leave these frequencies out. May be repeated.")
    private List<String> masks = new ArrayList<>();

    @Option(names = "--keep-lines", description = "Do not mask interference lines.")
    private boolean keepLines;

    @Option(names = "--scale", paramLabel = "S", description = "What a table's values are: power, amplitude or db.")
    private @Nullable String scale;

    @Mixin
    private SheetOption sheet = new SheetOption();

    @Option(names = "--unit-column", description = "Add a last column with the unit of the level.")
    private boolean unitColumn;

    @Option(names = "--out", paramLabel = "FILE", description = "Write the table here instead of to standard output.")
    private @Nullable String out;

    @Override
    public void run() {
        RecordingGuard.checkOutput(out, input.request().paths());
        Optional<Path> table = table();
        refuseFlags(
                table.isPresent()
                        ? flag -> !FOR_BOTH.contains(flag) && !FOR_TABLES.contains(flag)
                        : FOR_TABLES::contains,
                table.isPresent() ? "a raw recording, and this is a table of spectra" : "a table of spectra");
        WelchSettings welch = options.settings(sentence -> note(List.of(sentence)));
        TrackSettings settings = settings(welch);
        Progress progress = progress();
        Spectrogram spectra = table.isPresent()
                ? read(table.get(), progress.part(0, SPECTRA_SHARE))
                : compute(welch, settings, progress.part(0, SPECTRA_SHARE));
        writeTracks(
                finished -> {
                    Tracker.Result result =
                            Tracker.run(spectra, settings, RADIUS_KM, progress.part(SPECTRA_SHARE, 1), finished);
                    note(result.notes());
                    result.warnings().forEach(this::warn);
                    return result.tracks();
                },
                tracks -> TracksCsv.table(tracks, unitColumn ? spectra : null),
                out);
    }

    /** The one file, if it has frequencies. A pipe is a table too, since a recording must be read more than once. */
    private Optional<Path> table() {
        List<RecordingRequest.Source> sources = input.request().sources();
        List<Path> files =
                sources.stream().flatMap(source -> source.paths().stream()).toList();
        Path file = files.get(0);
        boolean pipe = Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file);
        if (!pipe && !sheet.with(name -> SpectraImport.hasFrequencies(file, name))) {
            return Optional.empty();
        }
        if (files.size() > 1) {
            throw new BadInputException(file + ": This is a table of spectra. Give one such table, and no other file.");
        }
        return Optional.of(file);
    }

    private void refuseFlags(Predicate<String> refused, String purpose) {
        for (OptionSpec option :
                requireNonNull(spec).commandLine().getParseResult().matchedOptions()) {
            if (refused.test(option.longestName())) {
                throw new BadInputException(option.longestName() + " is for " + purpose + ".");
            }
        }
    }

    private TrackSettings settings(WelchSettings welch) {
        Double from = welch.fromHz();
        Double to = welch.toHz();
        TrackSettings settings = new TrackSettings(
                null,
                from == null || to == null ? null : new Interval(from, to),
                masks.stream()
                        .map(mask -> MeasurementInput.interval("--mask", mask))
                        .toList(),
                !keepLines);
        return Arguments.apply(
                settings, "--modes", modes, (old, count) -> old.withModes((int) Peaks.MODE_COUNT.checkWhole(count)));
    }

    private Spectrogram read(Path file, Progress progress) {
        Scale chosen = scale == null ? null : Arguments.choice("--scale", scale, Scale.values(), Scale::key);
        // One hertz more, so that the rows reach the end of the band whatever their step.
        double highestHz =
                Peaks.usualBand((int) Peaks.MODE_COUNT.max(), RADIUS_KM).toHz() + 1;
        try {
            SpectraImport table = sheet.with(
                    input, answers -> SpectraImport.read(file, answers, chosen, highestHz, List.of(), progress));
            note(table.assumptions());
            return table.spectrogram();
        } catch (BadInputException e) {
            throw new BadInputException(MeasurementInput.withFlag(String.valueOf(e.getMessage())), e);
        }
    }

    private Spectrogram compute(WelchSettings settings, TrackSettings tracking, Progress progress) {
        Tracker.checkSegments(settings.segmentSeconds(), RADIUS_KM);
        Recording recording = input.open(settings, this, opening());
        return RecordingSpectra.compute(
                recording, settings, hz -> Tracker.neededRows(hz, tracking, RADIUS_KM), this, progress);
    }
}
