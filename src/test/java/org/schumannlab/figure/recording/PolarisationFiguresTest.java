package org.schumannlab.figure.recording;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.schumannlab.Progress;
import org.schumannlab.figure.FigureId;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.io.Samples;
import org.schumannlab.io.StudyJson;
import org.schumannlab.noise.Place;
import org.schumannlab.noise.Source;
import org.schumannlab.noise.Sources;
import org.schumannlab.recording.Channel;
import org.schumannlab.recording.Polarisation;
import org.schumannlab.recording.Recording;
import org.schumannlab.recording.Spectrogram;
import org.schumannlab.recording.Stretch;
import org.schumannlab.recording.WelchSettings;
import org.schumannlab.study.Analyses;
import org.schumannlab.study.Study;
import org.schumannlab.study.recording.GrowingSpectra;
import org.schumannlab.study.recording.KeptSpectra;
import org.schumannlab.study.recording.Recorded;
import org.schumannlab.study.recording.RecordedExample;
import org.schumannlab.study.recording.RecordingView;

class PolarisationFiguresTest {

    private static final Instant START = RecordedExample.START;
    private static final Analyses ANALYSES = new Analyses();

    /** The first hour is weak and circular. The second is nine times as strong, and linear along the north-east. */
    private static Study study() {
        return study(new double[] {9, 9, 9, 0}, 100);
    }

    private static Study study(double[] second, int segments) {
        Recorded plain = RecordedExample.of(START, Duration.ofHours(1), 2, 1);
        double[][] values = {{1, 1, 0, -1}, second};
        List<Spectrogram.Slice> slices = new ArrayList<>();
        for (int hour = 0; hour < 2; hour++) {
            for (int k = 0; k < 4; k++) {
                double[] row = new double[21];
                Arrays.fill(row, values[hour][k]);
                slices.add(new Spectrogram.Slice(
                        START.plusSeconds(3600L * hour),
                        Polarisation.CHANNELS.get(k),
                        row,
                        hour == 0 ? 300 : segments,
                        0));
            }
        }
        return Study.of(Samples.load("earth-mean"))
                .withRecording(plain.withSpectra(plain.spectra().withPolarisation(slices, "")));
    }

    private static Figure figure(FigureId id, Study study) {
        return id.build(study, ANALYSES, Progress.NONE);
    }

    private static double first(FigureId id, Study study, int series) {
        return figure(id, study).series().get(series).y(0);
    }

    @Test
    void theMeanIsMadeFromTheMeanPowersAndCrossSpectrum() {
        Study first = study().withRecorded(
                        old -> old.withView(view -> view.withSelected(new RecordingView.Span(START, START))));

        assertThat(first(FigureId.RECORDING_CIRCULARITY_MEAN, study(), 0)).isCloseTo(-0.25, within(1e-7));
        assertThat(first(FigureId.RECORDING_COHERENCE_MEAN, study(), 0)).isCloseTo(0.625, within(1e-7));
        assertThat(first(FigureId.RECORDING_CIRCULARITY_MEAN, first, 0)).isEqualTo(-1);
        assertThat(figure(FigureId.RECORDING_BEARING_MEAN, first).note())
                .contains("300 segments", "00:00–01:00", "at 2 times", "no bearing");
    }

    @Test
    void aReversedCoilActsOnTheMeasurementAloneAndIsSaved() {
        Study study = study().withSources(Sources.NONE
                .withStation(new Place(0, 0))
                .withRegions(List.of(new Source(new Place(45, 90), 1e5, 0))));
        Study reversed = study.withRecorded(old -> old.withView(view -> view.withReversed(true)));

        assertThat(first(FigureId.RECORDING_BEARING_MEAN, study, 0)).isEqualTo(135);
        assertThat(first(FigureId.RECORDING_BEARING_MEAN, reversed, 0)).isEqualTo(45);
        assertThat(first(FigureId.RECORDING_BEARING_MEAN, reversed, 1))
                .as("the storm lies to the north-east")
                .isCloseTo(45, within(1e-6));
        assertThat(first(FigureId.RECORDING_BEARING_MEAN, study, 1)).isCloseTo(45, within(1e-6));
        assertThat(requireNonNull(
                                figure(FigureId.RECORDING_CIRCULARITY, reversed).heatMap())
                        .value(0, 0))
                .isEqualTo(1);
        assertThat(figure(FigureId.RECORDING_BEARING, reversed).note()).contains("One coil is reversed");
        assertThat(StudyJson.parse(StudyJson.toText(reversed))).isEqualTo(reversed);
    }

    @Test
    void aStudyOfTheLastReleaseAsksForNewSpectra() {
        Study old = StudyJson.read(Path.of("src/test/resources/releases/1.1.0/uniform.schumann"));

        assertThat(old.recorded().noPolarisation()).contains("spectra to be computed again");
        assertThat(FigureId.RECORDING_BEARING.appliesTo(old)).isFalse();
    }

    @Test
    void withOneCoilTheSpectraAreKeptAndSayWhatIsMissing() {
        Channel north = new Channel(
                "NS",
                "pT",
                1e9,
                List.of(Stretch.of(START, new Random(1).doubles(2000).toArray())));
        KeptSpectra spectra = new GrowingSpectra(
                        new Recording(100, List.of(north), List.of(), List.of()), WelchSettings.DEFAULT)
                .compute(Progress.NONE, () -> {});
        Study study = study().withRecorded(old -> old.withSpectra(spectra));

        assertThat(spectra.channels()).containsExactly("NS");
        assertThat(StudyJson.parse(StudyJson.toText(study)).recorded().noPolarisation())
                .contains("EW is missing");
    }

    @Test
    void anIntervalWithADeadCoilIsBlankAndNotInTheMean() {
        Study study = study(new double[] {9, 0, 0, 0}, 100);

        assertThat(requireNonNull(figure(FigureId.RECORDING_BEARING, study).heatMap())
                        .value(0, 1))
                .isNaN();
        assertThat(first(FigureId.RECORDING_CIRCULARITY_MEAN, study, 0)).isEqualTo(-1);
        for (FigureId id : List.of(FigureId.RECORDING_BEARING, FigureId.RECORDING_BEARING_MEAN)) {
            assertThat(id.plan().warnings(study, ANALYSES, Progress.NONE))
                    .anyMatch(text -> text.contains("EW has no signal in 1 interval"));
        }
    }

    @Test
    void anIntervalOfFewSegmentsIsBlankAndItsOwnMeanHasAWarning() {
        Study study = study(new double[] {9, 9, 9, 0}, 1);
        Figure map = figure(FigureId.RECORDING_COHERENCE, study);
        Instant last = START.plusSeconds(3600);
        Study alone =
                study.withRecorded(old -> old.withView(view -> view.withSelected(new RecordingView.Span(last, last))));

        assertThat(requireNonNull(map.heatMap()).value(0, 0)).isEqualTo(1);
        assertThat(requireNonNull(map.heatMap()).value(0, 1)).isNaN();
        assertThat(map.note()).contains("1 interval with fewer than 8 segments", "squared");
        assertThat(FigureId.RECORDING_COHERENCE_MEAN.plan().warnings(study, ANALYSES, Progress.NONE))
                .isEmpty();
        assertThat(FigureId.RECORDING_COHERENCE_MEAN.plan().warnings(alone, ANALYSES, Progress.NONE))
                .anyMatch(text -> text.contains("fewer than 8 segments"));
    }
}
