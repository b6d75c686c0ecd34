package org.schumannlab.study;

import org.schumannlab.cavity.Mode;
import org.schumannlab.cavity.StrokeField;
import org.schumannlab.noise.Lightning;
import org.schumannlab.noise.Sources;

/**
 * The lightning as the user sets it.
 *
 * @param ratePerSecond L, strokes of the uniform part over the whole globe
 * @param moment M_c in A·m·s
 * @param uniform whether the uniform part is included; without sources it always is
 */
public record Storms(
        double ratePerSecond, double moment, double exclusionKm, double decayMs, boolean uniform, Sources sources) {
    /** The paper's settings. */
    public static final Storms STANDARD = new Storms(100, 1e5, 200, 0, true, Sources.NONE);

    /** Checks the values, and throws a {@code BadInputException} if one is not allowed. */
    public Storms {
        Lightning.RATE.check(ratePerSecond);
        Lightning.MOMENT.check(moment);
        Lightning.EXCLUSION.check(exclusionKm);
        Lightning.DECAY.check(decayMs);
        uniform |= sources.isEmpty();
    }

    /** A copy with another value of {@link #ratePerSecond()}, in strokes a second. */
    public Storms withRatePerSecond(double value) {
        return new Storms(value, moment, exclusionKm, decayMs, uniform, sources);
    }

    /** A copy with another moment of a stroke, in A·m·s. */
    public Storms withMoment(double value) {
        return new Storms(ratePerSecond, value, exclusionKm, decayMs, uniform, sources);
    }

    /** A copy with another value of {@link #exclusionKm()}, in km. */
    public Storms withExclusionKm(double value) {
        return new Storms(ratePerSecond, moment, value, decayMs, uniform, sources);
    }

    /** A copy with another value of {@link #decayMs()}, in ms. */
    public Storms withDecayMs(double value) {
        return new Storms(ratePerSecond, moment, exclusionKm, value, uniform, sources);
    }

    /** A copy with another value of {@link #uniform()}. */
    public Storms withUniform(boolean value) {
        return new Storms(ratePerSecond, moment, exclusionKm, decayMs, value, sources);
    }

    /** A copy with other sources. The first sources take the place of the uniform part. */
    public Storms withSources(Sources value) {
        return new Storms(ratePerSecond, moment, exclusionKm, decayMs, uniform && !sources.isEmpty(), value);
    }

    /** The field of one of these strokes, with its moment and its decay time. */
    public StrokeField strokeField(Mode mode, double distanceKm) {
        return StrokeField.of(mode, distanceKm, moment).times(lightning().sourceSpectrum(mode.frequencyHz()));
    }

    /** The same lightning as the integrators take it, with its intensities in C²km²/s. */
    public Lightning lightning() {
        return new Lightning(uniform ? Lightning.intensity(ratePerSecond, moment) : 0, exclusionKm, decayMs, sources);
    }
}
