package org.schumannlab.study;

import org.schumannlab.noise.Lightning;

/**
 * The lightning as the user sets it.
 *
 * @param ratePerSecond L, strokes of the uniform part over the whole globe
 * @param moment M_c in A·m·s
 */
public record Storms(double ratePerSecond, double moment, double exclusionKm, double decayMs) {
    /** The paper's settings. */
    public static final Storms STANDARD = new Storms(100, 1e5, 200, 0);

    public Storms {
        Lightning.RATE.check(ratePerSecond);
        Lightning.MOMENT.check(moment);
        Lightning.EXCLUSION.check(exclusionKm);
        Lightning.DECAY.check(decayMs);
    }

    public Storms withRatePerSecond(double value) {
        return new Storms(value, moment, exclusionKm, decayMs);
    }

    public Storms withMoment(double value) {
        return new Storms(ratePerSecond, value, exclusionKm, decayMs);
    }

    public Storms withExclusionKm(double value) {
        return new Storms(ratePerSecond, moment, value, decayMs);
    }

    public Storms withDecayMs(double value) {
        return new Storms(ratePerSecond, moment, exclusionKm, value);
    }

    public Lightning lightning() {
        return new Lightning(Lightning.intensity(ratePerSecond, moment), exclusionKm, decayMs);
    }
}
