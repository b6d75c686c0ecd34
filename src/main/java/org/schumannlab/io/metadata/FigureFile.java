package org.schumannlab.io.metadata;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import org.schumannlab.BadInputException;
import org.schumannlab.Internal;
import org.schumannlab.io.StudyJson;
import org.schumannlab.io.table.FileFormats;
import org.schumannlab.io.table.TextFile;
import org.schumannlab.study.Study;

/** Reads the study that an exported figure holds in its metadata. The format is told by the content. */
@Internal
public final class FigureFile {
    /** The name of the metadata's entry that holds the text of a study file. */
    public static final String STUDY_KEY = "Study";

    /** The name of the entry that lists the panels, the size and the style. */
    public static final String EXPORT_KEY = "Export";

    /** The longest study that is read. Exports hold at most 1 MB, but those of release 1.0.0 had no limit. */
    static final int MOST_STUDY_BYTES = TextFile.MAX_BYTES;

    private static final long MOST_FILE_BYTES = 200L * 1024 * 1024;
    private static final int HEAD_BYTES = 4096;

    private enum Format {
        PNG("\\x89PNG"),
        PDF("%PDF-"),
        SVG("(\\xEF\\xBB\\xBF)?\\s*+(?!(?i)<(!doctype html|html))(<[?!].*?)?<(\\w+:)?svg[\\s>]");

        @SuppressWarnings("ImmutableEnumChecker") // A Pattern is immutable.
        private final Pattern start;

        Format(String start) {
            this.start = Pattern.compile(start, Pattern.DOTALL);
        }

        Optional<String> text(InputStream in, String key) throws IOException {
            return switch (this) {
                case PNG -> PngText.find(in, key);
                case PDF -> PdfText.find(in, key);
                case SVG -> SvgText.find(in, key);
            };
        }
    }

    /**
     * How a figure was exported.
     *
     * @param format PNG, PDF or SVG
     * @param entry the text under {@link #EXPORT_KEY}
     */
    public record Export(String format, String entry) {}

    private FigureFile() {}

    /** The result is empty if the file is no figure or lacks a readable entry. Its study may still open. */
    public static Optional<Export> export(Path file) {
        return format(file).flatMap(format -> {
            try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
                return format.text(in, EXPORT_KEY).map(entry -> new Export(format.name(), entry));
            } catch (IOException | BadInputException e) {
                return Optional.empty();
            }
        });
    }

    /** Whether this is a PNG, PDF or SVG file on disk. A pipe is not read. */
    public static boolean isFigure(Path file) {
        return format(file).isPresent();
    }

    /** Reads a figure straight from the disk. Empty for a pipe, and for a file that is no figure. */
    public static Optional<Study> read(Path file) {
        return format(file).map(format -> {
            try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
                if (Files.size(file) > MOST_FILE_BYTES) {
                    throw new BadInputException("It is larger than the limit of 200 MB for a figure.");
                }
                return study(format, in);
            } catch (IOException e) {
                throw new BadInputException("The file cannot be read (" + e.getMessage() + ").", e);
            }
        });
    }

    /** The result is empty if the bytes are no figure. */
    public static Optional<Study> read(byte[] bytes) {
        return format(bytes).map(format -> study(format, new ByteArrayInputStream(bytes)));
    }

    static BadInputException tooLong() {
        return new BadInputException("The study in this figure is larger than the limit of 50 MB.");
    }

    private static Study study(Format format, InputStream in) {
        Optional<String> text;
        try {
            text = format.text(in, STUDY_KEY);
        } catch (IOException e) {
            throw new BadInputException(
                    "This " + format + " file is damaged or cut short, so its study cannot be read.", e);
        }
        String json = text.orElseThrow(() -> new BadInputException("This " + format
                + " file holds no study. Only a figure exported by Schumann Lab has one, and another program"
                + " may remove it when it saves the figure. A table must be saved as CSV or plain text."));
        try {
            return StudyJson.parse(json);
        } catch (BadInputException e) {
            throw new BadInputException("The study in this figure cannot be opened. " + e.getMessage(), e);
        }
    }

    private static Optional<Format> format(Path file) {
        return format(FileFormats.firstBytes(file, HEAD_BYTES));
    }

    private static Optional<Format> format(byte[] bytes) {
        String head = new String(bytes, 0, Math.min(bytes.length, HEAD_BYTES), StandardCharsets.ISO_8859_1);
        return Arrays.stream(Format.values())
                .filter(format -> format.start.matcher(head).lookingAt())
                .findFirst();
    }
}
