package org.schumannlab.io.recording;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.schumannlab.io.table.Declaration;
import org.schumannlab.io.table.TextLines;

/** The text file NAME_info.txt that describes the samples in the file beside it. */
final class InfoFile {
    static final String ENDING = "_info.txt";

    private static final int MAX_BYTES = 1 << 20;

    /** A station's files repeat most of their lines, and searching a line takes longer than the rest of opening its file. */
    private final Map<String, List<Declaration>> searched = new HashMap<>();

    static boolean isOne(Path file) {
        return file.toString().endsWith(ENDING);
    }

    /** The info file for this file's name, with or without its extension; null if there is none. */
    static @Nullable Path beside(Path file) {
        String name = String.valueOf(file.getFileName());
        return Stream.of(name, name.replaceFirst("\\.[^.]*$", ""))
                .map(stem -> file.resolveSibling(stem + ENDING))
                .filter(Files::isRegularFile)
                .findFirst()
                .orElse(null);
    }

    /** What the info file beside this file says; nothing if there is none. */
    SampleMetadata read(Path file, ReadingSettings overrides) throws IOException {
        SampleMetadata facts = new SampleMetadata("the info file", overrides);
        Path info = beside(file);
        if (info != null) {
            try (TextLines lines = new TextLines(info)) {
                while (lines.next() && lines.position() < MAX_BYTES) {
                    facts.addAll(searched.computeIfAbsent(lines.text(), Declaration::in));
                }
            }
        }
        return facts;
    }
}
