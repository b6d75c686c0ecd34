package org.schumannlab.io.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.schumannlab.BadInputException;
import org.schumannlab.Progress;
import org.schumannlab.recording.Channel;
import org.schumannlab.recording.Recording;
import org.schumannlab.recording.RecordingRequest.Setting;
import org.schumannlab.recording.SampleSource;
import org.schumannlab.recording.Stretch;
import org.schumannlab.recording.Welch;
import org.schumannlab.recording.WelchSettings;

class BinaryFormatsTest extends RecordingDriver {
    private static final double FULL_SCALE = 1 / 32768.0;

    private static void assertHoldsTheSamples(Recording recording, double scale) {
        assertThat(recording.rateHz()).isEqualTo(256);
        assertThat(recording.channels()).hasSize(2);
        assertThat(samples(recording, 0)).containsExactly(expected(0, 300, scale));
        assertThat(samples(recording, 1)).containsExactly(expected(1, 300, scale));
        assertThat(recording.problems()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"8,8", "16,16", "24,24", "32,32", "rifx,16", "float,0"})
    void wavIsInFractionsOfFullScale(String name, int bits) {
        Recording recording = open(SAMPLES.resolve(name + ".wav"));
        assertHoldsTheSamples(recording, FULL_SCALE);
        assertThat(recording.channels().get(0).clipLevel())
                .isEqualTo(bits == 0 ? Double.POSITIVE_INFINITY : 1 - Math.pow(2, 1 - bits));
        assertThat(recording.start()).isEqualTo(Instant.EPOCH);
        assertThat(recording.notes()).anyMatch(note -> note.contains("1970"));
    }

    /** The 16-bit file with other chunks before its format, and another stated size of its samples. */
    private Path wav(String id, byte[] chunks, int dataSize, String after) throws IOException {
        byte[] plain = Files.readAllBytes(SAMPLES.resolve("16.wav"));
        ByteBuffer bytes = little(plain.length + chunks.length + after.length());
        bytes.put(ascii(id))
                .put(plain, 4, 8)
                .put(chunks)
                .put(plain, 12, 28)
                .putInt(dataSize)
                .put(plain, 44, 1200)
                .put(ascii(after));
        return Files.write(folder.resolve("a.wav"), all(bytes));
    }

