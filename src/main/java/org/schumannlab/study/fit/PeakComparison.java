package org.schumannlab.study.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.ComputationException;
import org.schumannlab.Internal;
import org.schumannlab.Progress;
import org.schumannlab.fit.Peaks;
import org.schumannlab.fit.Sample;
import org.schumannlab.fit.peaks.PeakCurve;
import org.schumannlab.fit.peaks.PeakMisfit;
import org.schumannlab.result.Computation;
import org.schumannlab.result.Memory;
import org.schumannlab.study.Match;
import org.schumannlab.study.Result;

/**
 * The Lorentzians of each measured channel beside those of its model.
 *
 * @param warnings a sentence for each channel that has no peaks, and for each that its peaks fit badly
 */
@Internal
public record PeakComparison(List<Channel> channels, List<String> warnings) {
    public static final Result<PeakComparison> RESULT = Result.of(
                    "the peaks",
                    study -> new Inputs(
                            ModelledChannels.RESULT.inputs(study), study.setup().radiusKm()))
            .onlyIf(ModelledChannels.RESULT::appliesTo)
            .inUniformCavity();

    /**
     * One channel's peaks.
     *
     * @param measured null if the spectrum does not show them
     * @param model empty if the model has no such peaks, or if the band was widened beyond the curve of an old fit
     */
    public record Channel(
            String name, Sample sample, @Nullable PeakCurve measured, List<Peaks.Peak> model) {}

    private record Inputs(Computation<ModelledChannels> modelled, double radiusKm)
            implements Computation<PeakComparison> {
        @Override
        public PeakComparison compute(Memory memory, Progress progress, Consumer<PeakComparison> partial) {
            List<Match.Channel> all = memory.get(modelled, progress).channels();
            List<Channel> channels = new ArrayList<>();
            List<String> warnings = new ArrayList<>();
            for (Match.Channel channel : all) {
                String prefix = all.size() == 1 ? "" : channel.name() + ": ";
                try {
                    int count = Math.max(
                            1, Peaks.modesIn(channel.sample(), radiusKm).size());
                    Peaks measured = Peaks.of(channel.sample(), count, radiusKm);
                    channels.add(new Channel(
                            channel.name(),
                            channel.sample(),
                            PeakCurve.of(channel.sample(), measured.peaks()),
                            ofModel(channel, count)));
                    PeakMisfit.of(channel.sample(), measured).ifPresent(misfit -> warnings.add(prefix + misfit));
                } catch (ComputationException | BadInputException e) {
                    channels.add(new Channel(channel.name(), channel.sample(), null, List.of()));
                    warnings.add(prefix + e.getMessage());
                }
            }
            return new PeakComparison(List.copyOf(channels), List.copyOf(warnings));
        }

        @Override
        public int cost(PeakComparison result) {
            return COST;
        }

        private List<Peaks.Peak> ofModel(Match.Channel channel, int count) {
            double[] powers = channel.sample().used(channel.model().toArray());
            try {
                return Arrays.stream(powers).allMatch(Double::isFinite)
                        ? Peaks.of(channel.sample(), powers, count, radiusKm).peaks()
                        : List.of();
            } catch (ComputationException e) {
                return List.of();
            }
        }
    }

    /** The inputs hold a measurement of any size, so few results are kept. */
    private static final int COST = 100_000;
}
