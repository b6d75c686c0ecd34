package org.schumannlab.io.profile;

import java.util.ArrayList;
import java.util.List;
import org.schumannlab.io.OpenChoiceException;
import org.schumannlab.io.OpenChoiceException.Choice;

/** Collects the assumptions and raises the questions that arise while a profile's columns are detected. */
final class DetectionNotes {
    private final boolean strict;
    private final List<String> assumptions = new ArrayList<>();

    /** If {@code strict} is false, questions are dropped, and the detection goes on with the likeliest answer. */
    DetectionNotes(boolean strict) {
        this.strict = strict;
    }

    void note(String sentence) {
        assumptions.add(sentence + ".");
    }

    void ask(Choice choice, String sentence) {
        if (strict) {
            throw new OpenChoiceException(choice, sentence + ".");
        }
    }

    List<String> assumptions() {
        return List.copyOf(assumptions);
    }
}
