package org.schumannlab.io.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.schumannlab.recording.Channel;
import org.schumannlab.recording.Recording;
import org.schumannlab.recording.RecordingRequest.Setting;
import org.schumannlab.recording.Stretch;

/** What the head of a text recording declares is used, asked about or reported. */
class TextHeadsTest extends RecordingDriver {
    private static final Path FILES = SAMPLES.resolve("text");
    private static final String CLEAN = "# sample rate: 50\n# start: 2024-05-17 08:00:00\n";

    private Path file(String head) throws IOException {
        return text("a.txt", head.replace("\\n", "\n") + "\n", 100, i -> "" + (i == 7 ? -9999 : sample(0, i)));
    }

    private static List<Instant> starts(Channel channel) {
        return channel.stretches().stream().map(Stretch::start).toList();
    }

    @ParameterizedTest
    @CsvSource({
        "cp1251-samples.txt, twin-utf8.txt, ''",
        "missing-declared.txt, twin-missing.csv, ''",
        "observatory.sec, twin-observatory.csv, nT",
        "units-row.csv, twin-fast.csv, mV",
        "zone-heading.csv, twin-samples.csv, ''",
        "zone-remark.txt, twin-samples.csv, ''",
        "restart.txt, twin-restart.csv, ''",
        "date-columns.txt, twin-two.csv, ''",
        "logger-toa5.dat, twin-two.csv, nT"
    })
    void aStationsFileEqualsItsCleanTwin(String name, String twinName, String unit) {
        Recording read = open(FILES.resolve(name));
        Recording twin = open(FILES.resolve(twinName));
        assertThat(read.rateHz()).isEqualTo(twin.rateHz());
        assertThat(names(read).stream().filter(channel -> !channel.equals("AAAF")))
                .isEqualTo(names(twin));
        for (int c = 0; c < twin.channels().size(); c++) {
            assertThat(samples(read, c)).isEqualTo(samples(twin, c));
            assertThat(starts(read.channels().get(c)))
                    .isEqualTo(starts(twin.channels().get(c)));
            assertThat(read.channels().get(c).unit()).isEqualTo(unit);
        }
    }

