package org.schumannlab.io.spectrum;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CalibrationFinderTest {
    @TempDir
    Path folder;

    @Test
    void offersTablesByTheirNameOrTheirUnitAndNeverTheSamples() throws IOException {
        Path samples = Files.copy(
                Path.of("src/test/resources/recordings/text/twin-samples.csv"), folder.resolve("high-gain.csv"));
        Path bare = Files.writeString(folder.resolve("response.txt"), "4 100\n40 500\n");
        Path withUnit = Files.writeString(folder.resolve("coil.csv"), "frequency_hz,pt_per_count\n4,2\n40,0.2\n");
        Files.writeString(folder.resolve("local.csv"), "frequency_hz,power\n4,2\n40,0.2\n");
        Files.writeString(folder.resolve("high-gain_info.txt"), "gain: 2\n");

        assertThat(CalibrationFinder.beside(List.of(folder))).containsExactly(bare, withUnit);
        assertThat(CalibrationFinder.beside(List.of(samples))).containsExactly(bare, withUnit);
        assertThat(CalibrationFinder.beside(List.of(folder.resolve("gone/coil.bin"))))
                .isEmpty();
    }
}
