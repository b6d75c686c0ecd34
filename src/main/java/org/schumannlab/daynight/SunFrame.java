package org.schumannlab.daynight;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.util.FastMath;
import org.schumannlab.noise.LocalFrame;
import org.schumannlab.noise.Place;

/** Coordinates about the Sun's axis: χ from the point under the Sun, and the azimuth φ, which is zero at the station. */
final class SunFrame {
    /** A place stays this far from the axis, in radians, where s = ln tan(χ/2) is infinite. */
    private static final double OFF_AXIS = 1e-13;

    /** A place this near a sharp terminator, in radians, is on it and counts as day, whatever the rounding. */
    static final double ON_TERMINATOR = 1e-12;

    final LocalFrame station;

    /** The angle χ from the point under the Sun to the station. */
    final double chi;

    /** The eastward and northward parts of the direction away from the Sun, at the station. */
    final double awayEast;

    final double awayNorth;

    private final double sine;
    private final double cosine;

    /** A place in these coordinates, with φ from −π to π. */
    record Spot(double chi, double phi) {}

    SunFrame(Place sun, Place place) {
        station = new LocalFrame(place);
        chi = offAxis(place.angleTo(sun));
        double bearing = place.bearingTo(sun);
        awayEast = -Math.sin(bearing);
        awayNorth = -Math.cos(bearing);
        sine = Math.sin(chi);
        cosine = Math.cos(chi);
    }

    static double offAxis(double chi) {
        return Math.max(OFF_AXIS, Math.min(Math.PI - OFF_AXIS, chi));
    }

    /**
     * The coordinates χ and φ of a place.
     *
     * @param seen the place's unit vector, as its parts east, north and up at the station
     */
    Spot spot(Vector3D seen) {
        double away = seen.getX() * awayEast + seen.getY() * awayNorth;
        double x = sine * seen.getZ() + cosine * away;
        double y = seen.getY() * awayEast - seen.getX() * awayNorth;
        double z = cosine * seen.getZ() - sine * away;
        return new Spot(offAxis(FastMath.atan2(Math.sqrt(x * x + y * y), z)), FastMath.atan2(y, x));
    }

    /**
     * The northward part of r̂ × ∇Γ, from the gradient's parts along χ and φ. Like {@link #east}, it is linear, so it
     * serves the real and the imaginary part alike.
     */
    double north(double alongChi, double alongPhi) {
        return alongChi * awayEast - alongPhi * awayNorth;
    }

    double east(double alongChi, double alongPhi) {
        return -alongChi * awayNorth - alongPhi * awayEast;
    }

    /**
     * Writes the squared moduli of E, of H's northward part and of its eastward part, and then the real and imaginary parts of H_north·conj(H_east).
     *
     * @param at where a node's values start in the {@link FieldSeries#at field}
     * @param sign −1 for the node's mirror image at −φ, otherwise 1
     */
    void powers(double[] field, int at, double sign, double[] out) {
        out[0] = square(field[at], field[at + 1]);
        double northRe = north(field[at + 2], sign * field[at + 4]);
        double northIm = north(field[at + 3], sign * field[at + 5]);
        double eastRe = east(field[at + 2], sign * field[at + 4]);
        double eastIm = east(field[at + 3], sign * field[at + 5]);
        out[1] = square(northRe, northIm);
        out[2] = square(eastRe, eastIm);
        out[3] = northRe * eastRe + northIm * eastIm;
        out[4] = northIm * eastRe - northRe * eastIm;
    }

    /** The five {@link #powers} of lightning that is alike at φ and −φ, from those of E and of the gradient's parts along χ and φ. */
    double[] evenPowers(double electric, double alongChi, double alongPhi) {
        return new double[] {
            electric,
            alongChi * awayEast * awayEast + alongPhi * awayNorth * awayNorth,
            alongChi * awayNorth * awayNorth + alongPhi * awayEast * awayEast,
            (alongPhi - alongChi) * awayEast * awayNorth,
            0
        };
    }

    private static double square(double re, double im) {
        return re * re + im * im;
    }

    /** The inverse of {@link #spot}: a place's unit vector, as its parts east, north and up at the station. */
    Vector3D seen(double placeChi, double phi) {
        double x = Math.sin(placeChi) * Math.cos(phi);
        double y = Math.sin(placeChi) * Math.sin(phi);
        double z = Math.cos(placeChi);
        double away = cosine * x - sine * z;
        return new Vector3D(away * awayEast - y * awayNorth, away * awayNorth + y * awayEast, sine * x + cosine * z);
    }
}
