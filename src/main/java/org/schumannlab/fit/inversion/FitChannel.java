package org.schumannlab.fit.inversion;

import org.schumannlab.Internal;
import org.schumannlab.fit.Sample;
import org.schumannlab.noise.Component;

/**
 * One antenna's spectrum in a joint fit. The measurement's component says whether it is a coil or the electric field.
 *
 * @param name such as NS; the names of one fit differ
 * @param calibrated whether the powers are in the component's unit; otherwise the channel gets a gain of its own
 */
@Internal
public record FitChannel(String name, Sample sample, boolean calibrated) {
    Component component() {
        return sample.measurement().component();
    }

    boolean isCoil() {
        return component() != Component.E;
    }
}
