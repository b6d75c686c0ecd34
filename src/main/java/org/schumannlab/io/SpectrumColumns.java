package org.schumannlab.io;

import org.jspecify.annotations.Nullable;
import org.schumannlab.Internal;
import org.schumannlab.math.Constants;
import org.schumannlab.noise.Component;

/**
 * How a table is read as a measured spectrum. A null part is detected. Columns are given as {@link Table#column} takes
 * them.
 *
 * @param error the column of standard errors, on the values' scale, or {@link #NO_ERRORS}
 */
public record SpectrumColumns(
        @Nullable String frequency,
        @Nullable String value,
        @Nullable String error,
        @Nullable Scale scale,
        @Nullable Component component) {
    /** Every choice is left open, to be detected. */
    public static final SpectrumColumns DETECT = new SpectrumColumns(null, null, null, null, null);
    /** As the column of errors, this says that there is none. */
    public static final String NO_ERRORS = "none";

    /** What the values are. */
    public enum Scale {
        /** The values are power densities, as in pT²/Hz. */
        POWER("power", "Power density"),
        /** The values are amplitude densities, as in pT/√Hz. */
        AMPLITUDE("amplitude", "Amplitude density"),
        /** The values are 10 lg of the power density. */
        DECIBEL("db", "Decibels");

        private final String key;
        private final String label;

        Scale(String key, String label) {
            this.key = key;
            this.label = label;
        }

        /** The name on the command line. */
        public String key() {
            return key;
        }

        /** The name that is shown to the user. */
        public String label() {
            return label;
        }

        /** A negative amplitude stays negative, so that it is masked. */
        @Internal
        public double toPower(double value) {
            return switch (this) {
                case POWER -> value;
                case AMPLITUDE -> value * Math.abs(value);
                case DECIBEL -> Math.pow(10, value / 10);
            };
        }

        @Internal
        public double toPowerError(double value, double error) {
            return error
                    * switch (this) {
                        case POWER -> 1;
                        case AMPLITUDE -> 2 * value;
                        case DECIBEL -> toPower(value) * Constants.LN_10 / 10;
                    };
        }
    }

    /** A copy with another value of {@link #frequency()}. */
    public SpectrumColumns withFrequency(String column) {
        return new SpectrumColumns(column, value, error, scale, component);
    }

    /** Chooses another column of values. The choices that followed from the old column are detected anew. */
    public SpectrumColumns withValue(String column) {
        return new SpectrumColumns(frequency, column, null, null, null);
    }

    /** A copy with another value of {@link #error()}. */
    public SpectrumColumns withError(String column) {
        return new SpectrumColumns(frequency, value, column, scale, component);
    }

    /** A copy with another value of {@link #scale()}. */
    public SpectrumColumns withScale(Scale chosen) {
        return new SpectrumColumns(frequency, value, error, chosen, component);
    }

    /** A copy with another value of {@link #component()}. */
    public SpectrumColumns withComponent(Component chosen) {
        return new SpectrumColumns(frequency, value, error, scale, chosen);
    }
}
