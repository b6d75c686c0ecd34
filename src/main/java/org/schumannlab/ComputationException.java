package org.schumannlab;

/** A computation on valid input that has no trustworthy answer. The message is fit to show to a user as it is. */
public class ComputationException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Makes the exception with a message for the user. */
    public ComputationException(String message) {
        super(message);
    }
}
