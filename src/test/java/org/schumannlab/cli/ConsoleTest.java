package org.schumannlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.schumannlab.ChildJvm;

class ConsoleTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "US-ASCII | Re ν, lg σ, Δ, N⁰, σ₀ | Re nu, lg sigma, Delta, N^0, sigma_0",
                "US-ASCII | 2×10⁻² C²km²/s ± 1° | 2x10^-2 C^2km^2/s +/- 1 deg",
                "US-ASCII | Ночь d’été $1 夜.csv | Noch' d'ete $1 <U+591C>.csv",
                "cp437 | Re ν, lg σ, 10⁻² km², été | Re nu, lg σ, 10^-2 km², été",
                "cp850 | lg σ ≤ −3, µS, été | lg sigma <= -3, µS, été",
                "cp866 | Ночь: ν, km², été | Ночь: nu, km^2, ete"
            })
    void onlyWhatTheConsoleLacksIsSpelledOut(String charset, String text, String shown) {
        assertThat(new AsciiSpelling(Charset.forName(charset)).of(text)).isEqualTo(shown);
    }

    @Test
    void everyCharacterOfTheCommandsHasASpelling() throws IOException {
        AsciiSpelling ascii = new AsciiSpelling(StandardCharsets.US_ASCII);
        try (Stream<Path> files = Files.walk(Path.of("src/main/java/org/schumannlab/cli"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                assertThat(ascii.of(Files.readString(file)))
                        .as(file.toString())
                        .matches("\\p{ASCII}*")
                        .doesNotContainPattern("<U\\+\\p{XDigit}+>");
            }
        }
    }

    private String printed(String option, Charset charset) throws Exception {
        Path console = folder.resolve("console.txt");
        List<String> command = List.of(option, Main.class.getName(), "modes", "earth-mean", "--freq", "4");
        assertThat(ChildJvm.run(command, Map.of(), console)).isZero();
        return Files.readString(console, charset);
    }

    @Test
    void aWarningIsSpelledOutOnAConsoleAndStaysUtf8InAFile() throws Exception {
        assertThat(printed("-Dsun.stderr.encoding=cp850", Charset.forName("cp850")))
                .contains("Re nu or Im nu");
        assertThat(printed("-Dfile.encoding=cp1252", StandardCharsets.UTF_8)).contains("Re ν or Im ν");
    }
}
