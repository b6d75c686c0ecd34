package org.schumannlab.study.fit;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.schumannlab.Internal;
import org.schumannlab.Progress;
import org.schumannlab.fit.Sample;
import org.schumannlab.fit.Selection;
import org.schumannlab.fit.inversion.JointResult;
import org.schumannlab.globe.OneProfile;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Lightning;
import org.schumannlab.profile.Profile;
import org.schumannlab.result.Computation;
import org.schumannlab.result.Memory;
import org.schumannlab.study.CavityKinds;
import org.schumannlab.study.Match;
import org.schumannlab.study.Pin;
import org.schumannlab.study.Pinned;
import org.schumannlab.study.Result;

/**
 * Each measured channel in use beside its model: the fitted one, or else the exact spectrum of the study as it stands.
 *
 * @param joint what the study's fit found, even if it is out of date; null if there is none
 */
@Internal
public record ModelledChannels(
        List<Match.Channel> channels, @Nullable JointResult joint) {
    public static final Result<ModelledChannels> RESULT = Result.of(
                    "the model",
                    study -> new Inputs(
                            CavityKinds.uniform(study),
                            study.lightning(),
                            study.observed().usedChannels(),
                            study.observed().selection(),
                            study.observed().matchLevel(),
                            study.pins(),
                            FitErrors.of(study)))
            .onlyIf(study -> study.observation() != null)
            .inUniformCavity();

    private record Inputs(
            OneProfile cavity,
            Lightning lightning,
            List<MeasuredChannel> measured,
            Selection selection,
            boolean matchLevel,
            List<Pin> pins,
            @Nullable FitErrors fit)
            implements Computation<ModelledChannels> {
        @Override
        public ModelledChannels compute(Memory memory, Progress progress, Consumer<ModelledChannels> partial) {
            JointResult joint = fit == null ? null : fit.resultFor(cavity.profile(), memory, progress);
            return new ModelledChannels(
                    measured.stream()
                            .map(channel -> channel(channel, joint, memory, progress))
                            .toList(),
                    joint);
        }

        @Override
        public int cost(ModelledChannels result) {
            return (1 + pins.size())
                    * measured.size()
                    * measured.get(0).measurement().size();
        }

        private Match.Channel channel(
                MeasuredChannel channel, @Nullable JointResult joint, Memory memory, Progress progress) {
            Sample sample = new MeasuredSample(channel.measurement(), selection).get(memory);
            int index = fit == null
                    ? -1
                    : fit.fit().madeWith().channels().stream()
                            .map(MeasuredChannel::measurement)
                            .toList()
                            .indexOf(channel.measurement());
            JointResult.Channel fitted =
                    joint == null || index < 0 ? null : joint.channels().get(index);
            BiFunction<Profile, Progress, Match.Curve> exact = (profile, part) -> exact(profile, sample, memory, part);
            return new Match.Channel(
                    channel.name(),
                    sample,
                    fitted == null ? exact.apply(cavity.profile(), progress) : new Match.Curve(fitted.model(), 1),
                    Pinned.each(pins, progress, exact, warning -> {}),
                    fitted);
        }

        private Match.Curve exact(Profile profile, Sample sample, Memory memory, Progress progress) {
            double[] powers = sample.onRows(
                    selection.band(),
                    hz -> new OneProfile(profile, cavity.radiusKm())
                            .spectrum(hz, Integration.STANDARD, lightning, memory, progress)
                            .powerLike(sample.measurement().component()));
            double factor = matchLevel ? sample.levelOver(powers) : 1;
            return new Match.Curve(
                    Arrays.stream(powers).mapToObj(power -> factor * power).toList(), factor);
        }
    }
}
