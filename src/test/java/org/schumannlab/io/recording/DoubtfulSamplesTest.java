package org.schumannlab.io.recording;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.schumannlab.cli.Call;

/** Samples that may not be what they are taken for bring a word from psd. */
class DoubtfulSamplesTest {
    @TempDir
    Path folder;

    private Path sine(String heading, double mean, double amplitude, String oneSample) throws IOException {
        return Files.writeString(
                folder.resolve("sine.txt"),
                IntStream.range(0, 1000)
                        .mapToObj(i -> i == 500 ? oneSample : String.valueOf(mean + amplitude * Math.sin(i)))
                        .collect(Collectors.joining("\n", "# sample rate: 100\n" + heading + "\n", "\n")));
    }

    @ParameterizedTest
    @CsvSource({
        "0,15,-9999,true",
        "48000,15,99999,true",
        "48000,15,9999,true",
        "0,15,1e30,true",
        "0,9000,-9999,false",
        "0,15,4321,false"
    })
    void anUndeclaredMarkIsWarnedOf(double mean, double amplitude, String sample, boolean warned) throws IOException {
        Call call = Call.of("psd", sine("NS", mean, amplitude, sample));
        assertThat(call.code()).isZero();
        assertThat(call.err().contains("missing value: " + sample))
                .as(call.err())
                .isEqualTo(warned);
    }

    @ParameterizedTest
    @CsvSource({"mV", "nT"})
    void aUnitThatAGivenVoltageOverrulesIsReported(String unit) throws IOException {
        Path coil = Files.writeString(folder.resolve("coil.csv"), "f (Hz),response (mV/nT)\n1,10\n50,10\n");
        Call call = Call.of(
                "psd",
                sine("NS (" + unit + ")", 0, 1, "0"),
                "--band",
                "2:40",
                "--calibration",
                coil,
                "--sample-volts",
                1);
        assertThat(call.err()).contains("in " + unit + ". That unit is not used");
    }

    @Test
    void aKnownFormatIsNotReadAsBareSamples() throws IOException {
        byte[] bytes = Arrays.copyOf("CDF\1".getBytes(StandardCharsets.ISO_8859_1), 4000);
        Path file = Files.write(folder.resolve("old.nc"), bytes);
        Call.of("psd", file).assertRefused("NetCDF-3");
        Call.of("psd", file, "--samples", "int16le", "--sample-rate", 100).assertRefused("NetCDF-3");
        bytes[0] = 0x1F;
        bytes[1] = (byte) 0x8B;
        Files.write(file, bytes);
        Call.of("psd", file).assertRefused("gzip");
        assertThat(Call.of("psd", file, "--samples", "int16le", "--sample-rate", 100)
                        .code())
                .isZero();
    }
}
