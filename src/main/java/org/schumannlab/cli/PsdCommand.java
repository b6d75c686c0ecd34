package org.schumannlab.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.schumannlab.Progress;
import org.schumannlab.io.SpectraCsv;
import org.schumannlab.recording.Recording;
import org.schumannlab.recording.Spectrogram;
import org.schumannlab.recording.Welch;
import org.schumannlab.recording.WelchSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description =
                "The one-sided power spectra of a raw recording by Welch's method, for each interval and channel. "
                        + "The usual band is 0 to 100 Hz.")
final class PsdCommand extends BaseCommand {
    @Mixin
    private RecordingInput.WithStart input = new RecordingInput.WithStart();

    @Mixin
    private WelchOptions.WithBand options = new WelchOptions.WithBand();

    @Option(
            names = "--unit-column",
            description = "Add a last column with the unit, which track, peaks and fit read back.")
    private boolean unitColumn;

    @Option(names = "--out", paramLabel = "FILE", description = "Write the table here instead of to standard output.")
    private @Nullable String out;

    @Override
    public void run() {
        RecordingGuard.checkOutput(out, input.request().paths());
        WelchSettings settings = options.settings(sentence -> note(List.of(sentence)));
        Recording recording = input.open(this);
        Welch welch = new Welch(recording, settings);
        note(welch.notes());
        Spectrogram layout = welch.spectrogram(List.of());
        note(List.of(units(recording, layout)));
        SpectraCsv table = new SpectraCsv(layout, unitColumn);
        LeftOutTally tally = new LeftOutTally();
        write(
                text -> {
                    text.accept(table.header());
                    welch.stream(
                            part -> {
                                tally.add(part);
                                text.accept(table.lines(part.slice()));
                            },
                            progress());
                    tally.report(this);
                },
                out);
    }

    static String units(Recording recording, Spectrogram layout) {
        List<String> units = recording.channels().stream()
                .map(channel -> layout.unit(channel.name()))
                .map(unit -> unit.isEmpty() ? "the samples' unit squared per Hz" : unit)
                .toList();
        return "The powers are one-sided, in "
                + (units.stream().distinct().count() == 1
                        ? units.get(0)
                        : IntStream.range(0, units.size())
                                .mapToObj(i -> units.get(i) + " for "
                                        + recording.channels().get(i).name())
                                .collect(Collectors.joining(", ")))
                + ".";
    }

    /**
     * All spectra of a recording, for a command that goes on with them.
     *
     * @param rows makes, from all frequencies, what cuts a spectrum down to the rows that are kept
     */
    static Spectrogram spectra(
            Recording recording,
            WelchSettings settings,
            Function<double[], UnaryOperator<double[]>> rows,
            BaseCommand command,
            Progress progress) {
        Welch welch = new Welch(recording, settings);
        command.note(welch.notes());
        Spectrogram layout = welch.spectrogram(List.of());
        UnaryOperator<double[]> needed = rows.apply(layout.frequenciesHz());
        command.note(List.of(units(recording, layout)));
        LeftOutTally tally = new LeftOutTally();
        List<Spectrogram.Slice> slices = new ArrayList<>();
        welch.stream(
                part -> {
                    tally.add(part);
                    Spectrogram.Slice slice = part.slice();
                    slices.add(new Spectrogram.Slice(
                            slice.time(),
                            slice.channel(),
                            needed.apply(slice.powers()),
                            slice.segments(),
                            slice.leftOut()));
                },
                progress);
        tally.report(command);
        return new Spectrogram(
                needed.apply(layout.frequenciesHz()),
                layout.step(),
                slices,
                layout.resolutionHz(),
                slices.stream()
                        .map(Spectrogram.Slice::channel)
                        .distinct()
                        .collect(Collectors.toMap(channel -> channel, layout::unit)));
    }
}
