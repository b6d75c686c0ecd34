package org.schumannlab.cli.option;

import java.util.List;

/** The receiver of a command's notes and warnings. */
public interface Messages {
    void tell(String message);

    default void note(List<String> sentences) {
        sentences.forEach(sentence -> tell("Note: " + sentence));
    }

    default void warn(String message) {
        tell("Warning: " + message);
    }
}
