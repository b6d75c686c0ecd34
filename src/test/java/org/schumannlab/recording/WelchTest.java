package org.schumannlab.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.schumannlab.BadInputException;
import org.schumannlab.Progress;
import org.schumannlab.recording.LeftOut.Reason;
import org.schumannlab.recording.Spectrogram.Slice;

class WelchTest {
    private static final Instant START = Instant.parse("2025-03-01T04:49:33.787Z");
    private static final int RATE = 100;
    private static final WelchSettings MINUTES = WelchSettings.DEFAULT.withIntervalMinutes(1);

    private static double[] noise(double seconds) {
        Random random = new Random(1);
        double[] samples = new double[(int) Math.round(seconds * RATE)];
        Arrays.setAll(samples, i -> random.nextGaussian());
        return samples;
    }

    private static Instant at(double seconds) {
        return START.plusMillis(Math.round(1000 * seconds));
    }

    private static Channel channel(String name, Stretch... stretches) {
        return new Channel(name, Channel.COUNTS, 1000, List.of(stretches));
    }

    private static Recording recording(Channel... channels) {
        return new Recording(RATE, List.of(channels), List.of(), List.of());
    }

    private static Recording recording(double[] samples) {
        return recording(channel("NS", Stretch.of(START, samples)));
    }

    private static Welch.Result run(Recording recording, WelchSettings settings) {
        return new Welch(recording, settings).compute(Progress.NONE);
    }

    private static List<Slice> slices(Recording recording, WelchSettings settings) {
        return run(recording, settings).spectrogram().slices();
    }

    /** The mean spectrum of the segments that start at these seconds, each computed alone. */
    private static double[] meanOf(double[] samples, int... starts) {
        double[] mean = new double[501];
        for (int start : starts) {
            double[] one = slices(recording(Arrays.copyOfRange(samples, start * RATE, (start + 10) * RATE)), MINUTES)
                    .get(0)
                    .powers();
            Arrays.setAll(mean, i -> mean[i] + one[i] / starts.length);
        }
        return mean;
    }

    @Test
    void noSegmentCrossesIntoTheNextIntervalAndAShortLastOneIsKept() {
        double[] samples = noise(137);
        List<Slice> slices = slices(recording(samples), MINUTES);
        assertThat(slices)
                .extracting(Slice::time, Slice::segments)
                .containsExactly(tuple(at(0), 11), tuple(at(60), 11), tuple(at(120), 2));
        assertThat(slices.get(2).powers()).containsExactly(meanOf(samples, 120, 125), within(1e-7));
        assertThat(slices(recording(noise(129.99)), MINUTES)).hasSize(2);
    }

    @Test
    void theClockRunsOnThroughAGapAndNoSegmentSpansIt() {
        double[] samples = noise(400);
        Channel channel = channel(
                "NS",
                Stretch.of(START, Arrays.copyOfRange(samples, 0, 17 * RATE)),
                Stretch.of(at(43), Arrays.copyOfRange(samples, 43 * RATE, 72 * RATE)),
                Stretch.of(at(337), Arrays.copyOfRange(samples, 337 * RATE, 400 * RATE)));
        List<Slice> slices = slices(recording(channel), MINUTES);
        assertThat(slices)
                .extracting(Slice::time, Slice::segments)
                .containsExactly(tuple(at(0), 4), tuple(at(60), 1), tuple(at(300), 3), tuple(at(360), 7));
        assertThat(slices.get(0).powers()).containsExactly(meanOf(samples, 0, 5, 43, 48), within(1e-7));
        assertThat(slices.get(2).powers()).containsExactly(meanOf(samples, 337, 342, 347), within(1e-7));
    }

    @Test
    void channelsShareTheirIntervalsWhereverTheyStart() {
        double[] samples = noise(120);
        List<Slice> slices = slices(
                recording(
                        channel("NS", Stretch.of(at(90), noise(30))),
                        channel("EW", Stretch.of(at(0.3), samples)),
                        channel("E", Stretch.of(START, samples))),
                MINUTES);
        assertThat(slices)
                .extracting(Slice::time, Slice::channel, Slice::segments)
                .containsExactly(
                        tuple(at(0), "EW", 11),
                        tuple(at(0), "E", 11),
                        tuple(at(60), "NS", 5),
                        tuple(at(60), "EW", 11),
                        tuple(at(60), "E", 11));
        assertThat(slices.get(3).powers()).containsExactly(slices.get(4).powers());
    }

    @Test
    void intervalsDoNotDriftAtARateThatIsNoWholeNumber() {
        double rate = 100.016;
        List<Long> firsts = new ArrayList<>();
        Stretch day = new Stretch(START, Math.round(86_400 * rate), (first, into, offset, count) -> {
            synchronized (firsts) {
                firsts.add(first);
            }
            Arrays.fill(into, offset, offset + count, Double.NaN);
        });
        List<Slice> slices =
                slices(new Recording(rate, List.of(channel("NS", day)), List.of(), List.of()), WelchSettings.DEFAULT);
        assertThat(slices).hasSize(144);
        assertThat(slices.get(143).time()).isEqualTo(at(85_800));
        assertThat(firsts).contains(Math.round(85_800 * rate));
    }

