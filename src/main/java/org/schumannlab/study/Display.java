package org.schumannlab.study;

import org.schumannlab.cavity.Cavity;
import org.schumannlab.cavity.Propagation;
import org.schumannlab.cavity.StrokeField;

/**
 * What the figures show of the results.
 *
 * @param sensitivityMode the resonance whose sensitivity stands beside the profile
 * @param distanceKm where the field of one stroke is shown
 */
public record Display(Units units, boolean logScale, int sensitivityMode, double distanceKm) {
    public static final Display STANDARD = new Display(Units.OBSERVATORY, false, 1, 2000);

    public Display {
        Propagation.MODE_NUMBER.check(sensitivityMode);
        StrokeField.distanceLimit(Cavity.RADIUS.max()).check(distanceKm);
    }

    public Display withUnits(Units value) {
        return new Display(value, logScale, sensitivityMode, distanceKm);
    }

    public Display withLogScale(boolean value) {
        return new Display(units, value, sensitivityMode, distanceKm);
    }

    public Display withSensitivityMode(int value) {
        return new Display(units, logScale, value, distanceKm);
    }

    public Display withDistanceKm(double value) {
        return new Display(units, logScale, sensitivityMode, value);
    }
}
