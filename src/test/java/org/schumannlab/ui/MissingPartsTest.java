package org.schumannlab.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.schumannlab.ChildJvm;

/** Starts the program in a process that lacks a display or a system library. */
@EnabledOnOs(OS.LINUX)
@Tag("slow")
class MissingPartsTest {
    @TempDir
    Path folder;

    @Test
    void withNoDisplayOneLineSaysWhatIsMissingAndWhatWorks() throws Exception {
        assertThat(failure("", List.of())).contains("DISPLAY is not set", "schumann spectrum", "schumann figures");
        assertThat(folder.resolve("home/logs/schumann-0-0.log")).content().contains("SEVERE", "\tat ");
    }

    @Test
    void withoutEvenXlibTheMessageNamesGtkAndTheDisplay() throws Exception {
        assertThat(failure("", List.of("libX11.so.6")))
                .contains("needs GTK 3", "DISPLAY is not set", "schumann figures");
    }

    /** JavaFX looks for GTK only once it has a display. */
    @Test
    @EnabledIfEnvironmentVariable(named = "DISPLAY", matches = ".+")
    void withoutGtkTheMessageNamesIt() throws Exception {
        assertThat(failure(System.getenv("DISPLAY"), List.of("libgtk-3.so.0", "libgtk-3.so")))
                .contains("needs GTK 3", "schumann figures");
    }

    @Test
    void withoutPangoFiguresNamesItAndWritesNothing() throws Exception {
        Path out = folder.resolve("out");
        assertThat(failure("", List.of("libpangoft2-1.0.so.0"), "figures", "knee", "--only=profile", "--out=" + out))
                .contains("needs Pango", "tables work");
        assertThat(out).doesNotExist();
    }

    /** The one line that the program prints. An empty file earlier on the search path hides a library from it. */
    private String failure(String display, List<String> hidden, String... arguments) throws Exception {
        Path libraries = Files.createDirectories(folder.resolve("lib"));
        for (String library : hidden) {
            Files.createFile(libraries.resolve(library));
        }
        List<String> command = new ArrayList<>(List.of("org.schumannlab.cli.Main"));
        command.addAll(List.of(arguments));
        Map<String, String> environment = new HashMap<>(
                Map.of("SCHUMANN_HOME", folder.resolve("home").toString(), "LD_LIBRARY_PATH", libraries.toString()));
        if (!display.isEmpty()) {
            environment.put("DISPLAY", display);
        }
        Path console = folder.resolve("console.txt");
        int exit = ChildJvm.run(command, environment, console);
        List<String> lines = Files.readAllLines(console);
        assertThat(lines).hasSize(1);
        assertThat(exit).isEqualTo(1);
        return lines.get(0);
    }
}
