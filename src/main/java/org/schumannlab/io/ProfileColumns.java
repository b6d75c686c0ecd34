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
        /** The altitudes are in kilometres. */
        KM,
        /** The altitudes are in metres. */
        M;

        /** The symbol, which is also the name on the command line. */
        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }

        /** The unit with this {@link #key}, in any case. */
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
        /** The values are σ in S/m. */
        SIGMA("σ in S/m"),
        /** The values are lg σ, with σ in S/m. */
        LG_SIGMA("lg σ, with σ in S/m"),
        /** The values are electron densities in m⁻³. */
        NE_M3("electron density in m⁻³"),
        /** The values are electron densities in cm⁻³. */
        NE_CM3("electron density in cm⁻³");

        private final String label;

        Quantity(String label) {
            this.label = label;
        }

        /** The name on the command line. */
        public String key() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }

        /** The name that is shown to the user. */
        public String label() {
            return label;
        }

        /** The quantity with this {@link #key}, in any case. */
        public static Quantity ofKey(String key) {
            return Arrays.stream(values())
                    .filter(quantity -> quantity.key().equalsIgnoreCase(key))
                    .findFirst()
                    .orElseThrow(() -> new BadInputException(
                            "The quantity must be sigma, lg-sigma, ne-m3 or ne-cm3, not " + Cells.quote(key) + "."));
        }
    }
}
