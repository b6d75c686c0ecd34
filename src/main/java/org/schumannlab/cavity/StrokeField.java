package org.schumannlab.cavity;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.schumannlab.Limit;
import org.schumannlab.math.Legendre;

/**
 * The field of one vertical stroke at one frequency (Galuk, eq. 2).
 *
 * @param electric E_r in V·s/m
 * @param magnetic H_φ in A·s/m
 */
public record StrokeField(Complex electric, Complex magnetic) {

    /** The distances in km at which there is a field on a planet of this radius: from 1 m to the antipode. */
    public static Limit distanceLimit(double radiusKm) {
        return new Limit("distance", 1e-3, Math.ceil(Math.PI * radiusKm * 1e3) / 1e3, "km");
    }

    /**
     * The field of an impulse at a distance along the ground.
     *
     * @param moment the stroke's current moment M_c in A·m·s
     */
    public static StrokeField of(Mode mode, double distanceKm, double moment) {
        return along(mode, new double[] {distanceKm}, moment).get(0);
    }

    /** Multiplies the field of an impulse by a source's spectrum at this frequency, which gives that source's field. */
    public StrokeField times(Complex sourceSpectrum) {
        return new StrokeField(electric.multiply(sourceSpectrum), magnetic.multiply(sourceSpectrum));
    }

    /** The field at each of several distances in km, for a moment in A·m·s. */
    public static List<StrokeField> along(Mode mode, double[] distancesKm, double moment) {
        double radiusKm = mode.radiusMetres() / 1e3;
        Limit limit = distanceLimit(radiusKm);
        Legendre legendre = new Legendre(mode.nu());
        Complex electric = mode.electricFactor().multiply(moment);
        Complex magnetic = mode.magneticFactor().multiply(moment);
        return Arrays.stream(distancesKm)
                .mapToObj(km -> legendre.at(Math.min(Math.PI, limit.check(km) / radiusKm)))
                .map(value -> new StrokeField(electric.multiply(value.g()), magnetic.multiply(value.slope())))
                .toList();
    }
}
