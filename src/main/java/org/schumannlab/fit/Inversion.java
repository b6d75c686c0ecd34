package org.schumannlab.fit;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.schumannlab.BadInputException;
import org.schumannlab.Progress;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.noise.Lightning;
import org.schumannlab.profile.NamedProfile;

/**
 * The inverse problem: the profile, lightning, source slope and background that best explain a measured spectrum. The
 * method and its limits are in docs/fitting.md. Immutable.
 */
public final class Inversion {
    private static final int LEAST_ROWS = 30;

    /** The relative noise that the first pass assumes in a bin, and the least that any pass assumes in a row. */
    private static final double FIRST_NOISE = 0.1;

    private static final double LEAST_NOISE = 0.002;

    /** Keeps a bin's relative noise above the error of averaging over its width; see {@link Bins}. */
    private static final double LEAST_BIN_NOISE = 0.0005;

    private static final int MOST_PASSES = 10;

    /** The passes can alternate between two equally likely priors of the rings. From this pass on, the wider one stays. */
    private static final int FIRST_PASS_WITHOUT_NARROWING = 5;

    /** The largest factor by which correlated residuals can raise the assumed noise. */
    private static final double MOST_WIDENING = 6;

    private final Sample sample;
    private final Unknowns unknowns;
    private final SpectralBasis terms;
    private final double radiusKm;

    /** Of each bin: the given uncertainty, or else the smoothed power over the root of the number of rows. */
    private final double[] nominal;

    private final double firstNoise;
    private final double leastNoise;
    private final double level;

    /**
     * Sets the problem up.
     *
     * @param lightning gives the exclusion radius and the decay time, and the sources too unless rings are fitted
     * @throws ComputationException if the starting profile forms no cavity
     */
    public Inversion(Sample sample, NamedProfile start, double radiusKm, Lightning lightning, FitSettings settings) {
        sample.requireRows(LEAST_ROWS);
        this.sample = sample;
        this.radiusKm = radiusKm;
        unknowns = new Unknowns(start, settings);
        terms = new SpectralBasis(lightning, radiusKm, sample.measurement().component(), settings);
        Bins bins = sample.bins;
        double[] powers = bins.powers;
        // The noise is taken from a smoothed power. With each row's own power, rows that are low by chance would get
        // more weight, and the model would be too low.
        int reach = Math.max(2, Math.min(50, powers.length / 150));
        double[] smooth = IntStream.range(0, powers.length)
                .mapToDouble(i -> Robust.median(
                        Arrays.stream(powers, Math.max(0, i - reach), Math.min(powers.length, i + reach + 1))))
                .toArray();
        nominal = bins.errors.length > 0
                ? bins.errors
                : IntStream.range(0, powers.length)
                        .mapToDouble(i -> smooth[i] / Math.sqrt(bins.rowsIn(i)))
                        .toArray();
        double relativeInBin =
                Robust.median(IntStream.range(0, powers.length).mapToDouble(i -> nominal[i] / smooth[i]));
        double relativeInRow = Robust.median(
                IntStream.range(0, powers.length).mapToDouble(i -> nominal[i] * Math.sqrt(bins.rowsIn(i)) / smooth[i]));
        firstNoise = FIRST_NOISE / relativeInBin;
        leastNoise = Math.max(
                Math.max(LEAST_NOISE / relativeInRow, LEAST_BIN_NOISE / relativeInBin), bins.errors.length > 0 ? 1 : 0);
        double[] first = SpectralBasis.sum(
                terms.at(
                        new Cavity(start.profile(), radiusKm).modes(bins.frequenciesHz, Progress.NONE),
                        0,
                        Progress.NONE),
                terms.shares(),
                terms.lightningCount());
        level = Robust.median(IntStream.range(0, powers.length).mapToDouble(i -> powers[i] / first[i]));
        if (!Double.isFinite(level)) {
            throw new BadInputException(
                    "The sources give no power in the measured component, so they cannot be scaled to it.");
        }
    }

    /**
     * Runs the fit. The noise level and the width of the rings' prior are not known in advance, so each pass uses the
     * estimates of the pass before.
     *
     * @param improved takes each better state on the way, marked as stopped
     */
    public FitState solve(Progress progress, Consumer<FitState> improved) {
        return solve(progress, improved, MOST_PASSES);
    }

