package org.schumannlab.study.fit;

import org.schumannlab.Internal;
import org.schumannlab.fit.Measurement;

/**
 * One antenna's spectrum in a study.
 *
 * @param name short, such as NS
 * @param calibrated whether the powers are in the component's unit; otherwise a joint fit gives the channel a gain
 * @param used whether it is shown and fitted
 */
@Internal
public record MeasuredChannel(String name, Measurement measurement, boolean calibrated, boolean used) {
    /** A channel that is in use. */
    public MeasuredChannel(String name, Measurement measurement, boolean calibrated) {
        this(name, measurement, calibrated, true);
    }

    public MeasuredChannel withUsed(boolean value) {
        return new MeasuredChannel(name, measurement, calibrated, value);
    }

    public MeasuredChannel withCalibrated(boolean value) {
        return new MeasuredChannel(name, measurement, value, used);
    }
}
