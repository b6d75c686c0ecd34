package org.schumannlab.study;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.schumannlab.Internal;
import org.schumannlab.Progress;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Spectrum;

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
        Study study,
        Accuracy smooth,
        Accuracy random,
        @Nullable Envelope envelope) {
    private static final int RANDOM_FREQUENCIES = 50;
    private static final int ENVELOPE_FREQUENCIES = 500;

    /**
     * Where a random run lies, over all seeds.
     *
     * @param expected the exact power, with the run's true standard deviation as its standard error
     * @param references at the same frequencies
     */
    public record Envelope(Integration run, Spectrum expected, Accuracy references) {}

    /**
     * Computes the envelope and then the runs.
     *
     * @param partial takes the comparison so far, now and then, while the runs proceed
     */
    public static RunComparison of(Study study, Analyses analyses, Progress progress, Consumer<RunComparison> partial) {
        return of(Inputs.RUNS.subject(study), true, analyses, progress, partial);
    }

    /** The smooth runs, the references and the envelope alone. */
    public static RunComparison withoutRandomRuns(Study study, Analyses analyses, Progress progress) {
        return of(Inputs.RUNS.subject(study), false, analyses, progress, partial -> {});
    }

    private static RunComparison of(
            Study study, boolean withRandom, Analyses analyses, Progress progress, Consumer<RunComparison> partial) {
        List<Integration> runs = study.comparison().runs().stream()
                .filter(run -> study.objection(run.method()).isEmpty())
                .toList();
        Band band = study.setup().band();
        List<Band> sparse =
                study.comparison().allFrequencies() ? List.of(band) : SparseBand.parts(band, RANDOM_FREQUENCIES);
        Accuracy none = references(study, sparse, analyses, progress.part(0, 0.02));
        Envelope envelope = runs.stream()
                .filter(run -> run.method().isRandom())
                .min(Comparator.comparingLong(Integration::trials).thenComparing(Integration::method))
                .map(run -> envelope(study, run, analyses, progress.part(0.02, 0.1)))
                .orElse(null);
        Accuracy smooth = Accuracy.of(
                only(study, runs, false),
                analyses,
                progress.part(0.1, 0.4),
                soFar -> partial.accept(new RunComparison(study, soFar, none, envelope)));
        if (!withRandom) {
            return new RunComparison(study, smooth, none, envelope);
        }
        Accuracy random = Accuracy.over(
                sparse,
                only(study, runs, true),
                analyses,
                progress.part(0.4, 1),
                soFar -> partial.accept(new RunComparison(study, smooth, soFar, envelope)));
        return new RunComparison(study, smooth, random, envelope);
    }

    /** The same results, to be shown in another way. */
    public RunComparison withDisplay(Display display) {
        return new RunComparison(study.withDisplay(display), smooth, random, envelope);
    }

    /** The part that holds this run and its references. */
    public Accuracy partOf(Integration run) {
        return run.method().isRandom() ? random : smooth;
    }

    /** Empty if the run has not begun, or does not apply to the lightning. */
    public Optional<Run> result(Integration run) {
        return partOf(run).runs().stream()
                .filter(begun -> begun.integration().equals(run))
                .findFirst();
    }

    /** The study's first run, for each pinned profile. */
    public List<Pinned<Accuracy>> pinned() {
        return Stream.concat(smooth.pinned().stream(), random.pinned().stream()).toList();
    }

    private static Envelope envelope(Study study, Integration run, Analyses analyses, Progress progress) {
        List<Band> bands = SparseBand.parts(study.setup().band(), ENVELOPE_FREQUENCIES);
        double count = bands.size();
        List<Spectrum> parts = IntStream.range(0, bands.size())
                .mapToObj(i -> analyses.expected(
                        StudyCavity.of(study),
                        study.setupAtTime().withBand(bands.get(i)).withIntegration(run),
                        progress.part(0, 0.8).part(i / count, (i + 1) / count)))
                .toList();
        return new Envelope(run, Spectrum.join(parts), references(study, bands, analyses, progress.part(0.8, 1)));
    }

    private static Accuracy references(Study study, List<Band> bands, Analyses analyses, Progress progress) {
        return Accuracy.over(bands, only(study, List.of(), false), analyses, progress, ignored -> {});
    }

    /** The study with one kind of run. It keeps its pins only if the first of all runs is of that kind. */
    private static Study only(Study study, List<Integration> runs, boolean random) {
        List<Integration> kept =
                runs.stream().filter(run -> run.method().isRandom() == random).toList();
        boolean hasFirst = !runs.isEmpty() && runs.get(0).method().isRandom() == random;
        return (hasFirst ? study : study.withPins(List.of()))
                .withComparison(study.comparison().withRuns(kept));
    }
}
