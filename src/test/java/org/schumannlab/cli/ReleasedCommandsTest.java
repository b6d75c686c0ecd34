package org.schumannlab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs command lines of each release against the tables that it gave. Its columns must keep their names and places, and
 * more may follow them. The commands run in order, since some read a file that an earlier one saved.
 */
class ReleasedCommandsTest {
    private static final Path RELEASES = Path.of("src/test/resources/releases");

    @TempDir
    Path folder;

    @TestFactory
    List<DynamicTest> release100() throws IOException {
        return commandsOf(RELEASES.resolve("1.0.0"));
    }

    @TestFactory
    List<DynamicTest> release110() throws IOException {
        return commandsOf(RELEASES.resolve("1.1.0"));
    }

    private List<DynamicTest> commandsOf(Path release) throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        double tolerance = 0;
        for (String block : Files.readString(release.resolve("commands.txt")).split("\n\n", -1)) {
            List<String> lines = block.lines().toList();
            if (block.startsWith("tolerance ")) {
                tolerance = Double.parseDouble(block.substring("tolerance ".length()));
            } else if (!block.startsWith("#")) {
                String command = lines.get(0).substring("$ ".length());
                double allowed = tolerance;
                tests.add(dynamicTest(
                        command,
                        () -> compare(command, run(release, command), lines.subList(1, lines.size()), allowed)));
            }
        }
        assertThat(tests).isNotEmpty();
        return tests;
    }

    private List<String> run(Path release, String command) throws IOException {
        List<String> words = Arrays.stream(command.split(" ", -1))
                .map(word -> word.replace("IN/", release + "/").replace("OUT/", folder + "/"))
                .toList();
        Call call = Call.of(words.toArray());
        assertThat(call.code()).as(command + "\n" + call.err()).isZero();
        String flag = words.contains("--save-wave") ? "--save-wave" : "--out";
        if (!words.contains(flag)) {
            return call.out().lines().toList();
        }
        Path out = Path.of(words.get(words.indexOf(flag) + 1));
        return Files.isDirectory(out) ? pictures(out) : Files.readAllLines(out);
    }

    private static List<String> pictures(Path out) throws IOException {
        List<String> rows = new ArrayList<>(List.of("file,width"));
        try (Stream<Path> files = Files.list(out)) {
            for (Path file : files.sorted().toList()) {
                boolean png = file.toString().endsWith(".png");
                rows.add(file.getFileName() + ","
                        + (png ? ImageIO.read(file.toFile()).getWidth() : ""));
            }
        }
        return rows;
    }

    private static void compare(String command, List<String> actual, List<String> stored, double tolerance) {
        assertThat(actual).as(command).hasSameSizeAs(stored).hasSizeGreaterThan(1);
        String[] columns = stored.get(0).split(",", -1);
        assertThat(actual.get(0).split(",", -1)).as(command).startsWith(columns);
        for (int row = 1; row < stored.size(); row++) {
            String[] cells = actual.get(row).split(",", -1);
            String[] expected = stored.get(row).split(",", -1);
            for (int i = 0; i < columns.length; i++) {
                String place = command + ": " + columns[i] + " in row " + row;
                // Counts, flags, names and empty cells must keep their very text.
                if (expected[i].matches("-?\\d+[.eE][-+.eE\\d]+")) {
                    double value = Double.parseDouble(expected[i]);
                    assertThat(Double.parseDouble(cells[i]))
                            .as(place)
                            .isCloseTo(value, within(tolerance * Math.abs(value)));
                } else {
                    assertThat(cells[i]).as(place).isEqualTo(expected[i]);
                }
            }
        }
    }
}
