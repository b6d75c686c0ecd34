package org.schumannlab.io.recording;

import org.schumannlab.BadInputException;

/** The refusal of a sound table that holds something else than samples, such as a calibration. */
final class NotSamplesException extends BadInputException {
    private static final long serialVersionUID = 1;

    NotSamplesException(String message) {
        super(message);
    }
}
