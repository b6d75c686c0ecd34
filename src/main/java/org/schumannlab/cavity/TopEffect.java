package org.schumannlab.cavity;

import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.schumannlab.ComputationException;
import org.schumannlab.Internal;
import org.schumannlab.Numbers;
import org.schumannlab.profile.Edits;

/**
 * How much a result depends on the unknown conductivity above a profile's last knot: the change in ν when the profile
 * is continued upwards ({@link Edits#extendTop}) instead of held constant.
 *
 * @param change the larger of the relative changes of Re ν and Im ν
 */
public record TopEffect(double topKm, double frequencyHz, double change) {
    private static final double THRESHOLD = 1e-3;

    /**
     * Finds the effect at one frequency. It is largest at the lowest frequency of interest, where the wave reaches
     * highest.
     */
    static TopEffect of(Cavity cavity, double frequencyHz) {
        return of(cavity, frequencyHz, each -> each.mode(frequencyHz).nu());
    }

    private static TopEffect of(Cavity cavity, double frequencyHz, Function<Cavity, Complex> nu) {
        Complex held = nu.apply(cavity);
        Complex continued = nu.apply(new Cavity(Edits.extendTop(cavity.profile()), cavity.radiusKm()));
        double change = Math.max(
                Math.abs(continued.getReal() / held.getReal() - 1),
                Math.abs(continued.getImaginary() / held.getImaginary() - 1));
        return new TopEffect(cavity.profile().top().altitudeKm(), frequencyHz, change);
    }

    /**
     * The effect, if it is above 0.1%. The result is also empty if the profile has no mode, which the computation
     * itself reports.
     */
    public static Optional<TopEffect> ifItMatters(Cavity cavity, double frequencyHz) {
        return ifItMatters(cavity, frequencyHz, each -> each.mode(frequencyHz).nu());
    }

    /** The same with another way to find ν at that frequency. */
    @Internal
    public static Optional<TopEffect> ifItMatters(Cavity cavity, double frequencyHz, Function<Cavity, Complex> nu) {
        try {
            return Optional.of(of(cavity, frequencyHz, nu)).filter(top -> top.change > THRESHOLD);
        } catch (ComputationException e) {
            return Optional.empty();
        }
    }

    /** A warning for the user, with the profile's top and the size of the effect. */
    public String describe() {
        return "The profile ends at " + Numbers.rounded(topKm, 4)
                + " km, before the wave has died out. Continuing it changes Re ν or Im ν at "
                + Numbers.rounded(frequencyHz, 3) + " Hz by " + Numbers.rounded(100 * change, 2) + "%.";
    }
}
