package org.schumannlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.schumannlab.ChildJvm;
import org.schumannlab.Compilers;

class PlainCodeTest {

    @Test
    void eachPatternNamesCodeThatExists() throws ClassNotFoundException {
        for (String pattern : PlainCode.AROUND_SPECTRA) {
            String[] parts = pattern.split("\\.", -1);
            assertThat(Class.forName(parts[0].replace('/', '.')).getDeclaredMethods())
                    .extracting(Method::getName)
                    .as(pattern)
                    .anyMatch(name -> parts[1].equals("*") || parts[1].equals(name));
        }
    }

    @ParameterizedTest
    @CsvSource({"--add-opens=jdk.management/com.sun.management.internal=ALL-UNNAMED, true", "-Xshare:auto, false"})
    void javaAcceptsThePatternsByEitherWayAndNoFileIsLeft(String option, boolean quickly, @TempDir Path folder)
            throws IOException, InterruptedException {
        Path temporary = Files.createDirectory(folder.resolve("with a space"));
        Path console = folder.resolve("console.txt");
        ChildJvm.run(List.of(option, "-Djava.io.tmpdir=" + temporary, Child.class.getName()), Map.of(), console);
        assertThat(console).content().isEqualToIgnoringNewLines("quickly " + quickly + ", accepted true");
        assertThat(temporary).isEmptyDirectory();
    }

    static final class Child {
        public static void main(String[] args) {
            System.out.println("quickly " + Compilers.canBeToldQuickly() + ", accepted "
                    + Compilers.keepFromOptimising(PlainCode.of("psd")));
        }
    }
}
