package org.schumannlab.fit.inversion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.schumannlab.ChildJvm;
import org.schumannlab.Progress;
import org.schumannlab.Reference;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.fit.FitResult;
import org.schumannlab.fit.FitSettings;
import org.schumannlab.fit.FitState;
import org.schumannlab.fit.Inversion;
import org.schumannlab.fit.Measurement;
import org.schumannlab.fit.Peaks;
import org.schumannlab.fit.Sample;
import org.schumannlab.fit.Synthetic;
import org.schumannlab.fit.statistics.Bins;
import org.schumannlab.io.FitReport;
import org.schumannlab.noise.Component;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Lightning;
import org.schumannlab.profile.NamedProfile;
import org.schumannlab.study.Analyses;
import org.schumannlab.study.Match;
import org.schumannlab.study.Observation;
import org.schumannlab.study.Study;

@Tag("slow")
class LongMeasurementTest {
    private static final NamedProfile MEAN = new NamedProfile("mean", "", Reference.profile("earth-mean"));
    private static final Cavity DAY = new Cavity(Reference.profile("earth-day"));

    private static double[] frequencies(int rows) {
        return IntStream.range(0, rows).mapToDouble(i -> 5 + 35.0 * i / rows).toArray();
    }

    private static double[] powers(double[] hz) {
        return Integration.STANDARD
                .spectrum(DAY.modes(hz, Progress.NONE), Lightning.STANDARD, Progress.NONE)
                .powerLike(Component.B);
    }

    private static Sample sample(int rows, double noise) {
        double[] hz = frequencies(rows);
        return Synthetic.sample(hz, Synthetic.noisy(SmoothCurve.at(hz, LongMeasurementTest::powers), noise, 1));
    }

    private static Inversion inversion(Sample sample) {
        return new Inversion(sample, MEAN, Cavity.EARTH_RADIUS_KM, Lightning.STANDARD, FitSettings.STANDARD);
    }

    private static FitResult fit(Sample sample) {
        Inversion inversion = inversion(sample);
        return inversion.result(inversion.solve(Progress.NONE, state -> {}));
    }

    @Test
    void fewRowsAreFittedAsTheyAre() {
        Sample sample = sample(Bins.MOST_UNBINNED_ROWS, 0.02);
        assertThat(sample.bins().frequenciesHz).isEqualTo(sample.usedHz());
        assertThat(sample.bins().powers).isEqualTo(sample.usedPowers());
        assertThat(sample.describeForFit()).isEqualTo(sample.describe());
    }

    @Test
    void aBinIsTheWeightedMeanAndDoesNotCrossAGap() {
        double[] hz = IntStream.range(0, 2500)
                .mapToDouble(i -> (i < 2 ? 8 : 10) + i * 1e-3)
                .toArray();
        double[] powers = IntStream.range(0, 2500).mapToDouble(i -> i + 1).toArray();
        Bins bins = new Bins(hz, powers, powers);
        assertThat(bins.rowsIn(0)).isEqualTo(2);
        assertThat(bins.frequenciesHz[0]).isCloseTo(8.0002, within(1e-12));
        assertThat(bins.powers[0]).isCloseTo(1.2, within(1e-12));
        assertThat(bins.errors[0]).isCloseTo(1 / Math.sqrt(1.25), within(1e-12));
        assertThat(IntStream.range(0, bins.size()).map(bins::rowsIn).sum()).isEqualTo(2500);
    }

    /** A hundred times the rows with ten times the noise hold the same information. */
    @Test
    void theLongestMeasurementHasTheErrorsOfAShortOneWithTheSameInformation() {
        Sample sample = sample((int) Measurement.ROW_COUNT.max(), 0.1);
        FitResult binned = fit(sample);
        FitResult plain = fit(sample(1000, 0.01));
        assertThat(binned.outcome()).isEqualTo(FitState.Outcome.CONVERGED);
        assertThat(binned.warnings()).isEmpty();
        assertThat(binned.model()).hasSize(sample.measurement().size());
        assertThat(binned.medianMisfit()).isCloseTo(0.6745 * 0.1, withinPercentage(3));
        assertThat(FitReport.text(sample, binned))
                .contains("averaged in " + sample.bins().size() + " bins");
        for (int i = 0; i < binned.waves().size(); i++) {
            FitResult.Wave wave = binned.waves().get(i);
            Complex nu = DAY.mode(wave.frequencyHz()).nu();
            assertThat(wave.nuRe().value())
                    .isCloseTo(nu.getReal(), within(3 * wave.nuRe().sd()));
            assertThat(wave.nuIm().value())
                    .isCloseTo(nu.getImaginary(), within(3 * wave.nuIm().sd()));
            assertThat(wave.nuRe().sd()).isCloseTo(plain.waves().get(i).nuRe().sd(), withinPercentage(20));
            assertThat(wave.nuIm().sd()).isCloseTo(plain.waves().get(i).nuIm().sd(), withinPercentage(20));
        }
    }

