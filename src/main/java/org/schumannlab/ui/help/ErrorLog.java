package org.schumannlab.ui.help;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.logging.FileHandler;
import java.util.logging.Formatter;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.schumannlab.Version;
import org.schumannlab.ui.state.Preferences;

/** The window's log: two files of limited size that take what the program and its libraries would print. */
public final class ErrorLog implements AutoCloseable {
    static final int BYTES_PER_FILE = 500_000;
    private static final int FILES = 2;

    private final Logger root = Logger.getLogger("");
    private final Handler[] consoleHandlers = root.getHandlers();
    private final PrintStream console = System.err;
    private final @Nullable Handler file;

    /** Diverts all logging and {@code System.err} until closed. If the folder cannot be written, both stay as they are. */
    public ErrorLog(Preferences preferences) {
        file = open(folder(preferences));
        if (file != null) {
            Arrays.stream(consoleHandlers).forEach(root::removeHandler);
            root.addHandler(file);
            System.setErr(new PrintStream(new PrintedLines(), true, StandardCharsets.UTF_8));
        }
    }

    static Path folder(Preferences preferences) {
        return preferences.folder().resolve("logs").toAbsolutePath();
    }

    /** Where the log is, or that there is none, as a sentence. */
    public static String whereabouts(Preferences preferences) {
        Path folder = folder(preferences);
        return Files.isDirectory(folder) && Files.isWritable(folder)
                ? "The log is in " + folder
                : "No log can be written in " + folder;
    }

    static String trace(Throwable error) {
        StringWriter text = new StringWriter();
        error.printStackTrace(new PrintWriter(text));
        return text.toString();
    }

    /** What a report of a fault needs to say about the program and the machine. */
    static String platform() {
        return "Schumann Lab " + Version.number() + ", Java " + Runtime.version() + ", " + System.getProperty("os.name")
                + " " + System.getProperty("os.arch");
    }

    @Override
    public void close() {
        if (file != null) {
            System.setErr(console);
            root.removeHandler(file);
            Arrays.stream(consoleHandlers).forEach(root::addHandler);
            file.close();
        }
    }

    private static @Nullable Handler open(Path folder) {
        try {
            Files.createDirectories(folder);
            // %u counts the windows that are open at once, and %g is 0 for the newer file.
            String pattern = folder.toString().replace("%", "%%") + "/schumann-%u-%g.log";
            Handler handler = new FileHandler(pattern, BYTES_PER_FILE, FILES, true);
            handler.setEncoding("UTF-8");
            handler.setFormatter(new Entry());
            return handler;
        } catch (IOException e) {
            return null;
        }
    }

    private static final class Entry extends Formatter {
        @Override
        public String format(LogRecord entry) {
            return entry.getInstant() + " " + entry.getLevel() + " " + entry.getLoggerName() + ": "
                    + formatMessage(entry) + System.lineSeparator()
                    + (entry.getThrown() == null ? "" : trace(entry.getThrown()));
        }
    }

    /** Logs the lines that JavaFX prints to {@code System.err} instead of logging them. */
    private static final class PrintedLines extends ByteArrayOutputStream {
        @Override
        public synchronized void flush() {
            String text = toString(StandardCharsets.UTF_8);
            if (text.endsWith("\n")) {
                reset();
                Logger.getLogger("stderr").warning(text.stripTrailing());
            }
        }
    }
}
