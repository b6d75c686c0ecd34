package org.schumannlab.fit;

import java.util.List;
import org.schumannlab.Limit;
import org.schumannlab.fit.inversion.JointState;

/**
 * Where a fit stands. With its {@link Inversion} it gives the whole {@link FitResult}, so it is all that a study keeps.
 *
 * @param values of all the inversion's variables, in an order of its own
 * @param noise the factor on each row's nominal noise
 * @param ringPrior how far each ring's share of the lightning is expected to be from the uniform one
 */
public record FitState(List<Double> values, double noise, double ringPrior, Outcome outcome) {
    /** How the fit ended. */
    public enum Outcome {
        /** The fit reached a minimum, and its estimate of the noise settled. */
        CONVERGED("converged"),
        /** It was stopped, or still runs. */
        STOPPED("stopped"),
        /** The fit used up its passes or steps before it settled. */
        NOT_CONVERGED("not-converged");

        private final String key;

        Outcome(String key) {
            this.key = key;
        }

        /** The name in files. */
        public String key() {
            return key;
        }
    }

    /** Checks the values, and throws a {@code BadInputException} if one is not allowed. */
    public FitState {
        values = List.copyOf(values);
        new Limit("noise factor", 1e-100, 1e100, "").check(noise);
        JointState.RING_PRIOR.check(ringPrior);
    }
}
