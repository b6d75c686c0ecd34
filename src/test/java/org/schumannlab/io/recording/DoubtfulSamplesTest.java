package org.schumannlab.io.recording;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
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
        "0,15,88888,true",
        "0,9000,-9999,false",
        "0,15,4321,false"
    })
    void anUndeclaredMarkIsAskedAbout(double mean, double amplitude, String sample, boolean asked) throws IOException {
        Path file = sine("NS", mean, amplitude, sample);
        if (asked) {
            Call.of("psd", file).assertRefused("--missing-value " + sample);
        }
        Call used = asked ? Call.of("psd", file, "--missing-value", "none") : Call.of("psd", file);
        assertThat(used.code()).isZero();
        assertThat(used.err()).doesNotContain("Warning");
    }

    @Test
    void aGivenMarkIsAMissingSample() throws IOException {
        Call gap = Call.of("psd", sine("NS", 0, 15, "NaN"), "--segment-s", 2);
        Path file = sine("NS", 0, 15, "-9999");
        assertThat(Call.of("psd", file, "--segment-s", 2, "--missing-value", "999,-9999")
                        .out())
                .isNotEmpty()
                .isEqualTo(gap.out());
        Call.of("psd", file, "--missing-value", 999).assertRefused("--missing-value -9999");
        Call.of("psd", file, "--missing-value", "some").assertRefused("\"some\" is not a number");
    }

    /** Release 1.1.0 gave the right spectrum with either flag. */
    @ParameterizedTest
    @CsvSource({"--clip,9000", "--transient-ratio,4"})
    void aFlagThatLeavesOutTheMarksSegmentsIsEnough(String flag, String value) throws IOException {
        Call gap = Call.of("psd", sine("NS", 0, 15, "NaN"), "--segment-s", 3);
        assertThat(Call.of("psd", sine("NS", 0, 15, "-9999"), "--segment-s", 3, flag, value)
                        .out())
                .isNotEmpty()
                .isEqualTo(gap.out());
    }

    @ParameterizedTest
    @CsvSource({
        "Scale factor: 0.25",
        "all values multiplied by 4",
        "values x 100",
        "scale: 2.5e-1",
        "conversion factor = 0.25",
        "values in units of 0.25 pT",
        "values in tenths of pT"
    })
    void aFactorBesideAUnitIsAskedAbout(String remark) throws IOException {
        String expected = Call.of("psd", sine("NS (pT)", 0, 1, "0")).out();
        Path file = sine("# " + remark + "\nNS (pT)", 0, 4, "0");
        Call.of("psd", file).assertRefused(remark);
        Call.of("psd", file).assertRefused("--sample-factor");
        Call.of("psd", file, "--sample-factor", 0).assertRefused("factor");
        Call answered = Call.of("psd", file, "--sample-factor", 0.25);
        assertThat(answered.out()).isNotEmpty().isEqualTo(expected);
        assertThat(answered.err()).contains("multiplied by 0.25", "pT²/Hz").doesNotContain("not used");
        assertThat(Call.of("psd", file, "--gain", 0.25).out()).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"LSB = 0.01 pT", "1 count = 0.01 pT", "resolution: 0.01 pT/count"})
    void theSizeOfACountIsReported(String remark) throws IOException {
        Call call = Call.of("psd", sine("# " + remark + "\nNS (pT)", 0, 4, "0"));
        assertThat(call.code()).isZero();
        assertThat(call.err()).contains(remark, "not used");
    }

    @Test
    void aFactorWithNoUnitIsReported() throws IOException {
        Call call = Call.of("psd", sine("# Scale factor: 0.25\nNS", 0, 4, "0"));
        assertThat(call.code()).isZero();
        assertThat(call.err()).contains("Scale factor: 0.25", "the samples' unit");
    }

    @ParameterizedTest
    @CsvSource({"NS,300,20000,#", "NS,48000,100,#", "NS;EW,0,1001,#;#", "NS;EW,0,5000,#;#"})
    void groupedThousandsAreNamedAsTheCause(String names, double mean, double amplitude, String row)
            throws IOException {
        Path file = Files.writeString(
                folder.resolve("german.txt"),
                IntStream.range(0, 2000)
                        .mapToObj(i -> row.replace(
                                "#", String.format(Locale.GERMANY, "%,.2f", mean + amplitude * Math.sin(i))))
                        .collect(Collectors.joining("\n", "# sample rate: 100\n" + names + "\n", "\n")));
        Call.of("psd", file, "--channels", names.split(";", -1).length).assertRefused("has thousands separators");
        assertThat(Call.of("psd", file).code()).isEqualTo(2);
    }

    @Test
    void aDecimalCommaInOneColumnPutsAPointInAnotherInDoubt() throws IOException {
        Path file = Files.writeString(
                folder.resolve("counts.txt"),
                IntStream.range(0, 2000)
                        .mapToObj(i -> String.format(Locale.GERMANY, "%.2f\t%,d", i / 100.0, 48_000 + i % 7))
                        .collect(Collectors.joining("\n", "t (s)\tNS\n", "\n")));
        Call.of("psd", file).assertRefused("\"48.000\" is ambiguous");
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
