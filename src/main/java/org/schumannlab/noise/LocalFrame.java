package org.schumannlab.noise;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.util.FastMath;
import org.schumannlab.Internal;

/** The directions east, north and up at a place. At a pole they are the limits along the place's meridian. */
@Internal
public final class LocalFrame {
    final Vector3D east;
    final Vector3D north;
    final Vector3D up;

    public LocalFrame(Place place) {
        double longitude = Math.toRadians(place.longitudeDeg());
        up = new Vector3D(longitude, Math.toRadians(place.latitudeDeg()));
        east = new Vector3D(-Math.sin(longitude), Math.cos(longitude), 0);
        north = up.crossProduct(east);
    }

    /** The unit vector from the planet's centre to a place, as its parts east, north and up. */
    public Vector3D see(Place place) {
        return see(new Vector3D(Math.toRadians(place.longitudeDeg()), Math.toRadians(place.latitudeDeg())));
    }

    public Vector3D see(Vector3D v) {
        return new Vector3D(dot(v, east), dot(v, north), dot(v, up));
    }

    /** The great-circle angle θ to a place, from the vector that {@link #see} gives for it. */
    public static double angle(Vector3D seen) {
        return FastMath.atan2(Math.sqrt(seen.getX() * seen.getX() + seen.getY() * seen.getY()), seen.getZ());
    }

    /** The plain scalar product. That of Commons Math is exact to the last bit, and several times slower. */
    private static double dot(Vector3D a, Vector3D b) {
        return a.getX() * b.getX() + a.getY() * b.getY() + a.getZ() * b.getZ();
    }
}
