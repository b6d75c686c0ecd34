package org.schumannlab.ui.files;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.schumannlab.ui.state.Preferences;
import org.schumannlab.ui.widget.Controls;

/** The files last opened or saved, the newest first, and their menu. */
final class RecentFiles {
    private static final String KEY = "recent";
    private static final int MOST = 10;

    /** The character between two stored paths, which no path can contain. */
    private static final String SEPARATOR = "\0";

    private final Preferences preferences;
    private final Consumer<Path> open;
    private final List<Path> files = new ArrayList<>();
    private final Menu menu = new Menu("Open recent");

    RecentFiles(Preferences preferences, Consumer<Path> open) {
        this.preferences = preferences;
        this.open = open;
        Pattern.compile(SEPARATOR)
                .splitAsStream(preferences.get(KEY, ""))
                .flatMap(RecentFiles::path)
                .filter(Path::isAbsolute)
                .limit(MOST)
                .forEach(files::add);
        menu.setId("file-recent");
        fillMenu();
    }

    Menu menu() {
        return menu;
    }

    void add(Path file) {
        if (files.indexOf(file) != 0) {
            files.remove(file);
            files.add(0, file);
            files.subList(Math.min(MOST, files.size()), files.size()).clear();
            store();
        }
    }

    /** Takes the file off the list, and tells whether it was on it. */
    boolean remove(Path file) {
        boolean listed = files.remove(file);
        if (listed) {
            store();
        }
        return listed;
    }

    private void store() {
        preferences.put(KEY, files.stream().map(Path::toString).collect(Collectors.joining(SEPARATOR)));
        fillMenu();
    }

    private void fillMenu() {
        List<MenuItem> items = new ArrayList<>();
        for (Path file : files) {
            items.add(Controls.item(file.getFileName() + "  —  " + folder(file), "", () -> open.accept(file)));
        }
        items.add(new SeparatorMenuItem());
        items.add(Controls.item("Clear the list", "", () -> {
            files.clear();
            store();
        }));
        menu.getItems().setAll(items);
        menu.setDisable(files.isEmpty());
    }

    private static String folder(Path file) {
        String folder = String.valueOf(file.getParent());
        return folder.length() > 50 ? "…" + folder.substring(folder.length() - 49) : folder;
    }

    private static Stream<Path> path(String text) {
        try {
            return Stream.of(Path.of(text));
        } catch (InvalidPathException e) {
            return Stream.empty();
        }
    }
}
