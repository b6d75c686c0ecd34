package org.schumannlab.fit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.schumannlab.BadInputException;
import org.schumannlab.Internal;
import org.schumannlab.Progress;
import org.schumannlab.noise.Lightning;
import org.schumannlab.profile.NamedProfile;

/** The inverse problem for up to two coils and the electric field. So far it fits one channel. Immutable. */
@Internal
public final class JointInversion {
    private final String name;
    private final Inversion single;
    private final Unknowns unknowns;

    public JointInversion(
            List<FitChannel> channels, NamedProfile start, double radiusKm, Lightning lightning, FitSettings settings) {
        if (channels.size() != 1) {
            throw new BadInputException("Several channels cannot be fitted yet.");
        }
        name = channels.get(0).name();
        single = new Inversion(channels.get(0).sample(), start, radiusKm, lightning, settings);
        unknowns = new Unknowns(start, settings);
    }

    /** Runs the joint fit. {@code improved} takes each better state on the way, marked as stopped. */
    public JointState solve(Progress progress, Consumer<JointState> improved) {
        return named(single.solve(progress, state -> improved.accept(named(state))));
    }

    /** Adds the fit of each channel by itself, which gives the result its agreement. One channel needs none. */
    public JointState withChannelsAlone(JointState state, Progress progress) {
        return state;
    }

    /** The state of a fit of one channel whose values are given by position, as studies of version 1 have them. */
    public JointState named(FitState state) {
        if (state.values().size() != unknowns.all.size()) {
            throw new BadInputException("The saved fit does not belong to these settings. Fit again.");
        }
        Map<String, Double> values = new LinkedHashMap<>();
        for (Variable variable : unknowns.all) {
            values.put(variable.key(), state.values().get(values.size()));
        }
        return new JointState(
                values,
                List.of(new JointState.Channel(name, state.noise(), 1, false)),
                state.ringPrior(),
                state.outcome(),
                List.of());
    }

    /** The state of a fit of one channel with its values by position. */
    public FitState positional(JointState state) {
        return new FitState(
                unknowns.all.stream()
                        .map(variable -> state.values().getOrDefault(variable.key(), 0.0))
                        .toList(),
                state.channels().get(0).noise(),
                state.ringPrior(),
                state.outcome());
    }

    public NamedProfile profile(JointState state) {
        return single.profile(positional(state));
    }

    /** The curves, the errors and the warnings at a state. It can be cancelled, and reports no progress. */
    public JointResult result(JointState state, Progress progress) {
        FitResult r = single.result(positional(state), progress);
        return new JointResult(
                r.profile(),
                r.outcome(),
                List.of(new JointResult.Channel(
                        name,
                        r.model(),
                        r.medianMisfit(),
                        r.rings(),
                        r.level(),
                        IntStream.range(0, r.background().size())
                                .mapToObj(k -> new JointResult.Background(
                                        k, r.background().get(k)))
                                .toList(),
                        null)),
                r.variables(),
                r.waves().stream()
                        .map(w -> new JointResult.Wave(
                                w.frequencyHz(),
                                total(w.nuRe(), 0.013),
                                total(w.nuIm(), 0.13),
                                total(w.electricHeightKm(), 0),
                                total(w.magneticHeightKm(), 0)))
                        .toList(),
                r.band().stream()
                        .map(l -> new JointResult.Level(l.altitudeKm(), total(l.lgSigma(), 0)))
                        .toList(),
                null,
                r.warnings(),
                List.of());
    }

    private static TotalEstimate total(Estimate estimate, double share) {
        return new TotalEstimate(estimate.value(), estimate.sd(), Math.hypot(estimate.sd(), share * estimate.value()));
    }
}
