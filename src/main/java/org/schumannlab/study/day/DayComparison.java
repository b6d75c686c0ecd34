package org.schumannlab.study.day;

import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.schumannlab.Internal;
import org.schumannlab.Progress;
import org.schumannlab.daynight.Sun;
import org.schumannlab.globe.CavityModel;
import org.schumannlab.globe.OneProfile;
import org.schumannlab.noise.Integration;
import org.schumannlab.result.Computation;
import org.schumannlab.result.Memory;
import org.schumannlab.study.Band;
import org.schumannlab.study.CavityKinds;
import org.schumannlab.study.Result;
import org.schumannlab.study.Side;
import org.schumannlab.study.Study;

/**
 * A day at the station in a cavity that has a time, by the exact method. While it is computed, steps are missing.
 *
 * @param uniform the day in the uniform cavity that the user has chosen, or null
 */
@Internal
public record DayComparison(StationDay own, @Nullable StationDay uniform) {
    public static final Result<DayComparison> RESULT = Result.of("the day", DayComparison::inputs)
            .onlyIf(study -> study.kind().hasTime());

    private record Inputs(StationDay.Inputs own, StationDay.@Nullable Inputs beside)
            implements Computation<DayComparison> {
        @Override
        public DayComparison compute(Memory memory, Progress progress, Consumer<DayComparison> partial) {
            StationDay uniform = beside == null ? null : memory.get(beside, progress.part(0, 0.1));
            return new DayComparison(
                    memory.get(
                            own,
                            progress.part(beside == null ? 0 : 0.1, 1),
                            part -> partial.accept(new DayComparison(part, uniform))),
                    uniform);
        }

        @Override
        public Optional<Computation<DayComparison>> duringDrag() {
            return own.cavity().isSlow() ? Optional.empty() : Optional.of(this);
        }

        @Override
        public int cost(DayComparison result) {
            return result.own.size();
        }
    }

    private static Inputs inputs(Study study) {
        CavityModel own = CavityKinds.model(study);
        double radiusKm = study.setup().radiusKm();
        CavityModel beside = switch (study.display().day().beside()) {
            case NONE -> null;
            // The day does not depend on the study's time, so the means are those of noon.
            case MEAN ->
                own.under(Sun.at(study.dayAndNight()
                                .date()
                                .atTime(LocalTime.NOON)
                                .toInstant(ZoneOffset.UTC)))
                        .mean();
            case DAY -> new OneProfile(study.profile(Side.DAY).profile(), radiusKm);
            case NIGHT -> new OneProfile(study.profile(Side.NIGHT).profile(), radiusKm);
        };
        return new Inputs(day(study, own, study.setup().band()), beside == null ? null : day(study, beside, null));
    }

    private static StationDay.Inputs day(Study study, CavityModel cavity, @Nullable Band mapBand) {
        DayChoices day = study.display().day();
        return new StationDay.Inputs(
                cavity,
                study.dayAndNight().date(),
                day.stepMinutes(),
                day.modes(),
                study.lightning(),
                Integration.STANDARD,
                mapBand);
    }
}
