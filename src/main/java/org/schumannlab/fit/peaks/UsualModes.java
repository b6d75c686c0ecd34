package org.schumannlab.fit.peaks;

import org.schumannlab.Internal;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.fit.Interval;

/** Where the resonances usually lie. The frequencies are the Earth's, scaled in inverse proportion to the radius. */
@Internal
public final class UsualModes {
    private UsualModes() {}

    /** The usual frequency of a mode: 7.8, 14.05, 20.3 Hz and so on for the Earth. */
    public static double frequencyHz(int mode, double radiusKm) {
        return (7.8 + 6.25 * (mode - 1)) * Cavity.EARTH_RADIUS_KM / radiusKm;
    }

    /** Where a mode's peak can lie: on the Earth within 1.2, 1.6 and 2.0 Hz of 7.8, 14.05 and 20.3 Hz. */
    public static Interval range(int mode, double radiusKm) {
        double usual = frequencyHz(mode, radiusKm);
        double first = frequencyHz(1, radiusKm);
        double reach = Math.min(0.1 * first + 0.06 * usual, 0.4 * first);
        return new Interval(usual - reach, usual + reach);
    }
}
