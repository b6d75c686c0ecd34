package org.schumannlab.noise;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.schumannlab.Limit;

/** A point on the planet, in degrees north and east. A longitude beyond ±180° is brought into that range. */
public record Place(double latitudeDeg, double longitudeDeg) {
    /** The allowed range of the latitude, in degrees. */
    public static final Limit LATITUDE = new Limit("latitude", -90, 90, "degrees");
    /** The allowed range of the longitude, in degrees. */
    public static final Limit LONGITUDE = new Limit("longitude", -360, 360, "degrees");

    /** Checks the values, and throws a {@code BadInputException} if one is not allowed. */
    public Place {
        latitudeDeg = LATITUDE.check(latitudeDeg) + 0.0;
        if (Math.abs(LONGITUDE.check(longitudeDeg)) > 180) {
            longitudeDeg -= Math.copySign(360, longitudeDeg);
        }
        longitudeDeg += 0.0;
    }

    /** The great-circle angle to another place, in radians. */
    public double angleTo(Place other) {
        return LocalFrame.angle(new LocalFrame(this).see(other));
    }

    /** The direction in which the great circle to another place starts, in radians clockwise from north. */
    public double bearingTo(Place other) {
        Vector3D seen = new LocalFrame(this).see(other);
        return Math.atan2(seen.getX(), seen.getY());
    }

    /** The place at this angle and bearing from here, both in radians. */
    public Place towards(double angle, double bearing) {
        LocalFrame frame = new LocalFrame(this);
        Vector3D there = new Vector3D(
                Math.sin(angle) * Math.sin(bearing),
                frame.east,
                Math.sin(angle) * Math.cos(bearing),
                frame.north,
                Math.cos(angle),
                frame.up);
        return new Place(
                LATITUDE.clamp(Math.toDegrees(Math.atan2(there.getZ(), Math.hypot(there.getX(), there.getY())))),
                Math.toDegrees(there.getAlpha()));
    }
}
