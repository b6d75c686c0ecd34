package org.schumannlab.noise;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.schumannlab.BadInputException;
import org.schumannlab.Internal;
import org.schumannlab.Limit;
import org.schumannlab.Progress;
import org.schumannlab.cavity.Mode;

/**
 * A method with its parameters. Each method reads only its own.
 *
 * @param steps Simpson's steps, an even number
 * @param tolerance the bound on the relative error of the zonal series
 * @param trials Monte Carlo strokes at each frequency
 * @param seed the seed of Monte Carlo; the strokes depend on it and on the frequency, and not on the band or the number
 *     of threads
 * @param sameStrokes whether Monte Carlo uses one set of strokes at all frequencies
 */
public record Integration(Method method, int steps, double tolerance, long trials, long seed, boolean sameStrokes) {
    /** The allowed range of the number of steps. */
    public static final Limit STEPS = new Limit("number of steps", 2, 1e7, "");
    /** The allowed range of the tolerance. */
    public static final Limit TOLERANCE = new Limit("tolerance", 1e-12, 0.1, "");
    /** The allowed range of the number of trials. */
    public static final Limit TRIALS = new Limit("number of trials", 2, 1e8, "");

    /** The exact method, with the paper's parameters for the others. */
    public static final Integration STANDARD = new Integration(Method.EXACT, 400, 1e-5, 10_000, 1, false);

    /** Checks the values, and throws a {@code BadInputException} if one is not allowed. */
    public Integration {
        STEPS.check(steps);
        TOLERANCE.check(tolerance);
        TRIALS.check((double) trials);
        if (steps % 2 != 0) {
            throw new BadInputException("Simpson's rule needs an even number of steps, not " + steps + ".");
        }
    }

    /** A copy with another value of {@link #method()}. */
    public Integration withMethod(Method value) {
        return new Integration(value, steps, tolerance, trials, seed, sameStrokes);
    }

    /** A copy with another value of {@link #steps()}. */
    public Integration withSteps(int value) {
        return new Integration(method, value, tolerance, trials, seed, sameStrokes);
    }

    /** A copy with another value of {@link #tolerance()}. */
    public Integration withTolerance(double value) {
        return new Integration(method, steps, value, trials, seed, sameStrokes);
    }

    /** A copy with another value of {@link #trials()}. */
    public Integration withTrials(long value) {
        return new Integration(method, steps, tolerance, value, seed, sameStrokes);
    }

    /** A copy with another value of {@link #seed()}. */
    public Integration withSeed(long value) {
        return new Integration(method, steps, tolerance, trials, value, sameStrokes);
    }

    /** A copy with another value of {@link #sameStrokes()}. */
    public Integration withSameStrokes(boolean value) {
        return new Integration(method, steps, tolerance, trials, seed, value);
    }

    /**
     * The power spectra at the modes' frequencies. All but the closed form spread the frequencies over the threads of
     * the current fork-join pool.
     *
     * @param modes one or more modes of one cavity
     */
    public Spectrum spectrum(List<Mode> modes, Lightning lightning, Progress progress) {
        if (modes.isEmpty()) {
            throw new BadInputException("A spectrum needs at least one frequency.");
        }
        return spectrum(integrator(modes, lightning, progress), modes, lightning, progress);
    }

    /**
     * What this Monte Carlo run gives over all seeds: the exact power, with the run's true standard deviation as the
     * standard error. It draws no random numbers.
     */
    @Internal
    public Spectrum expected(List<Mode> modes, Lightning lightning, Progress progress) {
        if (!method.isRandom()) {
            return spectrum(modes, lightning, progress);
        }
        method.checkAppliesTo(lightning);
        Integrator mean = STANDARD.integrator(modes, lightning, progress);
        return spectrum(new TrueVariance(this, mean, lightning, modes, progress), modes, lightning, progress);
    }

    private Spectrum spectrum(Integrator integrator, List<Mode> modes, Lightning lightning, Progress progress) {
        Sums[] sums = new Sums[modes.size()];
        AtomicInteger done = new AtomicInteger();
        AtomicInteger next = new AtomicInteger();
        int workers = integrator instanceof ExactIntegrator
                ? 1
                : Math.min(sums.length, Runtime.getRuntime().availableProcessors());
        // Each worker takes the next free frequency. Fixed shares would leave one idle, since high frequencies cost
        // more.
        IntStream.range(0, workers).parallel().forEach(worker -> {
            try {
                for (int i = next.getAndIncrement(); i < sums.length; i = next.getAndIncrement()) {
                    progress.checkCancelled();
                    sums[i] = integrator.sum(modes.get(i), progress);
                    progress.report((double) done.incrementAndGet() / sums.length);
                }
            } finally {
                // After a failure, this stops the other workers too.
                next.set(sums.length);
            }
        });
        return Spectrum.of(modes, sums, lightning, method);
    }

    private Integrator integrator(List<Mode> modes, Lightning lightning, Progress progress) {
        method.checkAppliesTo(lightning);
        if (!lightning.sources().isEmpty()) {
            return method == Method.EXACT
                    ? new SourceQuadrature(lightning, modes, progress)
                    : new SourceMonteCarlo(lightning, modes.get(0).radiusMetres(), this);
        }
        double cap = lightning.capAngle(modes.get(0).radiusMetres());
        double intensity = lightning.uniformIntensity();
        return switch (method) {
            case EXACT -> new ExactIntegrator(intensity, cap);
            case ZONAL -> new ZonalSeries(intensity, tolerance);
            case SIMPSON -> new SimpsonIntegrator(intensity, cap, steps);
            case MONTE_CARLO, MONTE_CARLO_ANGLE -> new UniformMonteCarlo(intensity, cap, this);
        };
    }
}
