package org.schumannlab.cli;

import java.util.List;
import java.util.stream.IntStream;
import org.schumannlab.cavity.Propagation;
import org.schumannlab.cavity.Resonance;
import org.schumannlab.io.CsvWriter;
import org.schumannlab.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "The cavity's eigenfrequencies and their quality factors.")
final class ResonancesCommand extends TableCommand {
    @Option(names = "--modes", paramLabel = "N", description = "How many (default 5).")
    private double count = 5;

    @Override
    CsvWriter table(Study study) {
        long last = Arguments.within("--modes", () -> Propagation.MODE_NUMBER.checkWhole(count));
        Propagation propagation = propagation(study);
        List<Resonance> resonances = IntStream.rangeClosed(1, (int) last)
                .mapToObj(propagation::resonance)
                .toList();
        qualify(study, Propagation.FREQUENCY.clamp(resonances.get(0).frequencyHz()));
        CsvWriter table = new CsvWriter("mode", "frequency_hz", "q");
        resonances.forEach(resonance -> table.row(resonance.mode(), resonance.frequencyHz(), resonance.q()));
        return table;
    }
}
