package org.schumannlab.cavity;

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

    /** The distances at which there is a field on a planet of this radius: from 1 m to the antipode. */
    public static Limit distanceLimit(double radiusKm) {
        return new Limit("distance", 1e-3, Math.ceil(Math.PI * radiusKm * 1e3) / 1e3, "km");
    }

    /**
     * The field at a distance along the ground.
     *
     * @param moment the stroke's current moment M_c in A·m·s
     */
    public static StrokeField of(Mode mode, double distanceKm, double moment) {
        double radiusKm = mode.radiusMetres() / 1e3;
        double theta = Math.min(Math.PI, distanceLimit(radiusKm).check(distanceKm) / radiusKm);
        Legendre.Value value = new Legendre(mode.nu()).at(theta);
        return new StrokeField(
                mode.electricFactor().multiply(value.g()).multiply(moment),
                mode.magneticFactor().multiply(value.slope()).multiply(moment));
    }
}
