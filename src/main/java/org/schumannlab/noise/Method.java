package org.schumannlab.noise;

/** The ways to sum the strokes' power over the globe. */
public enum Method {
    /** Green's identity turns each integral into one boundary term. */
    EXACT("exact", "Exact"),

    /** Galuk, eq. 9. */
    ZONAL("zonal", "Zonal series"),

    /** Galuk, eq. 7. */
    SIMPSON("simpson", "Simpson"),

    /** Galuk, eq. 4. */
    MONTE_CARLO("monte-carlo", "Monte Carlo, area"),

    /** Galuk, eq. 5. */
    MONTE_CARLO_ANGLE("monte-carlo-angle", "Monte Carlo, angle");

    private final String key;
    private final String label;

    Method(String key, String label) {
        this.key = key;
        this.label = label;
    }

    /** The name in files and on the command line. */
    public String key() {
        return key;
    }

    public String label() {
        return label;
    }

    public boolean isRandom() {
        return this == MONTE_CARLO || this == MONTE_CARLO_ANGLE;
    }
}
