package org.schumannlab.io.recording;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.schumannlab.cli.Call;

/** A mark is found however the file stores it, and the files of a channel agree on their marks and their scale. */
class MarksAndScalesTest {

    private static final int SAMPLES = 6000;

    @TempDir
    Path folder;

    /** A minute at 100 Hz. The sample in the middle lies in two of its eleven segments. */
    private static byte[] minute(String type, double middle) {
        ByteBuffer bytes = ByteBuffer.allocate(SAMPLES * (type.equals("float32be") ? 4 : 2));
        for (int i = 0; i < SAMPLES; i++) {
            double value = i == SAMPLES / 2 ? middle : (type.equals("uint16be") ? 32768 : 0) + 3000 * Math.sin(i);
            if (type.equals("float32be")) {
                bytes.putFloat((float) value);
            } else {
                bytes.putShort((short) (int) value);
            }
        }
        return bytes.array();
    }

    private Path file(int minute, String type, double middle, String line) throws IOException {
        Files.writeString(
                folder.resolve("2025-03-01T000" + minute + "_info.txt"),
                "sample rate: 100\nstart: 2025-03-01T00:0" + minute + ":00Z\nsample type: " + type + "\n" + line
                        + "\n");
        return Files.write(folder.resolve("2025-03-01T000" + minute), minute(type, middle));
    }

    @ParameterizedTest
    @CsvSource({"float32be,-99.9", "float32be,-1e30", "int16be,-9999", "uint16be,9999"})
    void aMarkIsTheNumberThatIsStored(String type, String mark) throws IOException {
        assertThat(Call.of("psd", file(0, type, Double.parseDouble(mark), ""), "--missing-value", mark)
                        .err())
                .contains("2 with a missing sample");
        assertThat(Call.of("psd", file(0, type, Double.parseDouble(mark), "missing value: " + mark))
                        .err())
                .contains("2 with a missing sample");
    }

    @Test
    void theMarkThatIsAdvisedWorks() throws IOException {
        Path file = file(0, "float32be", -99999.9, "");
        Call.of("psd", file).assertRefused("--missing-value -99999.9,");
        assertThat(Call.of("psd", file, "--missing-value", "-99999.9").err()).contains("2 with a missing sample");
    }

    @Test
    void aWavFilesMarkIsGivenInCounts() throws IOException {
        Path file = folder.resolve("coil.wav");
        AudioSystem.write(
                new AudioInputStream(
                        new ByteArrayInputStream(minute("int16be", -9999)),
                        new AudioFormat(100, 16, 1, true, true),
                        SAMPLES),
                AudioFileFormat.Type.WAVE,
                file.toFile());
        assertThat(Call.of("psd", file, "--missing-value", -9999).err()).contains("2 with a missing sample");
    }

    @Test
    void oneFilesMarkHoldsInItsChannelAlone() throws IOException {
        Path declaring = file(0, "int16be", -9999, "missing value: -9999");
        Path silent = file(1, "int16be", -9999, "");
        assertThat(Call.of("psd", declaring, silent).err()).contains("4 with a missing sample");
        assertThat(Call.of("psd", "--ns", declaring, "--ew", silent).err())
                .contains("channel NS: 2 with a missing sample")
                .doesNotContain("channel EW:");
    }

    @ParameterizedTest
    @CsvSource({"scale factor: 0.01,scale factor: 0.001", "gain: 1,gain: 10", "'',LSB = 2 pT"})
    void filesOfDifferentScalesAreNotJoinedInSilence(String first, String second) throws IOException {
        Path early = file(0, "int16be", 0, first);
        Path late = file(1, "int16be", 0, second);
        assertThat(Call.of("psd", early, late).err()).contains("Warning", "scale may differ", second);
        Call.of("psd", early, late, "--sample-factor", 0.01).assertRefused("scale may differ");
        assertThat(Call.of("psd", early, file(1, "int16be", 0, first)).err()).doesNotContain("Warning");
    }

    @Test
    void aQuestionOfOneFileDoesNotLeaveThatFileOut() throws IOException {
        Call.of("psd", file(0, "float32be", 0, "unit: pT"), file(1, "float32be", 0, "unit: pT\nscale factor: 0.01"))
                .assertRefused("--sample-factor");
    }
}
