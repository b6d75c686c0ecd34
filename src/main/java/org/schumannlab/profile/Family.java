package org.schumannlab.profile;

import java.util.List;

/** The families of profiles that a few numbers describe. */
public enum Family {
    /** Two scale heights that meet at a knee, and a third at the magnetic height (Mushtak and Williams 2002). */
    KNEE("knee", "Knee model", "After the knee model of Mushtak and Williams (2002)."),
    /** One scale height at all altitudes. */
    EXPONENTIAL("exponential", "Exponential", "One scale height at all altitudes."),
    /** Electrons after Wait and Spies, over the ions of the knee model. */
    WAIT_SPIES("wait-spies", "Wait and Spies", "Electrons after Wait and Spies, over the ions of the knee model.");

    private final String key;
    private final String label;
    private final String source;

    Family(String key, String label, String source) {
        this.key = key;
        this.label = label;
        this.source = source;
    }

    /** The name of this family in files. */
    public String key() {
        return key;
    }

    /** The name that is shown to the user. */
    public String label() {
        return label;
    }

    /** The credit that its profiles carry. */
    public String source() {
        return source;
    }

    /** Its parameters, each with its unit and range. */
    public List<Parameter> parameters() {
        return switch (this) {
            case KNEE ->
                List.of(
                        Parameter.of("knee_height_km", "knee height", "hₖ", "km", 35, 55, 70),
                        Parameter.of("knee_frequency_hz", "knee frequency", "fₖ", "Hz", 2, 10, 40),
                        Parameter.of("scale_below_km", "scale below the knee", "ζ₋", "km", 4, 8.3, 16),
                        Parameter.of("scale_above_km", "scale above the knee", "ζ₊", "km", 1.5, 2.9, 6),
                        Parameter.of("magnetic_height_km", "magnetic height", "h₀", "km", 75, 96.5, 130),
                        Parameter.of("magnetic_scale_km", "magnetic scale", "ζ₀", "km", 1.5, 4, 10));
            case EXPONENTIAL ->
                List.of(
                        Parameter.of("height_km", "height at 8 Hz", "hₑ", "km", 25, 50, 90),
                        Parameter.of("scale_km", "scale height", "ζ", "km", 1, 4, 10));
            case WAIT_SPIES ->
                List.of(
                        Parameter.of("reference_height_km", "reference height", "h′", "km", 55, 74, 95),
                        Parameter.of("sharpness_per_km", "sharpness", "β", "km⁻¹", 0.15, 0.3, 1));
        };
    }

    /** The profile of this family in which each parameter has its usual value. */
    public Parametric standard() {
        return new Parametric(
                this, parameters().stream().map(Parameter::standard).toList());
    }
}
