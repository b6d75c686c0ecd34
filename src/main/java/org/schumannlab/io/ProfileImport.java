package org.schumannlab.io;

import java.nio.file.Path;
import java.util.List;
import org.schumannlab.io.profile.ProfileReader;
import org.schumannlab.io.table.TableParser;
import org.schumannlab.io.table.TextFile;
import org.schumannlab.profile.NamedProfile;

/**
 * A table read as a profile.
 *
 * @param columns the choices that were used, with no part left open
 * @param assumptions sentences for the user about all that the table did not say itself
 */
public record ProfileImport(NamedProfile profile, ProfileColumns columns, List<String> assumptions) {

    /** Keeps its own copy of the given collection. */
    public ProfileImport {
        assumptions = List.copyOf(assumptions);
    }

    /**
     * Reads a table from a file. A refusal starts with the file's name.
     *
     * @throws OpenChoiceException if an open part of the columns cannot be settled
     */
    public static ProfileImport read(Path file, ProfileColumns columns) {
        return TextFile.naming(file, () -> of(TableParser.read(TextFile.read(file)), nameOf(file), columns));
    }

    /** Whether the values were electron densities, whose conversion to σ suits only the Earth. */
    public boolean isFromDensity() {
        return columns.quantity() == ProfileColumns.Quantity.NE_M3
                || columns.quantity() == ProfileColumns.Quantity.NE_CM3;
    }

    /** The file's name without its extension. */
    public static String nameOf(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.\\p{Alpha}\\w{0,4}$", "");
    }

    /** The likeliest choices, with no part left open, for the user to check. Never throws. */
    public static ProfileColumns suggest(Table table) {
        return ProfileReader.suggest(table);
    }

    /**
     * Reads a table under the given name, unless a comment "name: …" gives another.
     *
     * @throws OpenChoiceException if an open part of the columns cannot be settled
     */
    public static ProfileImport of(Table table, String name, ProfileColumns columns) {
        return ProfileReader.read(table, name, columns);
    }
}
