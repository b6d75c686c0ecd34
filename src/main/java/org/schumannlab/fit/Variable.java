package org.schumannlab.fit;

import org.schumannlab.Limit;

/**
 * One number that a fit can change.
 *
 * @param key its name in files and on the command line
 * @param limit the widest bounds that it can take, with its unit
 */
public record Variable(String key, String label, double start, Limit limit, Freedom freedom) {
    public Variable {
        limit.check(freedom.min());
        limit.check(freedom.max());
    }

    public Variable withFreedom(Freedom value) {
        return new Variable(key, label, start, limit, value);
    }

    double clamp(double value) {
        return Math.max(freedom.min(), Math.min(freedom.max(), value));
    }
}
