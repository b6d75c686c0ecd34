package org.schumannlab.noise;

import java.util.Locale;

/** A field component whose power density is computed. */
public enum Component {
    /** The vertical electric field, in mV²/m²/Hz. */
    E("e_mv2_per_m2_hz"),

    /** B = μ₀H at one horizontal antenna under uniform lightning, in pT²/Hz. */
    B("b_pt2_per_hz"),

    /** B along a north–south coil at a station, in pT²/Hz. */
    B_NS("b_ns_pt2_per_hz"),

    /** B along an east–west coil at a station, in pT²/Hz. */
    B_EW("b_ew_pt2_per_hz");

    private final String column;

    Component(String column) {
        this.column = column;
    }

    /** The name of this component in files and on the command line. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The name of its column in tables. */
    public String column() {
        return column;
    }
}
