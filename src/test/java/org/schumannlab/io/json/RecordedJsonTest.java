package org.schumannlab.io.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.schumannlab.BadInputException;
import org.schumannlab.io.Opened;
import org.schumannlab.io.Samples;
import org.schumannlab.io.StudyJson;
import org.schumannlab.noise.Component;
import org.schumannlab.recording.Spectrogram;
import org.schumannlab.study.Study;
import org.schumannlab.study.recording.KeptSpectra;
import org.schumannlab.study.recording.Recorded;
import org.schumannlab.study.recording.RecordedExample;
import org.schumannlab.study.recording.RecordingView;

class RecordedJsonTest {
    private static final Study PLAIN = Study.of(Samples.load("earth-mean"));

    @TempDir
    Path folder;

    private Study studyOf(Path recording) {
        return PLAIN.withRecording(RecordedExample.twoDays().withPaths(path -> recording));
    }

    @Test
    void aStudyThatMovesWithItsRecordingStillPointsAtIt() throws IOException {
        Path file = Files.createDirectories(folder.resolve("old/studies")).resolve("day.schumann");
        Study study = studyOf(folder.resolve("old/data/march 1"));
        StudyJson.write(file, study);
        assertThat(Files.readString(file)).contains("\"../data/march 1\"").doesNotContain(folder.toString());
        assertThat(StudyJson.read(file)).isEqualTo(study);

        Path moved = Files.move(folder.resolve("old"), folder.resolve("new")).resolve("studies/day.schumann");
        assertThat(Opened.read(moved)).isEqualTo(new Opened.OfStudy(studyOf(folder.resolve("new/data/march 1"))));
    }

    @Test
    void aStudyMayLieInTheFolderOfItsRecording() {
        StudyJson.write(folder.resolve("day.schumann"), studyOf(folder));
        assertThat(StudyJson.read(folder.resolve("day.schumann"))).isEqualTo(studyOf(folder));
    }

    @Test
    void aFigureNamesNoFolder() {
        assertThat(StudyExcerpt.of(studyOf(folder.resolve("march")), 1_000_000).text())
                .contains("\"march\"")
                .doesNotContain(folder.toString());
        assertThat(StudyExcerpt.of(studyOf(folder), 15_000).leftOut()).containsExactly("recording");
    }

    @Test
    void powersOfAnySizeAndMissingOnesReadBackExactly() {
        double[] hz = {1, 2, 3, 4, 5, 6, 7, 8};
        List<Spectrogram.Slice> slices = DoubleStream.of(1e-90, 1, 1e90, 0, Double.NaN)
                .mapToObj(scale -> new Spectrogram.Slice(
                        Instant.EPOCH,
                        "of " + scale,
                        Arrays.stream(hz)
                                .map(f -> f == 3 ? Double.NaN : scale / f)
                                .toArray()))
                .toList();
        KeptSpectra spectra = new KeptSpectra(
                new Spectrogram(hz, Duration.ofNanos(600_038_400_123L), slices), List.of(), List.of(), List.of());
        Study study = PLAIN.withRecording(RecordedExample.twoDays().withSpectra(spectra));
        assertThat(StudyJson.parse(StudyJson.toText(study))).isEqualTo(study);
    }

    @Test
    void theChannelsOfASpectrumToFitAreSaved() {
        Recorded recorded = RecordedExample.twoDays()
                .withView(view -> view.withChannel("EW")
                        .withSelected(new RecordingView.Span(RecordedExample.START, RecordedExample.START)));
        Study study = PLAIN.withObservation(recorded.selectedObservation());
        Study read = StudyJson.parse(StudyJson.toText(study));
        assertThat(read).isEqualTo(study);
        assertThat(read.observed().channels())
                .extracting(channel -> channel.measurement().component())
                .containsExactly(Component.B_NS, Component.B_EW);
        assertThat(read.observed().measurement().component()).isEqualTo(Component.B_NS);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"powers\": \"|\"powers\": \"*|must be Base64",
                "\"powers\": \"|\"powers\": \"AAAAAAAA|a power for each frequency",
                "\"time\": \"2025|\"time\": \"2026|is before the time",
                "\"time\": \"2025|\"time\": \"noon|must be a time",
                "\"step_s\": 21600|\"step_s\": 0|time step",
                "\"segment_s\": 10|\"segment_s\": -1|length of a segment"
            })
    void aDamagedRecordingIsRefusedByItsField(String old, String damaged, String cause) {
        String text = StudyJson.toText(studyOf(folder)).replaceFirst(old, damaged);
        assertThatThrownBy(() -> StudyJson.parse(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("recording.")
                .hasMessageContaining(cause);
    }

    @Test
    void spectraThatCouldNotBeSavedAreRefusedBeforehand() {
        KeptSpectra.checkSize(31 * 144 * 3, 1000);
        assertThatThrownBy(() -> KeptSpectra.checkSize(31 * 144 * 3, 3200)).hasMessageContaining("14 million values");
    }

    @Test
    void aCalibrationKeepsItsVoltage() throws IOException {
        String released = Files.readString(Path.of("src/test/resources/releases/1.1.0/uniform.schumann"));
        Study study = StudyJson.parse(released.replaceFirst("\"gains\"", "\"per\": \"µV\", \"gains\""));
        assertThat(StudyJson.parse(StudyJson.toText(study))
                        .recorded()
                        .welch()
                        .calibrations()
                        .values())
                .anyMatch(calibration -> calibration.per().equals("µV"));
    }
}
