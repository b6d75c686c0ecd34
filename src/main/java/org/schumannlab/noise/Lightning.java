package org.schumannlab.noise;

import java.time.Instant;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.schumannlab.Internal;
import org.schumannlab.Limit;

/**
 * The lightning that drives the cavity.
 *
 * @param uniformIntensity the intensity of the part spread evenly over the globe, in C²km²/s
 * @param exclusionKm strokes nearer to the receiver than this are left out
 * @param decayMs the decay time τ of a stroke's current; see {@link #sourceSpectrum}
 * @param sources the rest of the lightning
 */
public record Lightning(double uniformIntensity, double exclusionKm, double decayMs, Sources sources) {
    /** The allowed range of the stroke rate, per second. */
    public static final Limit RATE = new Limit("stroke rate", 1e-6, 1e6, "per second");
    /** The allowed range of the stroke moment, in A·m·s. */
    public static final Limit MOMENT = new Limit("stroke moment", 1, 1e12, "A·m·s");

    /** The allowed range of the decay time, in ms. */
    public static final Limit DECAY = new Limit("decay time", 0, 1000, "ms");

    /** The magnetic power diverges without an excluded cap, so its radius cannot be zero. */
    public static final Limit EXCLUSION = new Limit("exclusion radius", 0.001, 400_000, "km");

    /** The paper's settings: 100 strokes a second of 1e5 A·m·s, and none within 200 km. */
    public static final Lightning STANDARD = new Lightning(intensity(100, 1e5), 200, 0);

    /** Checks the values, and throws a {@code BadInputException} if one is not allowed. */
    public Lightning {
        Source.INTENSITY.check(uniformIntensity);
        EXCLUSION.check(exclusionKm);
        DECAY.check(decayMs);
    }

    /** Makes uniform lightning with no other sources. */
    public Lightning(double uniformIntensity, double exclusionKm, double decayMs) {
        this(uniformIntensity, exclusionKm, decayMs, Sources.NONE);
    }

    /** The intensity L·M_c² in C²km²/s, from strokes per second and a moment in A·m·s. */
    public static double intensity(double ratePerSecond, double moment) {
        return RATE.check(ratePerSecond) * MOMENT.check(moment) * moment / 1e6;
    }

    /** The range of exclusion radii on a planet of this radius. The cap must leave a part of the planet outside it. */
    public static Limit exclusionLimit(double radiusKm) {
        return new Limit(EXCLUSION.name(), EXCLUSION.min(), Math.floor(Math.PI * radiusKm - 1), EXCLUSION.unit());
    }

    /** A copy with another value of {@link #exclusionKm()}, in km. */
    public Lightning withExclusionKm(double km) {
        return new Lightning(uniformIntensity, km, decayMs, sources);
    }

    /** The lightning at one time. Without this step, a storm with a {@link DailyCycle} has its mean intensity. */
    public Lightning at(Instant time) {
        return new Lightning(uniformIntensity, exclusionKm, decayMs, sources.at(time));
    }

    /** The components that a receiver sees. */
    public List<Component> components() {
        return sources.isEmpty()
                ? List.of(Component.E, Component.B)
                : List.of(Component.E, Component.B_NS, Component.B_EW);
    }

    /**
     * The spectrum of a stroke's current moment over M_c: 1/(1 + iωτ). It is the transform of exp(−t/τ)/τ for t ≥ 0, with
     * the time factor exp(+iωt).
     */
    public Complex sourceSpectrum(double frequencyHz) {
        return new Complex(1, 2 * Math.PI * frequencyHz * decayMs / 1e3).reciprocal();
    }

    /** The factor on power: the squared modulus of {@link #sourceSpectrum}, 1/(1 + ω²τ²). */
    public double decayFactor(double frequencyHz) {
        double turn = 2 * Math.PI * frequencyHz * decayMs / 1e3;
        return 1 / (1 + turn * turn);
    }

    /** The intensity of all parts together, in C²km²/s. */
    @Internal
    public double totalIntensity() {
        return uniformIntensity
                + sources.regions().stream().mapToDouble(Source::intensity).sum()
                + (sources.map() == null ? 0 : sources.mapIntensity());
    }

    /** The angular radius θ₀ of the excluded cap around the receiver, in radians. */
    @Internal
    public double capAngle(double radiusMetres) {
        return exclusionLimit(radiusMetres / 1e3).check(exclusionKm) * 1e3 / radiusMetres;
    }
}
