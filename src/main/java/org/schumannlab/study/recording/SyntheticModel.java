package org.schumannlab.study.recording;

import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.Consumer;
import org.schumannlab.BadInputException;
import org.schumannlab.Internal;
import org.schumannlab.Progress;
import org.schumannlab.globe.CavityKind;
import org.schumannlab.noise.FlashMap;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Sources;
import org.schumannlab.profile.NamedProfile;
import org.schumannlab.recording.Recording;
import org.schumannlab.result.Computation;
import org.schumannlab.result.Memory;
import org.schumannlab.study.Band;
import org.schumannlab.study.CavityKinds;
import org.schumannlab.study.DayNight;
import org.schumannlab.study.Setup;
import org.schumannlab.study.Storms;
import org.schumannlab.study.Study;

/**
 * The model as it was when a {@link SyntheticDay} was made from it. The study keeps it, so that the day's samples stay the
 * same while the study's own model is edited.
 *
 * @param kind one that has two sides and a time
 * @param polarised whether the coils have the model's cross-spectrum; in a day of release 1.1.0 they are independent
 */
@Internal
public record SyntheticModel(
        NamedProfile day, DayNight dayNight, double radiusKm, Storms storms, CavityKind kind, boolean polarised)
        implements Computation<Recording> {
    /** The study's file holds the lightning a second time, and must still open. */
    private static final int MOST_SOURCES = 10_000;

    private static final int MOST_CELLS = 300_000;

    public SyntheticModel {
        if (!kind.hasTwoSides()) {
            throw new BadInputException("A synthetic day needs a cavity with day and night.");
        }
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
                study.setup().storms(),
                study.kind(),
                true);
    }

    /** The spectra and the trace share the recording, so that its model is computed once. */
    @Override
    public Recording compute(Memory memory, Progress progress, Consumer<Recording> partial) {
        return SyntheticDay.of(this, memory, progress);
    }

    @Override
    public int cost(Recording result) {
        return Integer.MAX_VALUE;
    }

    /** A study of this model alone, by the exact method. */
    Study study() {
        Setup setup = new Setup(Band.STANDARD, radiusKm, storms, Integration.STANDARD);
        return CavityKinds.turnedTo(Study.of(day), kind, List.of(day, dayNight.night()))
                .withSetup(setup)
                .withDayNight(old -> dayNight);
    }
}
