package org.schumannlab.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.schumannlab.ComputationException;
import org.schumannlab.Progress;
import org.schumannlab.fit.FitResult;
import org.schumannlab.fit.FitSettings;
import org.schumannlab.fit.FitState;
import org.schumannlab.fit.Freedom;
import org.schumannlab.fit.Variable;
import org.schumannlab.io.AtomicFile;
import org.schumannlab.io.CsvWriter;
import org.schumannlab.io.FitReport;
import org.schumannlab.io.ProfileColumns;
import org.schumannlab.io.ProfileJson;
import org.schumannlab.io.Samples;
import org.schumannlab.io.StudyJson;
import org.schumannlab.study.Analyses;
import org.schumannlab.study.Match;
import org.schumannlab.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description =
                "Fits a profile and the lightning to a measured spectrum. The curves go to standard output and a report to standard error. The default band is the data's, within 4:48.")
final class FitCommand extends BaseCommand {
    @Mixin
    private DataInput data = new DataInput();

    @Option(
            names = "--start",
            paramLabel = "PROFILE",
            description = "The profile or study to start from (default earth-mean). A study brings its fit options.")
    private String start = Samples.ids().get(0);

    @Option(
            names = "--fix",
            split = ",",
            paramLabel = "NAME",
            description = "Hold variables at their starting values, such as slope or offset_100_km.")
    private List<String> fixed = new ArrayList<>();

    @Option(
            names = "--bound",
            paramLabel = "NAME=LO:HI",
            description = "Keep a variable within bounds. May be repeated.")
    private Map<String, String> bounds = new LinkedHashMap<>();

    @Option(
            names = "--own-sources",
            description =
                    "Only scale the study's lightning, instead of fitting its distances. Implied by --sources and --grid.")
    private boolean ownSources;

    @Option(names = "--no-background", description = "Fit no background a + b/f.")
    private boolean noBackground;

    @Mixin
    private SourceOptions sources = new SourceOptions();

    @Option(
            names = "--save-profile",
            paramLabel = "FILE",
            description =
                    "Write the fitted profile: JSON if the name ends in .json, the whole study for .schumann, and otherwise CSV.")
    private @Nullable String saveProfile;

    @Option(names = "--out", paramLabel = "FILE", description = "Write the curves here instead of to standard output.")
    private @Nullable String out;

    @Override
    public void run() {
        Study whole = ProfileInput.open(start, ProfileColumns.DETECT, this);
        if (whole.isDayNight()) {
            warn("The fit needs a uniform cavity, and starts from the study's "
                    + whole.chosenSide().key() + " side, "
                    + whole.chosenProfile().name() + ".");
        }
        Study opened = whole.uniformSide();
        Study placed = opened.withStorms(sources.apply(opened.setup().storms(), this));
        Analyses analyses = new Analyses();
        Study study = Match.fit(
                placed.withObservation(data.observation(this).withSettings(settings(opened))),
                analyses,
                progress(),
                better -> {});
        Match match = analyses.match(study, Progress.NONE);
        FitResult result = requireNonNull(match.fit());
        tell(FitReport.text(match.sample(), result).stripTrailing());
        write(FitReport.curves(match.sample(), result), out);
        if (saveProfile != null) {
            save(study, saveProfile);
        }
        if (result.outcome() != FitState.Outcome.CONVERGED) {
            throw new ComputationException(
                    "The fit did not converge. What was written is the best state that it reached.");
        }
    }

    private static void save(Study study, String name) {
        Path file = Arguments.path(name);
        String lowerCase = name.toLowerCase(Locale.ROOT);
        if (lowerCase.endsWith(".json")) {
            ProfileJson.write(file, study.profile());
        } else if (lowerCase.endsWith("." + StudyJson.EXTENSION)) {
            StudyJson.write(file, study);
        } else {
            AtomicFile.write(file, CsvWriter.profile(study.profile()));
        }
    }

    private FitSettings settings(Study study) {
        FitSettings settings = study.observation() == null
                ? FitSettings.STANDARD
                : study.observed().settings();
        settings = settings.withRings(settings.rings() && !ownSources && !sources.hasSources())
                .withBackground(settings.background() && !noBackground);
        for (Map.Entry<String, String> bound : bounds.entrySet()) {
            Variable variable = variable("--bound", bound.getKey(), settings, study);
            double[] ends = Arguments.numbers("--bound", bound.getValue(), ":", "LO:HI");
            settings = settings.with(Arguments.within(
                    "--bound",
                    () -> variable.withFreedom(new Freedom(
                            true, ends[0], ends[1], variable.freedom().priorSd()))));
        }
        for (String name : fixed) {
            Variable variable = variable("--fix", name, settings, study);
            settings = settings.with(variable.withFreedom(variable.freedom().withFree(false)));
        }
        return settings;
    }

    private static Variable variable(String flag, String name, FitSettings settings, Study study) {
        return Arguments.choice(
                flag, name, settings.variables(study.profile()).toArray(Variable[]::new), Variable::key);
    }
}
