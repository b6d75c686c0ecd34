package org.schumannlab.figure.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.schumannlab.Progress;
import org.schumannlab.figure.FigureId;
import org.schumannlab.figure.day.TimeAxis;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.spec.Marker;
import org.schumannlab.figure.spec.Range;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.fit.Interval;
import org.schumannlab.fit.Measurement;
import org.schumannlab.fit.Peaks;
import org.schumannlab.fit.peaks.PeakCurve;
import org.schumannlab.fit.track.Tracks;
import org.schumannlab.io.Samples;
import org.schumannlab.noise.Place;
import org.schumannlab.noise.Source;
import org.schumannlab.noise.Sources;
import org.schumannlab.recording.Spectrogram;
import org.schumannlab.study.Analyses;
import org.schumannlab.study.Study;
import org.schumannlab.study.day.StationDay;
import org.schumannlab.study.recording.KeptSpectra;
import org.schumannlab.study.recording.Recorded;
import org.schumannlab.study.recording.RecordedExample;
import org.schumannlab.study.recording.RecordedTracks;
import org.schumannlab.study.recording.RecordingView;

class RecordingFiguresTest {
    private static final Instant START = RecordedExample.START;
    private static final Study STUDY = Study.of(Samples.load("earth-mean")).withRecording(RecordedExample.twoDays());

    private final Analyses analyses = new Analyses();

    private Figure figure(FigureId id, Study study) {
        return id.build(study, analyses, Progress.NONE);
    }

    private static Study viewed(UnaryOperator<RecordingView> change) {
        return STUDY.withRecorded(recorded -> recorded.withView(change));
    }

    @Test
    void theSpectrogramAndTheTracksShareTheirTimesAndTheirSunrises() {
        Figure map = figure(FigureId.RECORDING_SPECTROGRAM, STUDY);
        Figure track = figure(FigureId.RECORDING_FREQUENCY, STUDY);
        assertThat(map.x()).isEqualTo(track.x());
        assertThat(map.x().range()).isEqualTo(new Range(0, 48));
        assertThat(map.markers()).hasSize(4).isSubsetOf(track.markers());
        assertThat(map.heatMap().valueAt(7, 7.7))
                .isEqualTo(STUDY.recorded().spectra().all().of("NS").get(1).power(27));
        Series northSouth = track.series().get(0);
        assertThat(northSouth.x(0)).as("the middle of the interval").isEqualTo(3);
        assertThat(northSouth.y(0)).isCloseTo(7.7, within(0.02));
        assertThat(northSouth.y(7)).isCloseTo(7.9, within(0.02));
        assertThat(northSouth.low(0)).isLessThan(northSouth.y(0));
    }

    @Test
    void theModelIsThatOfTheStationsDayAndItsLevelIsScaled() {
        double expected = StationDay.withoutSpectra(STUDY, LocalDate.of(2025, 3, 1), analyses, Progress.NONE)
                .tracks()
                .of("EW", 1)
                .get(0)
                .peak()
                .frequencyHz()
                .value();
        Series model = figure(FigureId.RECORDING_FREQUENCY, STUDY).series().get(3);
        assertThat(model.name()).isEqualTo("EW, model");
        assertThat(model.y(5)).isCloseTo(expected, within(1e-9));
        Figure level = figure(FigureId.RECORDING_LEVEL, STUDY);
        assertThat(level.series().get(3).y(5)).isCloseTo(2, within(0.03));
        assertThat(level.note()).contains("uniform cavity", "scaled to each channel", "Default station at");
        assertThat(figure(FigureId.RECORDING_Q, viewed(view -> view.withModel(false)))
                        .series())
                .hasSize(2);
    }

    @Test
    void theMeanDayAveragesTheDays() {
        Figure track = figure(FigureId.RECORDING_FREQUENCY, viewed(view -> view.withFolded(true)));
        assertThat(track.x().range()).isEqualTo(new Range(0, 24));
        assertThat(track.x().label()).contains("mean of 2025-03-01 to 2025-03-02");
        assertThat(track.series().get(0).size()).isEqualTo(4);
        assertThat(track.series().get(0).y(2)).isCloseTo(7.8, within(0.02));
    }

