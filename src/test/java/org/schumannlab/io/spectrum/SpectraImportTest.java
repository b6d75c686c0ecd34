package org.schumannlab.io.spectrum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.schumannlab.BadInputException;
import org.schumannlab.Progress;
import org.schumannlab.recording.Spectrogram;

class SpectraImportTest {
    private static final Instant START = Instant.parse("2015-10-01T00:00:00Z");
    private static final int TIMES = 3;
    private static final int ROWS = 20;

    @TempDir
    private Path folder;

    private static String time(int t) {
        return START.plusSeconds(600L * t).toString();
    }

    private static double hz(int row) {
        return 6 + 0.5 * row;
    }

    private static double power(int t, int row) {
        return t + 1 + 0.25 * row;
    }

    private static String join(int count, String between, IntFunction<String> part) {
        return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining(between));
    }

    private static String list(String header, int times, BiFunction<Integer, Integer, String> line) {
        return header + "\n" + join(times * ROWS, "\n", i -> line.apply(i / ROWS, i % ROWS)) + "\n";
    }

    private static String psd(int times) {
        return list(
                "time_utc,channel,frequency_hz,power,segments",
                times,
                (t, row) -> time(t) + ",NS," + hz(row) + "," + power(t, row) + ",119");
    }

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("spectra.csv"), text);
    }

    private SpectraImport read(String text) throws IOException {
        return SpectraImport.read(file(text), Progress.NONE);
    }

    static Stream<String> forms() {
        return Stream.of(
                psd(TIMES),
                psd(TIMES).replace(',', ';').replace('.', ',').replace("\n", "\r\n"),
                psd(TIMES).replace("2015-10-01T", "01.10.2015 ").replace("Z,", ","),
                psd(TIMES)
                        .replace("time_utc", "date,time")
                        .replace("01T", "01,")
                        .replace("Z,", ","),
                list(
                        "unix_time f ns_pt2_per_hz",
                        TIMES,
                        (t, row) -> (START.getEpochSecond() + 600 * t) + " " + hz(row) + " " + power(t, row)),
                list(
                        "time,frequency_hz,NS (dB)",
                        TIMES,
                        (t, row) -> time(t) + "," + hz(row) + "," + 10 * Math.log10(power(t, row))),
                "frequency_hz,time,ns_pt2_per_hz\n"
                        + join(TIMES * ROWS, "\n", i -> {
                            int t = TIMES - 1 - i % TIMES;
                            int row = ROWS - 1 - i / TIMES;
                            return hz(row) + "," + time(t) + "," + power(t, row);
                        }),
                "time_utc,channel," + join(ROWS, ",", row -> "" + hz(row)) + "\n"
                        + join(TIMES, "\n", t -> time(t) + ",ns," + join(ROWS, ",", row -> "" + power(t, row))),
                "time\tchannel\t" + join(ROWS, "\t", row -> hz(row) + " Hz") + "\n"
                        + join(TIMES, "\n", t -> time(t) + "\tNS\t" + join(ROWS, "\t", row -> "" + power(t, row))),
                "frequency_hz," + join(TIMES, ",", t -> "NS " + time(t)) + "\n"
                        + join(ROWS, "\n", row -> hz(row) + "," + join(TIMES, ",", t -> "" + power(t, row))));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void everyFormGivesTheSameSpectra(String text) throws IOException {
        assertSpectra(read(text).spectrogram(), TIMES, "NS");
        assertThat(SpectraImport.isOne(file(text), null)).isTrue();
    }

    private static void assertSpectra(Spectrogram spectra, int times, String channel) {
        assertThat(spectra.frequenciesHz())
                .containsExactly(IntStream.range(0, ROWS)
                        .mapToDouble(SpectraImportTest::hz)
                        .toArray());
        assertThat(spectra.step()).isEqualTo(Duration.ofMinutes(10));
        assertThat(spectra.slices()).hasSize(times);
        assertThat(spectra.channels()).containsExactly(channel);
        for (int t = 0; t < times; t++) {
            assertThat(spectra.slices().get(t).time()).hasToString(time(t));
            for (int row = 0; row < ROWS; row++) {
                assertThat(spectra.slices().get(t).power(row) / power(t, row)).isCloseTo(1, within(2e-7));
            }
        }
    }

    @Test
    void wideTablesWithAnEmptyCornerHaveOneUnnamedChannel() throws IOException {
        String inRows = "," + join(ROWS, ",", row -> "" + hz(row)) + "\n"
                + join(TIMES, "\n", t -> time(t) + "," + join(ROWS, ",", row -> "" + power(t, row)));
        String inColumns = "," + join(TIMES, ",", SpectraImportTest::time) + "\n"
                + join(ROWS, "\n", row -> hz(row) + "," + join(TIMES, ",", t -> "" + power(t, row)));
        for (String text : List.of(inRows, inColumns)) {
            assertSpectra(read(text).spectrogram(), TIMES, "1");
            assertThat(read(text).assumptions()).anyMatch(note -> note.contains("It is read as power density"));
        }
    }

    @Test
    void eachColumnOfValuesIsAChannelWithItsUnit() throws IOException {
        SpectraImport read = read(list(
                "time_utc,frequency_hz,ns_pt2_per_hz,EW (fT/sqrt(Hz)),temperature",
                TIMES,
                (t, row) -> time(t) + "," + hz(row) + ",4,2000,21"));
        assertThat(read.spectrogram().channels()).containsExactly("NS", "EW");
        assertThat(read.spectrogram().slices()).allMatch(slice -> Math.abs(slice.power(3) - 4) < 1e-6);
        assertThat(read.spectrogram().unit("EW")).isEqualTo("pT²/Hz");
        assertThat(read.assumptions())
                .containsExactly("Not used: column 5 (\"temperature\").", "The powers are converted to pT²/Hz.");
    }

    @Test
    void anAbsentRowOrAnEmptyCellIsMissing() throws IOException {
        Spectrogram spectra = read(psd(TIMES).replaceAll(".*,NS,7\\.0,.*\n", "").replace(",8.0,2.0,", ",8.0,,"))
                .spectrogram();
        assertThat(spectra.frequenciesHz()).hasSize(ROWS);
        assertThat(spectra.slices()).allMatch(slice -> Double.isNaN(slice.power(2)) && slice.segments() == 119);
        assertThat(spectra.slices()).extracting(slice -> slice.power(4)).containsExactly(Double.NaN, 3.0, 4.0);
    }

    @Test
    void aTableOfSeveralPartsIsReadWholeAndNamesItsLines() throws IOException {
        String text = psd(3000).replace("\n", "\r\n");
        assertThat(text.length()).isGreaterThan(2 * 1024 * 1024);
        assertSpectra(read(text).spectrogram(), 3000, "NS");
        assertThatThrownBy(() -> read(text + time(0) + ",NS,6,1,119\r\n"))
                .hasMessageContaining("Line 60002, column 4 (\"power\"): The table already has a power");
    }

    @Test
    void utf16IsRead() throws IOException {
        Path file = Files.writeString(folder.resolve("wide.txt"), psd(TIMES), StandardCharsets.UTF_16);
        assertSpectra(SpectraImport.read(file, Progress.NONE).spectrogram(), TIMES, "NS");
    }

    @Test
    void whatIsAmbiguousIsRefused() {
        assertRefused(psd(TIMES).replace("2015-10-01T", "01/10/2015 "), "from column 1 (\"time_utc\") may be");
        assertRefused(psd(TIMES).replace("time_utc", "local_time").replace("Z,", ","), "may not be in UTC");
        assertRefused(psd(TIMES).replace(",NS,6.5,", ",NS,6.1,"), "evenly spaced");
        assertRefused(
                list("interval,frequency_hz,power", TIMES, (t, row) -> t + "," + hz(row) + ",1"), "No column holds");
        assertRefused(
                list("time,frequency_hz,power", TIMES, (t, row) -> t + "," + hz(row) + ",1"), "not a date and time");
    }

    private void assertRefused(String text, String message) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void oneSpectrumAndRawSamplesAreOtherKinds() throws IOException {
        assertThat(SpectraImport.isOne(file(psd(1)), null)).isFalse();
        assertThat(SpectraImport.hasFrequencies(file(psd(1)), null)).isTrue();
        assertThat(SpectraImport.hasFrequencies(file(list("time,ns,ew", 1, (t, row) -> time(row) + ",3,-4")), null))
                .isFalse();
    }
}