    @Test
    void layoutsThatAreNotReadAreNamed() throws IOException {
        assertThatThrownBy(() -> open(FILES.resolve("wrapped.txt"))).hasMessageContaining("SLIST");
        assertThatThrownBy(() -> open(FILES.resolve("long-table.csv"))).hasMessageContaining("\"channel\"");
        Path blocks = text("a.csv", "t,sensor,B\n", 2000, i -> i % 1000 / 50.0 + "," + i / 1000 + "," + sample(0, i));
        assertThatThrownBy(() -> open(blocks, "SAMPLE_RATE=50")).hasMessageContaining("\"sensor\"");
        Path turns = text("a.csv", "", 100, i -> (i - i % 2) / 100.0 + (i % 2 == 0 ? ",x," : ",y,") + sample(0, i));
        assertThatThrownBy(() -> open(turns)).hasMessageContaining("Column 2 names a channel");
        for (int count : new int[] {2000, 20_000}) {
            Path oneLine = Files.writeString(folder.resolve("b.txt"), "1.5 ".repeat(count));
            assertThatThrownBy(() -> open(oneLine)).hasMessageContaining("a row of its own");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            NS (millivolts)        | mV
            NS_mV                  | mV
            NS [µV]                | µV
            NS\\nmV                | mV
            NS\\n(mV/km)           | mV/km
            '# units: mV\\nNS'     | mV
            '# Unit = nT\\nNS'     | nT
            """)
    void theUnitReachesTheChannel(String head, String unit) throws IOException {
        Recording recording = open(file(CLEAN + head));
        assertThat(names(recording)).containsExactly("NS");
        assertThat(recording.channels().get(0).unit()).isEqualTo(unit);
        assertThat(recording.notes()).noneMatch(note -> note.contains("not used"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "# missing value: -9999\\nNS",
                "NoData = -9.999e3\\nNS",
                "% -9999 means no data\\nNS",
                "NS (fill=-9999)"
            })
    void aDeclaredMarkIsAMissingSample(String head) throws IOException {
        double[] expected = expected(0, 100, 1);
        expected[7] = Double.NaN;
        assertThat(samples(open(file(CLEAN + head)), 0)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"missing = 88888", "Gaps are filled with 88888", "Missing samples are set to 88888."})
    void aMarkMayBePositive(String remark) throws IOException {
        Path file = text("a.txt", CLEAN + "# " + remark + "\nNS\n", 100, i -> i == 7 ? "88888" : "1.5");
        assertThat(samples(open(file), 0)[7]).isNaN();
    }

    @ParameterizedTest
    @CsvSource({"pT x 100, NS, pT x 100", "0.1 nT, NS, 0.1 nT", "furlongs, NS furlongs, ''"})
    void aRowOfUnitsDoesNotReplaceTheNames(String cell, String name, String unit) throws IOException {
        Recording recording = open(text("a.csv", "time,NS\n," + cell + "\n", 100, i -> i / 50.0 + ",1.5"));
        assertThat(names(recording)).containsExactly(name);
        assertThat(recording.channels().get(0).unit()).isEqualTo(unit);
    }

    @Test
    void aStartWithItsOwnZoneIsNotSaidToBeTakenAsUtc() throws IOException {
        assertThat(open(file("rate: 50\nStart: 2024-05-17 17:00:00 JST\nNS"))
                        .notes()
                        .toString())
                .contains("2024-05-17T08:00:00Z")
                .doesNotContain("taken as UTC");
    }

    @ParameterizedTest
    @CsvSource({
        "time zone: UTC+2, 06:00",
        "TZ=Europe/Berlin, 06:00",
        "utc_offset: -05:00, 13:00",
        "timezone: UTC, 08:00"
    })
    void aDeclaredZoneMovesTheStart(String remark, String time) throws IOException {
        assertThat(open(file(CLEAN + remark)).start()).isEqualTo("2024-05-17T" + time + ":00Z");
    }

    @ParameterizedTest
    @ValueSource(strings = {"time zone: local", "all times are local", "clock set to UTC+2", "time zone: IST"})
    void aDoubtfulZoneIsAskedAbout(String remark) throws IOException {
        Path file = file(CLEAN + "# " + remark);
        assertThat(question(Setting.START, file)).hasMessageContaining(remark);
        assertThat(open(file, "START=2024-05-17T06:00Z").start()).isEqualTo("2024-05-17T06:00:00Z");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "unit: mV",
                "values in pT",
                "missing: 12",
                "Gaps are filled with 0",
                "dt = 0.01",
                "sampled at 100 Hz",
                "begin: 2024-05-18 08:00:00",
                "the run began on 2024-05-18",
                "bad samples are written as -9999"
            })
    void whatIsNotUsedIsReportedWithItsWords(String remark) throws IOException {
        Recording recording = open(file(CLEAN + "# " + remark + "\nNS (nT)"));
        assertThat(recording.notes()).anyMatch(note -> note.contains(remark) && note.contains("not used"));
        assertThat(recording.rateHz()).isEqualTo(50);
        assertThat(recording.channels().get(0).unit()).isEqualTo("nT");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Scale factor: 0.01", "all values multiplied by 100", "values x 100", "pT x 100"})
    void aFactorIsAskedAboutWithItsWords(String remark) throws IOException {
        assertThat(question(Setting.SAMPLE_FACTOR, file(CLEAN + "# " + remark + "\nNS (nT)")))
                .hasMessageContaining(remark);
    }

    private Path twoRuns(String secondHead) throws IOException {
        String head = "rate: 50\nstart: 2024-05-17T08:00:00Z\nNS,EW\n";
        return text("a.csv", head, 200, i -> (i == 100 ? secondHead + "\n" : "") + sample(0, i) + ",1.5");
    }

    @Test
    void aSecondHeadPlacesItsRowsOrIsRefused() throws IOException {
        assertThat(samples(open(twoRuns("rate: 50\nstart: 2024-05-17T08:00:02Z\nNS,EW")), 0))
                .containsExactly(expected(0, 200, 1));
        assertThat(starts(
                        open(twoRuns("start: 2024-05-17T09:00:00Z")).channels().get(0)))
                .containsExactly(Instant.parse("2024-05-17T08:00:00Z"), Instant.parse("2024-05-17T09:00:00Z"));
        assertThat(open(twoRuns("NS,EW")).problems()).singleElement().asString().contains("Line 104", "no start");
        assertThatThrownBy(() -> open(twoRuns("start: 2024-05-17T07:00:00Z"))).hasMessageContaining("line 104");
        assertThatThrownBy(() -> open(twoRuns("EW,NS"))).hasMessageContaining("line 104");
        assertThatThrownBy(() -> open(twoRuns("rate: 100"))).hasMessageContaining("two sample rates");
    }

    @Test
    void anEmptyColumnCostsNoOtherItsName() throws IOException {
        Recording recording = open(text("a.csv", CLEAN + "NS (pT),EW (pT)\n", 100, i -> sample(0, i) + ","));
        assertThat(names(recording)).containsExactly("NS");
        assertThat(recording.channels().get(0).unit()).isEqualTo("pT");
    }

    @ParameterizedTest
    @CsvSource({"2025-03-21T12:00:, inf", "2025-03-21 12:00:, #DIV/0!", "21 Mar 2025 12:00:, NaN"})
    void aFirstRowWithItsTimeAndNoSampleStillCounts(String minute, String cell) throws IOException {
        Recording recording = open(text(
                "a.csv",
                "3 coils\ntime,NS,EW\n",
                100,
                i -> minute + "%02d.%02d,".formatted(i / 50, i % 50 * 2) + (i == 0 ? cell : "1.5") + ",2.5"));
        assertThat(recording.start()).isEqualTo("2025-03-21T12:00:00Z");
        assertThat(samples(recording, 0)).hasSize(100).endsWith(1.5);
        assertThat(samples(recording, 0)[0]).isNaN();
    }

    @Test
    void sixColumnsOfATimeNeedNoNames() throws IOException {
        Recording recording = open(text("a.txt", "", 100, i -> "2024 5 17 6 0 " + i / 50.0 + " " + sample(0, i)));
        assertThat(recording.start()).isEqualTo("2024-05-17T06:00:00Z");
        assertThat(samples(recording, 0)).containsExactly(expected(0, 100, 1));
    }

    @Test
    void aRowOfUnitsMayBeRussian() throws IOException {
        Path file = text("a.csv", "Время;Север\nмс;нТл\n", 100, i -> 20 * i + ";" + sample(0, i));
        Recording recording = open(Files.writeString(file, Files.readString(file), Charset.forName("windows-1251")));
        assertThat(recording.rateHz()).isEqualTo(50);
        assertThat(names(recording)).containsExactly("Север");
        assertThat(recording.channels().get(0).unit()).isEqualTo("nT");
    }
}
