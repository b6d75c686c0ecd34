package org.schumannlab.study.recording;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.schumannlab.Internal;
import org.schumannlab.Progress;
import org.schumannlab.fit.Measurement;
import org.schumannlab.fit.track.MeanSpectrum;
import org.schumannlab.recording.Spectrogram;
import org.schumannlab.result.Computation;
import org.schumannlab.result.Memory;
import org.schumannlab.study.Result;

/** The mean spectrum of a recording's selected intervals, for each channel that has one and can share the chosen channel's axis. */
@Internal
public record SelectedSpectra(Map<String, Measurement> byChannel) {
    public static final Result<SelectedSpectra> RESULT = Result.of(
                    "the spectrum",
                    study -> new Inputs(
                            study.recorded().shown(),
                            study.recorded().channelsLikeShown(),
                            study.recorded().view().selected()))
            .onlyIf(study -> study.recording() != null);

    private record Inputs(ShownSpectra shown, List<String> channels, RecordingView.@Nullable Span span)
            implements Computation<SelectedSpectra> {
        @Override
        public SelectedSpectra compute(Memory memory, Progress progress, Consumer<SelectedSpectra> partial) {
            Map<String, Measurement> means = new LinkedHashMap<>();
            if (span != null) {
                Spectrogram spectra = shown.spectrogram();
                for (String channel : channels) {
                    if (Recorded.hasValues(spectra, channel, span)) {
                        means.put(channel, MeanSpectrum.of(spectra, channel, span.first(), span.last()));
                    }
                }
            }
            return new SelectedSpectra(Collections.unmodifiableMap(means));
        }

        @Override
        public int cost(SelectedSpectra result) {
            return shown.cost();
        }
    }
}
