package org.schumannlab.cli.command;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.ComputationException;
import org.schumannlab.Progress;
import org.schumannlab.cli.option.Arguments;
import org.schumannlab.cli.option.MeasurementInput;
import org.schumannlab.cli.option.ProfileInput;
import org.schumannlab.cli.option.SourceOptions;
import org.schumannlab.figure.common.ProfileWarnings;
import org.schumannlab.fit.FitSettings;
import org.schumannlab.fit.FitState;
import org.schumannlab.fit.Freedom;
import org.schumannlab.fit.Variable;
import org.schumannlab.fit.inversion.JointResult;
import org.schumannlab.fit.track.IntervalFit;
import org.schumannlab.fit.track.IntervalFitter;
import org.schumannlab.io.ProfileColumns;
import org.schumannlab.io.Samples;
import org.schumannlab.io.StudyJson;
import org.schumannlab.io.report.FitTables;
import org.schumannlab.io.report.JointReport;
import org.schumannlab.study.Analyses;
import org.schumannlab.study.Match;
import org.schumannlab.study.Storms;
import org.schumannlab.study.Study;
import org.schumannlab.study.fit.StudyFit;
import org.schumannlab.study.recording.FitsOverTime;
import org.schumannlab.study.recording.KeptSpectra;
import org.schumannlab.study.recording.Recorded;
import org.schumannlab.study.recording.RecordingView;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        description =
                "Fits a profile and the lightning to a measured spectrum, or to several channels together. FILE is a table, 'example', or a raw recording; data with times are fitted interval by interval. The curves go to standard output and a report to standard error. The default band is the data's, within 4:48.")
final class FitCommand extends BaseCommand {
    private static final Pattern TIME = Pattern.compile("\\d{4}-?\\d\\d-?\\d\\d([T ].*)?");

    /** The share of the time that goes to reading spectra over time, roughly. */
    private static final double READING_SHARE = 0.25;

    @Spec
    private @Nullable CommandSpec spec;

    @Mixin
    private FitInput data = new FitInput();

    @Option(
            names = "--start",
            paramLabel = "PROFILE|TIME",
            description =
                    "The profile or study to start from (default earth-mean). A study brings its fit options, but not its band and masks. A time, such as 2025-03-01T12:00Z, is that of a recording's first sample. Both may be given.")
    private List<String> starts = new ArrayList<>();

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

    @Option(
            names = "--no-background",
            description = "Fit no background. Otherwise it is a + b/f, with steeper terms where the data ask for them.")
    private boolean noBackground;

    @Mixin
    private SourceOptions sources = new SourceOptions();

    @Option(
            names = "--save-profile",
            paramLabel = "FILE",
            description =
                    "Write the fitted profile: JSON if the name ends in .json, the whole study for .schumann, and otherwise CSV.")
    private @Nullable String saveProfile;

    @Option(
            names = "--save-wave",
            paramLabel = "FILE",
            description =
                    "Write nu and the two heights at 8, 14 and 20 Hz, and the mean distance of the lightning, with their statistical and total errors. The total error adds that of a uniform cavity, which was found from the difference of two coils on one day at one station. It does not average out over intervals.")
    private @Nullable String saveWave;

    @Option(names = "--out", paramLabel = "FILE", description = "Write the curves here instead of to standard output.")
    private @Nullable String out;

