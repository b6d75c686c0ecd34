package org.schumannlab.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.schumannlab.Progress;
import org.schumannlab.cli.Call;
import org.schumannlab.io.MeasurementImport;
import org.schumannlab.io.SpectrumColumns;
import org.schumannlab.io.Table;
import org.schumannlab.io.TableReader;
import org.schumannlab.io.spectrum.SpectraImport;
import org.schumannlab.noise.Component;
import org.schumannlab.recording.Spectrogram;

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

    /** The recording's NS channel as a WAV file of 16-bit integers, or of floats that are amplified and stop at ±1. */
    private Path wav(boolean floats, double gain) throws IOException {
        ByteBuffer raw = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
        int size = floats ? 4 : 2;
        ByteBuffer bytes = ByteBuffer.allocate(44 + size * 12_000).order(ByteOrder.LITTLE_ENDIAN);
        bytes.put("RIFF....WAVEfmt ".getBytes(StandardCharsets.US_ASCII)).putInt(16);
        bytes.putChar((char) (floats ? 3 : 1)).putChar((char) 1).putInt(100).putInt(100 * size);
        bytes.putChar((char) size).putChar((char) (8 * size));
        bytes.put("data".getBytes(StandardCharsets.US_ASCII)).putInt(size * 12_000);
        for (int j = 0; j < 12_000; j++) {
            if (floats) {
                bytes.putFloat((float) Math.max(-1, Math.min(1, gain * raw.getShort(4 * j) / 32_768)));
            } else {
                bytes.putShort(raw.getShort(4 * j));
            }
        }
        return Files.write(folder.resolve("a.wav"), bytes.array());
    }

    @Test
    void aCalibrationMeansTheSameForCountsAndForFullScale() throws IOException {
        Path counts = Files.writeString(folder.resolve("a.csv"), "frequency_hz,pt_per_count\n4,1\n16,1\n");
        Path full = Files.writeString(folder.resolve("b.csv"), "frequency_hz,pt_per_full_scale\n4,32768\n16,32768\n");
        double expected = psd("--band", "8:8.01").column("power")[0];
        for (Path table : List.of(counts, full)) {
            for (Call call : List.of(
                    psd("--band", "8:8.01", "--calibration", table),
                    Call.of("psd", wav(false, 1), "--band", "8:8.01", "--calibration", table))) {
                assertThat(call.column("power")[0] / expected).isCloseTo(1, within(1e-6));
            }
        }
        Call.of("psd", wav(true, 1), "--calibration", counts).assertRefused("one count", "pt_per_full_scale");
        assertThat(Call.of("psd", wav(false, 1), "--gain", 2).err()).contains("for full scale, and not for one count");
    }

    @Test
    void aClipLevelMayBeInCountsAndARunWithNoSpectrumFails() throws IOException {
        Path out = Files.writeString(folder.resolve("out.csv"), "yesterday");
        assertThat(Call.of("psd", wav(false, 1), "--clip", 3001).column("segments"))
                .containsOnly(23);
        Call call = Call.of("psd", wav(false, 1), "--clip", 2900, "--out", out);
        assertThat(call.code()).isEqualTo(1);
        assertThat(call.err()).contains("taken as counts", "Warning: Left out", "No spectrum was computed");
        assertThat(out).hasContent("yesterday");
    }

    @Test
    void floatsThatStopAtFullScaleGetAWarning() throws IOException {
        assertThat(Call.of("psd", wav(true, 10)).err()).doesNotContain("Warning");
        Call call = Call.of("psd", wav(true, 20));
        assertThat(call.err()).containsOnlyOnce("Warning: Channel 1 seems clipped");
        assertThat(call.column("segments")).containsOnly(23);
        assertThat(Call.of("psd", wav(true, 20), "--clip", 0.9999).err()).contains("23 clipped");
    }

    @Test
    void eachChannelsUnitIsWrittenAndReadBack() throws IOException {
        Path out = folder.resolve("spectra.csv");
        psd("--gain", "NS=2", "--unit-column", "--out", out);
        Spectrogram plain = SpectraImport.read(out, Progress.NONE).spectrogram();
        assertThat(List.of(plain.unit("NS"), plain.unit("EW"))).containsExactly("pT²/Hz", "counts²/Hz");
        assertThat(Call.of("track", out, "--unit-column").out()).contains(",pT^2/Hz", ",counts^2/Hz");

        List<String> lines = Files.readString(out).replace("pT^", "nT^").lines().toList();
        SpectraImport larger = SpectraImport.read(Files.write(out, lines), Progress.NONE);
        double power = plain.of("NS").get(0).power(80);
        assertThat(larger.spectrogram().of("NS").get(0).power(80) / power).isCloseTo(1e6, within(1.0));
        assertThat(larger.spectrogram().of("EW").get(0).powers())
                .containsExactly(plain.of("EW").get(0).powers());
        assertThat(larger.assumptions()).containsExactly("The powers are converted from nT²/Hz to pT²/Hz.");

        MeasurementImport one = MeasurementImport.read(
                Files.write(out, lines.subList(0, 200)), SpectrumColumns.DETECT.withValue("power"));
        assertThat(one.measurement().component()).isEqualTo(Component.B_NS);
        assertThat(one.measurement().powers()[80] / power).isCloseTo(1e6, within(1.0));
        assertThat(one.assumptions()).noneMatch(note -> note.contains("No unit"));

        Files.writeString(out, String.join("\n", lines).replaceFirst("nT\\^", "counts^"));
        Call.of("track", out).assertRefused("another unit");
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
