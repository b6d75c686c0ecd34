package org.schumannlab.io;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The user's answers to the {@link FileQuestion}s about one file. */
public record FileAnswers(Map<FileQuestion.Topic, String> given) {
    /** No answers, as for a first reading. */
    public static final FileAnswers NONE = new FileAnswers(Map.of());

    /** Keeps its own copy of the given collection. */
    public FileAnswers {
        given = Map.copyOf(given);
    }

    /** Returns these answers with one more, unless that is null. */
    public FileAnswers with(FileQuestion.Topic topic, @Nullable String answer) {
        if (answer == null) {
            return this;
        }
        Map<FileQuestion.Topic, String> more = new HashMap<>(given);
        more.put(topic, answer);
        return new FileAnswers(more);
    }

    /** The answer on this topic, or null if there is none. */
    public @Nullable String to(FileQuestion.Topic topic) {
        return given.get(topic);
    }
}
