package org.schumannlab.math;

/** Physical constants in SI units (CODATA 2018). */
public final class Constants {
    /** Speed of light c, m/s. */
    public static final double SPEED_OF_LIGHT = 299_792_458.0;

    /** Electric constant ε₀, F/m. */
    public static final double EPSILON_0 = 8.8541878128e-12;

    /** Magnetic constant μ₀ = 1/(ε₀c²), H/m. */
    public static final double MU_0 = 1 / (EPSILON_0 * SPEED_OF_LIGHT * SPEED_OF_LIGHT);

    /** Elementary charge e, C. */
    public static final double ELECTRON_CHARGE = 1.602176634e-19;

    /** Electron mass, kg. */
    public static final double ELECTRON_MASS = 9.1093837015e-31;

    /** ln 10, which turns a change of lg σ into one of ln σ. */
    public static final double LN_10 = Math.log(10);

    private Constants() {}
}
