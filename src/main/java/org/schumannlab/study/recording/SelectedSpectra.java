package org.schumannlab.study.recording;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.Internal;
import org.schumannlab.Progress;
import org.schumannlab.fit.Measurement;
import org.schumannlab.fit.track.MeanSpectrum;
import org.schumannlab.fit.track.TrackSettings;
import org.schumannlab.fit.track.TrackedSpectrum;
import org.schumannlab.recording.Spectrogram;
import org.schumannlab.result.Computation;
import org.schumannlab.result.Memory;
import org.schumannlab.study.Result;

/**
 * The mean spectrum of a recording's selected intervals, for each channel that has one and can share the chosen channel's axis.
 *
 * @param fits by channel; none while spectra are missing, or if they cannot be tracked
 */
@Internal
public record SelectedSpectra(Map<String, Measurement> byChannel, Map<String, TrackedSpectrum> fits) {
    public static final Result<SelectedSpectra> RESULT = Result.of(
                    "the spectrum",
                    study -> new Inputs(
                            study.recorded().shown(),
                            study.recorded().channelsLikeShown(),
                            study.recorded().view().selected(),
                            study.recorded().tracking(),
                            study.setup().radiusKm()))
            .onlyIf(study -> study.recording() != null);

    private record Inputs(
            ShownSpectra shown,
            List<String> channels,
            RecordingView.@Nullable Span span,
            TrackSettings settings,
            double radiusKm)
            implements Computation<SelectedSpectra> {
        @Override
        public SelectedSpectra compute(Memory memory, Progress progress, Consumer<SelectedSpectra> partial) {
            Map<String, Measurement> means = new LinkedHashMap<>();
            if (span == null) {
                return new SelectedSpectra(Map.of(), Map.of());
            }
            Spectrogram spectra = shown.spectrogram();
            for (String channel : channels) {
                if (Recorded.hasValues(spectra, channel, span)) {
                    means.put(channel, MeanSpectrum.of(spectra, channel, span.first(), span.last()));
                }
            }
            SelectedSpectra alone = new SelectedSpectra(Collections.unmodifiableMap(means), Map.of());
            if (shown.kept().isFilling()) {
                return alone;
            }
            try {
                return new SelectedSpectra(
                        alone.byChannel,
                        TrackedSpectrum.of(spectra, means, span.first(), span.last(), settings, radiusKm));
            } catch (BadInputException e) {
                // The tracks meet the same refusal, and show it.
                return alone;
            }
        }

        @Override
        public int cost(SelectedSpectra result) {
            return shown.cost();
        }
    }
}
