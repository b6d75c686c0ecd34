package org.schumannlab;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import javax.management.JMException;
import javax.management.ObjectName;

/** Tells Java's compilers what to leave out, since "java -jar" reads no options from a jar. No result depends on it. */
@Internal
public final class Compilers {

    /** The jar's manifest opens this package. */
    private static final String MANAGEMENT = "com.sun.management.internal";

    private Compilers() {}

    /** Whether {@link #keepFromOptimising} takes a few milliseconds, and not the fifth of a second that JMX needs to start. */
    public static boolean canBeToldQuickly() {
        return ModuleLayer.boot()
                .findModule("jdk.management")
                .filter(module -> module.isOpen(MANAGEMENT, Compilers.class.getModule()))
                .isPresent();
    }

    /**
     * Leaves some methods to the quick compiler. They are still optimised within other callers.
     *
     * @param patterns classes with slashes, and their methods, as in java/util/Arrays.fill; a star stands for the rest of a name
     * @return false on a Java that cannot do this, which then works as before
     */
    public static boolean keepFromOptimising(List<String> patterns) {
        try {
            // Files.createTempFile would take longer than all the rest, since it starts a secure generator.
            Path file =
                    Path.of(System.getProperty("java.io.tmpdir"), "schumann-compiler-" + System.nanoTime() + ".json");
            Files.writeString(
                    file,
                    "[{match: [\"" + String.join("\", \"", patterns) + "\"], c2: {Exclude: true}}]",
                    StandardOpenOption.CREATE_NEW);
            try {
                String quoted = "\"" + file + "\"";
                return String.valueOf(canBeToldQuickly() ? addDirectly(quoted) : addThroughJmx(quoted))
                        .startsWith("1 ");
            } finally {
                Files.delete(file);
            }
        } catch (IOException | JMException | ReflectiveOperationException | RuntimeException | LinkageError e) {
            return false;
        }
    }

    private static Object addDirectly(String file) throws ReflectiveOperationException {
        // This class loads the native library.
        Class.forName(MANAGEMENT + ".PlatformMBeanProviderImpl");
        Class<?> commands = Class.forName(MANAGEMENT + ".DiagnosticCommandImpl");
        Method instance = commands.getDeclaredMethod("getDiagnosticCommandMBean");
        Method execute = commands.getDeclaredMethod("executeDiagnosticCommand", String.class);
        instance.setAccessible(true);
        execute.setAccessible(true);
        return execute.invoke(instance.invoke(null), "Compiler.directives_add " + file);
    }

    private static Object addThroughJmx(String file) throws JMException {
        return ManagementFactory.getPlatformMBeanServer()
                .invoke(
                        new ObjectName("com.sun.management:type=DiagnosticCommand"),
                        "compilerDirectivesAdd",
                        new Object[] {new String[] {file}},
                        new String[] {String[].class.getName()});
    }
}
