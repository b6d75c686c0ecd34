package org.schumannlab;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.schumannlab.cli.Main;
import org.schumannlab.figure.FigureId;

/** Runs what the manual prints, as a user would: in a new process, in an empty folder, with no display. */
class ManualTest {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w+) ?(\\S*)\\R(.*?)^```");

    @TempDir
    Path folder;

    private static List<MatchResult> blocks(String page, String language) throws IOException {
        return BLOCK.matcher(Files.readString(Path.of(page)))
                .results()
                .filter(block -> block.group(1).equals(language))
                .toList();
    }

    private String java(List<String> arguments) throws IOException, InterruptedException {
        String classPath = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .collect(Collectors.joining(File.pathSeparator));
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-Xmx256m", "-cp", classPath));
        command.addAll(arguments);
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().remove("DISPLAY");
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as("%s%n%s", arguments, output).isZero();
        return output;
    }

    @ParameterizedTest
    @ValueSource(strings = {"README.md", "docs/guide.md", "docs/command-line.md"})
    void everyCommandSucceeds(String page) throws Exception {
        for (MatchResult table : blocks(page, "csv")) {
            Files.writeString(folder.resolve(table.group(2)), table.group(3));
        }
        List<String> commands = blocks(page, "sh").stream()
                .flatMap(block -> block.group(3).lines())
                .map(line -> line.replaceFirst("\\s*#.*", ""))
                .filter(line -> line.startsWith("schumann "))
                .toList();
        assertThat(commands).isNotEmpty();
        for (String command : commands) {
            List<String> words = List.of(
                    command.replaceFirst("schumann", Main.class.getName()).split(" +"));
            String output = java(words);
            if (words.contains("--out")) {
                assertThat(folder.resolve(words.get(words.indexOf("--out") + 1)))
                        .exists();
            } else {
                assertThat(output).contains("frequency_hz").doesNotContain("NaN");
            }
        }
    }

    @Test
    void theJavaExamplePrintsWhatThePageSays() throws Exception {
        Files.writeString(
                folder.resolve("Flare.java"),
                blocks("docs/library.md", "java").get(0).group(3));
        assertThat(java(List.of("Flare.java")))
                .isEqualToNormalizingNewlines(
                        blocks("docs/library.md", "text").get(0).group(3));
    }

    @Test
    void everyFigureIsListed() throws IOException {
        assertThat(Files.readString(Path.of("docs/command-line.md")))
                .contains(Arrays.stream(FigureId.values())
                        .map(id -> "`" + id.key() + "`")
                        .toList());
    }
}