    @Test
    void aGapStaysEmpty() {
        Spectrogram all = STUDY.recorded().spectra().all();
        Spectrogram gapped = all.withSlices(all.slices().stream()
                .filter(slice -> !slice.time().equals(START.plusSeconds(12 * 3600)))
                .toList());
        Study study =
                STUDY.withRecorded(old -> old.withSpectra(new KeptSpectra(gapped, List.of(), List.of(), List.of())));
        assertThat(figure(FigureId.RECORDING_SPECTROGRAM, study).heatMap().valueAt(15, 8))
                .isNaN();
        assertThat(figure(FigureId.RECORDING_Q, study).series().get(0).y(2)).isNaN();
    }

    @Test
    void aRecordingWithNoStartHasNoSunAndNoModel() {
        Figure track = figure(
                FigureId.RECORDING_Q,
                STUDY.withRecording(RecordedExample.of(Instant.EPOCH, Duration.ofHours(6), 3, 0.1)));
        assertThat(track.markers()).isEmpty();
        assertThat(track.series()).extracting(Series::name).containsExactly("NS", "EW");
        assertThat(track.x().label()).isEqualTo("Time from the start (h)");
    }

    @Test
    void aLongSpectrogramSaysThatItsColumnsAreMeans() {
        Study study = STUDY.withRecording(RecordedExample.of(START, Duration.ofMinutes(1), 3001, 1));
        Figure map = figure(FigureId.RECORDING_SPECTROGRAM, study);
        List<Spectrogram.Slice> slices = study.recorded().spectra().all().of("NS");
        assertThat(map.note()).contains("mean of 3 intervals");
        assertThat(map.heatMap().value(2, 1))
                .isCloseTo(
                        (slices.get(3).power(2)
                                        + slices.get(4).power(2)
                                        + slices.get(5).power(2))
                                / 3,
                        within(1e-12));
    }

    @Test
    void paddedRowsAreShownAndFitted() {
        Recorded padded = RecordedExample.of(START, Duration.ofMinutes(10), 3, 0.025)
                .withView(view -> view.withSelected(new RecordingView.Span(START, START.plusSeconds(600))));
        Figure spectrum = figure(FigureId.RECORDING_SPECTRUM, STUDY.withRecording(padded));
        assertThat(spectrum.title()).isEqualTo("2025-03-01, 00:00–00:20 UTC");
        assertThat(spectrum.series().get(0).size()).isEqualTo(801);
        Measurement toFit = padded.selectedObservation().measurement();
        assertThat(toFit.size()).isEqualTo(801);
        assertThat(toFit.powers()[40])
                .as("one-sided powers are halved")
                .isEqualTo(spectrum.series().get(0).y(40) / 2);
        assertThat(toFit.name()).endsWith("halved");
    }

    @Test
    void aTableThatCountsSegmentsIsDrawnAndFittedAsItsRecording() {
        Recorded samples = STUDY.recorded().withView(view -> view.withSelected(new RecordingView.Span(START, START)));
        Recorded table = new Recorded(
                "psd.csv",
                Recorded.Origin.TABLE,
                samples.request(),
                samples.welch(),
                samples.spectra(),
                samples.tracking(),
                samples.view());
        assertThat(RecordingAxis.of(STUDY.withRecording(table)).middle(START)).isEqualTo(3);
        double[] halved = samples.selectedObservation().measurement().powers();
        assertThat(table.selectedObservation().measurement().powers()).isEqualTo(halved);

        Spectrogram all = samples.spectra().all();
        Spectrogram uncounted = all.withSlices(all.slices().stream()
                .map(slice -> new Spectrogram.Slice(slice.time(), slice.channel(), slice.powers()))
                .toList());
        Recorded other = table.withSpectra(new KeptSpectra(uncounted, List.of(), List.of(), List.of()));
        assertThat(RecordingAxis.of(STUDY.withRecording(other)).middle(START)).isZero();
        assertThat(other.selectedObservation().measurement().powers()[0]).isEqualTo(2 * halved[0]);
    }

    @Test
    void aStationThatWasGivenIsNotCalledTheDefault() {
        Study placed = STUDY.withStorms(
                STUDY.setup().storms().withSources(STUDY.sources().withStation(new Place(37, -3))));
        assertThat(figure(FigureId.RECORDING_SPECTROGRAM, placed).note())
                .contains("Station at 37")
                .doesNotContain("Default");
    }

