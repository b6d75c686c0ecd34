package org.schumannlab.cli.command;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.schumannlab.Progress;
import org.schumannlab.cli.option.Messages;
import org.schumannlab.recording.Recording;
import org.schumannlab.recording.Spectrogram;
import org.schumannlab.recording.Welch;
import org.schumannlab.recording.WelchSettings;

/** Computes the spectra of a raw recording for a command, and reports their units and what was left out. */
final class RecordingSpectra {
    private RecordingSpectra() {}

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
     * Computes all spectra of a recording and keeps them in memory.
     *
     * @param rows is given all frequencies, and returns a function that cuts a spectrum down to the rows that are kept
     */
    static Spectrogram compute(
            Recording recording,
            WelchSettings settings,
            Function<double[], UnaryOperator<double[]>> rows,
            Messages messages,
            Progress progress) {
        Welch welch = new Welch(recording, settings);
        messages.note(welch.notes());
        Spectrogram layout = welch.spectrogram(List.of());
        UnaryOperator<double[]> needed = rows.apply(layout.frequenciesHz());
        messages.note(List.of(units(recording, layout)));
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
        tally.report(messages);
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
