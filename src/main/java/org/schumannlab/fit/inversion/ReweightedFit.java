package org.schumannlab.fit.inversion;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.schumannlab.Progress;
import org.schumannlab.fit.FitState;

/**
 * Runs a fit. The noise, the width of the rings' prior and the need for steep backgrounds are not known in advance, so
 * each descent uses what the one before has found. The fit has converged if a descent converges and changes none of them.
 * A fit that ends far from its start is made again by a gradual approach, and the better of the two is kept.
 */
final class ReweightedFit {
    static final int MOST = 10;

    /** The passes can alternate between two equally likely priors of the rings. From this pass on, the wider one stays. */
    private static final int FIRST_WITHOUT_NARROWING = 5;

    /** Likewise, from this pass on the larger of two estimates of the noise stays. */
    private static final int FIRST_WITHOUT_LESS_NOISE = 7;

    /** The passes end when ln(noise) changes by less than this. */
    private static final double SETTLED = 0.15;

    /** The factors on the first pass's noise in the stages of a gradual approach. */
    private static final double[] APPROACH = {30, 10, 3};

    /** The first attempt takes this share of the progress. The rest is for a second attempt, which few fits need. */
    private static final double FIRST_SHARE = 0.9;

    private final InverseProblem problem;
    private final boolean allowSteep;

    ReweightedFit(InverseProblem problem, boolean allowSteep) {
        this.problem = problem;
        this.allowSteep = allowSteep && problem.background;
    }

    /** The best point. Its objective has the state of the fit. */
    TrialSolution run(Progress progress, Consumer<JointState> improved, int mostPasses) {
        ForwardModel start = new ForwardModel(problem, problem.unknowns.startingValues(), progress);
        TrialSolution direct = passes(start, progress.part(0, FIRST_SHARE), improved, mostPasses);
        if (problem.unknowns.farFromStart(direct.values).isEmpty()) {
            return direct;
        }
        Progress rest = progress.part(FIRST_SHARE, 1);
        TrialSolution gradual = passes(approach(start, rest.part(0, 0.5)), rest.part(0.5, 1), state -> {}, mostPasses);
        return isBetter(gradual, direct) ? gradual : direct;
    }

    /**
     * A long first step can land in a false minimum far from the start. Here the data gain weight by stages, so the
     * profile leaves the start only as far as they require.
     */
    private ForwardModel approach(ForwardModel start, Progress progress) {
        ForwardModel forward = start;
        for (int stage = 0; stage < APPROACH.length; stage++) {
            Descent descent = new Descent(
                    new TrialSolution(new Objective(problem, first(APPROACH[stage])), forward),
                    progress.part((double) stage / APPROACH.length, (stage + 1.0) / APPROACH.length),
                    point -> {});
            descent.run();
            forward = descent.best().forward;
        }
        return forward;
    }

    /** Compares χ² with the priors, under the other point's noise. A fit that converged beats one that did not. */
    private boolean isBetter(TrialSolution point, TrialSolution other) {
        JointState own = point.objective.state;
        JointState rival = other.objective.state;
        if (own.outcome() != rival.outcome()) {
            return own.outcome() == FitState.Outcome.CONVERGED;
        }
        Objective common = new Objective(
                problem, withSteep(rival, c -> own.channels().get(c).steepBackground()));

        return new TrialSolution(common, point.forward).squares() < new TrialSolution(common, other.forward).squares();
    }

