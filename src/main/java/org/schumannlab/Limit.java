package org.schumannlab;

/**
 * The allowed values of one quantity. The window, the command line and the files all check through the same limit, so
 * they refuse the same values in the same words.
 *
 * @param name the quantity as it reads after "The" in a sentence
 * @param unit empty for a pure number
 */
public record Limit(String name, double min, double max, String unit) {

    /** Returns the value, or throws {@link BadInputException} if it is NaN or out of range. */
    public double check(double value) {
        if (!contains(value)) {
            throw new BadInputException("The " + name + " must be from " + Numbers.plain(min) + " to "
                    + Numbers.plain(max) + (unit.isEmpty() ? "" : " " + unit) + ", not " + Numbers.plain(value) + ".");
        }
        return value;
    }

    /** As {@link #check}, for a count. */
    public long checkWhole(double value) {
        if (check(value) != Math.rint(value)) {
            throw new BadInputException("The " + name + " must be a whole number, not " + Numbers.plain(value) + ".");
        }
        return (long) value;
    }

    /** Whether the value, in this limit's unit, is allowed. NaN is not. */
    public boolean contains(double value) {
        return value >= min && value <= max;
    }

    /** The allowed value that is nearest to the given one. */
    public double clamp(double value) {
        return Math.max(min, Math.min(max, value));
    }
}
