package org.schumannlab.io.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.Internal;
import org.schumannlab.Progress;
import org.schumannlab.io.Table;

/**
 * Reads a text table of any length, a part at a time. The first part decides the separator, the decimal mark and the
 * names. A workbook, and text in UTF-16, come in one part and keep the size limit of {@link TextFile}.
 */
@Internal
public final class TableParts {
    private static final int PART_BYTES = 1024 * 1024;

    private TableParts() {}

    /** Reads the first part. The file must be a regular one, since it will be read again. */
    public static Table first(Path file, @Nullable String sheet) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] head = in.readNBytes(PART_BYTES);
            boolean whole = head.length < PART_BYTES;
            return !whole && comesInOnePart(head)
                    ? TableParser.read(TextFile.read(file, sheet))
                    : TableParser.read(TextFile.of(whole ? head : Arrays.copyOf(head, endOfLines(head)), sheet));
        } catch (IOException e) {
            throw TextFile.refusal(e);
        }
    }

    /** Reads the file once, so it may be a pipe. */
    public static void forEach(Path file, @Nullable String sheet, Progress progress, Consumer<Table> receiver) {
        TextFile.checkNotFolder(file);
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(PART_BYTES);
            if (comesInOnePart(bytes)) {
                receiver.accept(TableParser.read(TextFile.of(joined(bytes, in.readNBytes(TextFile.MAX_BYTES)), sheet)));
                return;
            }
            double size = Files.size(file);
            long done = 0;
            Table part = null;
            do {
                progress.checkCancelled();
                byte[] next = in.readNBytes(PART_BYTES);
                int end = next.length == 0 ? bytes.length : endOfLines(bytes);
                TextFile text = TextFile.of(Arrays.copyOf(bytes, end), sheet);
                part = part == null ? TableParser.read(text) : part.continued(text);
                receiver.accept(part);
                done += end;
                progress.report(size > done ? done / size : size > 0 ? 1 : 0);
                bytes = joined(Arrays.copyOfRange(bytes, end, bytes.length), next);
            } while (bytes.length > 0);
        } catch (IOException e) {
            throw TextFile.refusal(e);
        }
    }

    private static boolean comesInOnePart(byte[] head) {
        for (int i = 0; i < Math.min(head.length, FileFormats.HEAD_BYTES); i++) {
            if (head[i] == 0) {
                FileFormats.checkText(head);
                return true;
            }
        }
        return FileFormats.isZip(head);
    }

    /** The position after the last line end. The last byte is not taken for one, since it may be the half of a CR LF. */
    private static int endOfLines(byte[] bytes) {
        for (int i = bytes.length - 2; i >= 0; i--) {
            if (bytes[i] == '\n' || (bytes[i] == '\r' && bytes[i + 1] != '\n')) {
                return i + 1;
            }
        }
        throw new BadInputException("A line is too long to be a row of a table.");
    }

    private static byte[] joined(byte[] first, byte[] second) {
        byte[] both = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, both, first.length, second.length);
        return both;
    }
}
