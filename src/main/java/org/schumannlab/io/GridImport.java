package org.schumannlab.io;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.schumannlab.io.lightning.GridReader;
import org.schumannlab.noise.FlashMap;
import org.schumannlab.noise.Sources;

/**
 * A map of lightning, read from a table, an ESRI ASCII grid or a NetCDF-4 file. The rules are in
 * docs/files.md.
 *
 * @param intensity the total in C²km²/s, if the values are the cells' intensities and not densities
 * @param assumptions sentences for the user about all that the file did not say itself
 */
public record GridImport(FlashMap map, OptionalDouble intensity, List<String> assumptions) {

    /** Reads a map from a file. A refusal starts with the file's name. */
    public static GridImport read(Path file) {
        return read(file, FileAnswers.NONE);
    }

    /** Reads the file with the answers to any {@link FileQuestion} that an earlier reading threw. */
    public static GridImport read(Path file, FileAnswers answers) {
        return GridReader.read(file, answers);
    }

    /** Reads a table as a map with the given name. */
    public static GridImport of(Table table, String name) {
        return GridReader.of(table, name);
    }

    /** The sources with this map in the place of any other. */
    public Sources addedTo(Sources sources) {
        return sources.withMap(map).withMapIntensity(intensity.orElse(sources.mapIntensity()));
    }
}
