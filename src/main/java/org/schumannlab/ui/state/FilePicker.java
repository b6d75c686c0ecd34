package org.schumannlab.ui.state;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.stage.FileChooser;
import javafx.stage.Window;

/** Asks the user for a file. Tests answer in the user's place. */
public interface FilePicker {
    FileChooser.ExtensionFilter TABLES =
            new FileChooser.ExtensionFilter("Tables", "*.csv", "*.tsv", "*.txt", "*.dat", "*.xlsx");
    FileChooser.ExtensionFilter GRIDS = new FileChooser.ExtensionFilter(
            "Grids and tables", "*.nc", "*.nc4", "*.h5", "*.asc", "*.csv", "*.tsv", "*.txt", "*.dat", "*.xlsx");
    FileChooser.ExtensionFilter ALL = new FileChooser.ExtensionFilter("All files", "*");

    /**
     * Asks for a file to read.
     *
     * @param purpose such as "study" or "export"; each purpose remembers its own folder
     */
    Optional<Path> open(Window owner, String purpose, String title, FileChooser.ExtensionFilter... filters);

    /** Asks for one or more files to read. The list is empty if the user has chosen none. */
    default List<Path> openSeveral(Window owner, String purpose, String title, FileChooser.ExtensionFilter... filters) {
        return open(owner, purpose, title, filters).stream().toList();
    }

    default Optional<Path> folder(Window owner, String purpose, String title) {
        return open(owner, purpose, title);
    }

    Optional<Path> save(
            Window owner, String purpose, String title, String suggestedName, FileChooser.ExtensionFilter filter);
}
