package org.schumannlab.cli.command;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.cli.option.RecordingInput;
import org.schumannlab.cli.option.WelchOptions;
import org.schumannlab.io.report.PolarisationCsv;
import org.schumannlab.recording.Channel;
import org.schumannlab.recording.CoilFaults;
import org.schumannlab.recording.Polarisation;
import org.schumannlab.recording.Recording;
import org.schumannlab.recording.Spectrogram;
import org.schumannlab.recording.Welch;
import org.schumannlab.recording.WelchSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description =
                "The one-sided powers and cross-spectrum of a raw recording's coils NS and EW, with their coherence, bearing and circularity, for each interval.",
        footer = {
            "%nConventions, with N and E the Fourier transforms of the coils:",
            "  cross        The mean of N conj(E), as SciPy's csd(ew, ns).",
            "  circularity  2 Im cross/(NS + EW). It is negative where the field turns",
            "               anticlockwise, seen from above.",
            "  bearing      The waves' line of travel, 0 to 180 degrees east of north.",
            "               It lies across the magnetic field's major axis.",
            "  coherence    The squared one, |cross|^2/(NS EW). Independent noise gives",
            "               about 1/segments."
        })
final class PolarisationCommand extends BaseCommand {

    @Mixin
    private RecordingInput.WithStart input = new RecordingInput.WithStart();

    @Mixin
    private WelchOptions.WithBand options = new WelchOptions.WithBand();

    @Option(
            names = "--reverse",
            paramLabel = "NS|EW",
            description = "This coil is wired the other way round. Either one changes the sign of the cross-spectrum.")
    private @Nullable String reverse;

    @Option(
            names = "--unit-column",
            description = "Add a last column with the unit of the powers and the cross-spectrum.")
    private boolean unitColumn;

    @Option(names = "--out", paramLabel = "FILE", description = "Write the table here instead of to standard output.")
    private @Nullable String out;

    @Override
    public void run() {
        if (reverse != null && !reverse.matches("(?i)ns|ew")) {
            throw new BadInputException(
                    "--reverse takes NS or EW, not \"" + reverse + "\". If both coils are reversed, leave it out.");
        }
        RecordingGuard.checkOutput(out, input.request().paths());
        WelchSettings settings = options.settings(sentence -> note(List.of(sentence)));
        Recording recording = input.open(settings, this, opening());
        String missing = Polarisation.missingCoil(
                recording.channels().stream().map(Channel::name).toList());
        if (!missing.isEmpty()) {
            throw new BadInputException(
                    missing + " Name the coils with --channels NS,EW, or give their files after --ns and --ew.");
        }
        Welch welch = new Welch(recording, settings).polarisation();
        Spectrogram layout = welch.spectrogram(List.of());
        note(welch.notes());
        note(List.of(
                RecordingSpectra.units(recording, layout),
                Polarisation.CAUTION
                        + (reverse == null
                                ? " To reverse a coil, give --reverse NS or --reverse EW."
                                : " The coil " + reverse.toUpperCase(Locale.ROOT) + " is reversed.")));
        welch.warnings().forEach(this::warn);
        PolarisationCsv table = new PolarisationCsv(layout, reverse != null, unitColumn);
        LeftOutTally tally = new LeftOutTally();
        CoilFaults faults = new CoilFaults();
        outputs().stream(table.header(), out, rows -> {
            welch.stream(
                    part -> {
                        tally.add(part);
                        faults.add(part.slices());
                        rows.addPart(part.slice().time(), table.lines(part.slices()));
                    },
                    progress());
            faults.warnings().forEach(this::warn);
            tally.report(this);
        });
    }
}
