package org.schumannlab.study;

import org.schumannlab.Internal;
import org.schumannlab.cavity.Propagation;

/**
 * What the figures show of the magnetic field's effects.
 *
 * @param circularity whether the window's magnetic chart shows the circularity in place of the powers
 * @param heightsHz the frequency of the magnetic heights against latitude
 */
@Internal
public record MagneticChoices(boolean circularity, double heightsHz) {

    public static final MagneticChoices STANDARD = new MagneticChoices(false, 8);

    public MagneticChoices {
        Propagation.FREQUENCY.check(heightsHz);
    }

    public MagneticChoices withCircularity(boolean value) {
        return new MagneticChoices(value, heightsHz);
    }

    public MagneticChoices withHeightsHz(double value) {
        return new MagneticChoices(circularity, value);
    }
}
