package org.schumannlab.noise;

import java.time.Instant;
import org.schumannlab.Limit;

/**
 * A storm region: a point, or a disc over which the intensity is spread evenly.
 *
 * @param intensity the mean intensity over a day, in C²km²/s
 * @param radiusKm the radius along the ground; zero for a point, and half the circumference or more for the whole globe
 * @param cycle how the intensity changes through the day; it acts only through {@link #at}
 */
public record Source(Place place, double intensity, double radiusKm, DailyCycle cycle) {
    /** The allowed range of the intensity, in C²km²/s. */
    public static final Limit INTENSITY = new Limit("intensity", 0, 1e24, "C²km²/s");
    /** The allowed range of the source's radius, in km. */
    public static final Limit RADIUS = new Limit("source's radius", 0, 400_000, "km");

    /** Checks the values, and throws a {@code BadInputException} if one is not allowed. */
    public Source {
        intensity = INTENSITY.check(intensity) + 0.0;
        radiusKm = RADIUS.check(radiusKm) + 0.0;
    }

    /** Makes a storm that has no daily cycle. */
    public Source(Place place, double intensity, double radiusKm) {
        this(place, intensity, radiusKm, DailyCycle.NONE);
    }

    /** A copy with another value of {@link #place()}. */
    public Source withPlace(Place value) {
        return new Source(value, intensity, radiusKm, cycle);
    }

    /** A copy with another intensity, in C²km²/s. */
    public Source withIntensity(double value) {
        return new Source(place, value, radiusKm, cycle);
    }

    /** A copy with another value of {@link #radiusKm()}, in km. */
    public Source withRadiusKm(double value) {
        return new Source(place, intensity, value, cycle);
    }

    /** A copy with another value of {@link #cycle()}. */
    public Source withCycle(DailyCycle value) {
        return new Source(place, intensity, radiusKm, value);
    }

    /** A steady storm with the intensity that this one has at the time. */
    public Source at(Instant time) {
        return new Source(place, intensity * cycle.factor(place, time), radiusKm);
    }

    /** The radius as an angle in radians, at most π. */
    public double angularRadius(double planetRadiusKm) {
        return Math.min(Math.PI, radiusKm / planetRadiusKm);
    }
}
