package org.schumannlab.noise;

/** How a stroke at the bearing α counts for a north–south coil. For the east–west coil, cos α replaces sin α. */
enum CoilWeight {
    /** The weight sin²α gives the mean power. */
    POWER,
    /** The weight sin⁴α gives the mean square of the power. */
    SQUARED_POWER;

    /**
     * The weight of a stroke at one bearing.
     *
     * @param share sin²α
     */
    double at(double share) {
        return this == POWER ? share : share * share;
    }

    /**
     * The integral of the weight over the bearings α₀ ± β.
     *
     * @param share sin²α₀
     */
    double overArc(double share, double beta) {
        double cosTwice = 1 - 2 * share;
        double lean = -cosTwice * Math.sin(2 * beta) / 2;
        return this == POWER
                ? beta + lean
                : 0.75 * beta + lean + (2 * cosTwice * cosTwice - 1) * Math.sin(4 * beta) / 16;
    }
}
