package org.schumannlab.cli.command;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.schumannlab.cli.option.RecordingInput;
import org.schumannlab.cli.option.WelchOptions;
import org.schumannlab.io.report.SpectraCsv;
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
        Recording recording = input.open(settings, this, opening());
        Welch welch = new Welch(recording, settings);
        note(welch.notes());
        Spectrogram layout = welch.spectrogram(List.of());
        note(List.of(RecordingSpectra.units(recording, layout)));
        SpectraCsv table = new SpectraCsv(layout, unitColumn);
        LeftOutTally tally = new LeftOutTally();
        outputs().stream(table.header(), out, rows -> {
            welch.stream(
                    part -> {
                        tally.add(part);
                        rows.addPart(part.slice().time(), table.lines(part.slice()));
                    },
                    progress());
            tally.report(this);
        });
    }
}
