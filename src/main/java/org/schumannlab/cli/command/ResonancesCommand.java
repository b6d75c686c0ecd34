package org.schumannlab.cli.command;

import java.util.ArrayList;
import java.util.List;
import org.schumannlab.BadInputException;
import org.schumannlab.Progress;
import org.schumannlab.cavity.Propagation;
import org.schumannlab.cavity.Resonance;
import org.schumannlab.cli.option.Arguments;
import org.schumannlab.cli.option.CavityOptions;
import org.schumannlab.cli.option.SunOptions;
import org.schumannlab.globe.CavityModel;
import org.schumannlab.io.CsvWriter;
import org.schumannlab.io.report.ResonancesCsv;
import org.schumannlab.noise.Sources;
import org.schumannlab.result.Memory;
import org.schumannlab.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description =
                "The cavity's eigenfrequencies and their quality factors. Day and night split each into lines of the orders 0 to n, and the magnetic field into 2n + 1 lines.")
final class ResonancesCommand extends TableCommand {
    @Option(names = "--modes", paramLabel = "N", description = "How many (default 5).")
    private double count = 5;

    @Mixin
    private CavityOptions cavityFlags = new CavityOptions();

    @Mixin
    private SunOptions sun = new SunOptions();

    @Override
    CsvWriter table(Study given) {
        Study study = cavityFlags.apply(given, this);
        boolean magnetised = study.kind().dipole().isPresent();
        if (magnetised) {
            study = sun.apply(study.withSources(Sources.NONE), given, this);
        } else if (sun.isGiven()) {
            throw new BadInputException(
                    "The lines depend on the Sun only in a magnetic field. Add --geomagnetic, or leave out --time and --sun.");
        }
        long last = Arguments.within("--modes", () -> Propagation.MODE_NUMBER.checkWhole(count));
        CavityModel cavity = cavity(study);
        Memory memory = new Memory();
        double first = magnetised ? 2 / (last + 3.0) : 0;
        if (magnetised) {
            // A mode above the highest frequency is refused before the work on the others.
            cavity.lines((int) last, memory, progress().part(0, first));
        }
        Progress progress = progress().part(first, 1);
        List<List<Resonance>> modes = new ArrayList<>();
        double done = 0;
        for (int mode = 1; mode <= last; mode++) {
            double next = mode * (mode + 3.0) / (last * (last + 3.0));
            modes.add(cavity.lines(mode, memory, progress.part(done, next)));
            progress.report(next);
            done = next;
        }
        qualify(study, Propagation.FREQUENCY.clamp(modes.get(0).get(0).frequencyHz()));
        return ResonancesCsv.table(modes);
    }
}
