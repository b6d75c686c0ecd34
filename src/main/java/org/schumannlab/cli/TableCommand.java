package org.schumannlab.cli;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.schumannlab.cavity.Mode;
import org.schumannlab.cavity.Propagation;
import org.schumannlab.io.CsvWriter;
import org.schumannlab.study.Study;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that computes one table from a profile. */
abstract class TableCommand extends BaseCommand {
    @Mixin
    private ProfileInput input = new ProfileInput();

    @Option(names = "--out", paramLabel = "FILE", description = "Write the table here instead of to standard output.")
    private @Nullable String out;

    abstract CsvWriter table(Study study);

    @Override
    public final void run() {
        write(table(input.study(this)), out);
    }

    final Propagation propagation(Study study) {
        return study.cavity();
    }

    final List<Mode> modes(Study study, double[] frequenciesHz) {
        List<Mode> modes = propagation(study).modes(frequenciesHz, progress());
        warnIfTopMatters(study.cavity(), Arrays.stream(frequenciesHz).min().orElseThrow());
        return modes;
    }
}
