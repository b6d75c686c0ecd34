package org.schumannlab.fit.track;

import java.time.Instant;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.schumannlab.Internal;
import org.schumannlab.fit.Interval;
import org.schumannlab.fit.Measurement;
import org.schumannlab.fit.Peaks;
import org.schumannlab.fit.Sample;
import org.schumannlab.fit.peaks.PeakCurve;
import org.schumannlab.fit.peaks.PeakFit;
import org.schumannlab.recording.Spectrogram;

/**
 * The fit that {@link Tracker} makes, for one spectrum of a recording or the mean of several, as curves to draw over it.
 *
 * @param sum all Lorentzians with their background; null if no mode has a value
 * @param modes each Lorentzian that has a value, on the background
 * @param lines the interference that is left out, beside the user's masks
 */
@Internal
public record TrackedSpectrum(@Nullable Measurement sum, List<Measurement> modes, List<Interval> lines) {

    /**
     * Fits means of the spectra from {@code first} to {@code last}. A single interval gets the values of its tracks.
     *
     * @param means by channel
     * @throws org.schumannlab.BadInputException if the spectra cannot be tracked
     */
    public static Map<String, TrackedSpectrum> of(
            Spectrogram spectra,
            Map<String, Measurement> means,
            Instant first,
            Instant last,
            TrackSettings settings,
            double radiusKm) {
        TrackBias.checkSegments(TrackBias.resolutionHz(spectra), radiusKm);
        TrackBand band = TrackBand.of(spectra.frequenciesHz(), settings, radiusKm);
        SharedLines shared = new SharedLines(spectra, band, settings, radiusKm, true);
        Map<String, List<Interval>> known = shared.blocks().stream()
                .filter(block -> !block.get(0).time().isAfter(first)
                        && !block.get(block.size() - 1).time().isBefore(last))
                .findFirst()
                .map(shared::inBlock)
                .orElse(shared.persistent);
        Map<String, TrackedSpectrum> fits = new LinkedHashMap<>();
        means.forEach((channel, mean) -> {
            if (Arrays.stream(band.cut(mean.powers())).anyMatch(Double::isFinite)) {
                Measurement rows = shared.measurement(channel, band.cut(mean.powers()));
                List<Interval> lines = shared.inSpectrum(rows, known);
                fits.put(channel, fit(shared.sample(rows, lines), lines, shared.rise(channel), band, radiusKm));
            }
        });
        return Collections.unmodifiableMap(fits);
    }

    private static TrackedSpectrum fit(
            Sample sample, List<Interval> lines, UncalibratedRise rise, TrackBand band, double radiusKm) {
        Measurement rows = sample.measurement();
        List<Peaks.Peak> trusted = MeasuredPeaks.of(Instant.EPOCH, rows.name(), sample, band.modes(), radiusKm).stream()
                .flatMap(point -> Stream.ofNullable(point.peak()))
                .toList();
        if (trusted.isEmpty()) {
            return new TrackedSpectrum(null, List.of(), lines);
        }
        // The background is the fit's own only with all of its Lorentzians, even those that give no value.
        PeakCurve all = PeakCurve.of(
                sample,
                PeakFit.measured(sample, band.modes(), radiusKm).stream()
                        .map(PeakFit.Candidate::peak)
                        .toList());
        double[] hz = rows.frequenciesHz();
        Function<PeakCurve, Measurement> drawn = curve ->
                new Measurement(rows.name(), rows.component(), hz, rise.restored(hz, curve.at(hz)), new double[0]);
        return new TrackedSpectrum(
                drawn.apply(all), trusted.stream().map(all::only).map(drawn).toList(), lines);
    }
}
