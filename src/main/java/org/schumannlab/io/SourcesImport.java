package org.schumannlab.io;

import java.nio.file.Path;
import java.util.List;
import org.schumannlab.Internal;
import org.schumannlab.io.lightning.SourcesTable;
import org.schumannlab.noise.Source;

/**
 * A table read as a list of storm regions or of strokes. The rules are in docs/files.md.
 *
 * @param assumptions sentences for the user about all that the table did not say itself
 */
public record SourcesImport(List<Source> regions, List<String> assumptions) {

    /** Reads sources from a file, with their intensities in C²km²/s. A refusal starts with the file's name. */
    public static SourcesImport read(Path file) {
        return read(file, FileAnswers.NONE);
    }

    /**
     * Reads with a given sheet, names of the columns or total intensity.
     *
     * @throws FileQuestion if the sheet or the columns are open
     */
    public static SourcesImport read(Path file, FileAnswers answers) {
        return SourcesTable.read(file, answers, false);
    }

    /** Reads as {@link #read(Path, FileAnswers)} does, but also asks for the total of a list with no intensities. */
    public static SourcesImport readOrAsk(Path file, FileAnswers answers) {
        return SourcesTable.read(file, answers, true);
    }

    /** Reads a table as sources, with the intensities in C²km²/s. */
    public static SourcesImport of(Table table) {
        return SourcesTable.of(table, null, false);
    }

    /** A longer list of points has its neighbours merged, with a note. Any other list stays as it is. */
    @Internal
    public SourcesImport mergedTo(int limit) {
        return SourcesTable.mergedTo(this, limit);
    }

    /** The regions in the form that {@link #read} takes. The columns of the daily cycle are there only if a region has one. */
    public static String toCsv(List<Source> regions) {
        return SourcesTable.toCsv(regions);
    }
}
