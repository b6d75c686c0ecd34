package org.schumannlab.figure.spec;

import org.schumannlab.BadInputException;
import org.schumannlab.Numbers;

/** The interval that an axis shows. */
public record Range(double min, double max) {
    public Range {
        if (!(min < max) || !Double.isFinite(max - min)) {
            throw new BadInputException("An axis must run from a smaller to a larger number, not from "
                    + Numbers.plain(min) + " to " + Numbers.plain(max) + ".");
        }
    }

    public double span() {
        return max - min;
    }

    public boolean contains(double value) {
        return value >= min && value <= max;
    }
}
