package org.schumannlab.fit.lines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.schumannlab.cli.Call;

/** The commands on a spectrum with a line at 15 Hz that is 0.7 Hz wide, and on the same spectrum without it. */
class LineCommandsTest {
    private static final Path LINE = Path.of("src", "test", "resources", "lines", "line.csv");
    private static final Path CLEAN = LINE.resolveSibling("twin-no-line.csv");

    @ParameterizedTest
    @ValueSource(strings = {"peaks", "track"})
    void theLineDoesNotMoveThePeaks(String command) {
        Call call = Call.of(command, LINE);
        double[] expected = Call.of("peaks", CLEAN).column("frequency_hz");
        assertThat(call.column("frequency_hz")).hasSize(3);
        for (int k = 0; k < 3; k++) {
            assertThat(call.column("frequency_hz")[k]).isCloseTo(expected[k], withinPercentage(1));
        }
        assertThat(call.column("q")[1]).isCloseTo(5, withinPercentage(10));
        assertThat(call.err()).contains("interference").doesNotContain("--mask");
    }

    @Test
    void aLineThatIsKeptGetsAWarning() {
        assertThat(Call.of("peaks", LINE, "--keep-lines").err()).contains("miss the spectrum", "--mask");
        assertThat(Call.of("peaks", CLEAN).err()).doesNotContain("interference");
    }
}
