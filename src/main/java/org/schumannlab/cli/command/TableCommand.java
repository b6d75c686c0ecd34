package org.schumannlab.cli.command;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.schumannlab.cavity.Mode;
import org.schumannlab.cavity.Model;
import org.schumannlab.cli.option.Arguments;
import org.schumannlab.cli.option.CavityOptions;
import org.schumannlab.cli.option.HelpTopic;
import org.schumannlab.cli.option.HelpTopic.Heading;
import org.schumannlab.cli.option.ProfileInput;
import org.schumannlab.figure.common.ProfileWarnings;
import org.schumannlab.globe.CavityModel;
import org.schumannlab.globe.OneProfile;
import org.schumannlab.io.CsvWriter;
import org.schumannlab.result.Memory;
import org.schumannlab.study.CavityKinds;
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

    /** Says what else the result rests on. */
    final void qualify(Study study, double lowestHz) {
        if (model().usesProfile()) {
            ProfileWarnings.of(study).forEach(this::warn);
            warnIfTopMatters(study, lowestHz);
        } else {
            tell("Note: The model " + model().key() + " has fixed heights, so the profile has no effect.");
        }
    }

    /** The study's cavity. Only a uniform one can be solved by an approximate model. */
    final CavityModel cavity(Study study) {
        if (study.kind().isUniform()) {
            return uniform(study);
        }
        if (model() != Model.FULL_WAVE) {
            throw CavityOptions.needsUniform(study, "The model " + model().key(), "--model " + Model.FULL_WAVE.key());
        }
        return CavityKinds.model(study);
    }

    final List<Mode> modes(Study study, double[] frequenciesHz) {
        List<Mode> modes = uniform(study).modes(frequenciesHz, new Memory(), progress());
        qualify(study, frequenciesHz);
        return modes;
    }

    final void qualify(Study study, double[] frequenciesHz) {
        qualify(study, Arrays.stream(frequenciesHz).min().orElseThrow());
    }

    private OneProfile uniform(Study study) {
        return new OneProfile(study.profile().profile(), study.setup().radiusKm(), model());
    }

    private Model model() {
        return Arguments.choice("--model", model, Model.values(), Model::key);
    }
}
