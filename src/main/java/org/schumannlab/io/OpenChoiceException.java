package org.schumannlab.io;

import org.schumannlab.BadInputException;
import org.schumannlab.Internal;

/** A table that can be read as a profile only once the user has made one more choice. */
public final class OpenChoiceException extends BadInputException {
    private static final long serialVersionUID = 1L;

    /** The parts of {@link ProfileColumns}. */
    public enum Choice {
        ALTITUDE_COLUMN,
        VALUE_COLUMN,
        ALTITUDE_UNIT,
        QUANTITY
    }

    private final Choice choice;

    @Internal
    public OpenChoiceException(Choice choice, String message) {
        super(message);
        this.choice = choice;
    }

    public Choice choice() {
        return choice;
    }
}
