package org.schumannlab.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.schumannlab.BadInputException;
import org.schumannlab.fit.FitState;
import org.schumannlab.fit.inversion.JointState;
import org.schumannlab.profile.NamedProfile;
import org.schumannlab.profile.Parameter;
import org.schumannlab.profile.Parametric;
import org.schumannlab.study.fit.FitBasis;
import org.schumannlab.study.fit.MeasuredChannel;

/** The order of a fit's values in a {@link FitState} and in a study file of version 1. It must never change. */
final class PositionalValues {
    private static final List<String> AFTER_THE_FORMULA = Stream.concat(
                    Stream.of(0, 25, 40, 50, 60, 70, 80, 90, 100, 115).map(km -> "offset_" + km + "_km"),
                    Stream.of("slope"))
            .toList();

    private PositionalValues() {}

    static JointState named(FitState state, NamedProfile start, FitBasis basis) {
        List<String> keys = keys(start, basis);
        if (keys.size() != state.values().size()) {
            throw new BadInputException("The saved fit has " + state.values().size() + " values, and its settings need "
                    + keys.size() + ".");
        }
        Map<String, Double> values = new LinkedHashMap<>();
        keys.forEach(key -> values.put(key, state.values().get(values.size())));
        return new JointState(
                values,
                List.of(new JointState.Channel(basis.channels().get(0).name(), state.noise(), 1, false)),
                state.ringPrior(),
                state.outcome(),
                List.of());
    }

    static FitState positional(JointState state, NamedProfile start, FitBasis basis) {
        if (!state.channels().stream()
                .map(JointState.Channel::name)
                .toList()
                .equals(basis.channels().stream().map(MeasuredChannel::name).toList())) {
            throw new BadInputException("The saved fit’s channels are not those of the measurement.");
        }
        return new FitState(
                keys(start, basis).stream().map(key -> value(state, key)).toList(),
                state.channels().get(0).noise(),
                state.ringPrior(),
                state.outcome());
    }

    private static double value(JointState state, String key) {
        Double value = state.values().get(key);
        if (value == null) {
            throw new BadInputException("The saved fit has no value for " + key + ".");
        }
        return value;
    }

    private static List<String> keys(NamedProfile start, FitBasis basis) {
        Parametric formula = basis.settings().parameters() ? start.parametric() : null;
        return formula == null
                ? AFTER_THE_FORMULA
                : Stream.concat(formula.family().parameters().stream().map(Parameter::key), AFTER_THE_FORMULA.stream())
                        .toList();
    }
}
