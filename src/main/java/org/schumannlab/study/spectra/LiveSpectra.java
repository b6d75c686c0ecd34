package org.schumannlab.study.spectra;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.schumannlab.Internal;
import org.schumannlab.Progress;
import org.schumannlab.fit.Sample;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Method;
import org.schumannlab.noise.Spectrum;
import org.schumannlab.result.Computation;
import org.schumannlab.result.Memory;
import org.schumannlab.study.Overview;
import org.schumannlab.study.Pin;
import org.schumannlab.study.Pinned;
import org.schumannlab.study.Result;
import org.schumannlab.study.Setup;
import org.schumannlab.study.fit.MeasuredSample;

/**
 * The spectra of a study's cavity and its pins: what follows every edit. A pin is a uniform cavity under the same storms.
 *
 * @param channels the measurement's channels in use
 */
@Internal
public record LiveSpectra(
        Spectrum current, List<Pinned<Spectrum>> pinned, List<Sample> channels, List<String> warnings) {
    public static final Result<LiveSpectra> RESULT = Result.of(
                    "the spectra",
                    study -> new Inputs(SpectrumRun.of(study), study.pins(), MeasuredSample.of(study.observation())))
            .inUniformCavityIf(
                    study -> !study.kind().allows(study.setup().integration().method()));

    private record Inputs(SpectrumRun own, List<Pin> pins, List<MeasuredSample> measured)
            implements Computation<LiveSpectra> {
        @Override
        public LiveSpectra compute(Memory memory, Progress progress, Consumer<LiveSpectra> partial) {
            Setup setup = own.setup();
            double share = 1.0 / (1 + pins.size());
            Spectrum current = memory.get(own, progress.part(0, share)).spectrum();
            List<String> warnings = new ArrayList<>(current.warnings());
            if (setup.integration().method() == Method.SIMPSON) {
                SpectrumRun exact = new SpectrumRun(own.cavity(), setup.withIntegration(Integration.STANDARD));
                Overview.simpsonWarning(
                                current,
                                memory.get(exact, progress.part(share, share)).spectrum())
                        .ifPresent(warnings::add);
            }
            List<Pinned<Spectrum>> pinned = Pinned.each(
                    pins,
                    progress.part(share, 1),
                    (profile, part) ->
                            memory.get(SpectrumRun.of(profile, setup), part).spectrum(),
                    warnings::add);
            return new LiveSpectra(
                    current,
                    pinned,
                    measured.stream().map(channel -> channel.get(memory)).toList(),
                    List.copyOf(warnings));
        }

        @Override
        public Optional<Computation<LiveSpectra>> duringDrag() {
            return Optional.of(new Inputs(
                    new SpectrumRun(own.cavity().draft().orElse(own.cavity()), own.setup()), pins, measured));
        }

        @Override
        public int cost(LiveSpectra result) {
            return (1 + pins.size()) * result.current.size()
                    + measured.stream()
                            .mapToInt(channel -> channel.measurement().size())
                            .sum();
        }
    }
}
