package org.schumannlab.fit.inversion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.schumannlab.ComputationException;
import org.schumannlab.Internal;
import org.schumannlab.Progress;
import org.schumannlab.cavity.Propagation;
import org.schumannlab.fit.Estimate;
import org.schumannlab.fit.FitResult;
import org.schumannlab.fit.FitSettings;
import org.schumannlab.fit.FitState;
import org.schumannlab.fit.Interval;
import org.schumannlab.fit.Inversion;
import org.schumannlab.fit.Sample;
import org.schumannlab.fit.Variable;
import org.schumannlab.noise.Lightning;
import org.schumannlab.profile.NamedProfile;

/**
 * The inverse problem for up to two coils and the electric field: one profile and one source spectrum, with each coil's
 * distances and each channel's background and gain. The same input always gives the same result. The method and its
 * limits are in docs/fitting.md. Immutable.
 */
@Internal
public final class JointInversion {
    /** How many used rows each channel needs. */
    public static final int LEAST_ROWS = 30;

    private final InverseProblem problem;
    private final FitSetup setup;

    /**
     * Sets the problem up.
     *
     * @param lightning gives the exclusion radius and the decay time, and the sources too unless rings are fitted
     * @throws ComputationException if the starting profile forms no cavity
     */
    public JointInversion(
            List<FitChannel> channels, NamedProfile start, double radiusKm, Lightning lightning, FitSettings settings) {
        this(channels, new FitSetup(start, radiusKm, lightning, settings));
    }

    /** Sets up one of many fits that differ only in their channels. */
    public JointInversion(List<FitChannel> channels, FitSetup setup) {
        problem = new InverseProblem(channels, setup);
        this.setup = setup;
    }

    /**
     * Runs the joint fit.
     *
     * @param improved takes each better state on the way, marked as stopped
     */
    public JointState solve(Progress progress, Consumer<JointState> improved) {
        return new ReweightedFit(problem, true).run(progress, improved, ReweightedFit.MOST).objective.state;
    }

    /** Runs the fit of one channel as {@link Inversion} does. A {@link FitState} cannot hold a steep background, so none is tried. */
    public FitState solvePositional(Progress progress, Consumer<FitState> improved) {
        return solvePositional(progress, improved, ReweightedFit.MOST);
    }

    FitState solvePositional(Progress progress, Consumer<FitState> improved, int mostPasses) {
        return positional(new ReweightedFit(problem, false)
                .run(progress, state -> improved.accept(positional(state)), mostPasses)
                .objective
                .state);
    }

    /** The variables of a fit from this profile, as {@link FitSettings#variables} gives them. */
    public static List<Variable> variables(NamedProfile start, FitSettings settings) {
        return new Unknowns(start, settings).fitted();
    }

    /** Adds the fit of each channel by itself, which gives the result its agreement. One channel needs none. */
    public JointState withChannelsAlone(JointState state, Progress progress) {
        int count = problem.size();
        if (count == 1) {
            return state;
        }
        return state.withAlone(IntStream.range(0, count)
                .mapToObj(c -> new ReweightedFit(alone(c), true)
                        .run(progress.part((double) c / count, (c + 1.0) / count), better -> {}, ReweightedFit.MOST)
                        .objective
                        .state)
                .toList());
    }

    /** The state of a fit of one channel whose values are given by position, as studies of version 1 have them. */
    public JointState named(FitState state) {
        List<Variable> variables = problem.unknowns.named();
        if (state.values().size() != variables.size() || problem.size() != 1) {
            throw InverseProblem.foreignState();
        }
        Map<String, Double> values = new LinkedHashMap<>();
        for (Variable variable : variables) {
            values.put(variable.key(), state.values().get(values.size()));
        }
        return new JointState(
                values,
                List.of(new JointState.Channel(problem.channels.get(0).name(), state.noise(), 1, false)),
                state.ringPrior(),
                state.outcome(),
                List.of());
    }

    /** The state with its values by position. It has the first channel's noise, and no steep background. */
    public FitState positional(JointState state) {
        return new FitState(
                Arrays.stream(problem.values(state), 0, problem.unknowns.named().size())
                        .boxed()
                        .toList(),
                state.channels().get(0).noise(),
                state.ringPrior(),
                state.outcome());
    }

    /** The profile at a state of this inversion. */
    public NamedProfile profile(JointState state) {
        return problem.unknowns.profile(
                problem.values(state),
                problem.channels.stream()
                        .map(channel -> channel.sample().measurement().name())
                        .distinct()
                        .collect(Collectors.joining("” and “")));
    }

    /** The curves, the errors and the warnings at a state. It can be cancelled, and reports no progress. */
    public JointResult result(JointState state, Progress progress) {
        return result(point(problem, state, progress), progress);
    }

