package org.schumannlab.daynight;

import org.schumannlab.Internal;
import org.schumannlab.math.Constants;

/** The factors from the telegraph equation's values, which are in 1/km, to a stroke's fields over M_c in SI units. */
@Internal
public final class FieldUnits {

    private FieldUnits() {}

    /** The factor from Γ over the two electric heights to |E|/M_c. */
    public static double electric(double hz) {
        return 2 * Math.PI * hz * Constants.MU_0 / 1e3;
    }

    /** The factor from the flux of Γ over the stroke's electric height to H/M_c. */
    public static double magnetic(double radiusKm) {
        return 1 / (1e6 * radiusKm);
    }
}
