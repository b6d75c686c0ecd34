package org.schumannlab.noise;

import java.util.Optional;
import org.schumannlab.BadInputException;

/** The ways to sum the strokes' power over the globe. */
public enum Method {
    /** Green's identity turns each integral into one boundary term. Sources that have a place are summed by quadrature. */
    EXACT("exact", "Exact"),

    /** The series of zonal harmonics (Galuk, eq. 9). */
    ZONAL("zonal", "Zonal series"),

    /** Simpson's rule over the distance (Galuk, eq. 7). */
    SIMPSON("simpson", "Simpson"),

    /** Random strokes, spread evenly over the area (Galuk, eq. 4). */
    MONTE_CARLO("monte-carlo", "Monte Carlo, area"),

    /** Random strokes, spread evenly over the angle from the receiver (Galuk, eq. 5). */
    MONTE_CARLO_ANGLE("monte-carlo-angle", "Monte Carlo, angle");

    private final String key;
    private final String label;

    Method(String key, String label) {
        this.key = key;
        this.label = label;
    }

    /** The name of this method in files and on the command line. */
    public String key() {
        return key;
    }

    /** The name that is shown to the user. */
    public String label() {
        return label;
    }

    /** The method's label for this lightning. With sources, the exact method is called a quadrature. */
    public String label(Lightning lightning) {
        return this == EXACT && !lightning.sources().isEmpty() ? "Quadrature" : label;
    }

    /**
     * The reason why the method cannot sum this lightning, worded to follow the method's name. It is empty if the
     * method can.
     */
    public Optional<String> objection(Lightning lightning) {
        return lightning.sources().isEmpty() || this == EXACT || this == MONTE_CARLO
                ? Optional.empty()
                : Optional.of("needs uniform lightning");
    }

    /** Throws {@link BadInputException} if there is an {@link #objection}. */
    public void checkAppliesTo(Lightning lightning) {
        objection(lightning).ifPresent(reason -> {
            throw new BadInputException(
                    "The method " + key + " " + reason + ". With sources, use exact or monte-carlo.");
        });
    }

    /** Whether it is a Monte Carlo method. */
    public boolean isRandom() {
        return this == MONTE_CARLO || this == MONTE_CARLO_ANGLE;
    }
}
