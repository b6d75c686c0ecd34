package org.schumannlab.io;

import org.schumannlab.BadInputException;
import org.schumannlab.Internal;

/** A table that can be read as a profile only once the user has made one more choice. */
public final class OpenChoiceException extends BadInputException {
    private static final long serialVersionUID = 1L;

    /** The parts of {@link ProfileColumns}. */
    public enum Choice {
        /** Which column holds the altitudes. */
        ALTITUDE_COLUMN,
        /** Which column holds the values. */
        VALUE_COLUMN,
        /** Whether the altitudes are in km or in m. */
        ALTITUDE_UNIT,
        /** What the values are. */
        QUANTITY
    }

    private final Choice choice;

    @Internal
    public OpenChoiceException(Choice choice, String message) {
        super(message);
        this.choice = choice;
    }

    /** The choice that the user must make. */
    public Choice choice() {
        return choice;
    }
}
