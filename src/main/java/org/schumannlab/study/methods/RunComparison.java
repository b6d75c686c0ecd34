package org.schumannlab.study.methods;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.schumannlab.Internal;
import org.schumannlab.Progress;
import org.schumannlab.globe.CavityModel;
import org.schumannlab.noise.Component;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Spectrum;
import org.schumannlab.result.Computation;
import org.schumannlab.result.Memory;
import org.schumannlab.study.Band;
import org.schumannlab.study.Pinned;
import org.schumannlab.study.Result;
import org.schumannlab.study.Run;
import org.schumannlab.study.Setup;

/**
 * A study's runs as the figures show them. Random runs are independent from one frequency to the next, so hundreds of
 * points make a smear. They are computed at about 50 of the band's frequencies.
 *
 * @param smooth the runs that are not random, and the references, over the whole band
 * @param random the random runs, and the references at their frequencies
 * @param envelope of the random run with the fewest trials, if there is one
 */
@Internal
public record RunComparison(
        RunSet smooth, RunSet random, @Nullable Envelope envelope) {
    public static final Result<RunComparison> RESULT = result(true);

    /** The smooth runs, the references and the envelope alone. */
    public static final Result<RunComparison> WITHOUT_RANDOM_RUNS = result(false);

    private static final int RANDOM_FREQUENCIES = 50;
    private static final int ENVELOPE_FREQUENCIES = 500;

    /**
     * Where a random run lies, over all seeds.
     *
     * @param expected the exact power, with the run's true standard deviation as its standard error
     * @param references at the same frequencies
     */
    public record Envelope(Integration run, Spectrum expected, RunSet references) {}

    private record Inputs(RunSet.Inputs all, boolean allFrequencies, boolean withRandom)
            implements Computation<RunComparison> {
        @Override
        public RunComparison compute(Memory memory, Progress progress, Consumer<RunComparison> partial) {
            Band band = all.setup().band();
            List<Band> sparse = allFrequencies ? List.of(band) : SparseBand.parts(band, RANDOM_FREQUENCIES);
            RunSet none = all.referencesAlone().over(sparse, memory, progress.part(0, 0.02), ignored -> {});
            Envelope envelope = all.runs().stream()
                    .filter(run -> run.method().isRandom())
                    .min(Comparator.comparingLong(Integration::trials).thenComparing(Integration::method))
                    .map(run -> envelope(run, memory, progress.part(0.02, 0.1)))
                    .orElse(null);
            RunSet smooth = all.only(false)
                    .compute(
                            memory,
                            progress.part(0.1, 0.4),
                            soFar -> partial.accept(new RunComparison(soFar, none, envelope)));
            RunSet random = withRandom
                    ? all.only(true)
                            .over(
                                    sparse,
                                    memory,
                                    progress.part(0.4, 1),
                                    soFar -> partial.accept(new RunComparison(smooth, soFar, envelope)))
                    : none;
            return new RunComparison(smooth, random, envelope);
        }

        @Override
        public Optional<Computation<RunComparison>> duringDrag() {
            return all.cavity().isSlow() ? Optional.empty() : Optional.of(this);
        }

        @Override
        public int cost(RunComparison result) {
            return (2 + all.runs().size() + all.pins().size())
                    * result.smooth.reference(Component.E).spectrum().size();
        }

        private Envelope envelope(Integration run, Memory memory, Progress progress) {
            List<Band> bands = SparseBand.parts(all.setup().band(), ENVELOPE_FREQUENCIES);
            Setup setup = all.setup().withIntegration(run.withSeed(0).withSameStrokes(false));
            double count = bands.size();
            List<Spectrum> parts = IntStream.range(0, bands.size())
                    .mapToObj(i -> memory.get(
                            new Expectation(all.cavity(), setup.withBand(bands.get(i))),
                            progress.part(0, 0.8).part(i / count, (i + 1) / count)))
                    .toList();
            return new Envelope(
                    run,
                    Spectrum.join(parts),
                    all.referencesAlone().over(bands, memory, progress.part(0.8, 1), ignored -> {}));
        }
    }

    /** The mean and the true standard deviation of the setup's Monte Carlo run, which no seed affects. */
    private record Expectation(CavityModel cavity, Setup setup) implements Computation<Spectrum> {
        @Override
        public Spectrum compute(Memory memory, Progress progress, Consumer<Spectrum> partial) {
            return cavity.at(setup.band().frequenciesHz(), memory, progress.part(0, 0.1))
                    .expected(setup.integration(), setup.storms().lightning(), progress.part(0.1, 1));
        }

        @Override
        public int cost(Spectrum result) {
            return result.size();
        }
    }

    private static Result<RunComparison> result(boolean withRandom) {
        return Result.of(
                        "the runs",
                        study -> new Inputs(
                                RunSet.Inputs.of(study), study.comparison().allFrequencies(), withRandom))
                .inUniformCavityIf(
                        study -> study.dayNight() != null && study.dayAndNight().runsOnSide());
    }

    /** The part that holds this run and its references. */
    public RunSet partOf(Integration run) {
        return run.method().isRandom() ? random : smooth;
    }

    /** The run's result is empty if the run has not begun, or does not apply to the lightning. */
    public Optional<Run> result(Integration run) {
        return partOf(run).runs().stream()
                .filter(begun -> begun.integration().equals(run))
                .findFirst();
    }

    /** The warnings about the references' accuracy. */
    public List<String> warnings() {
        return smooth.references().values().stream()
                .flatMap(run -> run.spectrum().warnings().stream())
                .distinct()
                .toList();
    }

    /** The study's first run, for each pinned profile. */
    public List<Pinned<RunSet>> pinned() {
        return Stream.concat(smooth.pinned().stream(), random.pinned().stream()).toList();
    }
}
