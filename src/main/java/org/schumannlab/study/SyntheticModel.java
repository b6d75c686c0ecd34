package org.schumannlab.study;

import java.time.temporal.ChronoUnit;
import org.schumannlab.BadInputException;
import org.schumannlab.Internal;
import org.schumannlab.noise.FlashMap;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Sources;
import org.schumannlab.profile.NamedProfile;

/**
 * The model as it was when a {@link SyntheticDay} was made from it. The study keeps it, so that the day's samples stay the
 * same while the study's own model is edited.
 */
@Internal
public record SyntheticModel(NamedProfile day, DayNight dayNight, double radiusKm, Storms storms) {
    /** The study's file holds the lightning a second time, and must still open. */
    private static final int MOST_SOURCES = 10_000;

    private static final int MOST_CELLS = 300_000;

    public SyntheticModel {
        Sources sources = storms.sources();
        FlashMap map = sources.map();
        if (sources.regions().size() > MOST_SOURCES
                || (map != null && map.latitudes().count() * map.longitudes().count() > MOST_CELLS)) {
            throw new BadInputException("A synthetic day can be made from up to " + MOST_SOURCES
                    + " sources and a grid of up to " + MOST_CELLS + " cells.");
        }
    }

    /** The study must have day and night. */
    public static SyntheticModel of(Study study) {
        DayNight now = study.dayAndNight();
        return new SyntheticModel(
                study.profile(),
                DayNight.of(now.night())
                        .withTerminator(now.terminator())
                        .withTime(now.time().truncatedTo(ChronoUnit.DAYS)),
                study.setup().radiusKm(),
                study.setup().storms());
    }

    /** A study of this model alone, by the exact method. */
    Study study() {
        Setup setup = new Setup(Band.STANDARD, radiusKm, storms, Integration.STANDARD);
        return Study.of(day).asDayNight(day, dayNight.night()).withSetup(setup).withDayNight(old -> dayNight);
    }
}
