package org.schumannlab.profile;

import org.schumannlab.Limit;

/**
 * One point of a conductivity profile.
 *
 * @param lgSigma decimal logarithm of the conductivity σ in S/m
 */
public record Knot(double altitudeKm, double lgSigma) {
    /** The allowed range of the altitude, in km. */
    public static final Limit ALTITUDE = new Limit("altitude", 0, 2000, "km");
    /** The allowed range of the value of lg σ. */
    public static final Limit LG_SIGMA = new Limit("value of lg σ", -20, 8, "");

    /** Checks the values, and throws a {@code BadInputException} if one is not allowed. */
    public Knot {
        // Adding zero turns −0 into 0, so that equal knots compare equal.
        altitudeKm = ALTITUDE.check(altitudeKm) + 0.0;
        lgSigma = LG_SIGMA.check(lgSigma) + 0.0;
    }
}
