package org.schumannlab.study;

import java.util.Arrays;
import org.schumannlab.Internal;
import org.schumannlab.math.Constants;
import org.schumannlab.noise.Component;
import org.schumannlab.noise.Spectrum;

/** The units in which spectra are shown. */
public enum Units {
    /** mV²/m²/Hz, and B = μ₀H in pT²/Hz. */
    OBSERVATORY("observatory", "mV/m and pT"),

    /** V²/m²/Hz, and H in A²/m²/Hz. */
    SI("si", "V/m and A/m"),

    /** Divided by the largest value of the current profile's spectrum. */
    RELATIVE("relative", "Relative");

    private final String key;
    private final String label;

    Units(String key, String label) {
        this.key = key;
        this.label = label;
    }

    /** The name in files. */
    public String key() {
        return key;
    }

    /** The name that is shown to the user. */
    public String label() {
        return label;
    }

    /** What turns a value of this spectrum, or of one that is compared with it, into these units. */
    public double factor(Spectrum spectrum, Component component) {
        return factor(spectrum.power(component), component);
    }

    /** The factor that turns these powers from observatory units into these units. */
    @Internal
    public double factor(double[] powers, Component component) {
        return switch (this) {
            case OBSERVATORY -> 1;
            case SI -> component == Component.E ? 1e-6 : 1e-24 / (Constants.MU_0 * Constants.MU_0);
            case RELATIVE ->
                1
                        / Math.max(
                                Double.MIN_NORMAL,
                                Arrays.stream(powers)
                                        .filter(Double::isFinite)
                                        .max()
                                        .orElse(1));
        };
    }
}
