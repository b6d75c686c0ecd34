package org.schumannlab.fit;

import org.schumannlab.Internal;
import org.schumannlab.Limit;

/**
 * One number that a fit can change.
 *
 * @param key its name in files and on the command line
 * @param limit the widest bounds that it can take, with its unit
 */
public record Variable(String key, String label, double start, Limit limit, Freedom freedom) {
    /** Checks the values, and throws a {@code BadInputException} if one is not allowed. */
    public Variable {
        limit.check(freedom.min());
        limit.check(freedom.max());
    }

    /** A copy with another value of {@link #freedom()}. */
    public Variable withFreedom(Freedom value) {
        return new Variable(key, label, start, limit, value);
    }

    /** A variable that is fitted between these bounds, under a normal prior of this width. */
    @Internal
    public static Variable free(
            String key, String label, double start, Limit limit, double min, double max, double priorSd) {
        return new Variable(key, label, start, limit, new Freedom(true, min, max, priorSd));
    }

    @Internal
    public boolean isFree() {
        return freedom.free();
    }

    @Internal
    public double min() {
        return freedom.min();
    }

    @Internal
    public double max() {
        return freedom.max();
    }

    @Internal
    public double priorSd() {
        return freedom.priorSd();
    }

    @Internal
    public double clamp(double value) {
        return Math.max(min(), Math.min(max(), value));
    }
}
