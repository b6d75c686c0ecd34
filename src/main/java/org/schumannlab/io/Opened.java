package org.schumannlab.io;

import java.nio.file.Path;
import java.util.Optional;
import org.schumannlab.io.json.JsonDocument;
import org.schumannlab.io.json.RecordingPaths;
import org.schumannlab.io.metadata.FigureFile;
import org.schumannlab.io.table.TableParser;
import org.schumannlab.io.table.TextFile;
import org.schumannlab.profile.NamedProfile;
import org.schumannlab.study.Study;

/**
 * What a file holds, told by its content and not by its name: a study, a JSON profile, or a table. An exported figure
 * gives its study.
 */
public sealed interface Opened {
    /** The file holds a study. */
    record OfStudy(Study study) implements Opened {}

    /** The file holds a JSON profile. */
    record OfProfile(NamedProfile profile) implements Opened {}

    /** The file holds a table, whose meaning is still open. */
    record OfTable(Table table) implements Opened {}

    /** Reads the file once, so it may be a pipe. A refusal starts with the file's name. */
    static Opened read(Path file) {
        Opened opened = TextFile.naming(file, () -> {
            Optional<JsonDocument> large = JsonDocument.readIfLarge(file);
            if (large.isPresent()) {
                return large.get().opened();
            }
            Optional<Study> onDisk = FigureFile.read(file);
            if (onDisk.isPresent()) {
                return new OfStudy(onDisk.get());
            }
            byte[] bytes = TextFile.bytes(file);
            Optional<Study> piped = FigureFile.read(bytes);
            if (piped.isPresent()) {
                return new OfStudy(piped.get());
            }
            TextFile text = TextFile.of(bytes, null);
            if (!text.isJson()) {
                return new OfTable(TableParser.read(text));
            }
            return JsonDocument.read(text.reader()).opened();
        });
        return opened instanceof OfStudy found
                ? new OfStudy(RecordingPaths.resolvedAgainst(file, found.study()))
                : opened;
    }
}
