package org.schumannlab.noise;

import java.util.Optional;
import org.schumannlab.BadInputException;

/** The ways to sum the strokes' power over the globe. */
public enum Method {
    /** Green's identity turns each integral into one boundary term. Sources that have a place are summed by quadrature. */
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

    /** The name for this lightning: with sources the exact method is a quadrature. */
    public String label(Lightning lightning) {
        return this == EXACT && !lightning.sources().isEmpty() ? "Quadrature" : label;
    }

    /** Why the method cannot sum this lightning, as it reads after its name; empty if it can. */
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

    public boolean isRandom() {
        return this == MONTE_CARLO || this == MONTE_CARLO_ANGLE;
    }
}
