package org.schumannlab.io.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.schumannlab.Progress;
import org.schumannlab.io.time.NamedTime;
import org.schumannlab.io.time.Timestamp;
import org.schumannlab.recording.Recording;
import org.schumannlab.recording.RecordingRequest;
import org.schumannlab.recording.RecordingRequest.Setting;
import org.schumannlab.recording.RecordingRequest.Source;
import org.schumannlab.recording.Welch;
import org.schumannlab.recording.WelchSettings;

class ManyFilesTest extends RecordingDriver {

    /** Ten seconds at 100 Hz, all of one value. */
    private Path part(String name, int value) throws IOException {
        return text(name, "# rate: 100 Hz\n", 1000, i -> "" + value);
    }

    private Path stationFile(int sensor, String time, ByteOrder order, int count) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(2 * count).order(order);
        IntStream.range(0, count).forEach(i -> bytes.putShort((short) (sample(sensor, i) / 100)));
        String name =
                "smplGRTU1_sensor_" + sensor + "_150301" + time.substring(0, 5).replace(":", "");
        Files.writeString(
                folder.resolve(name + "_info.txt"),
                "sampling period (usec): 3906.250000\n1st sample timestamp: 01-03-2015 " + time
                        + " UTC\nnumber of samples: 15360\n");
        return Files.write(folder.resolve(name), bytes.array());
    }

    @Test
    void readsAFolderOfSierraNevada() throws IOException {
        for (int sensor = 0; sensor < 2; sensor++) {
            stationFile(sensor, "04:49:33.787", ByteOrder.LITTLE_ENDIAN, 15_360);
            stationFile(sensor, "04:50:33.568", ByteOrder.LITTLE_ENDIAN, sensor == 0 ? 15_360 : 1000);
        }
        Recording recording = open(folder);
        assertThat(names(recording)).containsExactly("NS", "EW");
        assertThat(recording.rateHz()).isEqualTo(256);
        assertThat(recording.start()).isEqualTo("2015-03-01T04:49:33.787Z");
        assertThat(samples(recording, 0)).hasSize(30_720).startsWith(-128, -125);
        assertThat(String.join(" ", recording.notes())).contains("day first", "int16le", "sensor_0 is taken as NS");
        assertThat(recording.problems()).singleElement().asString().contains("sensor_1_1503010450", "cut short");
        assertThat(open(folder, "DATE_ORDER=mdy").start()).isEqualTo("2015-01-03T04:49:33.787Z");
    }

    @Test
    void doubtsTheStationsByteOrderIfTheOtherIsSmoother() throws IOException {
        assertThat(question(Setting.SAMPLES, stationFile(0, "04:49:33", ByteOrder.BIG_ENDIAN, 15_360)))
                .hasMessageContaining("smoother as int16be");
    }

    @Test
    void ordersJoinsAndKeepsAGap() throws IOException {
        part("c_20250301T000000.txt", 1);
        part("b_20250301T000011.txt", 2);
        part("a_20250301T000022.5.txt", 3);
        Recording recording = open(folder);
        assertThat(samples(recording, 0)).hasSize(2000).startsWith(1).endsWith(2);
        assertThat(recording.channels().get(0).stretches().get(1).start()).isEqualTo("2025-03-01T00:00:22.5Z");
        assertThat(open(folder, "START=2020-01-01T00:00Z").channels().get(0).stretches())
                .extracting(stretch -> stretch.start().toString())
                .containsExactly("2020-01-01T00:00:00Z", "2020-01-01T00:00:22.500Z");
    }

    @Test
    void refusesOverlapsAndMixedRatesByName() throws IOException {
        part("a_20250301T000000.txt", 1);
        Path early = part("b_20250301T000008.txt", 2);
        assertThatThrownBy(() -> open(folder)).hasMessageContainingAll("a_2025", "b_2025", "overlap by 2 s");
        Files.delete(early);
        text("c_20250301T000010.txt", "fs=128\n", 100, i -> "1");
        assertThatThrownBy(() -> open(folder, "SAMPLE_RATE=100")).hasMessageContainingAll("a_2025", "c_2025", "128 Hz");
    }

    @Test
    void aBadFileCostsOnlyItself() throws IOException {
        part("a_20250301T000000.txt", 1);
        Files.write(folder.resolve("a_20250301T000010.txt"), new byte[100]);
        part("a_20250301T000020.txt", 3);
        part("undated.txt", 4);
        Files.writeString(folder.resolve(".hidden"), "x");
        Recording recording = open(folder);
        assertThat(recording.channels().get(0).stretches()).hasSize(2);
        assertThat(recording.problems())
                .hasSize(2)
                .anyMatch(text -> text.contains("T000010"))
                .anyMatch(text -> text.contains("undated"));
    }

    @Test
    void filesWithNoStartFollowTheirNames() throws IOException {
        part("part10.txt", 10);
        part("part9.txt", 9);
        Recording recording = open(folder);
        assertThat(samples(recording, 0)).startsWith(9).endsWith(10);
        assertThat(recording.notes()).anyMatch(note -> note.contains("order of their names"));
    }

    @Test
    void partsOfOneDayFollowAGivenStart() throws IOException {
        part("2025-03-01_a.txt", 1);
        part("2025-03-01_b.txt", 2);
        assertThatThrownBy(() -> open(folder)).hasMessageContaining("overlap");
        assertThat(samples(open(folder, "START=2025-03-01T10:00Z"), 0))
                .hasSize(2000)
                .endsWith(2);
    }

    @Test
    void channelsComeFromNamesOrFromTheRequest() throws IOException {
        Path one = part("CH1_2015_03_01_04.dat", 1);
        Path two = part("CH2_2015_03_01_04.dat", 2);
        assertThat(names(open(folder))).containsExactly("CH1", "CH2");
        assertThat(names(open(folder, "CHANNELS=EW,NS"))).containsExactly("EW", "NS");
        Recording given = Recordings.open(
                new RecordingRequest(List.of(new Source("NS", List.of(two)), new Source("E", List.of(one))), Map.of()),
                Progress.NONE);
        assertThat(names(given)).containsExactly("NS", "E");
        assertThat(samples(given, 0)).containsOnly(2);
    }

    @Test
    void oneLateDayTellsTheOrderOfAllDates() throws IOException {
        part("a_12-03-2025_0000.txt", 1);
        assertThat(question(Setting.DATE_ORDER, folder).options()).containsExactly("dmy", "mdy");
        part("a_13-03-2025_0000.txt", 1);
        assertThat(open(folder).start()).isEqualTo("2025-03-12T00:00:00Z");
    }

    @Test
    void saysHowFarCountedTimesLeaveTheFilesOwn() throws IOException {
        for (int i = 0; i < 5; i++) {
            part("a_20250301T0000%04.1f.txt".formatted(9.5 * i).replace(',', '.'), i);
        }
        assertThat(open(folder).notes()).anyMatch(note -> note.contains("2 s ahead of"));
    }

    @Test
    void refusesMoreThanTheLongestSpan() throws IOException {
        part("a_2023-03-01.txt", 1);
        part("a_2025-03-01.txt", 1);
        assertThatThrownBy(() -> open(folder)).hasMessageContaining("400 days");
    }

    @ParameterizedTest
    @CsvSource({
        "vlf_2025-03-01_04-05-06.wav,2025-03-01T04:05:06Z",
        "20250301040506.wav,2025-03-01T04:05:06Z",
        "x_20250301_0405_48000.wav,2025-03-01T04:05:00Z",
        "x_20250301_0405_24bit.wav,2025-03-01T04:05:00Z",
        "x_20250301_04_50Hz.wav,2025-03-01T04:00:00Z",
        "x_20250301_040506_250.wav,2025-03-01T04:05:06Z",
        "x_2025-03-01T04h05m06.5s.wav,2025-03-01T04:05:06.5Z",
        "x_20250301T040506+0300.wav,2025-03-01T01:05:06Z",
        "c_2025-03-01_01-30-00_PM.wav,2025-03-01T13:30:00Z",
        "c_2025-03-01_12-30-00am.wav,2025-03-01T00:30:00Z",
        "b_2025-03-01 at 13.30.00.wav,2025-03-01T13:30:00Z",
        "rec 2025-03-01 at 1.30.00\u202fPM.wav,2025-03-01T13:30:00Z",
        "d_20250301_133000_UTC+2.wav,2025-03-01T11:30:00Z",
        "d_20250301_133000 GMT-03:30.wav,2025-03-01T17:00:00Z",
        "d_20250301_133000_UTC_TEST.wav,2025-03-01T13:30:00Z",
        "d_2025-03-01_1.wav,2025-03-01T00:00:00Z",
        "s_20250301_120000_JST.wav,2025-03-01T03:00:00Z",
        "smplGRTU1_sensor_0_1503010449,2015-03-01T04:49:00Z"
    })
    void findsTheStartInAName(String name, Instant start) {
        NamedTime time = Objects.requireNonNull(FileName.start(name));
        assertThat(time.stamp().in(Timestamp.CERTAIN)).isEqualTo(start);
        assertThat(time.unread()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "s_20250301_120000_CST.txt,CST",
        "JST_20250301_120000.txt,JST",
        "s_20250301_120000_local.txt,local",
        "s_20250301T120000-0500.txt,-0500",
        "s_20250301_120000_UTC+5.5.txt,UTC+5.5",
        "s_2025-03-01 um 13.30.00.txt,13.30.00",
        "s_2025-03-01 13 30 00.txt,30 00",
        "133000_s_2025-03-01.txt,133000"
    })
    void warnsOfATimeInANameThatIsNotRead(String name, String unread) throws IOException {
        Path file = part(name, 1);
        assertThat(open(file).problems()).singleElement().asString().contains("may be wrong", '"' + unread + '"');
        assertThat(open(file, "START=2025-03-01T10:00Z").problems()).isEmpty();
    }

    @Test
    void warnsThatALossAmongFilesWithNoStartMovesLaterTimes() throws IOException {
        part("p1.txt", 1);
        part("p3.txt", 3);
        assertThat(open(folder).problems().get(0)).contains("p3.txt on are too early", "missing after p1.txt");
        Files.write(folder.resolve("p2.txt"), new byte[100]);
        assertThat(open(folder).problems().get(0)).contains("p3.txt on are too early", "p2.txt is passed over");
        text("p2.txt", "# rate: 100 Hz\n# number of samples: 1000\n", 500, i -> "2");
        assertThat(open(folder).problems().get(0)).contains("p3.txt on are too early", "p2.txt is cut short");
        part("p2.txt", 2);
        assertThat(open(folder).problems()).isEmpty();
    }

    @Test
    void aTableOfFrequenciesInTheFolderGetsOnlyANote() throws IOException {
        part("a.txt", 1);
        text("calibration.csv", "frequency_hz,pt_per_count\n", 20, i -> (i + 1) + ",0.5");
        Recording recording = open(folder);
        assertThat(recording.problems()).isEmpty();
        assertThat(recording.notes()).anyMatch(note -> note.contains("calibration.csv"));
    }

    @Test
    void aFileThatGoesDuringTheRunCostsOnlyItself() throws IOException {
        part("p1.txt", 1);
        Path second = part("p2.txt", 2);
        part("p3.txt", 3);
        Welch welch = new Welch(open(folder), WelchSettings.DEFAULT);
        Files.delete(second);
        List<Welch.Part> parts = new ArrayList<>();
        welch.stream(parts::add, Progress.NONE);
        assertThat(parts.get(0).slice().segments()).isEqualTo(2);
        assertThat(parts.get(0).problems()).singleElement().asString().contains("p2.txt");
    }
}