    @Test
    void clippedAndMissingSamplesCostTheirSegmentsOnly() {
        double[] samples = noise(60);
        samples[12 * RATE] = -1000;
        samples[41 * RATE] = Double.NaN;
        samples[59 * RATE] = Double.POSITIVE_INFINITY;
        Welch.Result result = run(recording(samples), MINUTES);
        Slice slice = result.spectrogram().slices().get(0);
        assertThat(slice.segments()).isEqualTo(6);
        assertThat(slice.leftOut()).isEqualTo(5);
        assertThat(slice.powers()).containsExactly(meanOf(samples, 0, 15, 20, 25, 30, 45), within(1e-7));
        assertThat(result.leftOut())
                .containsExactly(
                        new LeftOut("NS", at(5), at(20), Reason.CLIPPED, 2),
                        new LeftOut("NS", at(35), at(50), Reason.MISSING, 2),
                        new LeftOut("NS", at(50), at(60), Reason.MISSING, 1));
        assertThat(slices(recording(samples), MINUTES.withClip(1001.0)).get(0).segments())
                .isEqualTo(8);
    }

    @Test
    void anIntervalWithNoUsableSegmentHasNoPowers() {
        Slice slice = slices(recording(noise(60)), MINUTES.withClip(0.1)).get(0);
        assertThat(slice.segments()).isZero();
        assertThat(slice.powers()).hasSize(501);
        assertThat(Arrays.stream(slice.powers()).allMatch(Double::isNaN)).isTrue();
    }

    @Test
    void aTransientIsLeftOutOnRequestEvenUnderStrongMains() {
        double[] samples = noise(60);
        Arrays.setAll(samples, i -> samples[i] + 200 * Math.cos(2 * Math.PI * 49.0 * i / RATE));
        samples[2250] += 300;
        assertThat(run(recording(samples), MINUTES).leftOut()).isEmpty();
        Welch.Result result = run(recording(samples), MINUTES.withTransientRatio(4.0));
        assertThat(result.leftOut()).containsExactly(new LeftOut("NS", at(15), at(30), Reason.TRANSIENT, 2));
        assertThat(result.spectrogram().slices().get(0).power(80))
                .isCloseTo(meanOf(samples, 0, 5, 10, 25, 30, 35, 40, 45, 50)[80], within(1e-8));
    }

    @Test
    void anIntervalLongerThanOneReadingIsTheMeanOfItsSegments() {
        double[] samples = noise(6000);
        Slice slice =
                slices(recording(samples), MINUTES.withIntervalMinutes(100)).get(0);
        assertThat(slice.segments()).isEqualTo(1199);
        int[] starts = new int[1199];
        Arrays.setAll(starts, i -> 5 * i);
        assertThat(slice.powers()).containsExactly(meanOf(samples, starts), within(1e-8));
    }

    @Test
    void aSineKeepsItsMeanSquareWhateverThePaddingAndTheGain() {
        double[] samples = new double[60 * RATE];
        Arrays.setAll(samples, i -> 7 + 3 * Math.sin(2 * Math.PI * 7.83 * i / RATE));
        Spectrogram spectra = run(
                        recording(samples), MINUTES.withStepHz(0.025).withCalibration("", Calibration.ofGain(1e-25)))
                .spectrogram();
        assertThat(Arrays.stream(spectra.slices().get(0).powers()).sum() * 0.025 / 1e-50)
                .isCloseTo(4.5, within(1e-4));
        assertThat(spectra.resolutionHz()).isEqualTo(0.1);
        assertThat(spectra.step()).isEqualTo(Duration.ofMinutes(1));
    }

    @Test
    void aTableIsInterpolatedInTheLogarithmsAndNeverExtrapolated() {
        double[] samples = noise(60);
        Recording both = recording(channel("NS", Stretch.of(START, samples)), channel("E", Stretch.of(START, samples)));
        Calibration inverse = new Calibration(List.of(5.0, 20.0), List.of(0.2, 0.05), "pT");
        Welch welch = new Welch(both, MINUTES.withCalibration("NS", inverse));
        Spectrogram spectra = welch.compute(Progress.NONE).spectrogram();
        double[] hz = spectra.frequenciesHz();
        assertThat(hz).startsWith(5).endsWith(20).hasSize(151);
        for (int i = 0; i < hz.length; i++) {
            assertThat(spectra.of("NS").get(0).power(i) / spectra.of("E").get(0).power(i) * hz[i] * hz[i])
                    .isCloseTo(1, within(2e-7));
        }
        assertThat(welch.notes()).singleElement().asString().contains("covers 5 to 20 Hz");
        assertThat(List.of(spectra.unit("NS"), spectra.unit("E"))).containsExactly("pT²/Hz", "counts²/Hz");
        assertThat(run(both, MINUTES.withCalibration("", Calibration.ofGain(2)))
                        .spectrogram()
                        .unit("E"))
                .isEqualTo("mV²/m²/Hz");
        assertThatThrownBy(() -> new Welch(both, MINUTES.withCalibration("", inverse)))
                .hasMessageContaining("not the unit of E");
    }