    /**
     * The fit has converged only if the last descent has converged, and the noise and the rings' prior did not change
     * in that pass.
     */
    FitState solve(Progress progress, Consumer<FitState> improved, int mostPasses) {
        FitState state = new FitState(
                boxed(unknowns.startingValues()), firstNoise, Objective.RING_PRIORS.get(0), FitState.Outcome.STOPPED);
        for (int pass = 1; ; pass++) {
            FitState assumed = state;
            Descent descent = new Descent(
                    objective(state, progress),
                    unknowns,
                    values(state),
                    progress.part(1 - Math.pow(0.5, pass - 1), 1 - Math.pow(0.5, pass)),
                    point -> improved.accept(assumed.withValues(boxed(point.values))));
            boolean converged = descent.run();
            double[] model = descent.best().model;
            state = state.withValues(boxed(descent.best().values))
                    .withNoise(Math.max(leastNoise, rms(model) * widening(model)));
            // The evidence assumes independent residuals. Systematic ones raise the noise estimate, so the evidence
            // would take real differences between the rings for noise and choose too narrow a prior.
            double ringPrior = widening(model) > FitUncertainty.NOTABLE_WIDENING
                    ? Objective.RING_PRIORS.get(0)
                    : objective(state, progress).new Point(values(state)).likeliestRingPrior(unknowns.free());
            if (pass >= FIRST_PASS_WITHOUT_NARROWING) {
                ringPrior = Math.max(ringPrior, assumed.ringPrior());
            }
            boolean settled = pass > 1
                    && ringPrior == assumed.ringPrior()
                    && Math.abs(Math.log(state.noise() / assumed.noise())) < 0.15;
            if (settled || pass == mostPasses) {
                return state.withOutcome(
                        settled && converged ? FitState.Outcome.CONVERGED : FitState.Outcome.NOT_CONVERGED);
            }
            state = state.withRingPrior(ringPrior);
        }
    }

    /** The profile at a state of this inversion. */
    public NamedProfile profile(FitState state) {
        return unknowns.profile(values(state), sample.measurement().name());
    }

    /** The curves, the errors and the warnings at a state of this inversion. */
    public FitResult result(FitState state) {
        return result(state, Progress.NONE);
    }

    /** As {@link #result(FitState)}, but it can be cancelled. It reports no progress. */
    public FitResult result(FitState state, Progress progress) {
        Objective objective = objective(state, progress);
        Objective.Point point = objective.new Point(values(state));
        return new FitUncertainty(sample, unknowns, terms, objective, point, radiusKm)
                .result(profile(state), state.outcome(), widening(point.model));
    }

    private double[] values(FitState state) {
        if (state.values().size() != unknowns.all.size()) {
            throw new BadInputException("The saved fit does not belong to these settings. Fit again.");
        }
        return state.values().stream().mapToDouble(value -> value).toArray();
    }

    private Objective objective(FitState state, Progress progress) {
        return new Objective(
                sample.bins,
                unknowns,
                terms,
                radiusKm,
                Arrays.stream(nominal).map(sd -> state.noise() * sd).toArray(),
                level,
                state.ringPrior(),
                progress);
    }

    private static List<Double> boxed(double[] values) {
        return Arrays.stream(values).boxed().toList();
    }

    private double[] misfits(double[] model) {
        return IntStream.range(0, model.length)
                .mapToDouble(i -> (model[i] - sample.bins.powers[i]) / nominal[i])
                .toArray();
    }

    /**
     * The rms misfit, with N − 12 degrees of freedom: the data determine about 12 combinations of the unknowns, and the
     * priors determine the rest.
     */
    private double rms(double[] model) {
        return new ArrayRealVector(misfits(model), false).getNorm() / Math.sqrt(model.length - 12.0);
    }

    /**
     * √((1 + ρ)/(1 − ρ)), where ρ is the correlation of neighbouring misfits: correlated rows hold less information
     * than independent ones, so the noise is multiplied by this factor.
     */
    private double widening(double[] model) {
        double[] r = misfits(model);
        double rho =
                IntStream.range(1, r.length).mapToDouble(i -> r[i] * r[i - 1]).sum()
                        / Arrays.stream(r).map(x -> x * x).sum();
        return rho > 0 ? Math.min(MOST_WIDENING, Math.sqrt((1 + rho) / (1 - rho))) : 1;
    }
}
