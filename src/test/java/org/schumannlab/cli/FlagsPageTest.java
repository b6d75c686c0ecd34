package org.schumannlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.schumannlab.figure.FigureId;

/** Holds docs/flags.md to the commands' own help. With {@code -Drewrite} it writes that page. */
class FlagsPageTest {
    private static final Path PAGE = Path.of("docs", "flags.md");

    private static List<String> commands() {
        String list = Call.of("--help").out().split("Commands:", -1)[1];
        return Pattern.compile("(?m)^  (\\w+)")
                .matcher(list)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    private static String help(String command) {
        return Call.of(command, "--help").out().replace("\r", "");
    }

    /** A group of flags that an earlier command has too is only named. */
    private static String page() {
        StringBuilder page = new StringBuilder("""
                # Flags

                This page is generated from `schumann COMMAND --help`. [The command line](command-line.md) gives the columns.
                """);
        Map<String, String> firstUse = new HashMap<>();
        for (String command : commands()) {
            List<String> own = new ArrayList<>();
            List<String> shared = new ArrayList<>();
            for (String group : help(command)
                    .replaceAll("(?m)^(  -[hV], |Exit code).*\n", "")
                    .strip()
                    .split("\n\n+", -1)) {
                String first = firstUse.putIfAbsent(group.replaceAll("\\s", ""), command);
                if (first == null) {
                    own.add(group);
                } else {
                    shared.add("- %s as for [`%s`](#%2$s)\n".formatted(group.substring(0, group.indexOf('\n')), first));
                }
            }
            page.append("\n## %s\n\n```\n%s\n```\n".formatted(command, String.join("\n\n", own)));
            page.append(shared.isEmpty() ? "" : "\n" + String.join("", shared));
        }
        return page.toString();
    }

    @Test
    void thePageIsTheCommandsHelp() throws IOException {
        if (System.getProperty("rewrite") != null) {
            Files.writeString(PAGE, page());
        }
        assertThat(Files.readString(PAGE))
                .as("to update the page: mvn test -Dtest=FlagsPageTest -Drewrite")
                .isEqualToNormalizingNewlines(page());
    }

    @Test
    void theHelpHasAShortSynopsisAndGroupsItsFlags() {
        assertThat(commands()).contains("modes", "fit");
        assertThat(help("diurnal"))
                .startsWith("Usage: schumann diurnal PROFILE [OPTIONS]\n")
                .containsSubsequence("Options:", "--out", "Day and night:", "--night=", "Lightning:", "--rate");
        assertThat(help("figures")).startsWith("Usage: schumann figures PROFILE --out=DIR [OPTIONS]\n");
    }

    @Test
    void theHelpNamesEveryFigure() {
        String help = help("figures").replaceAll("\\s", "");
        assertThat(FigureId.values()).allMatch(id -> help.contains(id.key()));
    }
}
