package org.schumannlab.globe;

import org.schumannlab.Limit;
import org.schumannlab.noise.Place;

/**
 * The planet's magnetic field as a centred dipole, given by its three Gauss coefficients.
 *
 * @param g10Nt g₁⁰ in nT, the part along the axis of rotation
 * @param g11Nt g₁¹ in nT, the part towards 0° E on the equator
 * @param h11Nt h₁¹ in nT, the part towards 90° E on the equator
 */
public record Dipole(double g10Nt, double g11Nt, double h11Nt) {

    /** The allowed range of each coefficient, in nT. */
    public static final Limit COEFFICIENT = new Limit("dipole's coefficient", -1e6, 1e6, "nT");

    /** The Earth's dipole in 2025, from IGRF-14. */
    public static final Dipole EARTH_2025 = new Dipole(-29350.0, -1410.3, 4545.5);

    /** Checks the values, and throws a {@code BadInputException} if one is not allowed. */
    public Dipole {
        g10Nt = COEFFICIENT.check(g10Nt) + 0.0;
        g11Nt = COEFFICIENT.check(g11Nt) + 0.0;
        h11Nt = COEFFICIENT.check(h11Nt) + 0.0;
    }

    /** The field's strength at the dipole's equator, in nT. At its poles the field is twice as strong. */
    public double strengthNt() {
        return Math.sqrt(g10Nt * g10Nt + g11Nt * g11Nt + h11Nt * h11Nt);
    }

    /** The dipole's pole in the northern hemisphere; the North Pole if there is no field. */
    public Place northPole() {
        double sign = upwardSign();
        return new Place(
                Math.toDegrees(Math.PI / 2 - Math.atan2(Math.hypot(g11Nt, h11Nt), Math.abs(g10Nt))),
                Math.toDegrees(Math.atan2(sign * h11Nt, sign * g11Nt)));
    }

    /** The magnetic latitude of a place, in degrees. It is 90° at the {@link #northPole}. */
    public double latitudeDeg(Place place) {
        return 90 - Math.toDegrees(northPole().angleTo(place));
    }

    /** The field's upward part in nT at a magnetic latitude in degrees. On the Earth it is negative in the north. */
    public double upwardNt(double magneticLatitudeDeg) {
        return 2 * upwardSign() * strengthNt() * Math.sin(Math.toRadians(magneticLatitudeDeg));
    }

    /** The dipole whose field points the other way everywhere. */
    public Dipole reversed() {
        return new Dipole(-g10Nt, -g11Nt, -h11Nt);
    }

    private double upwardSign() {
        return g10Nt < 0 ? -1 : 1;
    }
}
