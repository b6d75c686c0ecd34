package org.schumannlab.io.profile;

import org.schumannlab.BadInputException;
import org.schumannlab.Numbers;
import org.schumannlab.io.ProfileColumns.Quantity;
import org.schumannlab.io.unit.Logarithm;
import org.schumannlab.profile.Knot;
import org.schumannlab.profile.LowerAtmosphere;

/**
 * How the cells of a profile's value column become lg σ.
 *
 * @param powerOfTen the column's unit is 10 to this power times the quantity's own, so −3 for mS/m
 */
record ValueReading(Quantity quantity, Logarithm logarithm, int powerOfTen) {
    /** The International Reference Ionosphere prints this value where it has no electron density. */
    private static final double NO_DENSITY = -1;

    boolean isDensity() {
        return quantity == Quantity.NE_M3 || quantity == Quantity.NE_CM3;
    }

    boolean isMissing(double cell) {
        return Double.isNaN(cell) || (isDensity() && logarithm == Logarithm.NONE && cell == NO_DENSITY);
    }

    /** Returns lg σ, with σ in S/m. A density gives the electrons' share alone, and may exceed the limit of a knot. */
    double lgSigma(double altitudeKm, double cell) {
        if (!isDensity()) {
            if (logarithm == Logarithm.NONE && cell <= 0) {
                throw new BadInputException("The conductivity must be above zero, not " + Numbers.plain(cell) + ".");
            }
            return Knot.LG_SIGMA.check(logarithm.lg(cell) + powerOfTen);
        }
        double density = logarithm.undo(cell);
        if (density < 0) {
            throw new BadInputException("An electron density cannot be " + Numbers.plain(cell) + ".");
        }
        double perM3 = density * Math.pow(10, powerOfTen + (quantity == Quantity.NE_CM3 ? 6 : 0));
        // Fewer electrons than the floor are lost beside the ions.
        return Math.max(Knot.LG_SIGMA.min(), Math.log10(LowerAtmosphere.electronConductivity(altitudeKm, perM3)));
    }
}
