package org.schumannlab.study;

import org.schumannlab.Limit;
import org.schumannlab.profile.NamedProfile;

/**
 * A profile kept for comparison.
 *
 * @param slot fixes its colour and line style for as long as it is pinned
 */
public record Pin(NamedProfile profile, int slot) {
    public static final int SLOTS = 6;
    public static final Limit SLOT = new Limit("pin's slot", 0, SLOTS - 1, "");

    public Pin {
        SLOT.check(slot);
    }
}
