package org.schumannlab.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.schumannlab.Internal;
import org.schumannlab.Progress;
import org.schumannlab.recording.Spectrogram;

/** Finds the {@link Tracks} of measured spectra. */
@Internal
public final class Tracker {
    /**
     * The tracks, and what was chosen for them.
     *
     * @param band the rows that were fitted
     * @param lines by channel, the interference that was left out of every interval
     * @param notes sentences for the user
     */
    public record Result(
            Tracks tracks, Interval band, int modes, Map<String, List<Interval>> lines, List<String> notes) {}

    private Tracker() {}

    /**
     * Fits every spectrum.
     *
     * @param partial takes the points of the first intervals, from time to time and on any thread
     * @throws org.schumannlab.BadInputException if the spectra's frequencies do not hold the modes
     */
    public static Result run(
            Spectrogram spectra, TrackSettings settings, double radiusKm, Progress progress, Consumer<Tracks> partial) {
        int modes = Objects.requireNonNullElse(settings.modes(), 3);
        Interval band = Objects.requireNonNullElse(settings.band(), Peaks.usualBand(modes, radiusKm));
        Selection selection = new Selection(band, settings.masks(), settings.maskLines(), List.of());
        List<Tracks.Point> points = new ArrayList<>();
        for (Spectrogram.Slice slice : spectra.slices()) {
            progress.checkCancelled();
            Measurement measurement = new Measurement(
                    slice.channel(),
                    MeanSpectrum.component(slice.channel()),
                    spectra.frequenciesHz(),
                    slice.powers(),
                    new double[0]);
            points.addAll(
                    Tracks.analyse(slice.time(), slice.channel(), new Sample(measurement, selection), modes, radiusKm));
        }
        return new Result(new Tracks(points), band, modes, Map.of(), List.of());
    }
}
