package org.schumannlab.daynight;

import org.apache.commons.math3.complex.Complex;
import org.schumannlab.cavity.Heights;

/**
 * The transition at one frequency, as seen from the pole of the near side. With y = √h_m · w, the equation of order m
 * becomes w″ = (m² + V) w, where V does not depend on m. A prime is d/ds, with s = ln tan(χ/2).
 *
 * @param kaSquared (ka)²
 */
record Transition(Heights near, Heights far, double kaSquared, Terminator terminator) {

    static double s(double chi) {
        return Math.log(Math.tan(chi / 2));
    }

    static double chi(double s) {
        return 2 * Math.atan(Math.exp(s));
    }

    Heights heights(double chi) {
        return near.towards(far, terminator.nightShare(chi));
    }

    /** Half the logarithmic derivative of the magnetic height, h_m′/(2h_m), inside the transition. */
    Complex halfGrowth(double chi) {
        double t = position(chi);
        return contrast(heights(chi)).multiply(3 * t * (1 - t) * Math.sin(chi) / width());
    }

    /** The potential V = ¾(h_m′/h_m)² − ½h_m″/h_m − λ sin²χ inside the transition. */
    Complex potential(double s) {
        double chi = chi(s);
        double t = position(chi);
        double sine = Math.sin(chi);
        double rate = sine / width();
        double first = 6 * t * (1 - t) * rate;
        double second = (6 - 12 * t) * rate * rate + first * Math.cos(chi);
        Heights here = heights(chi);
        Complex contrast = contrast(here);
        return contrast.multiply(contrast.multiply(0.75 * first * first).subtract(second / 2))
                .subtract(here.magneticKm().divide(here.electricKm()).multiply(kaSquared * sine * sine));
    }

    private Complex contrast(Heights here) {
        return far.magneticKm().subtract(near.magneticKm()).divide(here.magneticKm());
    }

    private double position(double chi) {
        return (Math.toDegrees(chi) - terminator.angleDeg()) / terminator.widthDeg() + 0.5;
    }

    private double width() {
        return Math.toRadians(terminator.widthDeg());
    }
}
