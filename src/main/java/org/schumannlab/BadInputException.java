package org.schumannlab;

/** Input that cannot be used. The message names the cause and is fit to show to a user as it is. */
public class BadInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /** Makes the exception with a message for the user. */
    public BadInputException(String message) {
        super(message);
    }

    /** Makes the exception with a message for the user, and the failure behind it. */
    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