    @Test
    void theNightReachesBackBeforeTheFirstMidnight() {
        TimeAxis axis = new TimeAxis(LocalDate.of(2025, 3, 1), 1, new Place(37, -3));
        assertThat(axis.nights(-0.25, 3)).containsExactly(Marker.betweenX(-0.25, 3));
    }

    @Test
    void aRecordingsOwnPlaceActsAsTheStudysStationDid() {
        Place place = new Place(37, -3);
        Study stormy = STUDY.withSources(Sources.NONE.withRegions(List.of(new Source(new Place(0, 20), 8e4, 0))));
        Study older = stormy.withSources(stormy.sources().withStation(place));
        Study own = stormy.withRecorded(recorded -> recorded.withPlace(place));
        Figure track = figure(FigureId.RECORDING_FREQUENCY, own);
        assertThat(track)
                .usingRecursiveComparison()
                .withComparatorForType(Double::compare, Double.class)
                .isEqualTo(figure(FigureId.RECORDING_FREQUENCY, older));
        assertThat(track.series().get(2).y(5))
                .isNotEqualTo(figure(FigureId.RECORDING_FREQUENCY, stormy)
                        .series()
                        .get(2)
                        .y(5));
        assertThat(Recorded.stormsIn(own)).isEqualTo(older.setup().storms());
    }

    @Test
    void theSelectedSpectrumHasItsMasksAndTheLorentziansOfItsTracks() {
        Study study = viewed(view -> view.withModel(false).withSelected(new RecordingView.Span(START, START)))
                .withRecorded(old -> old.withTracking(rows -> rows.withMasks(List.of(new Interval(16, 17)))));
        Figure figure = figure(FigureId.RECORDING_SPECTRUM, study);
        assertThat(figure.series())
                .extracting(Series::name)
                .containsExactly("NS", "EW", "NS, fit", "NS, Lorentzians", "EW, fit");
        assertThat(figure.markers()).contains(Marker.betweenX(16, 17));

        List<Peaks.Peak> peaks = RecordedTracks.RESULT.get(study, analyses, Progress.NONE).measured().points().stream()
                .filter(point -> point.time().equals(START) && point.channel().equals("EW"))
                .map(Tracks.Point::peak)
                .toList();
        Series fit = figure.series().get(4);
        double[] lorentzians = new PeakCurve(0, 0, peaks)
                .at(IntStream.range(0, fit.size()).mapToDouble(fit::x).toArray());
        double[] background = IntStream.range(0, fit.size())
                .mapToDouble(i -> fit.y(i) - lorentzians[i])
                .toArray();
        assertThat(background[0]).as("that of the example").isCloseTo(0.2, within(0.02));
        for (int i = 2; i < background.length; i++) {
            assertThat(background[i] - background[i - 1])
                    .as("a straight line")
                    .isCloseTo(background[1] - background[0], within(1e-9));
        }
    }

    @Test
    void theCurveOfAnUncalibratedCoilLiesOnItsSpectrumAndALineIsShaded() {
        Spectrogram all = STUDY.recorded().spectra().all();
        double[] hz = all.frequenciesHz();
        Spectrogram rising = all.withSlices(all.slices().stream()
                .map(slice -> new Spectrogram.Slice(
                        slice.time(),
                        slice.channel(),
                        IntStream.range(0, hz.length)
                                .mapToDouble(i -> slice.power(i) * Math.pow(hz[i], 3) * (i == 117 ? 10 : 1))
                                .toArray()))
                .toList());
        Figure figure = figure(
                FigureId.RECORDING_SPECTRUM,
                viewed(view -> view.withSelected(new RecordingView.Span(START, START)))
                        .withRecorded(
                                old -> old.withSpectra(new KeptSpectra(rising, List.of(), List.of(), List.of()))));
        Series fit = figure.series().get(2);
        int at = (int) Math.round((hz[150] - fit.x(0)) / 0.1);
        assertThat(fit.y(at) / figure.series().get(0).y(150)).isCloseTo(1, within(0.05));
        assertThat(figure.markers()).anyMatch(mask -> mask.from() <= hz[117] && hz[117] <= mask.to());
    }
}
