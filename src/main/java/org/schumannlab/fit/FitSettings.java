package org.schumannlab.fit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.schumannlab.fit.inversion.JointInversion;
import org.schumannlab.profile.NamedProfile;

/**
 * What a fit may change.
 *
 * @param parameters whether a parametric profile keeps its formula; otherwise, and for a table, offsets to lg σ are fitted
 * @param rings whether the lightning's distances are fitted; otherwise the given lightning is only scaled
 * @param background whether a + b/f is added, with neither negative
 * @param freedoms by {@link Variable#key}, where they differ from the defaults
 */
public record FitSettings(boolean parameters, boolean rings, boolean background, Map<String, Freedom> freedoms) {
    /** The default: a formula keeps its form, and rings and a background are fitted. */
    public static final FitSettings STANDARD = new FitSettings(true, true, true, Map.of());

    /** Keeps its own copy of the given collection. */
    public FitSettings {
        freedoms = Map.copyOf(freedoms);
    }

    /** A copy with another value of {@link #parameters()}. */
    public FitSettings withParameters(boolean value) {
        return new FitSettings(value, rings, background, freedoms);
    }

    /** A copy with another value of {@link #rings()}. */
    public FitSettings withRings(boolean value) {
        return new FitSettings(parameters, value, background, freedoms);
    }

    /** A copy with another value of {@link #background()}. */
    public FitSettings withBackground(boolean value) {
        return new FitSettings(parameters, rings, value, freedoms);
    }

    /** A copy with another value of {@link #freedoms()}. */
    public FitSettings withFreedoms(Map<String, Freedom> value) {
        return new FitSettings(parameters, rings, background, value);
    }

    /** A copy in which this variable has the freedom that it carries. */
    public FitSettings with(Variable variable) {
        Map<String, Freedom> changed = new HashMap<>(freedoms);
        changed.put(variable.key(), variable.freedom());
        return withFreedoms(changed);
    }

    /** The variables of a fit from this profile: the formula's parameters or the offsets, and then the source spectrum's slope. */
    public List<Variable> variables(NamedProfile start) {
        return JointInversion.variables(start, this);
    }
}
