package org.schumannlab.cli.command;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.cli.option.Arguments;
import org.schumannlab.cli.option.MeasurementInput;
import org.schumannlab.fit.Peaks;
import org.schumannlab.fit.Sample;
import org.schumannlab.fit.peaks.PeakMisfit;
import org.schumannlab.io.CsvWriter;
import org.schumannlab.study.Observation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description =
                "Each mode's frequency, Q and level in a measured spectrum, from Lorentzians on a linear background. The default band is 6.35:23.75 for three modes.")
final class PeaksCommand extends BaseCommand {
    @Parameters(
            index = "0",
            paramLabel = "DATA",
            description = "A measured spectrum as a table, or 'example' for a synthetic one.")
    private String name = "";

    @Mixin
    private MeasurementInput data = new MeasurementInput();

    @Option(names = "--modes", paramLabel = "N", description = "How many (default 3, or all those in a given band).")
    private @Nullable Double modes;

    @Option(names = "--out", paramLabel = "FILE", description = "Write the table here instead of to standard output.")
    private @Nullable String out;

    @Override
    public void run() {
        Double given = modes;
        int asked =
                given == null ? 3 : (int) (long) Arguments.within("--modes", () -> Peaks.MODE_COUNT.checkWhole(given));
        if (data.columns().size() > 1) {
            throw new BadInputException("The peaks are those of one column. Give --column once.");
        }
        if (data.hasSeveralSpectra(Arguments.path(name))) {
            throw new BadInputException(
                    name + ": This table has several spectra. 'schumann track' gives the peaks of each.");
        }
        Observation observation = data.read(Arguments.path(name), this).observation();
        Sample sample = new Sample(
                observation.measurement(),
                data.hasBand()
                        ? observation.selection()
                        : observation.selection().withBand(Peaks.usualBand(asked, Cavity.EARTH_RADIUS_KM)));
        int inBand = Peaks.modesIn(sample, Cavity.EARTH_RADIUS_KM).size();
        int count = given == null ? Math.max(1, inBand) : asked;
        Peaks peaks = Peaks.of(sample, count, Cavity.EARTH_RADIUS_KM);
        note(List.of(sample.describe()));
        PeakMisfit.of(sample, peaks)
                .ifPresent(misfit -> warn(misfit + " If interference is the cause, leave it out with --mask."));
        if (inBand > count) {
            warn("The band holds " + inBand + " modes, and those that are not fitted will bias the others.");
        }
        CsvWriter table = new CsvWriter("mode", "frequency_hz", "frequency_sd_hz", "q", "q_sd", "level", "level_sd");
        peaks.peaks()
                .forEach(peak -> table.row(
                        peak.mode(),
                        peak.frequencyHz().value(),
                        peak.frequencyHz().sd(),
                        peak.q().value(),
                        peak.q().sd(),
                        peak.level().value(),
                        peak.level().sd()));
        write(table, out);
    }
}
