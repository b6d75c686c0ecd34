package org.schumannlab.ui.help;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.schumannlab.io.Samples;

/** Holds the credits to what the program really contains. */
class CreditsTest {
    private static final String CREDITS = HelpPage.read("/org/schumannlab/THIRD-PARTY.md");

    /** The jars that only the tests and their runners bring. */
    private static final Pattern FOR_TESTS =
            Pattern.compile("(junit|assertj|testfx|hamcrest|jqwik|archunit|jmh|jopt|jsvg"
                    + "|byte-buddy|opentest4j|apiguardian|org\\.osgi|surefire|common-java5).*");

    @Test
    void theLibrariesListedAreThoseOnTheClassPathInTheirVersions() {
        Set<String> listed = new TreeSet<>();
        Pattern.compile("(?m)^\\| [^|]* ([\\d.]+) \\| (`[^|]*`) \\|")
                .matcher(CREDITS)
                .results()
                .forEach(row -> Pattern.compile(", ")
                        .splitAsStream(row.group(2).replace("`", ""))
                        .forEach(artifact -> listed.add(artifact + " " + row.group(1))));
        // Maven keeps each jar in artifact/version.
        List<String> present = Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getProperty("java.class.path"))
                .filter(entry -> entry.endsWith(".jar"))
                .map(Path::of)
                .filter(jar -> !FOR_TESTS.matcher(jar.getFileName().toString()).matches())
                .map(jar -> jar.getParent().getParent().getFileName() + " "
                        + jar.getParent().getFileName())
                .distinct()
                .toList();
        assertThat(present).isNotEmpty().containsExactlyInAnyOrderElementsOf(listed);
    }

    @Test
    void everySampleIsCreditedAsItsFileHasIt() {
        assertThat(Samples.ids())
                .isNotEmpty()
                .allSatisfy(id -> assertThat(CREDITS)
                        .contains("| `" + id + "` | "
                                + Samples.load(id).source().replaceFirst("\\.( Values as .*)?$", "")));
    }

    @Test
    void everyLicenceHasItsText() {
        assertThat(AboutPages.LICENCES)
                .allSatisfy(
                        licence -> assertThat(HelpPage.read(licence.resource())).containsIgnoringCase("copyright"));
    }
}
