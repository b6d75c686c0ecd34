package org.schumannlab.noise;

import org.schumannlab.Limit;

/**
 * A storm region: a point, or a disc over which the intensity is spread evenly.
 *
 * @param intensity in C²km²/s
 * @param radiusKm along the ground; zero for a point, and half the circumference or more for the whole globe
 */
public record Source(Place place, double intensity, double radiusKm) {
    public static final Limit INTENSITY = new Limit("intensity", 0, 1e24, "C²km²/s");
    public static final Limit RADIUS = new Limit("source's radius", 0, 400_000, "km");

    public Source {
        intensity = INTENSITY.check(intensity) + 0.0;
        radiusKm = RADIUS.check(radiusKm) + 0.0;
    }

    public Source withPlace(Place value) {
        return new Source(value, intensity, radiusKm);
    }

    public Source withIntensity(double value) {
        return new Source(place, value, radiusKm);
    }

    public Source withRadiusKm(double value) {
        return new Source(place, intensity, value);
    }

    /** The radius as an angle, at most π. */
    public double angularRadius(double planetRadiusKm) {
        return Math.min(Math.PI, radiusKm / planetRadiusKm);
    }
}
