package org.schumannlab.cli.command;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.cli.option.Arguments;
import org.schumannlab.cli.option.CavityOptions;
import org.schumannlab.cli.option.HelpTopic;
import org.schumannlab.cli.option.HelpTopic.Heading;
import org.schumannlab.cli.option.ProfileInput;
import org.schumannlab.cli.option.SpectrumOptions;
import org.schumannlab.figure.common.ProfileWarnings;
import org.schumannlab.fit.Peaks;
import org.schumannlab.io.report.TracksCsv;
import org.schumannlab.io.time.Timestamp;
import org.schumannlab.study.Analyses;
import org.schumannlab.study.Study;
import org.schumannlab.study.day.DayChoices;
import org.schumannlab.study.day.StationDay;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description =
                "Each mode's frequency, Q and level at a station through a day, for E, NS and EW, by the analysis of 'peaks'. "
                        + DiurnalCommand.UNITS)
final class DiurnalCommand extends BaseCommand {
    static final String UNITS = "The level is in mV^2/m^2/Hz for E, and in pT^2/Hz for NS and EW.";

    @Mixin
    private ProfileInput input = new ProfileInput();

    @Mixin
    private CavityOptions cavityFlags = new CavityOptions();

    @HelpTopic(Heading.PLACE_AND_TIME)
    @Option(names = "--date", paramLabel = "D", description = "The day, as in 2025-03-20. It starts at 00:00 UTC.")
    private @Nullable String date;

    @HelpTopic(Heading.PLACE_AND_TIME)
    @Option(names = "--step-min", paramLabel = "MIN", description = "The time step, in whole minutes (default 30).")
    private @Nullable Double stepMinutes;

    @Option(names = "--modes", paramLabel = "N", description = "How many Lorentzians are fitted (default 3).")
    private @Nullable Double modes;

    @Mixin
    private SpectrumOptions options = new SpectrumOptions();

    @Option(names = "--out", paramLabel = "FILE", description = "Write the table here instead of to standard output.")
    private @Nullable String out;

    @Override
    public void run() {
        Study opened = input.study(this);
        Study study = withChoices(options.apply(cavityFlags.apply(opened, this), this));
        options.checkCavity(study, opened);
        LocalDate day = date(opened);
        if (!study.kind().hasTime() && !study.sources().hasDailyCycle()) {
            tell("Note: The cavity is uniform and no storm has a daily cycle, so all times have the same values.");
        }
        if (CavityOptions.hasOneProfileInField(study) && !study.sources().hasDailyCycle()) {
            tell(
                    "Note: One profile holds everywhere and no storm has a daily cycle, so all times have the same values.");
        }
        if (study.kind().hasTime() && study.dayAndNight().placedSun() != null) {
            tell("Note: The study's Sun was placed by hand. The day takes the true Sun instead.");
        }
        writeTracks(
                finished -> {
                    StationDay result = StationDay.withoutSpectra(
                            study, day, new Analyses(), progress(), part -> finished.accept(part.tracks()));
                    result.warnings().forEach(this::warn);
                    ProfileWarnings.of(study).forEach(this::warn);
                    warnIfTopMatters(
                            study, Peaks.usualBand(1, study.setup().radiusKm()).fromHz());
                    tell("Note: " + UNITS);
                    return result.tracks();
                },
                TracksCsv::table,
                out);
    }

    private Study withChoices(Study study) {
        DayChoices day = Arguments.apply(study.display().day(), "--step-min", stepMinutes, DayChoices::withStepMinutes);
        return study.withDisplay(
                study.display().withDay(Arguments.apply(day, "--modes", modes, DayChoices::withModes)));
    }

    /** A study with day and night has its own date. */
    private LocalDate date(Study opened) {
        String text = date;
        if (text != null) {
            return Arguments.within("--date", () -> Timestamp.date(text));
        }
        if (!opened.kind().hasTime()) {
            throw new BadInputException("The day needs its date. Give it with --date D, as in 2025-03-20.");
        }
        return opened.dayAndNight().date();
    }
}