    @Test
    void settingsThatDoNotSuitTheRecordingAreRefusedBeforeAnySampleIsRead() {
        Stretch year = new Stretch(START, 365L * 86_400 * RATE, (first, into, offset, count) -> {
            throw new AssertionError();
        });
        Recording recording = recording(channel("NS", year));
        WelchSettings usual = WelchSettings.DEFAULT;
        refused(recording, usual.withStepHz(0.5), "take segments of 2 s");
        refused(recording, usual.withBand(60.0, 70.0), "above half the sample rate, 50 Hz");
        refused(recording, usual.withBand(7.01, 7.09), "holds no frequency");
        refused(recording, usual.withIntervalMinutes(0.1), "shorter than a segment");
        refused(recording, usual.withIntervalMinutes(0.5), "the limit is 500000");
        refused(recording, usual.withCalibration("EW", Calibration.ofGain(1)), "has only NS");
        refused(recording, usual.withStepHz(0.001), "there is room for");
        refused(recording(noise(9)), usual, "a whole segment of 10 s");
        Recording fast = new Recording(768_000, recording.channels(), List.of(), List.of());
        refused(fast, usual, "take a shorter one");
        refused(fast, usual.withSegmentSeconds(1).withBand(0.0, 3e5), "the limit is 250000");
    }

    private static void refused(Recording recording, WelchSettings settings, String words) {
        assertThatThrownBy(() -> run(recording, settings))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(words);
    }

    @Test
    void partsArriveWhileMostIsUnreadAndCancellingStopsTheWork() {
        AtomicLong read = new AtomicLong();
        Stretch month = new Stretch(START, 30L * 86_400 * RATE, (first, into, offset, count) -> read.addAndGet(count));
        List<Welch.Part> parts = new ArrayList<>();
        Progress untilThird = new Progress() {
            private volatile int reports;

            @Override
            public synchronized void report(double fraction) {
                reports++;
            }

            @Override
            public boolean isCancelled() {
                return reports == 3;
            }
        };
        assertThatThrownBy(() -> new Welch(recording(channel("NS", month)), MINUTES).stream(parts::add, untilThird))
                .isInstanceOf(CancellationException.class);
        assertThat(parts).hasSize(3);
        assertThat(read.get()).isLessThan(month.length() / 100);
    }

    @Test
    void samplesThatCannotBeReadCostTheirSegmentsOnly() {
        double[] samples = noise(60);
        Stretch damaged = new Stretch(START, samples.length, (first, into, offset, count) -> {
            if (first < 24 * RATE && first + count > 21 * RATE) {
                throw new BadInputException("The file is damaged.");
            }
            System.arraycopy(samples, (int) first, into, offset, count);
        });
        List<Welch.Part> parts = new ArrayList<>();
        new Welch(recording(channel("NS", damaged)), MINUTES).stream(parts::add, Progress.NONE);
        assertThat(parts.get(0).slice().powers())
                .containsExactly(meanOf(samples, 0, 5, 10, 25, 30, 35, 40, 45, 50), within(1e-7));
        assertThat(parts.get(0).problems()).singleElement().asString().contains("The file is damaged.");
    }

    @Test
    void aDropoutIsLeftOutWhateverItsValueAndLength() {
        double[] samples = noise(180);
        Arrays.fill(samples, 21 * RATE, 22 * RATE, samples[21 * RATE]);
        Arrays.fill(samples, 52 * RATE, 120 * RATE, 0);
        Welch.Result result = run(recording(samples), MINUTES);
        assertThat(result.spectrogram().slices()).extracting(Slice::segments).containsExactly(7, 0, 11);
        assertThat(result.spectrogram().slices().get(0).powers())
                .containsExactly(meanOf(samples, 0, 5, 10, 25, 30, 35, 40), within(1e-7));
        assertThat(result.leftOut()).extracting(LeftOut::reason).containsOnly(Reason.DROPOUT);
    }

    @Test
    void constantSquareAndQuietSignalsHaveNoDropouts() {
        double[] noise = noise(600);
        List<IntToDoubleFunction> signals =
                new ArrayList<>(List.of(i -> 0, i -> 7, i -> i / 200 % 2, i -> i == 999 ? 5 : 0));
        for (double size : new double[] {0.15, 0.2, 0.25, 0.3, 0.4, 0.5, 0.7, 1}) {
            signals.add(i -> Math.rint(size * noise[i]));
        }
        for (IntToDoubleFunction signal : signals) {
            double[] samples = new double[noise.length];
            Arrays.setAll(samples, signal);
            assertThat(run(recording(samples), MINUTES).leftOut()).isEmpty();
        }
    }
}
