package org.schumannlab.fit.track;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.schumannlab.BadInputException;
import org.schumannlab.Internal;
import org.schumannlab.Progress;
import org.schumannlab.Throttle;
import org.schumannlab.fit.Interval;
import org.schumannlab.fit.Sample;
import org.schumannlab.recording.Spectrogram;

/** Finds the {@link Tracks} of measured spectra. The method and its measured accuracy are in docs/recordings.md. */
@Internal
public final class Tracker {
    /** How often a long run hands over what it has so far. */
    private static final long PARTIAL_MILLIS = 400;

    /**
     * The tracks, and what was chosen for them.
     *
     * @param band the rows that were fitted
     * @param lines by channel, the interference that was left out of every interval
     * @param notes sentences for the user
     * @param warnings sentences about a bias that the errors leave out
     */
    public record Result(
            Tracks tracks,
            Interval band,
            int modes,
            Map<String, List<Interval>> lines,
            List<String> notes,
            List<String> warnings) {}

    private final double radiusKm;
    private final TrackBand fitted;
    private final SharedLines lines;

    private Tracker(Spectrogram spectra, TrackSettings settings, double radiusKm) {
        this.radiusKm = radiusKm;
        fitted = TrackBand.of(spectra.frequenciesHz(), settings, radiusKm);
        lines = new SharedLines(spectra, fitted, settings, radiusKm, true);
    }

    /**
     * Fits every spectrum, on all processors.
     *
     * @param partial takes the points of the first intervals, from time to time
     * @throws BadInputException if the spectra's frequencies do not hold the modes, or their segments are too short
     */
    public static Result run(
            Spectrogram spectra, TrackSettings settings, double radiusKm, Progress progress, Consumer<Tracks> partial) {
        TrackBias.checkSegments(TrackBias.resolutionHz(spectra), radiusKm);
        return new Tracker(spectra, settings, radiusKm).run(spectra, progress, partial);
    }

    /**
     * What cuts a spectrum, or its frequencies, down to the rows that {@link #run} needs: the fitted ones, and one more at
     * each end. It serves to keep a long recording's spectra in little memory.
     *
     * @throws BadInputException if the frequencies do not hold the modes
     */
    public static UnaryOperator<double[]> neededRows(double[] frequenciesHz, TrackSettings settings, double radiusKm) {
        TrackBand band = TrackBand.of(frequenciesHz, settings, radiusKm);
        return column ->
                Arrays.copyOfRange(column, Math.max(0, band.fromRow() - 1), Math.min(column.length, band.toRow() + 1));
    }

    /** Refuses segments that are too short for {@link #run}, before the spectra are computed. */
    public static void checkSegments(double seconds, double radiusKm) {
        TrackBias.checkSegments(1 / seconds, radiusKm);
    }

    private Result run(Spectrogram spectra, Progress progress, Consumer<Tracks> partial) {
        int count = spectra.slices().size();
        List<Tracks.Point> points = new ArrayList<>();
        Throttle throttle = Throttle.everyMillis(PARTIAL_MILLIS);
        int done = 0;
        for (List<Spectrogram.Slice> block : lines.blocks()) {
            progress.checkCancelled();
            Map<String, List<Interval>> known = lines.inBlock(block);
            block.parallelStream().map(slice -> points(slice, known)).toList().forEach(points::addAll);
            done += block.size();
            progress.report((double) done / count);
            if (done < count) {
                throttle.run(() -> partial.accept(new Tracks(points)));
            }
        }
        Tracks tracks = new Tracks(points);
        return new Result(
                tracks,
                fitted.band(),
                fitted.modes().size(),
                lines.persistent,
                notes(spectra),
                TrackBias.warnings(spectra, tracks, radiusKm));
    }

    private List<Tracks.Point> points(Spectrogram.Slice slice, Map<String, List<Interval>> known) {
        if (Arrays.stream(fitted.cut(slice.powers())).allMatch(Double::isNaN)) {
            return Tracks.empty(slice.time(), slice.channel(), fitted.modes(), Tracks.NO_SPECTRUM);
        }
        Sample sample = lines.sample(lines.measurement(slice), lines.inSpectrum(slice, known));
        return MeasuredPeaks.of(slice.time(), slice.channel(), sample, fitted.modes(), radiusKm).stream()
                .map(lines.rise(slice.channel())::restored)
                .toList();
    }

    private List<String> notes(Spectrogram spectra) {
        List<String> notes = new ArrayList<>(List.of(fitted.describe()));
        for (String channel : spectra.channels()) {
            if (lines.rise(channel).exists()) {
                notes.add(lines.rise(channel).describe(channel));
            }
        }
        notes.addAll(lines.notes());
        return List.copyOf(notes);
    }
}
