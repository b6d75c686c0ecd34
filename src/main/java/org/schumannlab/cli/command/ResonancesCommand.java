package org.schumannlab.cli.command;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.schumannlab.Progress;
import org.schumannlab.cavity.Propagation;
import org.schumannlab.cavity.Resonance;
import org.schumannlab.cli.option.Arguments;
import org.schumannlab.cli.option.NightOptions;
import org.schumannlab.io.CsvWriter;
import org.schumannlab.io.report.ResonancesCsv;
import org.schumannlab.study.Analyses;
import org.schumannlab.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description =
                "The cavity's eigenfrequencies and their quality factors. Day and night split each into lines of the orders 0 to n.")
final class ResonancesCommand extends TableCommand {
    @Option(names = "--modes", paramLabel = "N", description = "How many (default 5).")
    private double count = 5;

    @Mixin
    private NightOptions night = new NightOptions();

    @Override
    CsvWriter table(Study given) {
        Study study = night.apply(given, this);
        long last = Arguments.within("--modes", () -> Propagation.MODE_NUMBER.checkWhole(count));
        return study.isDayNight() ? splitLines(study, (int) last) : uniform(study, (int) last);
    }

    private CsvWriter splitLines(Study study, int last) {
        requireFullWave();
        Analyses analyses = new Analyses();
        Progress progress = progress();
        List<List<Resonance>> modes = new ArrayList<>();
        for (int mode = 1; mode <= last; mode++) {
            modes.add(analyses.lines(study, mode));
            progress.report(mode * (mode + 3.0) / (last * (last + 3.0)));
        }
        warnIfTopMatters(
                study,
                Propagation.FREQUENCY.clamp(analyses.lines(study, 1).get(0).frequencyHz()));
        return ResonancesCsv.table(modes);
    }

    private CsvWriter uniform(Study study, int last) {
        Propagation propagation = propagation(study);
        List<Resonance> resonances =
                IntStream.rangeClosed(1, last).mapToObj(propagation::resonance).toList();
        qualify(study, Propagation.FREQUENCY.clamp(resonances.get(0).frequencyHz()));
        return ResonancesCsv.table(resonances.stream().map(List::of).toList());
    }
}
