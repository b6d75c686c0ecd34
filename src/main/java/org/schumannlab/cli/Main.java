package org.schumannlab.cli;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** The program's entry: a command, or the window. It must not touch JavaFX before it knows that the window is wanted. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        PrintWriter out =
                new PrintWriter(new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), consoleCharset()));
        PrintWriter err = new PrintWriter(
                new OutputStreamWriter(new FileOutputStream(FileDescriptor.err), consoleCharset()), true);
        System.exit(Schumann.run(out, err, args));
    }

    /** Messages contain σ and ν, so a terminal that claims plain ASCII gets UTF-8. */
    @SuppressWarnings("SystemConsoleNull") // Java 17 has no other test for a terminal.
    private static Charset consoleCharset() {
        Console console = System.console();
        return console == null || console.charset().equals(StandardCharsets.US_ASCII)
                ? StandardCharsets.UTF_8
                : console.charset();
    }
}