    @Override
    public void run() {
        data.files.setStart(start(true));
        FitInput.Kind kind = data.kind(requireNonNull(spec));
        checkOutputs(kind);
        String start = requireNonNullElse(start(false), Samples.ids().get(0));
        Study whole = ProfileInput.open(start, ProfileColumns.DETECT, this);
        if (!whole.kind().isUniform()) {
            warn("The fit needs a uniform cavity, and starts from the study's "
                    + whole.chosenSide().key() + " side, "
                    + whole.chosenProfile().name() + ".");
        }
        Study opened = whole.uniformSide();
        ProfileWarnings.of(opened).forEach(this::warn);
        // The window fits a study's recording at the recording's own place.
        Storms storms = kind != FitInput.Kind.SPECTRUM && opened.recording() != null
                ? Recorded.stormsIn(opened)
                : opened.setup().storms();
        Study placed = opened.withStorms(sources.apply(storms, this));
        StudyMasksWarning.notTaken(whole, data.table.rows(), kind != FitInput.Kind.SPECTRUM)
                .forEach(this::warn);
        if (kind == FitInput.Kind.SPECTRUM) {
            fitOnce(placed, settings(opened));
        } else {
            fitOverTime(kind, placed, settings(opened));
        }
    }

    private void fitOnce(Study placed, FitSettings settings) {
        MeasurementInput.Single single = data.table.readForFit(data.file(), this);
        Analyses analyses = new Analyses();
        Study study = Match.fit(
                placed.withObservation(single.observation().withSettings(settings)),
                analyses,
                progress(),
                better -> {});
        Match match = analyses.match(study, Progress.NONE);
        JointResult result = requireNonNull(match.joint());
        boolean converged = result.outcome() == FitState.Outcome.CONVERGED;
        tell(JointReport.text(match).stripTrailing());
        write(JointReport.curves(match), out);
        if (saveWave != null) {
            write(FitTables.wave(match, single.time().orElse(null)), saveWave);
            FitTables.whyNoWave(result).ifPresent(reason -> warn("--save-wave leaves ν empty. " + reason));
        }
        if (saveProfile != null) {
            String name = saveProfile;
            outputs().save(Arguments.path(name), () -> FitFiles.save(match, name));
        }
        if (!converged) {
            throw new ComputationException(
                    "The fit did not converge. What was written is the best state that it reached.");
        }
    }

    private void fitOverTime(FitInput.Kind kind, Study placed, FitSettings settings) {
        Progress progress = progress();
        FitInput.Timed timed = data.timed(kind, this, opening(), progress.part(0, READING_SHARE));
        int count = IntervalFitter.count(timed.spectra());
        FitsOverTime.Basis basis = new FitsOverTime.Basis(
                StudyFit.start(placed),
                placed.setup().radiusKm(),
                placed.setup().storms(),
                settings,
                data.table.rows());
        // What a study cannot keep is refused before the long work.
        Study study = saveProfile == null ? null : withRecording(placed, timed, basis, count);
        IntervalFitter fitter = basis.fitter(timed.spectra());
        note(fitter.notes());
        List<String> channels = timed.spectra().channels();
        boolean joint = channels.size() > 1;
        List<IntervalFit> done = new ArrayList<>();
        UnusedRows unused = new UnusedRows(timed.spectra().frequenciesHz());
        Supplier<FitsOverTime> soFar = () -> new FitsOverTime(basis, count, done);
        outputs().together(() -> {
            try {
                outputs().stream(
                        FitTables.curvesHeader(joint),
                        out,
                        rows -> fitter.run(0, progress.part(READING_SHARE, 1), interval -> {
                            done.add(interval.fit());
                            interval.channels().forEach(unused::add);
                            rows.addWhole(1, FitTables.curves(interval, joint));
                        }));
            } catch (CancellationException interrupted) {
                keep(soFar.get(), channels, study);
                throw interrupted;
            }
            save(soFar.get(), channels, study);
        });
        FitsOverTime fits = soFar.get();
        note(unused.notes());
        done.stream()
                .filter(fit -> !fit.warnings().isEmpty())
                .forEach(fit -> warn(fit.time() + ": " + String.join(" ", fit.warnings())));
        fits.remarks().forEach(this::warn);
        long good = done.stream().filter(IntervalFit::hasValues).count();
        if (good == 0) {
            throw new ComputationException("No interval could be fitted. The column status says why.");
        }
        tell("Fitted " + good + " of " + count + " intervals."
                + (saveWave == null ? " --save-wave FILE writes their ν." : ""));
    }

