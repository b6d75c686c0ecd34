package org.schumannlab.study;

import java.util.List;
import org.schumannlab.Internal;
import org.schumannlab.Limit;
import org.schumannlab.profile.NamedProfile;
import org.schumannlab.study.chart.CurveSettings;

/**
 * A profile kept for comparison.
 *
 * @param slot fixes its colour and line style for as long as it is pinned
 */
public record Pin(NamedProfile profile, int slot) {
    /** The greatest number of pins in a study. */
    public static final int SLOTS = 6;
    /** The allowed range of the pin's slot. */
    public static final Limit SLOT = new Limit("pin's slot", 0, SLOTS - 1, "");

    private static final List<CurveSettings.Colour> COLOURS = List.of(
            CurveSettings.Colour.ORANGE,
            CurveSettings.Colour.GREEN,
            CurveSettings.Colour.PURPLE,
            CurveSettings.Colour.VERMILION,
            CurveSettings.Colour.SKY,
            CurveSettings.Colour.INDIGO);

    /** Checks the values, and throws a {@code BadInputException} if one is not allowed. */
    public Pin {
        SLOT.check(slot);
    }

    /** Its colour unless the user chooses another. */
    @Internal
    public CurveSettings.Colour colour() {
        return COLOURS.get(slot);
    }
}
