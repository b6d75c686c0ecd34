package org.schumannlab.noise;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * How a stroke at the bearing α shows in the two coils of a uniform cavity. Its field H has the northward part −H sin α and the
 * eastward part H cos α.
 *
 * @param share sin²α, the share of |H|² that the north–south coil sees
 * @param cross −sin α cos α, the share of |H|² in the coils' cross-spectrum
 */
record Bearing(double share, double cross) {

    /** The bearing of a place, from the vector that {@link LocalFrame#see} gives for it. */
    static Bearing of(Vector3D seen) {
        double eastSquared = seen.getX() * seen.getX();
        double level = eastSquared + seen.getY() * seen.getY();
        return new Bearing(level == 0 ? 0.5 : eastSquared / level, level == 0 ? 0 : -seen.getX() * seen.getY() / level);
    }
}
