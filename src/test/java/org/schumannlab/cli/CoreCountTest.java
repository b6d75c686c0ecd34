package org.schumannlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.schumannlab.ChildJvm;
import org.schumannlab.fit.NoisySpectra;
import org.schumannlab.recording.ShapedNoise;

class CoreCountTest {
    private static final int RATE_HZ = 64;
    private static final int SECONDS = 4200;

    @TempDir
    Path folder;

    /** There are 14 intervals, which is more than one block of the search for lines. */
    @ParameterizedTest
    @CsvSource({"psd, 5348", "polarisation, 2674", "track, 84"})
    void aRecordingGivesTheSameTableOnAnyNumberOfCores(String command, int rows) throws Exception {
        List<String> arguments = new ArrayList<>(List.of(Main.class.getName(), command));
        arguments.addAll(
                List.of("--samples float32be --sample-rate 64 --start 2025-03-20T00:00:00Z --interval-min 5 --band 6:25"
                        .split(" ", -1)));
        arguments.addAll(List.of("--ns", coil(1).toString(), "--ew", coil(2).toString()));
        List<String> onOne = table(1, arguments);
        assertThat(onOne).hasSize(1 + rows);
        assertThat(table(8, arguments)).isEqualTo(onOne);
    }

    private List<String> table(int cores, List<String> arguments) throws Exception {
        Path table = folder.resolve(cores + ".csv");
        Path console = folder.resolve("console.txt");
        List<String> all = new ArrayList<>(List.of("-XX:ActiveProcessorCount=" + cores));
        all.addAll(arguments);
        all.addAll(List.of("--out", table.toString()));
        assertThat(ChildJvm.run(all, Map.of(), console))
                .as(Files.readString(console))
                .isZero();
        return Files.readAllLines(table);
    }

    private Path coil(int seed) throws IOException {
        double[] samples = new double[RATE_HZ * SECONDS];
        new ShapedNoise(RATE_HZ, SECONDS, 1, part -> CoreCountTest::density, seed).read(0, samples, 0, samples.length);
        ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * samples.length);
        for (double sample : samples) {
            bytes.putFloat((float) sample);
        }
        return Files.write(folder.resolve("coil" + seed + ".bin"), bytes.array());
    }

    private static double density(double hz) {
        double density = 0.2 + NoisySpectra.line(hz, 17, 0.15, 1);
        for (double peakHz : new double[] {7.8, 14.1, 20.3}) {
            density += 1 / (1 + Math.pow(10 * (hz / peakHz - 1), 2));
        }
        return density;
    }
}
