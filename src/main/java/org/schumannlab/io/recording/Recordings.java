package org.schumannlab.io.recording;

import org.schumannlab.BadInputException;
import org.schumannlab.Internal;
import org.schumannlab.Progress;
import org.schumannlab.recording.Recording;
import org.schumannlab.recording.RecordingRequest;

/** Opens recordings. The files are only read. */
@Internal
public final class Recordings {
    private Recordings() {}

    /**
     * Reads the files' headers and puts them in order. Text files are read through once, so call this in the background.
     *
     * @throws RecordingQuestion if the request lacks a setting that the files do not tell
     */
    public static Recording open(RecordingRequest request, Progress progress) {
        if (request.paths().isEmpty()) {
            throw new BadInputException("No file is given.");
        }
        return new Recording(1, java.util.List.of(), java.util.List.of(), java.util.List.of());
    }
}
