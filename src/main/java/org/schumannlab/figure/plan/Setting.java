package org.schumannlab.figure.plan;

import org.schumannlab.globe.CavityKind;

/** The rows of the settings, in the groups that come and go together. The planet's radius acts everywhere. */
public enum Setting {
    /** The two ends of the band. */
    BAND,
    /** The spacing of the band's frequencies. */
    STEP,
    /** Where the strokes are: the exclusion, the station, and the share of each kind of source. */
    LIGHTNING,
    /** The rate of uniform lightning. */
    RATE,
    MOMENT,
    DECAY,
    /** The method and its parameters. */
    METHOD,
    /** The terminator's angle and width. Where they act, the station's place does too, even under uniform lightning. */
    TERMINATOR,
    /** The three coefficients of the magnetic field. */
    DIPOLE,
    /** The date, the time and the Sun's place. They are in the time bar. */
    TIME,
    /** The time step of a day at the station. */
    DAY_STEP,
    /** How many modes are fitted through that day. */
    DAY_MODES,
    /** The place and the frequency of the mapped stroke. The station has no effect on its map. */
    STROKE,
    /** The station's place, where it acts whatever the lightning is. */
    STATION,
    /** How the peaks of a recording are fitted. */
    TRACKS,
    UNITS,
    /** The scale of power. It is set in the charts' menus. */
    LOG_SCALE;

    /** Whether a cavity of this kind has what the setting sets. */
    public boolean actsIn(CavityKind kind) {
        return switch (this) {
            case TERMINATOR -> kind.hasTwoSides();
            case DIPOLE -> kind.dipole().isPresent();
            case TIME -> kind.hasTime();
            default -> true;
        };
    }
}
