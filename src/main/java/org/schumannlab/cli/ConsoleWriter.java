package org.schumannlab.cli;

import java.io.Console;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes in a console's character set, and spells out what that cannot show. Files and pipes get UTF-8. */
final class ConsoleWriter extends Writer {
    private static final int FILE_TYPE_BITS = 0xF000;
    private static final int CHARACTER_DEVICE = 0x2000;

    private final Writer out;
    private final AsciiSpelling spelling;

    private ConsoleWriter(Writer out, Charset charset) {
        this.out = out;
        spelling = new AsciiSpelling(charset);
    }

    static Writer of(OutputStream stream, Charset charset) {
        Writer plain = new OutputStreamWriter(stream, charset);
        return charset.equals(StandardCharsets.UTF_8) ? plain : new ConsoleWriter(plain, charset);
    }

    /**
     * The character set for "stdout" or "stderr". Each has its own, since a table may go to a file while messages go to
     * the console.
     */
    static Charset charset(String stream) {
        // Java 17 sets this property for a terminal only.
        String name = System.getProperty("sun." + stream + ".encoding");
        if (name == null) {
            // From Java 19 this one is always set: for a file or a pipe, to the system's own encoding.
            name = System.getProperty(stream + ".encoding");
            if (name == null
                    || (name.equals(System.getProperty("native.encoding")) && !name.equals("UTF-8") && !hasConsole())) {
                return StandardCharsets.UTF_8;
            }
        }
        try {
            return name.equalsIgnoreCase("cp65001") ? StandardCharsets.UTF_8 : Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            return StandardCharsets.US_ASCII;
        }
    }

    /**
     * Whether standard output (1) or standard error (2) is a terminal, whatever the other streams are. The null device counts as
     * one, which does no harm.
     */
    static boolean isTerminal(int descriptor) {
        try {
            int mode = (Integer) Files.getAttribute(Path.of("/dev/fd/" + descriptor), "unix:mode");
            return (mode & FILE_TYPE_BITS) == CHARACTER_DEVICE;
        } catch (IOException | UnsupportedOperationException | IllegalArgumentException notUnix) {
            // On Windows, only a console gives a stream an encoding of its own.
            String property = (descriptor == 1 ? "stdout" : "stderr") + ".encoding";
            String system = System.getProperty("native.encoding", "");
            return System.getProperty("sun." + property) != null
                    || !System.getProperty(property, system).equals(system);
        }
    }

    /** Java 22 to 24 have a console even without a terminal, and a method that tells which. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean hasConsole() {
        Console console = System.console();
        try {
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }

    @Override
    public void write(char[] text, int start, int length) throws IOException {
        out.write(spelling.of(new String(text, start, length)));
    }

    @Override
    public void flush() throws IOException {
        out.flush();
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
