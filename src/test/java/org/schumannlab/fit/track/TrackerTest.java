package org.schumannlab.fit.track;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.schumannlab.BadInputException;
import org.schumannlab.Progress;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.fit.Interval;
import org.schumannlab.fit.NoisySpectra;
import org.schumannlab.fit.Peaks;
import org.schumannlab.recording.Spectrogram;

@Tag("slow")
class TrackerTest {
    private static Tracker.Result run(Spectrogram spectra, TrackSettings settings) {
        return Tracker.run(spectra, settings, Cavity.EARTH_RADIUS_KM, Progress.NONE, partial -> {});
    }

    /** One spectrum with no noise, in steps of 0.1 Hz. */
    private static Spectrogram exact(double fromHz, double toHz, DoubleUnaryOperator density) {
        double[] hz = IntStream.rangeClosed((int) (10 * fromHz), (int) (10 * toHz))
                .mapToDouble(i -> i / 10.0)
                .toArray();
        return new Spectrogram(
                hz,
                Duration.ofMinutes(10),
                List.of(new Spectrogram.Slice(
                        Instant.EPOCH, "NS", Arrays.stream(hz).map(density).toArray())));
    }

    private static List<String> statuses(Spectrogram spectra, TrackSettings settings) {
        return run(spectra, settings).tracks().points().stream()
                .map(Tracks.Point::status)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void errorsCoverTheTruthWithAndWithoutPadding(int padding) {
        TrackCoverage found = TrackCoverage.of(NoisySpectra.of(80, 512, padding, 1, TrackCoverage.CLEAN));
        assertThat(found.shareWithValues()).isGreaterThan(0.97);
        assertThat(found.within(1)).isBetween(0.61, 0.76);
        assertThat(found.within(2)).isBetween(0.91, 0.985);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void aCombAndLinesNear15HzDoNotMoveThePeaks(int padding) {
        TrackCoverage found = TrackCoverage.of(NoisySpectra.of(80, 512, padding, 2, TrackCoverage.DISTURBED));
        assertThat(found.shareWithValues()).isGreaterThan(0.9);
        assertThat(found.within(2)).isGreaterThan(0.9);
        assertThat(found.peaks()).allSatisfy(peak -> {
            assertThat(peak.frequencyHz().value()).isCloseTo(NoisySpectra.truth(peak.mode())[0], within(0.6));
            assertThat(peak.q().value()).isBetween(2.0, 12.0);
        });
    }

    @Test
    void aWeakBroadLineThatPersistsIsMasked() {
        Spectrogram spectra = NoisySpectra.of(
                24, 512, 1, 5, i -> hz -> NoisySpectra.resonances(hz) + NoisySpectra.line(hz, 15, 0.35, 0.7));
        assertThat(run(spectra, TrackSettings.STANDARD).lines().get("NS"))
                .singleElement()
                .matches(line -> line.contains(14.7) && line.contains(15.3));
    }

    @Test
    void noiseThatRisesAtTheLowEdgeIsMasked() {
        Spectrogram spectra = exact(6, 25, hz -> NoisySpectra.resonances(hz) + NoisySpectra.line(hz, 6, 0.35, 0.8));
        Tracker.Result result = run(spectra, TrackSettings.STANDARD);
        assertThat(result.lines().get("NS")).singleElement().matches(line -> line.contains(6.4) && line.toHz() < 7);
        assertThat(result.tracks().points().get(0).peak().frequencyHz().value()).isCloseTo(7.85, within(0.02));
    }

    @Test
    void theRiseOfAnUncalibratedCoilIsDividedOutWithANote() {
        Tracker.Result result =
                run(exact(6, 25, hz -> NoisySpectra.resonances(hz) * Math.pow(hz, 3)), TrackSettings.STANDARD);
        assertThat(result.notes()).anyMatch(note -> note.contains("Give a calibration table"));
        for (Tracks.Point point : result.tracks().points()) {
            double[] truth = NoisySpectra.truth(point.mode());
            assertThat(point.peak().frequencyHz().value()).isCloseTo(truth[0], within(0.25));
            assertThat(point.peak().level().value() / Math.pow(truth[0], 3) / truth[2])
                    .isBetween(0.75, 1.25);
        }
    }

    @Test
    void aLineTooWeakForOneIntervalIsFoundInAllTogether() {
        Spectrogram spectra = NoisySpectra.of(
                36, 512, 1, 3, i -> hz -> NoisySpectra.resonances(hz) + NoisySpectra.line(hz, 17, 0.004, 1.3));
        assertThat(run(spectra.withSlices(spectra.slices().subList(0, 1)), TrackSettings.STANDARD)
                        .lines()
                        .get("NS"))
                .isEmpty();
        Tracker.Result all = run(spectra, TrackSettings.STANDARD);
        assertThat(all.lines().get("NS")).singleElement().matches(line -> line.contains(17));
        assertThat(all.notes())
                .anyMatch(note -> note.startsWith("In every interval of NS, interference is masked at 16."));
        assertThat(run(spectra, TrackSettings.STANDARD.withMaskLines(false)).lines())
                .isEmpty();
    }

    @Test
    void slopesAtTheEndsOfTheBandAreNoLinesButAStrongLineThereIs() {
        DoubleUnaryOperator sloped = hz -> NoisySpectra.resonances(hz) + NoisySpectra.line(hz, 25.5, 1.1, 0.8);
        assertThat(run(exact(6, 25, sloped), TrackSettings.STANDARD).lines().get("NS"))
                .isEmpty();
        Spectrogram spectra = exact(6, 25, hz -> sloped.applyAsDouble(hz) + NoisySpectra.line(hz, 23.7, 0.1, 2));
        assertThat(run(spectra, TrackSettings.STANDARD).lines().get("NS")).anyMatch(line -> line.contains(23.7));
    }

    @Test
    void noiseWithNoResonancesGivesHardlyAnyValue() {
        Spectrogram spectra = NoisySpectra.of(40, 512, 1, 4, i -> hz -> i % 2 == 0 ? 1 : 1 / (1 + hz));
        assertThat(TrackCoverage.of(spectra).shareWithValues()).isLessThan(0.02);
    }

    @Test
    void aLineThatIsKeptIsNotReportedAsAMode() {
        Spectrogram spectra = exact(6, 25, hz -> NoisySpectra.resonances(hz) + NoisySpectra.line(hz, 15, 0.1, 30));
        assertThat(statuses(spectra, TrackSettings.STANDARD.withMaskLines(false))
                        .get(1))
                .isNotEqualTo(Tracks.OK);
        Peaks.Peak masked =
                run(spectra, TrackSettings.STANDARD).tracks().points().get(1).peak();
        // A mask leaves the line's foot, a few percent of the power. The bound is a tenth of a ten-minute spectrum's
        // error.
        assertThat(masked.frequencyHz().value()).isCloseTo(14.15, within(0.005));
    }

    @Test
    void anEmptyIntervalSaysWhy() {
        assertThat(statuses(exact(6, 25, hz -> Double.NaN), TrackSettings.STANDARD))
                .containsOnly("The interval has no usable spectrum.");
        assertThat(statuses(exact(6, 25, hz -> 0), TrackSettings.STANDARD))
                .containsOnly("The spectrum has no power above zero.");
        assertThat(statuses(exact(6, 25, hz -> 1), TrackSettings.STANDARD)).doesNotContain(Tracks.OK);
        Spectrogram clean = exact(6, 25, NoisySpectra::resonances);
        assertThat(statuses(clean, TrackSettings.STANDARD.withMasks(List.of(new Interval(7, 22)))))
                .containsOnly("Too much of the band is masked or missing.");
        assertThat(statuses(clean, TrackSettings.STANDARD.withMasks(List.of(new Interval(12.8, 15.5)))))
                .containsExactly(Tracks.OK, "The peak of mode 2 is mostly masked or missing.", Tracks.OK);
    }

    @Test
    void theModesSuitTheBand() {
        Spectrogram wide = exact(0, 100, NoisySpectra::resonances);
        assertThat(run(wide, TrackSettings.STANDARD).band()).isEqualTo(Peaks.usualBand(3, Cavity.EARTH_RADIUS_KM));
        assertThat(run(wide, TrackSettings.STANDARD.withBand(new Interval(4, 37)))
                        .modes())
                .isEqualTo(5);
        assertThat(run(exact(5, 20.5, NoisySpectra::resonances), TrackSettings.STANDARD)
                        .band())
                .isEqualTo(new Interval(6.35, 17.5));
        assertThat(run(wide, TrackSettings.STANDARD.withBand(new Interval(10, 25)))
                        .tracks()
                        .points())
                .extracting(Tracks.Point::mode)
                .containsExactly(2, 3);
        assertThatThrownBy(() -> run(exact(6, 25, NoisySpectra::resonances), TrackSettings.STANDARD.withModes(4)))
                .isInstanceOf(BadInputException.class)
                .hasMessage("The spectra reach from 6 to 25 Hz. That holds 3 of the 4 modes asked for.");
    }

    @Test
    void aRunCanBeCancelled() {
        Progress cancelled = new Progress() {
            @Override
            public void report(double fraction) {}

            @Override
            public boolean isCancelled() {
                return true;
            }
        };
        Spectrogram spectra = exact(6, 25, NoisySpectra::resonances);
        assertThatThrownBy(() ->
                        Tracker.run(spectra, TrackSettings.STANDARD, Cavity.EARTH_RADIUS_KM, cancelled, partial -> {}))
                .isInstanceOf(CancellationException.class);
    }
}
