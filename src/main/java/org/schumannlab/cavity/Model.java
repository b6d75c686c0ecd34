package org.schumannlab.cavity;

import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;

/** The full-wave solution, and the approximate models that it is compared with (Galuk, eq. 1). */
public enum Model {
    /** The full solution for the profile, as {@link Cavity} gives it. */
    FULL_WAVE("full-wave", "Full wave"),
    /** The knee model of Mushtak and Williams (2002). It ignores the profile. */
    KNEE("knee", "Knee"),
    /** The model of Greifinger and Greifinger, which takes its heights from the profile's local scale heights. */
    TWO_SCALE("two-scale", "Two scale heights"),
    /** The mean of the day and night heights of Kulak and Mlynarczyk (2013). It ignores the profile. */
    DAY_NIGHT("day-night", "Day–night mean"),
    /** The day heights of Kulak and Mlynarczyk (2013). It ignores the profile. */
    DAY("day", "Day heights"),
    /** The night heights of Kulak and Mlynarczyk (2013). It ignores the profile. */
    NIGHT("night", "Night heights"),
    /** The empirical model of Ishaq and Jones (1977). It gives ν alone, so the height is the full-wave N⁰. */
    EMPIRICAL("empirical", "Empirical");

    private final String key;
    private final String label;

    Model(String key, String label) {
        this.key = key;
        this.label = label;
    }

    /** The name of this model in files and on the command line. */
    public String key() {
        return key;
    }

    /** The name that is shown to the user. */
    public String label() {
        return label;
    }

    /** Whether any of its results depends on the profile. */
    public boolean usesProfile() {
        return this == FULL_WAVE || this == TWO_SCALE || this == EMPIRICAL;
    }

    /** This model on the cavity's planet and, as far as it uses one, for the cavity's profile. */
    public Propagation of(Cavity cavity) {
        Function<Function<Complex, Heights>, Propagation> from =
                heights -> new HeightModel(label, heights, cavity.radiusMetres());
        return switch (this) {
            case FULL_WAVE -> cavity;
            case KNEE -> from.apply(Heights::knee);
            case TWO_SCALE -> from.apply(new ScaleHeights(cavity.profile())::at);
            case DAY_NIGHT -> from.apply(f -> Heights.day(f).meanWith(Heights.night(f)));
            case DAY -> from.apply(Heights::day);
            case NIGHT -> from.apply(Heights::night);
            case EMPIRICAL -> new EmpiricalModel(cavity);
        };
    }
}
