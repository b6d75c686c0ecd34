package org.schumannlab.cli.command;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.schumannlab.cavity.Mode;
import org.schumannlab.cavity.Model;
import org.schumannlab.cavity.Propagation;
import org.schumannlab.cli.option.Arguments;
import org.schumannlab.cli.option.HelpTopic;
import org.schumannlab.cli.option.HelpTopic.Heading;
import org.schumannlab.cli.option.NightOptions;
import org.schumannlab.cli.option.ProfileInput;
import org.schumannlab.daynight.DayNightCavity;
import org.schumannlab.io.CsvWriter;
import org.schumannlab.study.Analyses;
import org.schumannlab.study.Study;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that computes one table from a profile. */
abstract class TableCommand extends BaseCommand {
    @Mixin
    private ProfileInput input = new ProfileInput();

    @Option(names = "--out", paramLabel = "FILE", description = "Write the table here instead of to standard output.")
    private @Nullable String out;

    @HelpTopic(Heading.CAVITY)
    @Option(
            names = "--model",
            paramLabel = "M",
            description =
                    "full-wave (default), or an approximate model: knee, two-scale, day-night, day, night, empirical.")
    private String model = Model.FULL_WAVE.key();

    abstract CsvWriter table(Study study);

    @Override
    public final void run() {
        write(table(input.study(this)), out);
    }

    final ProfileInput input() {
        return input;
    }

    final Propagation propagation(Study study) {
        return model().of(study.cavity());
    }

    /** Says what else the result rests on. */
    final void qualify(Study study, double lowestHz) {
        if (model().usesProfile()) {
            warnIfTopMatters(study.cavity(), lowestHz);
        } else {
            tell("Note: The model " + model().key() + " has fixed heights, so the profile has no effect.");
        }
    }

    /** The cavity of a day–night study, with a warning if a profile ends too low for these frequencies. */
    final DayNightCavity dayNightCavity(Study study, double[] frequenciesHz) {
        requireFullWave();
        warnIfTopMatters(study, Arrays.stream(frequenciesHz).min().orElseThrow());
        return new Analyses().dayNightCavity(study);
    }

    final void requireFullWave() {
        if (model() != Model.FULL_WAVE) {
            throw NightOptions.needsUniform("The model " + model().key(), "--model " + Model.FULL_WAVE.key());
        }
    }

    private Model model() {
        return Arguments.choice("--model", model, Model.values(), Model::key);
    }

    final List<Mode> modes(Study study, double[] frequenciesHz) {
        List<Mode> modes = propagation(study).modes(frequenciesHz, progress());
        qualify(study, Arrays.stream(frequenciesHz).min().orElseThrow());
        return modes;
    }
}
