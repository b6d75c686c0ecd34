package org.schumannlab.study.recording;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.ComputationException;
import org.schumannlab.Internal;
import org.schumannlab.Numbers;
import org.schumannlab.Progress;
import org.schumannlab.Warned;
import org.schumannlab.fit.track.MeanSpectrum;
import org.schumannlab.globe.CavityModel;
import org.schumannlab.noise.Lightning;
import org.schumannlab.noise.Place;
import org.schumannlab.recording.CoilFaults;
import org.schumannlab.recording.Polarisation;
import org.schumannlab.recording.Spectrogram;
import org.schumannlab.result.Computation;
import org.schumannlab.result.Memory;
import org.schumannlab.study.CavityKinds;
import org.schumannlab.study.Result;
import org.schumannlab.study.Study;

/**
 * The polarisation of a recording's selected intervals, or of all if none is selected, with the model's beside it. Each is made
 * from the mean powers and the mean cross-spectrum. No coil is reversed yet.
 *
 * @param segments the number of segments in the measured mean
 * @param model at the {@code modelHz}; both are empty while it is computed, or if it is not wanted or cannot be had
 * @param modelTimes the number of times in the model's mean
 * @param warnings those of the measurement and of the model, or why the model is missing
 */
@Internal
public record MeanPolarisation(
        List<Polarisation> measured,
        long segments,
        List<Double> modelHz,
        List<Polarisation> model,
        int modelTimes,
        List<String> warnings) {

    public static final Result<MeanPolarisation> RESULT = Result.of("the mean polarisation", MeanPolarisation::inputs)
            .onlyIf(study ->
                    study.recording() != null && study.recorded().spectra().hasPolarisation());

    private record Model(CavityModel cavity, Lightning lightning) {}

    private static Inputs inputs(Study study) {
        Recorded recorded = study.recorded();
        boolean wanted = Recorded.showsModel(study) && !recorded.spectra().isFilling();
        return new Inputs(
                recorded.shown(),
                recorded.view().selected(),
                wanted
                        ? new Model(
                                CavityKinds.model(study).under(new Place(0, 0)),
                                Recorded.stormsIn(study).lightning())
                        : null);
    }

    private record Inputs(
            ShownSpectra shown,
            RecordingView.@Nullable Span span,
            @Nullable Model model) implements Computation<MeanPolarisation> {

        @Override
        public MeanPolarisation compute(Memory memory, Progress progress, Consumer<MeanPolarisation> partial) {
            Warned<Spectrogram> coils = shown.polarisation();
            Spectrogram spectra = coils.value();
            double[] hz = spectra.frequenciesHz();
            List<Spectrogram.Slice> intervals = chosen(spectra, Polarisation.NS);
            long segments =
                    intervals.stream().mapToLong(Spectrogram.Slice::segments).sum();
            List<String> few = CoilFaults.areFew(segments)
                    ? List.of("The mean is of " + CoilFaults.FEW_SEGMENTS + ". " + CoilFaults.BIAS)
                    : List.of();
            MeanPolarisation alone = new MeanPolarisation(
                    Polarisation.of(Polarisation.CHANNELS.stream()
                            .map(name -> MeanSpectrum.mean(chosen(spectra, name), hz.length))
                            .toList()),
                    segments,
                    List.of(),
                    List.of(),
                    0,
                    both(coils.warnings(), few));
            if (model == null || intervals.isEmpty()) {
                return alone;
            }
            List<Double> modelHz = ModelPolarisation.frequenciesIn(hz);
            if (modelHz.isEmpty()) {
                return alone.withoutModel("It is computed from " + Numbers.plain(ModelPolarisation.LOWEST_HZ) + " to "
                        + Numbers.plain(ModelPolarisation.HIGHEST_HZ) + " Hz.");
            }
            partial.accept(alone);
            List<Instant> times = ModelPolarisation.timesOf(intervals, spectra.step());
            try {
                Warned<List<Polarisation>> found =
                        memory.get(new ModelPolarisation(model.cavity, model.lightning, times, modelHz), progress);
                return new MeanPolarisation(
                        alone.measured,
                        alone.segments,
                        modelHz,
                        found.value(),
                        times.size(),
                        both(alone.warnings, found.warnings()));
            } catch (ComputationException | BadInputException e) {
                return alone.withoutModel(String.valueOf(e.getMessage()));
            }
        }

        private List<Spectrogram.Slice> chosen(Spectrogram spectra, String channel) {
            return spectra.of(channel).stream()
                    .filter(slice -> slice.segments() > 0 && (span == null || span.contains(slice.time())))
                    .toList();
        }

        @Override
        public Optional<Computation<MeanPolarisation>> duringDrag() {
            return model != null && model.cavity.isSlow() ? Optional.empty() : Optional.of(this);
        }

        @Override
        public int cost(MeanPolarisation result) {
            return shown.cost();
        }
    }

    private MeanPolarisation withoutModel(String reason) {
        return new MeanPolarisation(
                measured,
                segments,
                List.of(),
                List.of(),
                0,
                both(warnings, List.of("The model is missing. " + reason)));
    }

    private static List<String> both(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
