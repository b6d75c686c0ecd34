package org.schumannlab.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.lang.reflect.Method;
import java.util.List;
import org.schumannlab.Compilers;
import org.schumannlab.cli.command.SchumannCommand;

/** The program's entry: a command, or the window. It must not touch JavaFX before it knows that the window is wanted. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        silenceUnsafeWarning();
        // No flag has one of these types, and picocli would load all their classes at each start.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        // The window takes one argument at most, and keeps the libraries' messages in its log.
        if (args.length > 1) {
            silenceLibraries();
        }
        List<String> plain = args.length > 1 ? PlainCode.of(args[0]) : List.of();
        if (!plain.isEmpty() && Compilers.canBeToldQuickly()) {
            Compilers.keepFromOptimising(plain);
        }
        PrintWriter out = new PrintWriter(
                ConsoleWriter.of(new FileOutputStream(FileDescriptor.out), ConsoleWriter.charset("stdout")));
        PrintWriter err = new PrintWriter(
                ConsoleWriter.of(new FileOutputStream(FileDescriptor.err), ConsoleWriter.charset("stderr")), true);
        System.exit(SchumannCommand.run(out, err, ConsoleWriter::isTerminal, args));
    }

    /** A command's standard error is for its own notes. jHDF would log there each file that it opens. */
    private static void silenceLibraries() {
        System.setProperty("slf4j.provider", "org.slf4j.helpers.NOP_FallbackServiceProvider");
        System.setProperty("slf4j.internal.verbosity", "WARN");
    }

    /**
     * JavaFX 21 draws through sun.misc.Unsafe, about which Java 24 and later warn once. A jar's manifest cannot carry the
     * option that allows it, so the warning is marked as given.
     */
    private static void silenceUnsafeWarning() {
        if (Runtime.version().feature() < 24) {
            return;
        }
        try {
            Method mark = Class.forName("sun.misc.Unsafe").getDeclaredMethod("trySetMemoryAccessWarned");
            mark.setAccessible(true);
            mark.invoke(null);
        } catch (ReflectiveOperationException | RuntimeException ignored) {
            // A runtime without that method prints its warning, and the program works all the same.
        }
    }
}
