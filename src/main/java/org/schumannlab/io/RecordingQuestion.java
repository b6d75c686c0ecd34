package org.schumannlab.io;

import java.util.List;
import org.schumannlab.BadInputException;
import org.schumannlab.Internal;
import org.schumannlab.recording.RecordingRequest.Setting;

/** Files that can be read only once the user has given one more setting. Add it to the request, and open them again. */
@Internal
public final class RecordingQuestion extends BadInputException {
    private static final long serialVersionUID = 1L;

    private final Setting setting;
    private final String[] options;

    public RecordingQuestion(Setting setting, String message, List<String> options) {
        super(message);
        this.setting = setting;
        this.options = options.toArray(String[]::new);
    }

    public Setting setting() {
        return setting;
    }

    /** The answers to choose from; empty if the answer has to be typed. */
    public List<String> options() {
        return List.of(options);
    }
}