    private static ByteBuffer little(int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static byte[] all(ByteBuffer buffer) {
        byte[] bytes = new byte[buffer.capacity()];
        buffer.get(0, bytes);
        return bytes;
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    @Test
    void wavMayHaveOtherChunksAndAnUnfinishedHeader() throws IOException {
        assertHoldsTheSamples(open(wav("RIFF", ascii("JUNK\3\0\0\0abc\0"), 1200, "LIST\4\0\0\0INFO")), FULL_SCALE);
        assertHoldsTheSamples(open(wav("RIFF", ascii("JUNK\3\0\0\0abc"), 1200, "")), FULL_SCALE);
        for (int size : new int[] {0, -1, 0x7FFFF000, 100}) {
            assertHoldsTheSamples(open(wav("RIFF", new byte[0], size, "")), FULL_SCALE);
        }
        byte[] sizes = all(little(36).put(ascii("ds64")).putInt(28).putLong(0).putLong(1200));
        assertHoldsTheSamples(open(wav("RF64", sizes, -1, "LIST\4\0\0\0INFO")), FULL_SCALE);
    }

    @Test
    void aBroadcastChunkGivesTheStartToOneSample() throws IOException {
        ByteBuffer chunk = little(610).put(ascii("bext")).putInt(602);
        chunk.position(328).put(ascii("2025-03-0101:00:00")).putLong(3600 * 256 + 64);
        assertThat(open(wav("RIFF", all(chunk), 1200, "")).start()).isEqualTo("2025-03-01T01:00:00.25Z");
    }

    @ParameterizedTest
    @ValueSource(strings = {"16.wav", "24.wav", "rows.npy", "columns.npy", "gzip.h5"})
    void aFileThatIsCutShortIsNeverTakenForWhole(String name) throws IOException {
        byte[] whole = Files.readAllBytes(SAMPLES.resolve(name));
        for (int size = 0; size < whole.length; size += size < 130 ? 1 : 211) {
            Path file = Files.write(folder.resolve(name), Arrays.copyOf(whole, size));
            Recording recording;
            try {
                recording = open(file, "SAMPLE_RATE=256", "CHANNELS=2");
            } catch (BadInputException e) {
                assertThat(e).hasMessageContaining(name);
                continue;
            }
            assertThat(recording.problems()).singleElement().asString().contains(name, "cut short");
            double[] found = samples(recording, 1);
            assertThat(found).containsExactly(expected(1, found.length, name.endsWith("wav") ? FULL_SCALE : 1));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"rows", "rows-fortran", "columns", "columns-fortran"})
    void npyMayBeInAnyOrder(String name) {
        Path file = SAMPLES.resolve(name + ".npy");
        question(Setting.SAMPLE_RATE, file);
        assertHoldsTheSamples(open(file, "SAMPLE_RATE=256"), 1);
    }

    @Test
    void npyMayHaveTimesAndNames() {
        Recording timed = open(SAMPLES.resolve("times.npy"));
        assertHoldsTheSamples(timed, 1);
        assertThat(timed.start()).isEqualTo("2025-03-01T00:00:00Z");
        Recording named = open(SAMPLES.resolve("records.npy"));
        assertHoldsTheSamples(named, 1);
        assertThat(names(named)).containsExactly("NS", "EW");
    }

    @ParameterizedTest
    @ValueSource(strings = {"plain", "gzip", "lzf"})
    void hdfHasItsRateAndStartInAttributes(String name) {
        Recording recording = open(SAMPLES.resolve(name + ".h5"));
        assertHoldsTheSamples(recording, 1);
        assertThat(recording.start()).isEqualTo("2025-03-01T00:00:01.5Z");
        assertThat(RecordingFiles.isOne(SAMPLES.resolve(name + ".h5"))).isTrue();
    }

    @Test
    void hdfAsksWhichDataset() {
        Path file = SAMPLES.resolve("several.h5");
        assertThat(question(Setting.DATASET, file).options()).containsExactly("/hx", "/hy", "/unfinished");
        assertHoldsTheSamples(open(file, "DATASET=hx,/hy"), 1);
        double[] unfinished = samples(open(file, "DATASET=unfinished"), 0);
        assertThat(unfinished[99]).isEqualTo(1);
        assertThat(unfinished[100]).isNaN();
    }

    @Test
    void aFileWithNoHeaderNeedsItsTypeAndByteOrder() throws IOException {
        byte[] wav = Files.readAllBytes(SAMPLES.resolve("rifx.wav"));
        Path file = Files.write(folder.resolve("raw.bin"), Arrays.copyOfRange(wav, wav.length - 1200, wav.length));
        question(Setting.SAMPLES, file, "SAMPLE_RATE=256");
        assertThat(question(Setting.SAMPLES, file, "SAMPLES=int16").options()).containsExactly("int16le", "int16be");
        question(Setting.SAMPLE_RATE, file, "SAMPLES=int16be");
        assertHoldsTheSamples(open(file, "SAMPLES=int16be", "SAMPLE_RATE=256", "CHANNELS=2"), 1);
        Recording second = open(file, "SAMPLES=int16be", "SAMPLE_RATE=256", "CHANNELS=-,ew");
        assertThat(names(second)).containsExactly("EW");
        assertThat(samples(second, 0)).containsExactly(expected(1, 300, 1));
        Files.delete(file);
        assertThatThrownBy(() -> samples(second, 0))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("raw.bin");
    }

    @Test
    void hdfHasItsStatedUnitOnlyOnceItIsScaled() {
        Path file = SAMPLES.resolve("scaled.h5");
        Recording field = open(file, "DATASET=field");
        assertThat(samples(field, 0)).containsExactly(expected(0, 300, 0.001));
        assertThat(field.channels().get(0).unit()).isEqualTo("pT");
        assertThat(field.channels().get(0).clipLevel()).isEqualTo(32_767 * 0.001);
        assertThat(field.rateHz()).isEqualTo(256);
        assertThat(field.start()).isEqualTo("2025-03-01T00:00:00Z");
        for (String name : List.of("no_unit", "other")) {
            Recording stored = open(file, "DATASET=" + name);
            assertThat(samples(stored, 0)).containsExactly(expected(0, 300, 1));
            assertThat(stored.channels().get(0).unit()).isEqualTo("counts");
            assertThat(stored.notes()).anyMatch(note -> note.contains("is not applied"));
        }
    }

    @Test
    void aDamagedChunkCostsOnlyItsSegments() {
        List<Welch.Part> parts = new ArrayList<>();
        new Welch(open(SAMPLES.resolve("damaged.h5")), WelchSettings.DEFAULT.withSegmentSeconds(50 / 256.0))
                .stream(parts::add, Progress.NONE);
        assertThat(parts.get(0).slice().segments()).isEqualTo(8);
        assertThat(parts.get(0).problems()).singleElement().asString().contains("damaged.h5");
    }

    @Test
    void filesWithTheirOwnScalesKeepTheirOwnClipLevels() {
        List<Timeline.Part> parts = new ArrayList<>();
        for (double level : new double[] {1, 4}) {
            SampleFile file = new SampleFile(Path.of("a.h5"));
            file.setLength(2);
            SampleSource source =
                    Stretch.of(Instant.EPOCH, new double[] {level / 2, -level}).source();
            parts.add(new Timeline.Part(file, new Column("", "pT", level, source), null));
        }
        Channel channel = Timeline.join("NS", parts, 1, Instant.EPOCH, new ArrayList<>());
        assertThat(channel.clipLevel()).isInfinite();
        assertThat(Arrays.toString(samples(new Recording(1, List.of(channel), List.of(), List.of()), 0)))
                .isEqualTo("[0.5, NaN, 2.0, NaN]");
    }
}
