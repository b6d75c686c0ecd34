package org.schumannlab.io.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.schumannlab.io.FileQuestion;
import org.schumannlab.recording.Recording;

/** What a binary file declares is used or reported. A twin holds the same samples in a plain form. */
class DeclaredFormatsTest extends RecordingDriver {
    private static final Path FILES = SAMPLES.resolve("declared");

    private static Recording dataset(String name) {
        return open(FILES.resolve("attributes.h5"), "DATASET=" + name);
    }

    @ParameterizedTest
    @CsvSource({
        "latest-growing.h5,many,1,0", "latest-spare.h5,many,1,0", "latest-fixed.h5,many,1,0",
                "latest-unwritten.h5,gap,1,0",
        "missing-value.nc,gap,1,0", "default-fill.nc,gap,1,0", "fill-property.h5,gap,1,0", "unsigned.nc,one,4,2",
        "epoch-short.nc,one,1,0", "epoch-old.nc,one,1,0", "epoch-zone.nc,one,1,0", "epoch-nano.nc,one,1,0",
        "start-offset.h5,one,1,0", "bare-dimension.nc,one,1,0", "user-block.h5,one,1,0", "datetime-field.npy,one,1,0"
    })
    void aFileEqualsItsTwin(String name, String twinName, double gain, double offset) {
        Recording recording = open(FILES.resolve(name));
        Recording twin = open(FILES.resolve("twin-" + twinName + ".npy"), "SAMPLE_RATE=50");
        assertThat(recording.rateHz()).isEqualTo(50);
        assertThat(recording.start()).isBetween("2025-03-01T16:59:59.999Z", "2025-03-01T17:00:00.001Z");
        assertThat(recording.problems()).isEmpty();
        assertThat(recording.channels()).hasSameSizeAs(twin.channels());
        for (int c = 0; c < twin.channels().size(); c++) {
            assertThat(samples(recording, c))
                    .isEqualTo(Arrays.stream(samples(twin, c))
                            .map(x -> gain * x + offset)
                            .toArray());
        }
    }

