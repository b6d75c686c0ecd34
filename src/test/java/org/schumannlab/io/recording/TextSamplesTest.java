package org.schumannlab.io.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.schumannlab.recording.Recording;
import org.schumannlab.recording.RecordingRequest.Setting;

class TextSamplesTest extends RecordingDriver {
    private static final int ROWS = 5000;
    private static final Instant START = Instant.parse("2025-03-01T23:59:50.25Z");

    /** In the row, X and Y stand for the samples, S for seconds, I for an ISO time and N for the row's number. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            '# fs = 256'              | X Y   | .
            '% Sampling rate: 256 Hz' | X Y   | ,
            time (s);NS;EW            | S;X;Y | ,
            ''                        | S X Y | .
            ',t,NS,EW'                | N,S,X,Y | .
            NS,EW,time                | X,Y,S | .
            ''                        | I,X,Y | .
            timestamp,ch1,ch2         | I,X,Y | .
            ''                        | '"I","X","Y"' | ,
            """)
    void readsEachLayout(String head, String row, char mark) throws IOException {
        Path file = text(
                "a.txt",
                head + "\n",
                ROWS,
                i -> row.replace("N", "" + i)
                        .replace("S", ("" + i / 256.0).replace('.', mark))
                        .replace("X", ("" + sample(0, i) / 1024.0).replace('.', mark))
                        .replace("Y", ("" + sample(1, i) / 1024.0).replace('.', mark))
                        .replace("I", START.plusNanos(i * 3_906_250L).toString()));
        for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16)) {
            Path saved = Files.writeString(
                    folder.resolve("b.txt"), Files.readString(file).replace("\n", "\r\n"), charset);
            Recording recording = open(saved);
            assertThat(recording.rateHz()).isEqualTo(256);
            assertThat(recording.start()).isEqualTo(row.contains("I") ? START : Instant.EPOCH);
            assertThat(recording.channels()).hasSize(2);
            assertThat(samples(recording, 0)).containsExactly(expected(0, ROWS, 1 / 1024.0));
            assertThat(samples(recording, 1)).containsExactly(expected(1, ROWS, 1 / 1024.0));
            assertThat(recording.problems()).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({"0,3", "0,2", "0,0", "0.2,6"})
    void jitterAndRoundingAreNoGaps(double jitter, int decimals) throws IOException {
        Random random = new Random(1);
        Recording recording = open(text(
                "a.csv",
                "t,x\n",
                20_000,
                i -> String.format(
                        Locale.ROOT,
                        "%." + decimals + "f,%d",
                        (i + jitter * random.nextGaussian()) / 256,
                        sample(0, i))));
        assertThat(recording.rateHz()).isEqualTo(256);
        assertThat(samples(recording, 0)).containsExactly(expected(0, 20_000, 1));
    }

    @Test
    void aRateNearARoundOneIsKept() throws IOException {
        assertThat(open(text("a.csv", "t,x\n", ROWS, i -> String.format(Locale.ROOT, "%.4f,1", i / 256.016)))
                        .rateHz())
                .isEqualTo(256.016);
    }

    @Test
    void aShortGapIsMissingSamplesAndALongOneEndsTheStretch() throws IOException {
        Recording recording = open(text(
                "a.csv",
                "time_ms,x\n",
                1000,
                i -> 10 * (i < 100 ? i : i < 600 ? i + 1 : i + 6001) + "," + sample(0, i)));
        assertThat(recording.rateHz()).isEqualTo(100);
        double[] first = samples(recording, 0);
        assertThat(first).hasSize(601);
        assertThat(first[100]).isNaN();
        assertThat(first[101]).isEqualTo(sample(0, 100));
        assertThat(recording.channels().get(0).stretches().get(1).start()).isEqualTo("1970-01-01T00:01:06.01Z");
        assertThat(recording.problems()).singleElement().asString().contains("2 gaps");
    }

    @Test
    void timesThatRepeatOrChangeTheirStepAreNotUsed() throws IOException {
        assertThat(question(
                        Setting.SAMPLE_RATE, text("a.csv", "t,x\n", 1000, i -> (i < 500 ? i : i - 1) / 100.0 + ",1")))
                .hasMessageContaining("sample 501");
        question(
                Setting.SAMPLE_RATE,
                text("a.csv", "t,x\n", ROWS, i -> (i < 2500 ? i / 256.0 : 2500 / 256.0 + (i - 2500) / 250.0) + ",1"));
    }

    @Test
    void aDamagedRowIsAMissingSample() throws IOException {
        Recording recording = open(
                text("CH1_2015_03_01_04.dat", "", 100, i -> i == 40 ? "ERROR" : "" + sample(0, i)), "SAMPLE_RATE=100");
        double[] expected = expected(0, 100, 1);
        expected[40] = Double.NaN;
        assertThat(samples(recording, 0)).isEqualTo(expected);
        assertThat(recording.problems()).singleElement().asString().contains("line 41");
        assertThat(recording.start()).isEqualTo("2015-03-01T04:00:00Z");
    }

    @Test
    void aDamagedFirstRowIsNoHeading() throws IOException {
        Recording recording =
                open(text("a.csv", "t,NS (pT),EW (pT)\n", 100, i -> i == 0 ? "?,1.25,2.5" : i / 100.0 + ",1.25,2.5"));
        assertThat(names(recording)).containsExactly("NS", "EW");
        assertThat(recording.channels().get(0).unit()).isEqualTo("pT");
    }

    @Test
    void asksOrRefusesWhereATableIsAmbiguous() throws IOException {
        Path commas = text("a.csv", "fs: 100\n", 100, i -> (5 + i % 3) + ",25");
        question(Setting.CHANNELS, commas);
        assertThat(samples(open(commas, "CHANNELS=1"), 0)).startsWith(5.25, 6.25);
        assertThat(samples(open(commas, "CHANNELS=2"), 1)).startsWith(25, 25);
        Path dates = text("b.csv", "", 100, i -> "01/03/2025 12:00:00.%02d;7".formatted(i));
        question(Setting.DATE_ORDER, dates);
        assertThat(open(dates, "DATE_ORDER=mdy").start()).isEqualTo("2025-01-03T12:00:00Z");
        question(Setting.SAMPLE_RATE, text("c.csv", "sample rate: 44,100\n", 100, i -> "1"));
        for (String cell : List.of("1,234", "(12)")) {
            Path odd = text("d.csv", "fs: 100\n", 100, i -> "1;" + (i % 2 == 0 ? "987" : cell));
            assertThatThrownBy(() -> open(odd)).hasMessageContaining(cell);
        }
    }

    @Test
    void fullWidthDigitsLoseNoRow() throws IOException {
        Recording recording = open(text("wide.csv", "# rate: １００ Hz\nNS,EW\n－１．５,２\n", 50, i -> i % 3 + ",7"));
        assertThat(recording.rateHz()).isEqualTo(100);
        assertThat(names(recording)).containsExactly("NS", "EW");
        assertThat(samples(recording, 0)).hasSize(51).startsWith(-1.5, 0, 1);
        assertThat(samples(open(text("all.txt", "", 50, i -> "１２３４５"), "SAMPLE_RATE=100"), 0))
                .hasSize(50)
                .containsOnly(12_345);
    }
}
