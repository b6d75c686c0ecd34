package org.schumannlab.ui.state;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import org.schumannlab.BadInputException;
import org.schumannlab.io.AtomicFile;

/** What the window remembers between runs. Losing it costs the user nothing, so failures to read or write are silent. */
public final class Preferences {
    private static final String FILE = "preferences.properties";

    private final Path folder;
    private final Properties values = new Properties();
    private final Map<String, Number> unsaved = new HashMap<>();

    public Preferences(Path folder) {
        this.folder = folder;
        load();
    }

    private void load() {
        try (Reader reader = Files.newBufferedReader(folder.resolve(FILE))) {
            values.load(reader);
        } catch (IOException | IllegalArgumentException e) {
            // There are no preferences yet, or none that can be used.
        }
    }

    /** The usual place for this platform, unless the variable SCHUMANN_HOME names another. */
    public static Path standardFolder() {
        String chosen = System.getenv("SCHUMANN_HOME");
        if (chosen != null && !chosen.isBlank()) {
            return Path.of(chosen);
        }
        String home = System.getProperty("user.home");
        String system = System.getProperty("os.name");
        if (system.startsWith("Mac")) {
            return Path.of(home, "Library", "Application Support", "Schumann Lab");
        }
        boolean windows = system.startsWith("Windows");
        String base = System.getenv(windows ? "APPDATA" : "XDG_CONFIG_HOME");
        return (base == null || base.isBlank() ? Path.of(home, ".config") : Path.of(base))
                .resolve(windows ? "Schumann Lab" : "schumann-lab");
    }

    /** The program's own folder, which also holds the log and the recovery files. It may not exist yet. */
    public Path folder() {
        return folder;
    }

    public String get(String key, String otherwise) {
        return values.getProperty(key, otherwise);
    }

    public double get(String key, double otherwise) {
        try {
            double value = Double.parseDouble(get(key, ""));
            return Double.isFinite(value) ? value : otherwise;
        } catch (NumberFormatException e) {
            return otherwise;
        }
    }

    /** A switch whose every change is saved. */
    public BooleanProperty flag(String key, boolean otherwise) {
        BooleanProperty flag = new SimpleBooleanProperty(Boolean.parseBoolean(get(key, String.valueOf(otherwise))));
        flag.addListener((property, before, now) -> put(key, now));
        return flag;
    }

    /** A number, at first 0, that a drag may change many times a second. {@link #saveNumbers} saves it. */
    public DoubleProperty number(String key) {
        DoubleProperty number = new SimpleDoubleProperty(get(key, 0));
        number.addListener((property, before, now) -> unsaved.put(key, now));
        return number;
    }

    public void saveNumbers() {
        unsaved.forEach(this::put);
        unsaved.clear();
    }

    /** Sets a value and saves all. */
    public void put(String key, Object value) {
        // Another window may have saved since.
        load();
        values.setProperty(key, value.toString());
        try {
            StringWriter text = new StringWriter();
            values.store(text, null);
            Files.createDirectories(folder);
            AtomicFile.write(folder.resolve(FILE), text.toString());
        } catch (IOException | BadInputException e) {
            // The value still holds for this run.
        }
    }
}
