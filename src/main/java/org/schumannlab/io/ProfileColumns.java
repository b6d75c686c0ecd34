package org.schumannlab.io;

import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.io.table.Cells;

/**
 * How a table is read as a profile. A null part is left open, to be detected.
 *
 * @param altitudeColumn a name, or a number from 1, as {@link Table#column} takes it; a detected column is a number
 * @param valueColumn likewise
 */
public record ProfileColumns(
        @Nullable String altitudeColumn,
        @Nullable String valueColumn,
        @Nullable AltitudeUnit altitudeUnit,
        @Nullable Quantity quantity) {

    /** The choice that leaves every part open, to be detected. */
    public static final ProfileColumns DETECT = new ProfileColumns(null, null, null, null);

    /** The unit of the altitude column. */
    public enum AltitudeUnit {
        KM,
        M;

        /** The symbol, which is also the name on the command line. */
        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }

        public static AltitudeUnit ofKey(String key) {
            return Arrays.stream(values())
                    .filter(unit -> unit.key().equalsIgnoreCase(key))
                    .findFirst()
                    .orElseThrow(() ->
                            new BadInputException("The altitude unit must be km or m, not " + Cells.quote(key) + "."));
        }
    }

    /** What the value column holds. */
    public enum Quantity {
        SIGMA("σ in S/m"),
        LG_SIGMA("lg σ, with σ in S/m"),
        NE_M3("electron density in m⁻³"),
        NE_CM3("electron density in cm⁻³");

        private final String label;

        Quantity(String label) {
            this.label = label;
        }

        /** The name on the command line. */
        public String key() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }

        public String label() {
            return label;
        }

        public static Quantity ofKey(String key) {
            return Arrays.stream(values())
                    .filter(quantity -> quantity.key().equalsIgnoreCase(key))
                    .findFirst()
                    .orElseThrow(() -> new BadInputException(
                            "The quantity must be sigma, lg-sigma, ne-m3 or ne-cm3, not " + Cells.quote(key) + "."));
        }
    }
}
