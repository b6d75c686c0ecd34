package org.schumannlab.io;

import java.io.StringReader;
import java.nio.file.Path;
import org.schumannlab.BadInputException;
import org.schumannlab.io.json.JsonDocument;
import org.schumannlab.io.json.RecordingPaths;
import org.schumannlab.io.json.StudyFormat;
import org.schumannlab.io.metadata.FigureFile;
import org.schumannlab.io.table.TextFile;
import org.schumannlab.study.Study;

/** The study file: one JSON document with the profile, the pins and every setting. */
public final class StudyJson {
    /** The extension of a study's file, without the dot. */
    public static final String EXTENSION = "schumann";

    private StudyJson() {}

    /** Reads a study's file. A refusal starts with the file's name. */
    public static Study read(Path file) {
        Study study = TextFile.naming(
                file,
                () -> JsonDocument.readIfLarge(file)
                        .orElseGet(() -> JsonDocument.read(TextFile.read(file).reader()))
                        .study());
        return RecordingPaths.resolvedAgainst(file, study);
    }

    /** The study that this text of a file holds. */
    public static Study parse(String json) {
        return JsonDocument.read(new StringReader(json.startsWith("\uFEFF") ? json.substring(1) : json))
                .study();
    }

    /** Replaces the file in one step, so that a failure leaves the old one whole. A figure is never replaced. */
    public static void write(Path file, Study study) {
        if (FigureFile.isFigure(file)) {
            throw new BadInputException(file + " is a figure, and would be lost. Save the study under another name.");
        }
        AtomicFile.write(file, out -> StudyFormat.write(RecordingPaths.relativeTo(file, study), out));
    }

    /** The text of the study's file. */
    public static String toText(Study study) {
        return StudyFormat.toText(study);
    }
}
