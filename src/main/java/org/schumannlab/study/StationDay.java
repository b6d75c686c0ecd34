package org.schumannlab.study;

import java.time.LocalDate;
import java.util.List;
import org.schumannlab.Internal;
import org.schumannlab.Progress;
import org.schumannlab.fit.track.Tracks;
import org.schumannlab.noise.Component;
import org.schumannlab.recording.Spectrogram;

/**
 * A day at the station, in steps from 00:00 UTC: the spectra of E, NS and EW, and their Lorentzian peaks. The Sun and the
 * storms' daily cycles follow the time, so a Sun that the user has placed has no effect.
 */
@Internal
public record StationDay(Spectrogram spectra, Tracks tracks) {
    public static final List<Component> COMPONENTS = List.of(Component.E, Component.B_NS, Component.B_EW);

    /** The name of a component as a channel: E, NS or EW. */
    public static String channel(Component component) {
        return component.name().replace("B_", "");
    }

    /** The tracks alone, by the study's method. The cavity may be uniform. */
    public static Tracks tracks(Study study, LocalDate date, Analyses analyses, Progress progress) {
        return new DayRun(study, date, new double[0])
                .run(DayChoices.Beside.NONE, analyses, progress, partial -> {})
                .tracks();
    }

    /** What it costs a cache, in the frequencies of a spectrum with three components. */
    int size() {
        return spectra.slices().size() * spectra.frequenciesHz().length / COMPONENTS.size()
                + 2 * tracks.points().size();
    }
}
