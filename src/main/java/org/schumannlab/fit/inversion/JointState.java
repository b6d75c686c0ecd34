package org.schumannlab.fit.inversion;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.schumannlab.Internal;
import org.schumannlab.Limit;
import org.schumannlab.fit.FitState;
import org.schumannlab.fit.Variable;

/**
 * Where a joint fit stands. With its {@link JointInversion} it gives the whole {@link JointResult}, so it is all that a
 * study keeps.
 *
 * @param values by {@link Variable#key}, in the order given
 * @param channels in the inversion's order
 * @param ringPrior how far each ring's share of the lightning is expected to be from the uniform one
 * @param alone the fit of each channel by itself, in the same order; empty if these were not made
 */
@Internal
public record JointState(
        Map<String, Double> values,
        List<Channel> channels,
        double ringPrior,
        FitState.Outcome outcome,
        List<JointState> alone) {

    public static final Limit RING_PRIOR = new Limit("prior's width", 1e-6, 1e6, "");

    /**
     * What belongs to one channel.
     *
     * @param noise the factor on each row's nominal noise
     * @param gain the factor on the lightning's power; 1 if none is fitted
     * @param steepBackground whether the background has terms that fall faster than 1/f
     */
    public record Channel(String name, double noise, double gain, boolean steepBackground) {
        public Channel {
            new Limit("noise factor", 1e-100, 1e100, "").check(noise);
            new Limit("gain", 1e-250, 1e250, "").check(gain);
        }
    }

    public JointState {
        values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
        channels = List.copyOf(channels);
        alone = List.copyOf(alone);
        RING_PRIOR.check(ringPrior);
    }

    JointState withChannels(List<Channel> value) {
        return new JointState(values, value, ringPrior, outcome, alone);
    }

    JointState withRingPrior(double value) {
        return new JointState(values, channels, value, outcome, alone);
    }

    JointState withOutcome(FitState.Outcome value) {
        return new JointState(values, channels, ringPrior, value, alone);
    }

    JointState withAlone(List<JointState> value) {
        return new JointState(values, channels, ringPrior, outcome, value);
    }
}
