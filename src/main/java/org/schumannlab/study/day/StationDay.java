package org.schumannlab.study.day;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.schumannlab.Internal;
import org.schumannlab.Progress;
import org.schumannlab.fit.track.Tracks;
import org.schumannlab.globe.CavityModel;
import org.schumannlab.noise.Component;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Lightning;
import org.schumannlab.noise.Place;
import org.schumannlab.recording.Spectrogram;
import org.schumannlab.result.Computation;
import org.schumannlab.result.Memory;
import org.schumannlab.study.Band;
import org.schumannlab.study.CavityKinds;
import org.schumannlab.study.Study;

/**
 * A day at the station, in steps from 00:00 UTC: the spectra of E, NS and EW, and their Lorentzian peaks. The Sun and the
 * storms' daily cycles follow the time, so a Sun that the user has placed has no effect.
 *
 * @param warnings those of the spectra, each once
 */
@Internal
public record StationDay(Spectrogram spectra, Tracks tracks, List<String> warnings) {
    public static final List<Component> COMPONENTS = List.of(Component.E, Component.B_NS, Component.B_EW);

    /** The name of a component as a channel: E, NS or EW. */
    public static String channel(Component component) {
        return component.name().replace("B_", "");
    }

    /**
     * All that a day depends on.
     *
     * @param mapBand the band in which the spectra are kept; null for the tracks alone
     */
    public record Inputs(
            CavityModel cavity,
            LocalDate date,
            int stepMinutes,
            int modes,
            Lightning lightning,
            Integration integration,
            @Nullable Band mapBand)
            implements Computation<StationDay> {
        public Inputs {
            // Each step has its own Sun.
            cavity = cavity.under(new Place(0, 0));
        }

        @Override
        public StationDay compute(Memory memory, Progress progress, Consumer<StationDay> partial) {
            return new DayRun(this).run(memory, progress, partial);
        }

        @Override
        public int cost(StationDay result) {
            return result.size();
        }
    }

    /** The tracks and their warnings, with no spectra, by the study's method. The cavity may be uniform. */
    public static StationDay withoutSpectra(Study study, LocalDate date, Memory memory, Progress progress) {
        return withoutSpectra(study, date, memory, progress, part -> {});
    }

    /** The same, which hands over the finished steps from time to time. */
    public static StationDay withoutSpectra(
            Study study, LocalDate date, Memory memory, Progress progress, Consumer<StationDay> partial) {
        DayChoices day = study.display().day();
        return memory.get(
                new Inputs(
                        CavityKinds.model(study),
                        date,
                        day.stepMinutes(),
                        day.modes(),
                        study.lightning(),
                        study.setup().integration(),
                        null),
                progress,
                partial);
    }

    /** What it costs a cache, in the frequencies of a spectrum with three components. */
    int size() {
        return spectra.slices().size() * spectra.frequenciesHz().length / COMPONENTS.size()
                + 2 * tracks.points().size();
    }
}
