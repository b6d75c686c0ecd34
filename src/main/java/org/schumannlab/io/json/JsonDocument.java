package org.schumannlab.io.json;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.schumannlab.BadInputException;
import org.schumannlab.Internal;
import org.schumannlab.io.Opened;
import org.schumannlab.io.table.TextFile;
import org.schumannlab.study.Study;

/** A parsed JSON file that may be a study. */
@Internal
public final class JsonDocument {
    /** A study with every part at its limit, and 17 digits in every number, takes under 300 MB, and its recording under 100 MB. */
    static final long MAX_BYTES = 400L * 1024 * 1024;

    private static final int HEAD_BYTES = 4096;

    private static final Map<String, Supplier<LongList<?>>> LONG_LISTS = Map.of(
            "lightning.sources",
            StormsJson::sourceList,
            "lightning.grid.values",
            StormsJson::gridRows,
            "recording.spectra.intervals",
            KeptSpectraJson::sliceList,
            "recording.spectra.polarisation",
            KeptSpectraJson::sliceList);

    private final JsonField root;

    private JsonDocument(JsonField root) {
        this.root = root;
    }

    public Study study() {
        return StudyFormat.fromDocument(root);
    }

    /** Reads the text and closes it. */
    public static JsonDocument read(Reader text) {
        return new JsonDocument(JsonReader.read(text, LONG_LISTS));
    }

    /** Reads a JSON file that is too large for a {@link TextFile}, straight from the disk. Empty for any other file. */
    public static Optional<JsonDocument> readIfLarge(Path file) {
        try {
            if (!Files.isRegularFile(file) || Files.size(file) <= TextFile.MAX_BYTES || !startsAsObject(file)) {
                return Optional.empty();
            }
            if (Files.size(file) > MAX_BYTES) {
                throw new BadInputException("It is larger than the limit of 400 MB for a study.");
            }
            try (BufferedReader text = Files.newBufferedReader(file)) {
                text.mark(1);
                if (text.read() != '\uFEFF') {
                    text.reset();
                }
                return Optional.of(read(text));
            }
        } catch (AccessDeniedException e) {
            throw new BadInputException("There is no permission to read this file.", e);
        } catch (IOException e) {
            throw new BadInputException("The file cannot be read (" + e.getMessage() + ").", e);
        }
    }

    /** The study, or else the profile. */
    public Opened opened() {
        return root.format().equals(StudyFormat.FORMAT)
                ? new Opened.OfStudy(study())
                : new Opened.OfProfile(ProfileFormat.fromDocument(root));
    }

    private static boolean startsAsObject(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(HEAD_BYTES), StandardCharsets.UTF_8).matches("(?s)\uFEFF?\\s*\\{.*");
        }
    }
}
