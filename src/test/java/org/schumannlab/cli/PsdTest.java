package org.schumannlab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.schumannlab.io.Table;
import org.schumannlab.io.TableReader;

class PsdTest {
    @TempDir
    Path folder;

    private Path file;

    /** Two minutes at 100 Hz: 8 Hz with the amplitude 3000 in NS, and 1000 in EW, which is clipped once. */
    @BeforeEach
    void writeRecording() throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(4 * 12_000).order(ByteOrder.LITTLE_ENDIAN);
        for (int j = 0; j < 12_000; j++) {
            double sine = Math.sin(2 * Math.PI * 8 * j / 100);
            bytes.putShort((short) Math.round(3000 * sine));
            bytes.putShort(j == 8000 ? Short.MAX_VALUE : (short) Math.round(1000 * sine));
        }
        file = Files.write(Files.createDirectory(folder.resolve("raw")).resolve("coils.bin"), bytes.array());
    }

    private Call psd(Object... more) {
        return psdOf(file, more);
    }

    private static Call psdOf(Path input, Object... more) {
        String flags =
                "--sample-rate 100 --samples int16le --channels NS,EW --start 2025-03-01T12:00Z --interval-min 1";
        return Call.of(Stream.of(List.of("psd", input), List.of(flags.split(" ", -1)), List.of(more))
                .flatMap(List::stream)
                .toArray());
    }

    @Test
    void rowsComeByTimeThenChannelThenFrequency() {
        Call call = psd("--band", "7.9:8");
        assertThat(call.header()).isEqualTo("time_utc,channel,frequency_hz,power,segments");
        assertThat(call.out().lines().skip(1).map(line -> line.replaceFirst(",[^,]*,(\\d+)$", " $1")))
                .containsExactly(
                        "2025-03-01T12:00:00Z,NS,7.9 11",
                        "2025-03-01T12:00:00Z,NS,8 11",
                        "2025-03-01T12:00:00Z,EW,7.9 11",
                        "2025-03-01T12:00:00Z,EW,8 11",
                        "2025-03-01T12:01:00Z,NS,7.9 11",
                        "2025-03-01T12:01:00Z,NS,8 11",
                        "2025-03-01T12:01:00Z,EW,7.9 9",
                        "2025-03-01T12:01:00Z,EW,8 9");
        // A sine's mean square, A²/2, over the window's noise bandwidth of 0.15 Hz.
        assertThat(call.column("power")[1] / (4.5e6 / 0.15)).isCloseTo(1, within(1e-3));
        assertThat(call.err()).contains("one-sided, in counts²/Hz", "22 segments of channel EW: 2 clipped.");
    }

    @Test
    void eachChannelMayHaveItsOwnGainOrTable() throws IOException {
        Path table = Files.writeString(folder.resolve("coil.csv"), "frequency_hz,nt_per_count\n4,0.004\n16,0.001\n");
        double[] raw = psd("--band", "8:8.01").column("power");
        Call call = psd("--band", "8:8.01", "--gain", "0.5", "--calibration", "ew=" + table);
        assertThat(call.column("power")[0] / raw[0]).isCloseTo(0.25, within(1e-6));
        assertThat(call.column("power")[1] / raw[1]).isCloseTo(4, within(1e-6));
        assertThat(call.err()).contains("in pT²/Hz");
        assertThat(psd("--calibration", table).column("frequency_hz"))
                .startsWith(4)
                .endsWith(16);
        psd("--gain", "2", "--calibration", table).assertRefused("a gain or a table already");
    }

    @Test
    void theFileHoldsWhatStandardOutputWould() throws IOException {
        Path out = folder.resolve("spectra.csv");
        assertThat(psd("--out", out).out()).isEmpty();
        assertThat(Files.readString(out)).isEqualTo(psd().out());
    }

    @Test
    void theOutputNeverReplacesTheRecording() throws IOException {
        psd("--out", file).assertRefused("would replace");
        psdOf(folder.resolve("raw"), "--out", file).assertRefused("would replace");
        assertThat(Files.size(file)).isEqualTo(48_000);
    }

    @Test
    void badFlagsAreRefusedByName() {
        psd("--gain", "0").assertRefused("--gain", "must be from");
        psd("--gain", "Z=2").assertRefused("channel Z", "only NS, EW");
        psd("--band", "20:8").assertRefused("--band", "must rise");
        psd("--band", "8").assertRefused("--band", "LO:HI");
        psd("--segment-s", "0").assertRefused("--segment-s");
        psd("--segment-s", "100").assertRefused("shorter than a segment");
        psd("--transient-ratio", "1").assertRefused("--transient-ratio");
        psd("--calibration", folder.resolve("none.csv")).assertRefused("--calibration", "none.csv");
    }

    /** SciPy itself differs from these spectra by 1.5e-4. The measured files are not part of the project. */
    @Test
    void theStationsOwnSpectraAreReproduced() {
        Path raw = Path.of("..", "shared", "measured", "sierra-nevada-raw");
        assumeTrue(Files.isRegularFile(raw.resolve("expected.csv")));
        Call call = Call.of(
                "psd",
                "--ns",
                raw.resolve("smplGRTU1_sensor_0_1503010449"),
                raw.resolve("smplGRTU1_sensor_0_1503010549"),
                "--ew",
                raw.resolve("smplGRTU1_sensor_1_1503010449"),
                raw.resolve("smplGRTU1_sensor_1_1503010549"),
                "--sample-rate=256",
                "--step-hz=0.03125",
                "--clip=32736",
                "--calibration",
                raw.resolve("calibration.csv"));
        Table expected = TableReader.read(raw.resolve("expected.csv"));
        double[] powers = call.column("power");
        int rows = expected.rowCount() / 12;
        assertThat(powers).hasSize(24 * rows);
        for (int row = 0; row < expected.rowCount(); row++) {
            for (int coil = 0; coil < 2; coil++) {
                assertThat(powers[(2 * (row / rows) + coil) * rows + row % rows] / expected.number(row, 2 + coil))
                        .isCloseTo(1, within(2e-4));
            }
        }
        assertThat(Arrays.stream(call.column("segments")).filter(count -> count != 119))
                .hasSize(rows)
                .containsOnly(115.0);
    }
}
