package org.schumannlab.study;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.schumannlab.Internal;
import org.schumannlab.Limit;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Method;

/**
 * The runs to compare, and what to compare them with.
 *
 * @param reference null for the paper's choice: the zonal series for E and Simpson's rule for H
 * @param allFrequencies whether the figures show random runs at every frequency of the band, and not at about 50
 * @param eastWest whether a station's east–west coil is compared, and not its north–south coil
 */
public record Comparison(
        List<Integration> runs,
        @Nullable Integration reference,
        boolean allFrequencies,
        @Internal boolean eastWest) {
    /** The allowed range of the number of runs. */
    public static final Limit RUN_COUNT = new Limit("number of runs", 0, 12, "");

    /** Galuk's Figs. 4 and 5: Simpson, three Monte Carlo runs of 10 000 trials, and one of 100 000. */
    public static final Comparison PAPER = new Comparison(
            List.of(
                    Integration.STANDARD.withMethod(Method.SIMPSON),
                    random(10_000, 1),
                    random(10_000, 2),
                    random(10_000, 3),
                    random(100_000, 4)),
            null);

    @Internal
    public Comparison {
        RUN_COUNT.check(runs.size());
        runs = List.copyOf(runs);
    }

    /** A comparison that takes a station's north–south coil. */
    public Comparison(List<Integration> runs, @Nullable Integration reference, boolean allFrequencies) {
        this(runs, reference, allFrequencies, false);
    }

    /** A comparison that shows random runs at about 50 frequencies. */
    public Comparison(List<Integration> runs, @Nullable Integration reference) {
        this(runs, reference, false);
    }

    /** A copy with another value of {@link #allFrequencies()}. */
    public Comparison withAllFrequencies(boolean value) {
        return new Comparison(runs, reference, value, eastWest);
    }

    @Internal
    public Comparison withEastWest(boolean value) {
        return new Comparison(runs, reference, allFrequencies, value);
    }

    /** A copy with another value of {@link #runs()}. */
    public Comparison withRuns(List<Integration> value) {
        return new Comparison(value, reference, allFrequencies, eastWest);
    }

    /** A copy with another value of {@link #reference()}. */
    public Comparison withReference(@Nullable Integration value) {
        return new Comparison(runs, value, allFrequencies, eastWest);
    }

    /** The same runs with seeds that none of them has now. */
    public Comparison withNewStrokes() {
        long last = lastSeed();
        List<Integration> reseeded = new ArrayList<>();
        for (Integration run : runs) {
            last += run.method().isRandom() ? 1 : 0;
            reseeded.add(run.method().isRandom() ? run.withSeed(last) : run);
        }
        return withRuns(reseeded);
    }

    /** The highest seed of any run. */
    public long lastSeed() {
        return runs.stream().mapToLong(Integration::seed).max().orElse(0);
    }

    /** A copy in which every run uses one set of strokes at all frequencies, or none does. */
    public Comparison withSameStrokes(boolean same) {
        return withRuns(runs.stream().map(run -> run.withSameStrokes(same)).toList());
    }

    /** Whether there are Monte Carlo runs, and each uses one set of strokes at all frequencies. */
    public boolean hasSameStrokes() {
        return runs.stream()
                .filter(run -> run.method().isRandom())
                .map(Integration::sameStrokes)
                .distinct()
                .toList()
                .equals(List.of(true));
    }

    private static Integration random(long trials, long seed) {
        return Integration.STANDARD
                .withMethod(Method.MONTE_CARLO)
                .withTrials(trials)
                .withSeed(seed);
    }
}
