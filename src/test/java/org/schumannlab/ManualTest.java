package org.schumannlab;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.schumannlab.cli.Main;

/**
 * Runs what the manual prints, as a user would: in a new process, in an empty folder, with no display.
 *
 * <p>A {@code csv} or {@code json} block with a name is a file that the reader saves. A {@code text} block quotes some rows and
 * columns, rounded, of the tables that the {@code sh} block before it printed, or of the file that it names.
 */
class ManualTest {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w+) ?(\\S*)\\R(.*?)^```");
    private static final Pattern LINK = Pattern.compile("]\\((?!http)([^)#]*)#?([^)]*)\\)");

    @TempDir
    Path folder;

    private static List<Path> pages() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("docs"))) {
            return Stream.concat(Stream.of(Path.of("README.md"), Path.of("CONTRIBUTING.md")), files.sorted())
                    .filter(file -> file.toString().endsWith(".md"))
                    .toList();
        }
    }

    static List<Path> pagesWithCommands() throws IOException {
        List<Path> found = new ArrayList<>();
        for (Path page : pages()) {
            if (blocks(page).stream().anyMatch(block -> !commands(block).isEmpty())) {
                found.add(page);
            }
        }
        return found;
    }

    private static List<MatchResult> blocks(Path page) throws IOException {
        return BLOCK.matcher(Files.readString(page)).results().toList();
    }

    private static List<String> commands(MatchResult block) {
        return block.group(3)
                .lines()
                .filter(line -> block.group(1).equals("sh") && line.startsWith("schumann "))
                .map(line -> line.replaceFirst("\\s*#.*", ""))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("pagesWithCommands")
    @Tag("slow")
    void theCommandsGiveTheQuotedResults(Path page) throws Exception {
        List<Map<String, String>> printed = new ArrayList<>();
        int quotes = 0;
        for (MatchResult block : blocks(page)) {
            Path file = folder.resolve(block.group(2));
            switch (block.group(1)) {
                case "csv", "json" -> Files.writeString(file, block.group(3));
                case "text" -> {
                    assertQuotes(block.group(3), block.group(2).isEmpty() ? printed : rows(Files.readString(file)));
                    quotes++;
                }
                default -> {
                    printed.clear();
                    for (String command : commands(block)) {
                        printed.addAll(run(command));
                    }
                }
            }
        }
        if (page.startsWith(Path.of("docs", "tutorials"))) {
            assertThat(quotes).as("results that the reader can check").isPositive();
        }
    }

    private List<Map<String, String>> run(String command) throws IOException, InterruptedException {
        List<String> words = Stream.of(
                        command.replaceFirst("schumann", Main.class.getName()).split(" +"))
                .map(word -> word.startsWith("examples/")
                        ? Path.of(word).toAbsolutePath().toString()
                        : word)
                .toList();
        String output = java(words);
        if (words.contains("--out")) {
            assertThat(folder.resolve(words.get(words.indexOf("--out") + 1))).exists();
        } else {
            assertThat(output).contains("frequency_hz").doesNotContain("NaN");
        }
        return rows(output);
    }

    private static List<Map<String, String>> rows(String table) {
        List<String[]> lines = table.lines().map(line -> line.split(",", -1)).toList();
        List<Map<String, String>> rows = new ArrayList<>();
        for (int line = 1; line < lines.size(); line++) {
            Map<String, String> row = new HashMap<>();
            for (int column = 0; column < lines.get(0).length; column++) {
                row.put(lines.get(0)[column], lines.get(line)[column]);
            }
            rows.add(row);
        }
        return rows;
    }

    /** The quoted rows must be among the actual ones, in the same order. */
    private static void assertQuotes(String quote, List<Map<String, String>> actual) {
        assertThat(rows(quote)).isNotEmpty();
        Iterator<Map<String, String>> rest = actual.iterator();
        for (Map<String, String> quoted : rows(quote)) {
            boolean found = false;
            while (!found && rest.hasNext()) {
                Map<String, String> row = rest.next();
                found = quoted.keySet().stream()
                        .allMatch(name -> roundsTo(row.getOrDefault(name, ""), quoted.get(name)));
            }
            assertThat(found).as("%s in %s", quoted, actual).isTrue();
        }
    }

    private static boolean roundsTo(String cell, String quoted) {
        if (cell.isEmpty() || !quoted.matches("-?\\d+\\.\\d+")) {
            return cell.equals(quoted);
        }
        BigDecimal shown = new BigDecimal(quoted);
        return new BigDecimal(cell)
                        .setScale(shown.scale(), RoundingMode.HALF_UP)
                        .compareTo(shown)
                == 0;
    }

    /** Returns the standard output of a run that succeeds. */
    private String java(List<String> arguments) throws IOException, InterruptedException {
        String classPath = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .collect(Collectors.joining(File.pathSeparator));
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                classPath));
        command.addAll(arguments);
        Path out = folder.resolve("stdout");
        Path err = folder.resolve("stderr");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().remove("DISPLAY");
        int code = builder.start().waitFor();
        assertThat(code).as("%s%n%s", arguments, Files.readString(err)).isZero();
        return Files.readString(out);
    }

    @Test
    @Tag("slow")
    void theJavaExamplePrintsWhatThePageSays() throws Exception {
        List<MatchResult> blocks = blocks(Path.of("docs/library.md"));
        Files.writeString(folder.resolve("Flare.java"), blocks.get(0).group(3));
        assertThat(java(List.of("Flare.java")))
                .isEqualToNormalizingNewlines(blocks.get(1).group(3));
    }

    @Test
    void everyLinkLeadsToAFileOrAHeading() throws IOException {
        List<String> broken = new ArrayList<>();
        for (Path page : pages()) {
            for (MatchResult link :
                    LINK.matcher(Files.readString(page)).results().toList()) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                if (!Files.exists(target)
                        || !(link.group(2).isEmpty() || anchors(target).contains(link.group(2)))) {
                    broken.add(page + ": " + link.group());
                }
            }
        }
        assertThat(broken).isEmpty();
    }

    private static List<String> anchors(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .filter(line -> line.startsWith("#"))
                .map(line -> line.replaceAll("[^\\p{L}\\p{Nd} -]", "")
                        .strip()
                        .toLowerCase(Locale.ROOT)
                        .replace(' ', '-'))
                .toList();
    }
}