    private void save(FitsOverTime fits, List<String> channels, @Nullable Study study) {
        if (saveWave != null) {
            write(FitTables.waves(fits.fits(), fits.basis().radiusKm(), channels), saveWave);
        }
        if (study != null) {
            Path file = Arguments.path(requireNonNull(saveProfile));
            outputs().save(file, () -> StudyJson.write(file, study.withRecorded(recorded -> recorded.withFits(fits))));
        }
    }

    /** Saves the fits of an interrupted run. The window can go on from those in the study. */
    private void keep(FitsOverTime fits, List<String> channels, @Nullable Study study) {
        if (saveWave != null) {
            outputs()
                    .keep(
                            FitTables.waves(fits.fits(), fits.basis().radiusKm(), channels),
                            fits.fits().size(),
                            saveWave);
        }
        if (study != null && !fits.fits().isEmpty()) {
            outputs()
                    .keep(
                            Arguments.path(requireNonNull(saveProfile)),
                            file -> StudyJson.write(file, study.withRecorded(recorded -> recorded.withFits(fits))));
        }
    }

    /** A study keeps its fit options with a measurement, so options that are not the standard ones bring the mean spectrum. */
    private static Study withRecording(Study placed, FitInput.Timed timed, FitsOverTime.Basis basis, int count) {
        FitsOverTime.checkSize(count);
        Recorded recorded = new Recorded(
                String.valueOf(timed.request().paths().get(0).getFileName()),
                timed.origin(),
                timed.request(),
                timed.welch(),
                new KeptSpectra(timed.spectra(), List.of(), List.of(), List.of()),
                basis.rows(),
                RecordingView.STANDARD);
        Study study = placed.withObservation(null).withProfile(basis.start()).withRecording(recorded);
        if (basis.settings().equals(FitSettings.STANDARD)) {
            return study;
        }
        RecordingView.Span all = new RecordingView.Span(
                recorded.spectra().first(), recorded.spectra().last());
        return study.withObservation(recorded.withView(view -> view.withSelected(all))
                .selectedObservation()
                .withSettings(basis.settings()));
    }

    private void checkOutputs(FitInput.Kind kind) {
        List<Path> inputs = data.files.request().paths();
        RecordingGuard.checkOutput("--out", out, inputs);
        RecordingGuard.checkOutput("--save-wave", saveWave, inputs);
        RecordingGuard.checkOutput("--save-profile", saveProfile, inputs);
        List<Path> outputs = Stream.of(out, saveWave, saveProfile)
                .filter(Objects::nonNull)
                .map(name -> Arguments.path(name).toAbsolutePath().normalize())
                .filter(file -> !Files.exists(file) || Files.isRegularFile(file))
                .toList();
        if (outputs.stream().distinct().count() < outputs.size()) {
            throw new BadInputException("--out, --save-wave and --save-profile need different files.");
        }
        if (kind != FitInput.Kind.SPECTRUM && saveProfile != null && !FitFiles.isStudy(saveProfile)) {
            throw new BadInputException(
                    "--save-profile writes one profile, and data with times give one for each interval."
                            + " Take --save-wave, or a name that ends in .schumann for a study with all the fits.");
        }
    }

    /** The value of --start that is a time, or the one that is not. A file of that name is a profile. */
    private @Nullable String start(boolean time) {
        List<String> found = starts.stream()
                .filter(text -> time == (TIME.matcher(text).matches() && !new File(text).exists()))
                .toList();
        if (found.size() > 1) {
            throw new BadInputException("--start names more than one " + (time ? "time." : "profile."));
        }
        return found.isEmpty() ? null : found.get(0);
    }

    private FitSettings settings(Study study) {
        FitSettings settings = StudyFit.settings(study);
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
                flag, name, settings.variables(StudyFit.start(study)).toArray(Variable[]::new), Variable::key);
    }
}
