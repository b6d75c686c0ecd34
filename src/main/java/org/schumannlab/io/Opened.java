package org.schumannlab.io;

import java.nio.file.Path;
import org.schumannlab.profile.NamedProfile;
import org.schumannlab.study.Study;

/** What a file holds, told by its content and not by its name: a study, a JSON profile, or a table. */
public sealed interface Opened {
    record OfStudy(Study study) implements Opened {}

    record OfProfile(NamedProfile profile) implements Opened {}

    record OfTable(Table table) implements Opened {}

    /** Reads the file once, so it may be a pipe. A refusal starts with the file's name. */
    static Opened read(Path file) {
        return TextFile.naming(file, () -> {
            TextFile text = TextFile.read(file);
            if (!text.isJson()) {
                return new OfTable(TableReader.read(text));
            }
            JsonField root = JsonField.root(text);
            return root.format().equals(StudyJson.FORMAT)
                    ? new OfStudy(StudyJson.fromDocument(root))
                    : new OfProfile(ProfileJson.fromDocument(root));
        });
    }
}
