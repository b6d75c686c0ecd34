package org.schumannlab.io.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.schumannlab.Internal;
import org.schumannlab.Progress;
import org.schumannlab.io.Table;

/** Reads a text table of any length, a part at a time. A workbook keeps the size limit of {@link TextFile}. */
@Internal
public final class TableParts {
    private static final int PART_CHARACTERS = 1024 * 1024;

    private TableParts() {}

    /** Reads the first part. The file must be a regular one, since it will be read again. */
    public static Table first(Path file, @Nullable String sheet) {
        return read(file, sheet, parser -> parser.glance(PART_CHARACTERS));
    }

    /** Reads the file once, so it may be a pipe. Each part has the notes and remarks up to its end. */
    public static void forEach(Path file, @Nullable String sheet, Progress progress, Consumer<Table> receiver) {
        double size = (double) file.toFile().length();
        read(file, sheet, parser -> {
            do {
                progress.checkCancelled();
                receiver.accept(parser.next(PART_CHARACTERS));
                progress.report(size > 0 ? Math.min(1, (double) parser.position() / size) : 0);
            } while (parser.hasNext());
            return true;
        });
    }

    private static <T> T read(Path file, @Nullable String sheet, Function<TableParser, T> reading) {
        TextFile.checkNotFolder(file);
        try (InputStream rest = Files.newInputStream(file)) {
            byte[] start = rest.readNBytes(TextLines.OPENING_BYTES);
            InputStream in = new SequenceInputStream(new ByteArrayInputStream(start), rest);
            boolean workbook = FileFormats.isZip(start);
            byte[] bytes = workbook ? in.readNBytes(TextFile.MAX_BYTES + 1) : start;
            TextFile.checkSize(bytes.length);
            TextFile text = TextFile.of(bytes, sheet);
            return reading.apply(new TableParser(text, workbook ? text.lines() : new TextLines(in)));
        } catch (IOException e) {
            throw TextFile.refusal(e);
        }
    }
}