    /** A result, and the distances on request. They share one solution of the model, so they are for one thread. */
    public record Report(JointResult result, Supplier<List<SourceDistances>> distances) {}

    /** Runs the joint fit, and gives {@link #result} and {@link #distances} from the model that it has solved last. */
    public Report solveAndReport(Progress progress) {
        TrialSolution point = new ReweightedFit(problem, true).run(progress, better -> {}, ReweightedFit.MOST);
        return new Report(result(point, progress), () -> MeanDistance.of(point));
    }

    private JointResult result(TrialSolution point, Progress progress) {
        JointState state = point.objective.state;
        FitUncertainty errors = new FitUncertainty(point);
        FitWarnings remarks = new FitWarnings(point);
        NamedProfile profile = profile(state);
        List<FitResult.Fitted> variables = errors.variables();
        double topKm = profile.profile().top().altitudeKm();
        List<Own> alone = ownFits(state, topKm, progress);
        Agreement agreement = alone.isEmpty()
                ? null
                : Agreement.of(alone.stream().map(Own::fit).toList(), remarks.matches());
        List<Own> converged = alone.stream()
                .filter(own -> own.fit().outcome() == FitState.Outcome.CONVERGED)
                .toList();
        return new JointResult(
                profile,
                state.outcome(),
                IntStream.range(0, problem.size())
                        .mapToObj(c -> channel(c, point, errors))
                        .toList(),
                variables,
                ChannelScatter.waves(
                        errors.waves(),
                        converged.stream().map(own -> own.fit().waves()).toList()),
                ChannelScatter.band(
                        errors.band(topKm), converged.stream().map(Own::band).toList()),
                agreement,
                remarks.warnings(variables, agreement),
                remarks.notes());
    }

    /** The distances of the lightning, for each channel that sees any. The fit must be one with rings. */
    public List<SourceDistances> distances(JointState state, Progress progress) {
        return MeanDistance.of(point(problem, state, progress));
    }

    /** The frequencies at which ν and the heights are reported: 8, 14 and 20 Hz on the Earth. */
    public static double[] reportedHz(double radiusKm) {
        return FitUncertainty.reportedHz(radiusKm);
    }

    private InverseProblem alone(int channel) {
        return new InverseProblem(List.of(problem.channels.get(channel)), setup);
    }

    private static TrialSolution point(InverseProblem problem, JointState state, Progress progress) {
        ForwardModel forward = new ForwardModel(problem, problem.values(state), progress);
        return new TrialSolution(new Objective(problem, state), forward);
    }

    /** The fit of one channel by itself, with its band. */
    private record Own(Agreement.Alone fit, List<JointResult.Level> band) {}

    /** Returns the fit of each channel by itself, or an empty list if these fits were not made. */
    private List<Own> ownFits(JointState state, double topKm, Progress progress) {
        if (state.alone().isEmpty() || problem.size() == 1) {
            return List.of();
        }
        if (state.alone().size() != problem.size()) {
            throw InverseProblem.foreignState();
        }
        List<Own> fits = new ArrayList<>();
        for (JointState own : state.alone()) {
            int c = fits.size();
            FitUncertainty errors = new FitUncertainty(point(alone(c), own, progress));
            fits.add(new Own(
                    new Agreement.Alone(problem.channels.get(c).name(), own.outcome(), errors.waves()),
                    errors.band(topKm)));
        }
        return fits;
    }

    private JointResult.Channel channel(int c, TrialSolution point, FitUncertainty errors) {
        Sample sample = problem.channels.get(c).sample();
        double[] curve = curve(sample, hz -> SmoothCurve.at(hz, nodes -> point.model(c, nodes)));
        double[] intensities = point.intensities(c);
        double[] edgesKm = problem.basis.edgesKm;
        double gain = problem.gain(c, point.values);
        return new JointResult.Channel(
                problem.channels.get(c).name(),
                Arrays.stream(curve).boxed().toList(),
                FitWarnings.medianMisfit(sample.used(curve), sample.usedPowers()),
                IntStream.range(1, edgesKm.length)
                        .mapToObj(k -> new FitResult.Ring(edgesKm[k - 1], edgesKm[k], intensities[k - 1]))
                        .toList(),
                Arrays.stream(intensities).sum(),
                point.background(c),
                problem.coupling.hasGain(c)
                        ? new Estimate(
                                gain,
                                gain
                                        * errors.variable(problem.unknowns.gain(c))
                                                .estimate()
                                                .sd())
                        : null);
    }

    private static double[] curve(Sample sample, UnaryOperator<double[]> model) {
        Interval band = sample.selection().band();
        try {
            return sample.onRows(
                    new Interval(
                            Propagation.FREQUENCY.clamp(band.fromHz() / 4),
                            Propagation.FREQUENCY.clamp(4 * band.toHz())),
                    model);
        } catch (ComputationException e) {
            return sample.onRows(band, model);
        }
    }
}