    private TrialSolution passes(ForwardModel start, Progress progress, Consumer<JointState> improved, int mostPasses) {
        ForwardModel forward = start;
        JointState state = problem.moved(first(1), forward.values);
        for (int pass = 1; ; pass++) {
            JointState assumed = state;
            Descent descent = new Descent(
                    new TrialSolution(new Objective(problem, assumed), forward),
                    progress.part(1 - Math.pow(0.5, pass - 1), 1 - Math.pow(0.5, pass)),
                    point -> improved.accept(problem.moved(assumed, point.values)));
            boolean converged = descent.run();
            forward = descent.best().forward;
            List<ChannelNoise.Found> noises = IntStream.range(0, problem.size())
                    .mapToObj(c -> problem.noises.get(c).find(descent.best().model(c)))
                    .toList();
            JointState reached =
                    withNoises(problem.moved(assumed, forward.values), noises, pass >= FIRST_WITHOUT_LESS_NOISE);
            ModelSelection evidence = new ModelSelection(new TrialSolution(new Objective(problem, reached), forward));
            // The evidence assumes independent residuals. Systematic ones raise the noise estimate, so the evidence
            // would take real differences between the rings for noise and choose too narrow a prior.
            double ringPrior = noises.stream().anyMatch(ChannelNoise.Found::isSystematic)
                    ? Objective.RING_PRIORS.get(0)
                    : evidence.likeliestRingPrior();
            state = withSteep(reached, evidence::asksForSteepBackground)
                    .withRingPrior(
                            pass >= FIRST_WITHOUT_NARROWING ? Math.max(ringPrior, assumed.ringPrior()) : ringPrior);
            if (pass > 1 && isSettled(assumed, state) && leavesSystematicMisfits(descent.best(), noises)) {
                // A missing steep background raises the noise estimate, and that hides it from the evidence.
                state = withSteep(state, channel -> true);
            }
            boolean settled = pass > 1 && isSettled(assumed, state);
            if (settled || pass == mostPasses) {
                FitState.Outcome outcome =
                        settled && converged ? FitState.Outcome.CONVERGED : FitState.Outcome.NOT_CONVERGED;
                return new TrialSolution(new Objective(problem, reached.withOutcome(outcome)), forward);
            }
        }
    }

    private boolean leavesSystematicMisfits(TrialSolution point, List<ChannelNoise.Found> noises) {
        return IntStream.range(0, problem.size())
                .anyMatch(c -> FitWarnings.isSystematic(
                        noises.get(c), FitWarnings.medianMisfit(point.model(c), problem.bins(c).powers)));
    }

    private JointState first(double noiseFactor) {
        return new JointState(
                Map.of(),
                IntStream.range(0, problem.size())
                        .mapToObj(c -> new JointState.Channel(
                                problem.channels.get(c).name(), noiseFactor * problem.noises.get(c).first, 1, false))
                        .toList(),
                Objective.RING_PRIORS.get(0),
                FitState.Outcome.STOPPED,
                List.of());
    }

    /**
     * Systematic misfits raise the noise of all channels by one factor. If each channel bore its own, the one that fits
     * worse would lose weight from pass to pass, and the joint fit would become that of the other alone.
     */
    private static JointState withNoises(JointState state, List<ChannelNoise.Found> found, boolean onlyMore) {
        double factor = Math.sqrt(found.stream()
                        .mapToDouble(each -> Math.pow(each.noise() / each.random(), 2))
                        .sum()
                / found.size());
        List<JointState.Channel> channels = new ArrayList<>();
        for (JointState.Channel old : state.channels()) {
            double noise = Math.max(factor * found.get(channels.size()).random(), onlyMore ? old.noise() : 0);
            channels.add(new JointState.Channel(old.name(), noise, old.gain(), old.steepBackground()));
        }
        return state.withChannels(channels);
    }

    /** A background that has become steep stays so. */
    private JointState withSteep(JointState state, IntPredicate wanted) {
        List<JointState.Channel> channels = new ArrayList<>();
        for (JointState.Channel old : state.channels()) {
            boolean steep = old.steepBackground() || (allowSteep && wanted.test(channels.size()));
            channels.add(new JointState.Channel(old.name(), old.noise(), old.gain(), steep));
        }
        return state.withChannels(channels);
    }

    private static boolean isSettled(JointState assumed, JointState found) {
        return found.ringPrior() == assumed.ringPrior()
                && IntStream.range(0, found.channels().size()).allMatch(c -> {
                    JointState.Channel before = assumed.channels().get(c);
                    JointState.Channel after = found.channels().get(c);
                    return before.steepBackground() == after.steepBackground()
                            && Math.abs(Math.log(after.noise() / before.noise())) < SETTLED;
                });
    }
}
