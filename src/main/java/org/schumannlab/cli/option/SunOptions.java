package org.schumannlab.cli.option;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.cli.option.HelpTopic.Heading;
import org.schumannlab.io.time.Timestamp;
import org.schumannlab.noise.DailyCycle;
import org.schumannlab.noise.Place;
import org.schumannlab.noise.Source;
import org.schumannlab.study.Study;
import picocli.CommandLine.Option;

/** The flags that set the time, or place the Sun by hand. */
@HelpTopic(Heading.PLACE_AND_TIME)
public final class SunOptions {
    private static final String NO_TIME =
            "Note: No time is given, so the storms have their daily mean intensities. --time T sets one.";

    @Option(
            names = "--time",
            paramLabel = "T",
            description =
                    "The time in UTC, as in 2025-03-01T12:00Z. It sets the Sun's place and the storms' daily cycles.")
    private @Nullable String time;

    @Option(names = "--sun", paramLabel = "LAT,LON", description = "The point under the Sun, instead of a time.")
    private @Nullable String sun;

    /**
     * The study at the time, or under the Sun, that the flags give. Apply the flags for the night and the lightning first.
     *
     * @param opened the study before any flag; it has a time of its own if it has day and night
     */
    public Study apply(Study study, Study opened, Messages messages) {
        if (time != null && sun != null) {
            throw new BadInputException("--time and --sun both set the Sun's place. Give only one of them.");
        }
        if (isGiven() && CavityOptions.hasOneProfileInField(study)) {
            messages.tell(
                    "Note: One profile holds everywhere, so the Sun has no effect. --night NIGHT gives a night side.");
        }
        if (time != null) {
            String text = time;
            return at(study, Arguments.within("--time", () -> Timestamp.instant(text)));
        }
        if (sun != null) {
            Place place = Arguments.place("--sun", sun);
            if (!study.kind().hasTime()) {
                throw new BadInputException(
                        "The Sun has no effect on a uniform cavity. Give the night side with --night NIGHT.");
            }
            Study placed = study.withDayNight(dayNight -> dayNight.withPlacedSun(place));
            if (!study.sources().hasDailyCycle()) {
                return placed;
            }
            messages.tell("Note: --sun gives no time, so the storms have "
                    + (opened.kind().hasTime()
                            ? "their intensities at the study's time, "
                                    + study.dayAndNight().time() + "."
                            : "their mean intensities."));
            return opened.kind().hasTime() ? placed : steady(placed);
        }
        if (!study.kind().hasTime() || opened.kind().hasTime()) {
            return study;
        }
        if (!CavityOptions.hasOneProfileInField(study)) {
            throw new BadInputException(
                    "Day and night need the Sun's place. Give --time T, as in 2025-03-01T12:00Z, or --sun LAT,LON.");
        }
        if (!study.sources().hasDailyCycle()) {
            return study;
        }
        messages.tell(NO_TIME);
        return steady(study);
    }

    public boolean isGiven() {
        return time != null || sun != null;
    }

    /** Storms whose daily cycle is still open in a uniform cavity take the time of a study's side, or else their mean. */
    public static Study withStormsSettled(Study study, ProfileInput input, Messages messages) {
        if (study.kind().hasTime() || !study.sources().hasDailyCycle()) {
            return study;
        }
        Instant time = input.timeOfSide();
        if (time == null) {
            messages.tell(NO_TIME);
            return study;
        }
        messages.tell("Note: The storms have their intensities at the study's time, " + time + ".");
        return at(study, time);
    }

    private static Study at(Study study, Instant time) {
        if (study.kind().hasTime()) {
            return study.withDayNight(dayNight -> dayNight.withTime(time));
        }
        if (!study.sources().hasDailyCycle()) {
            throw new BadInputException(
                    "--time has no effect on a uniform cavity with steady lightning. Give the night side with --night NIGHT.");
        }
        return study.withSources(study.sources().at(time));
    }

    private static Study steady(Study study) {
        List<Source> regions = study.sources().regions().stream()
                .map(region -> region.withCycle(DailyCycle.NONE))
                .toList();
        return study.withSources(study.sources().withRegions(regions));
    }
}
