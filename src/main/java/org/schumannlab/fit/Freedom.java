package org.schumannlab.fit;

import org.schumannlab.BadInputException;
import org.schumannlab.Limit;

/**
 * The constraints on one {@link Variable} of a fit: whether it is fitted, its bounds, and the width of its prior. All are
 * in the variable's unit. The name does not mean the degrees of freedom of a χ² test.
 *
 * @param free whether the fit changes the variable; otherwise it keeps its starting value
 * @param min the lower bound
 * @param max the upper bound
 * @param priorSd the standard deviation of a normal prior around the starting value
 */
public record Freedom(boolean free, double min, double max, double priorSd) {
    /** The allowed range of the prior's width. */
    public static final Limit PRIOR = new Limit("prior's width", 1e-6, 1e6, "");

    /** Checks the values, and throws a {@code BadInputException} if one is not allowed. */
    public Freedom {
        PRIOR.check(priorSd);
        if (!(min < max) || !Double.isFinite(max - min)) {
            throw new BadInputException("The lower bound must be below the upper one.");
        }
    }

    /** A copy with another value of {@link #free()}. */
    public Freedom withFree(boolean value) {
        return new Freedom(value, min, max, priorSd);
    }

    /** A copy with another lower bound, in the variable's unit. */
    public Freedom withMin(double value) {
        return new Freedom(free, value, max, priorSd);
    }

    /** A copy with another upper bound, in the variable's unit. */
    public Freedom withMax(double value) {
        return new Freedom(free, min, value, priorSd);
    }

    /** A copy with another width of the prior, in the variable's unit. */
    public Freedom withPriorSd(double value) {
        return new Freedom(free, min, max, value);
    }
}