    @Test
    void mth5EqualsItsTwin() {
        Recording recording = open(FILES.resolve("station.h5"));
        assertThat(recording.start()).isEqualTo("2024-05-17T06:00:00Z");
        assertThat(samples(recording, 0)).isEqualTo(samples(open(FILES.resolve("twin-samples.csv")), 0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"clean", "compact", "three_bytes", "scale_list", "padded"})
    void storageChangesNoSample(String name) {
        assertThat(samples(dataset(name), 0)).isEqualTo(expected(0, 300, 1));
    }

    @ParameterizedTest
    @CsvSource({"fill,512", "marks,512", "text_mark,512", "other_mark,512", "range,valid range"})
    void aMarkInAnAttributeIsUsedAndNoted(String name, String words) {
        Recording recording = dataset(name);
        assertThat(samples(recording, 0)[51]).isEqualTo(256);
        assertThat(samples(recording, 0)[52]).isNaN();
        assertThat(recording.notes()).anyMatch(note -> note.contains(words));
    }

    @ParameterizedTest
    @CsvSource({"system,GPS", "epoch,1980-01-06", "units,1904-01-01"})
    void aNumberedStartBesideAnotherEpochIsAskedAbout(String group, String words) {
        Path file = FILES.resolve("time-scales.h5");
        assertThatThrownBy(() -> open(file, "DATASET=" + group + "/NS"))
                .isInstanceOf(FileQuestion.class)
                .hasMessageContaining(words);
        assertThat(open(file, "DATASET=" + group + "/NS", "START=2025-03-01T12:00Z")
                        .start())
                .isEqualTo("2025-03-01T12:00:00Z");
    }

    @ParameterizedTest
    @CsvSource({"unix,Unix time,0", "long,converted to UTC,0", "named,converted to UTC,0", "written,time_system: TAI,1"
    })
    void aScaleOfTimeIsUsedOrNoted(String group, String words, int unused) {
        Recording recording = open(FILES.resolve("time-scales.h5"), "DATASET=" + group + "/NS");
        assertThat(recording.start()).isEqualTo("2025-03-01T12:00:00Z");
        assertThat(recording.notes()).anyMatch(note -> note.contains(words));
        assertThat(recording.notes())
                .filteredOn(note -> note.contains("not used"))
                .hasSize(unused);
    }

    @Test
    void otherAttributesAreUsedOrNoted() {
        assertThat(dataset("unit").channels().get(0).unit()).isEqualTo("mV");
        assertThat(dataset("gain").notes()).anyMatch(note -> note.contains("gain of /gain is not applied"));
        assertThat(dataset("scale_list").notes()).anyMatch(note -> note.contains("is not applied"));
        assertThat(dataset("rate").rateHz()).isEqualTo(128);
        assertThat(dataset("rate").notes()).anyMatch(note -> note.matches(".*256 Hz.* is not used."));
        assertThat(dataset("start").start()).isEqualTo("2025-03-01T10:00:00Z");
    }

    @ParameterizedTest
    @ValueSource(strings = {"zone", "zone_above/x", "on_times/x"})
    void aStartAndItsZoneMayStandInDifferentPlaces(String name) {
        assertThat(dataset(name).start()).isEqualTo("2025-03-01T10:00:00Z");
    }

    @ParameterizedTest
    @CsvSource({
        "unit_above/x,units: nT",
        "mark_above/x,missing_value: -9999",
        "lone_zone,UTC+2",
        "unit_list,pT mV/m",
        "comment,sampled at 100 Hz",
        "two_starts/x,is not used"
    })
    void whatIsNotUsedIsReportedWithItsWords(String name, String words) {
        assertThat(dataset("clean").notes()).noneMatch(note -> note.contains("not used"));
        assertThat(dataset(name).notes()).anyMatch(note -> note.contains(words) && note.contains("not used"));
    }

    @Test
    void netCdfTimesAreFoundByTheirDimensionAndKeepTheirCalendar() {
        Recording recording = open(FILES.resolve("kinds.nc"), "DATASET=unfinished");
        assertThat(recording.start()).isEqualTo("2025-03-01T00:00:00Z");
        assertThat(samples(recording, 0)).startsWith(expected(0, 200, 1));
        assertThat(samples(recording, 0)[200]).isNaN();
    }

    @Test
    void theMiddleOfAnUnsignedRangeIsNotTakenForTheDefaultFill() {
        double[] samples = samples(open(FILES.resolve("kinds.nc"), "DATASET=unsigned"), 0);
        assertThat(Arrays.toString(Arrays.copyOfRange(samples, 49, 53))).isEqualTo("[-255.0, 1.0, 257.0, NaN]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"fields.npy", "unsigned-times.npy"})
    void recordsMayHaveTheirTimesAnywhere(String name) {
        Recording recording = open(FILES.resolve(name));
        assertThat(recording.start()).isEqualTo("2025-03-01T00:00:00Z");
        assertThat(recording.rateHz()).isEqualTo(250);
        assertThat(names(recording)).containsExactly("NS");
        assertThat(samples(recording, 0)).isEqualTo(expected(0, 300, 1));
    }

    @Test
    void givenChannelsFollowTheOrderOfTheFields() {
        Recording recording = open(FILES.resolve("fields.npy"), "CHANNELS=EW,-", "SAMPLE_RATE=250");
        assertThat(samples(recording, 0)).isEqualTo(expected(0, 300, 1));
    }

    @Test
    void theNamesOfFieldsAreInLatin1() {
        Recording recording = open(FILES.resolve("latin1-fields.npy"));
        assertThat(recording.rateHz()).isEqualTo(50);
        assertThat(names(recording)).containsExactly("Süd");
    }

    @ParameterizedTest
    @CsvSource({
        "bext-reference.wav,TimeReference,2025-03-01T17:00:00Z",
        "bext_20250301T170000Z.wav,name,20250301T170000Z"
    })
    void aSecondStartIsReported(String name, String where, String time) {
        assertThat(open(FILES.resolve(name)).problems())
                .singleElement()
                .asString()
                .contains("may be wrong", where, time);
    }

    @Test
    void paddingIsReadOnlyWhereItIsCertain() throws IOException {
        Path padded = FILES.resolve("padded-24-bit.wav");
        assertThat(samples(open(padded), 0)).isEqualTo(samples(open(FILES.resolve("twin-24-bit.wav")), 0));
        byte[] bytes = Files.readAllBytes(padded);
        System.arraycopy(bytes, 44, bytes, 45, bytes.length - 45);
        bytes[44] = 0;
        assertThatThrownBy(() -> open(Files.write(folder.resolve("a.wav"), bytes)))
                .hasMessageContaining("padding");
    }

    @Test
    void atsIsRefusedByItsName() {
        assertThatThrownBy(() -> open(FILES.resolve("coil-channel.ats"), "SAMPLES=int32le", "SAMPLE_RATE=50"))
                .hasMessageContaining("A .ats file is not read");
    }
}
