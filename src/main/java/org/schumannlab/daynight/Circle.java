package org.schumannlab.daynight;

import org.apache.commons.math3.util.FastMath;

/**
 * A disc on the sphere, as seen from a pole.
 *
 * @param distance the angle from the pole to the disc's centre
 * @param radius the disc's angular radius
 */
record Circle(double distance, double radius) {

    /** Half of the arc that the disc covers of the ring at this angle from the pole: from 0 for none to π for all. */
    double halfArc(double angle) {
        double inside = Math.sin((radius + angle - distance) / 2) * Math.sin((radius - angle + distance) / 2);
        if (inside <= 0) {
            return 0;
        }
        double outside = Math.sin((angle + distance + radius) / 2) * Math.sin((angle + distance - radius) / 2);
        return 2 * FastMath.atan2(Math.sqrt(inside), Math.sqrt(Math.max(0, outside)));
    }

    /** The angle from the pole to the nearest point of the rim. */
    double nearRim() {
        return Math.abs(distance - radius);
    }

    double farRim() {
        return Math.PI - Math.abs(Math.PI - distance - radius);
    }
}
