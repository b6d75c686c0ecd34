package org.schumannlab.io.unit;

import org.schumannlab.Internal;
import org.schumannlab.math.Constants;

/** Whether a column holds a quantity itself or its logarithm. */
@Internal
public enum Logarithm {
    NONE,
    DECIMAL,
    NATURAL;

    /** The quantity that a cell stands for. */
    public double undo(double cell) {
        return this == NONE ? cell : Math.pow(10, lg(cell));
    }

    /** The decimal logarithm of the quantity that a cell stands for. */
    public double lg(double cell) {
        return switch (this) {
            case NONE -> Math.log10(cell);
            case DECIMAL -> cell;
            case NATURAL -> cell / Constants.LN_10;
        };
    }

    /** The error of the quantity, to first order in the cell's error. */
    public double undoError(double cell, double error) {
        return this == NONE ? error : undo(cell) * lg(error) * Constants.LN_10;
    }
}
