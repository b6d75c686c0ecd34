package org.schumannlab.ui.state;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** The platform's file dialogs, opening in the folder last used for the same purpose. */
public record NativeFilePicker(Preferences preferences) implements FilePicker {

    @Override
    public Optional<Path> open(Window owner, String purpose, String title, FileChooser.ExtensionFilter... filters) {
        return remember(purpose, chooser(purpose, title, filters).showOpenDialog(owner));
    }

    @Override
    public Optional<Path> save(
            Window owner, String purpose, String title, String suggestedName, FileChooser.ExtensionFilter filter) {
        FileChooser chooser = chooser(purpose, title, filter);
        chooser.setInitialFileName(suggestedName);
        return remember(purpose, chooser.showSaveDialog(owner)).map(file -> withExtension(file, filter));
    }

    @Override
    public List<Path> openSeveral(Window owner, String purpose, String title, FileChooser.ExtensionFilter... filters) {
        List<File> files = chooser(purpose, title, filters).showOpenMultipleDialog(owner);
        if (files == null || files.isEmpty()) {
            return List.of();
        }
        remember(purpose, files.get(0));
        return files.stream().map(File::toPath).toList();
    }

    @Override
    public Optional<Path> folder(Window owner, String purpose, String title) {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(chooser(purpose, title).getInitialDirectory());
        return remember(purpose, chooser.showDialog(owner));
    }

    /** Adds the extension, which GTK does not do, unless that would replace a file without the dialog's question. */
    private static Path withExtension(Path file, FileChooser.ExtensionFilter filter) {
        String name = String.valueOf(file.getFileName());
        Path completed =
                file.resolveSibling(name + filter.getExtensions().get(0).substring(1));
        return name.contains(".") || Files.exists(completed) ? file : completed;
    }

    private FileChooser chooser(String purpose, String title, FileChooser.ExtensionFilter... filters) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.getExtensionFilters().addAll(filters);
        File folder = new File(preferences.get("folder." + purpose, ""));
        if (folder.isDirectory()) {
            chooser.setInitialDirectory(folder);
        }
        return chooser;
    }

    private Optional<Path> remember(String purpose, @Nullable File file) {
        if (file != null && file.getParent() != null) {
            preferences.put("folder." + purpose, file.getParent());
        }
        return Optional.ofNullable(file).map(File::toPath);
    }
}