    /** The rows of a single periodogram scatter exponentially, so a median or a mean logarithm would be 30 to 44% low. */
    @Test
    void skewedNoiseDoesNotLowerTheModel() {
        double[] hz = frequencies((int) Measurement.ROW_COUNT.max());
        double[] exact = SmoothCurve.at(hz, LongMeasurementTest::powers);
        Random random = new Random(1);
        FitResult result = fit(Synthetic.sample(
                hz, Arrays.stream(exact).map(p -> p * random.nextExponential()).toArray()));
        assertThat(result.warnings()).isEmpty();
        assertThat(IntStream.range(0, hz.length)
                        .mapToDouble(i -> result.model().get(i) / exact[i])
                        .average()
                        .orElseThrow())
                .isCloseTo(1, within(3 / Math.sqrt(hz.length)));
    }

    /** Fitting the bins alone would miss Q by about one part in 10⁴. */
    @Test
    void thePeaksComeFromEveryRow() {
        double[] hz = frequencies(20_000);
        double[] powers = Arrays.stream(hz)
                .map(f -> 0.1
                        + 1 / (1 + Math.pow(2 * 5 * (f / 7.9 - 1), 2))
                        + 0.5 / (1 + Math.pow(2 * 6 * (f / 14.2 - 1), 2)))
                .toArray();
        Peaks.Peak peak = Peaks.of(Synthetic.sample(hz, powers), 2, Cavity.EARTH_RADIUS_KM)
                .peaks()
                .get(0);
        assertThat(peak.frequencyHz().value()).isCloseTo(7.9, within(1e-8));
        assertThat(peak.q().value()).isCloseTo(5, within(1e-8));
    }

    @Test
    void theCommandsTakeTheLongestMeasurementInASmallHeap(@TempDir Path folder) throws Exception {
        double[] hz = frequencies((int) Measurement.ROW_COUNT.max());
        double[] powers = Synthetic.noisy(SmoothCurve.at(hz, LongMeasurementTest::powers), 0.02, 1);
        Path data = Files.writeString(
                folder.resolve("long.csv"),
                IntStream.range(0, hz.length)
                        .mapToObj(i -> hz[i] + "," + powers[i] + "\n")
                        .collect(Collectors.joining("", "frequency_hz,b_pt2_per_hz\n", "")));
        Path out = folder.resolve("out.csv");
        assertThat(inSmallHeap("fit", data, out)).contains("averaged in", "Converged");
        assertThat(Files.readAllLines(out)).hasSize(1 + hz.length);
        inSmallHeap("peaks", data, out);
        assertThat(Files.readAllLines(out)).hasSize(1 + 6);
    }

    private static String inSmallHeap(String command, Path data, Path out) throws Exception {
        Path console = out.resolveSibling("console.txt");
        int code = ChildJvm.run(
                List.of(
                        "-Xmx256m",
                        "org.schumannlab.cli.Main",
                        command,
                        data.toString(),
                        "--band",
                        "5:40",
                        "--out",
                        out.toString()),
                Map.of(),
                console);
        String printed = Files.readString(console, StandardCharsets.ISO_8859_1);
        assertThat(code).as(printed).isZero();
        return printed;
    }

    @Test
    void theSplineFollowsTheModel() {
        double[] hz = IntStream.range(0, 6000).mapToDouble(i -> 1 + i / 31.0).toArray();
        double[] exact = powers(hz);
        double[] smooth = SmoothCurve.at(hz, LongMeasurementTest::powers);
        for (int i = 0; i < hz.length; i++) {
            assertThat(smooth[i] / exact[i]).isCloseTo(1, within(1e-6));
        }
    }

    @Test
    void passesThatHaveNotSettledAreNotConverged() {
        Sample sample = sample(300, 0.02);
        Inversion inversion = inversion(sample);
        FitState state = new JointInversion(
                        List.of(new FitChannel("B", sample, true)),
                        MEAN,
                        Cavity.EARTH_RADIUS_KM,
                        Lightning.STANDARD,
                        FitSettings.STANDARD)
                .solvePositional(Progress.NONE, better -> {}, 1);
        assertThat(state.outcome()).isEqualTo(FitState.Outcome.NOT_CONVERGED);
        assertThat(inversion.result(state).warnings()).anyMatch(warning -> warning.contains("did not converge"));
    }

    @Test
    void theErrorsCanBeCancelledAtTheStartAndAtTheEnd() {
        Analyses analyses = new Analyses();
        Study study =
                Study.of(MEAN).withObservation(Observation.of(sample(300, 0.02).measurement()));
        Study fitted = Match.fit(study, analyses, Progress.NONE, better -> {});
        CancelledAfter never = new CancelledAfter(Integer.MAX_VALUE);
        assertThat(analyses.match(fitted, never).fit()).isNotNull();
        for (int checks : new int[] {0, never.checks.get() - 1}) {
            assertThatThrownBy(() -> new Analyses().match(fitted, new CancelledAfter(checks)))
                    .isInstanceOf(CancellationException.class);
        }
    }

    private static final class CancelledAfter implements Progress {
        final AtomicInteger checks = new AtomicInteger();
        private final int allowed;

        CancelledAfter(int allowed) {
            this.allowed = allowed;
        }

        @Override
        public void report(double fraction) {}

        @Override
        public boolean isCancelled() {
            return checks.incrementAndGet() > allowed;
        }
    }
}
