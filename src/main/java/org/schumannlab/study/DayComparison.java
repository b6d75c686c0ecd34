package org.schumannlab.study;

import java.time.LocalDate;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.schumannlab.Internal;
import org.schumannlab.Progress;
import org.schumannlab.noise.Integration;

/**
 * What the figures of a day at the station show for a day–night study, by the exact method. While it is computed, steps are missing.
 *
 * @param uniform the day in the uniform cavity that the user has chosen, or null
 */
@Internal
public record DayComparison(
        Study study, StationDay own, @Nullable StationDay uniform) {
    /** A colour map has no more rows than this. */
    private static final int MOST_FREQUENCIES = 500;

    public static DayComparison of(Study study, Analyses analyses, Progress progress, Consumer<DayComparison> partial) {
        Study exact = study.withIntegration(Integration.STANDARD);
        LocalDate date = study.dayAndNight().date();
        DayChoices.Beside beside = study.display().day().beside();
        boolean alone = beside == DayChoices.Beside.NONE;
        StationDay uniform = alone
                ? null
                : analyses.day(
                        exact,
                        () -> new DayRun(exact, date, new double[0])
                                .run(beside, analyses, progress.part(0, 0.1), part -> {}));
        // The study's own day is remembered whichever cavity stands beside it.
        StationDay own = analyses.day(
                exact.withDay(day -> day.withBeside(DayChoices.Beside.NONE)),
                () -> new DayRun(exact, date, mapFrequencies(study.setup().band()))
                        .run(
                                DayChoices.Beside.NONE,
                                analyses,
                                progress.part(alone ? 0 : 0.1, 1),
                                part -> partial.accept(new DayComparison(study, part, uniform))));
        return new DayComparison(study, own, uniform);
    }

    /** The band's own frequencies if they are evenly spaced and not too many, and else such ones between its ends. */
    private static double[] mapFrequencies(Band band) {
        double[] own = band.frequenciesHz();
        double span = band.stopHz() - band.startHz();
        if (own.length <= MOST_FREQUENCIES && Math.abs(span / band.stepHz() - (own.length - 1)) < 1e-6) {
            return own;
        }
        int steps = Math.min(own.length, MOST_FREQUENCIES) - 1;
        return IntStream.rangeClosed(0, steps)
                .mapToDouble(i -> Math.min(band.stopHz(), band.startHz() + span * i / steps))
                .toArray();
    }
}
