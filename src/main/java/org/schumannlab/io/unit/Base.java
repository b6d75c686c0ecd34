package org.schumannlab.io.unit;

import org.schumannlab.Internal;

/** The units of which a dimension is made. None is reduced to the others, so that nT/V keeps its field and its voltage. */
@Internal
public enum Base {
    METRE,
    SECOND,
    VOLT,
    AMPERE,
    COULOMB,
    SIEMENS,
    TESLA,
    RADIAN,
    COUNT,
    FULL_SCALE
}
