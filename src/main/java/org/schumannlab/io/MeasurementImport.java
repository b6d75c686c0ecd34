package org.schumannlab.io;

import java.nio.file.Path;
import java.util.List;
import org.schumannlab.fit.Measurement;
import org.schumannlab.io.spectrum.MeasurementReader;
import org.schumannlab.io.table.TableParser;
import org.schumannlab.io.table.TextFile;

/**
 * A table read as a measured spectrum.
 *
 * @param columns the choices that were used, with no part left open
 * @param assumptions sentences for the user about all that the table did not say itself
 */
public record MeasurementImport(Measurement measurement, SpectrumColumns columns, List<String> assumptions) {

    /** Reads a spectrum from a file, as a power density. A refusal starts with the file's name. */
    public static MeasurementImport read(Path file, SpectrumColumns columns) {
        return TextFile.naming(
                file, () -> of(TableParser.read(TextFile.read(file)), ProfileImport.nameOf(file), columns));
    }

    /** Reads a table as a spectrum with the given name. Choices that are left open are detected. */
    public static MeasurementImport of(Table table, String name, SpectrumColumns given) {
        return MeasurementReader.read(table, name, given);
    }
}
