package org.schumannlab.fit.inversion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.schumannlab.Progress;
import org.schumannlab.Reference;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.fit.Estimate;
import org.schumannlab.fit.FitResult;
import org.schumannlab.fit.FitSettings;
import org.schumannlab.fit.FitState;
import org.schumannlab.fit.Freedom;
import org.schumannlab.fit.Inversion;
import org.schumannlab.fit.Synthetic;
import org.schumannlab.fit.Variable;
import org.schumannlab.noise.Lightning;
import org.schumannlab.noise.Place;
import org.schumannlab.noise.Source;
import org.schumannlab.noise.Sources;
import org.schumannlab.profile.Family;
import org.schumannlab.profile.NamedProfile;
import org.schumannlab.profile.Profile;

@Tag("slow")
class InversionTest {
    private static final NamedProfile MEAN = new NamedProfile("mean", "", Reference.profile("earth-mean"));
    private static final double[] DAY = Synthetic.powers(Reference.profile("earth-day"), Lightning.STANDARD);

    private static FitResult fit(double[] powers, NamedProfile start, Lightning lightning, FitSettings settings) {
        Inversion inversion = new Inversion(
                Synthetic.sample(Synthetic.HZ, powers), start, Cavity.EARTH_RADIUS_KM, lightning, settings);
        return inversion.result(inversion.solve(Progress.NONE, state -> {}));
    }

    private static FitResult.Fitted variable(FitResult result, String key) {
        return result.variables().stream()
                .filter(fitted -> fitted.variable().key().equals(key))
                .findFirst()
                .orElseThrow();
    }

    private static FitSettings changed(NamedProfile start, String key, UnaryOperator<Freedom> change) {
        Variable variable = FitSettings.STANDARD.variables(start).stream()
                .filter(each -> each.key().equals(key))
                .findFirst()
                .orElseThrow();
        return FitSettings.STANDARD.with(variable.withFreedom(change.apply(variable.freedom())));
    }

    /** Four other profiles, under uniform lightning or the tropical centres from a random station. */
    @Test
    void aHundredNoisySpectraGiveTheWaveWithHonestErrors() {
        List<double[]> scores = IntStream.range(0, 100)
                .parallel()
                .boxed()
                .flatMap(run -> {
                    Random random = new Random(run);
                    Profile truth = Reference.profile(List.of("earth-day", "earth-night", "earth-median", "knee")
                            .get(run % 4));
                    Lightning lightning = run % 8 < 4
                            ? Lightning.STANDARD
                            : Synthetic.tropics(new Place(random.nextDouble(30, 70), random.nextDouble(-180, 180)));
                    FitResult result = fit(
                            Synthetic.noisy(Synthetic.powers(truth, lightning), 0.02, random.nextLong()),
                            MEAN,
                            Lightning.STANDARD,
                            FitSettings.STANDARD);
                    assertThat(result.outcome()).isEqualTo(FitState.Outcome.CONVERGED);
                    assertThat(result.waves())
                            .extracting(FitResult.Wave::frequencyHz)
                            .containsExactly(8.0, 14.0, 20.0);
                    return result.waves().stream().map(wave -> {
                        Complex nu = new Cavity(truth).mode(wave.frequencyHz()).nu();
                        return new double[] {
                            Reference.error(wave.nuRe().value(), nu.getReal()),
                            Reference.error(wave.nuIm().value(), nu.getImaginary()),
                            Math.abs(wave.nuRe().value() - nu.getReal())
                                            < 2 * wave.nuRe().sd()
                                    ? 1
                                    : 0,
                            Math.abs(wave.nuIm().value() - nu.getImaginary())
                                            < 2 * wave.nuIm().sd()
                                    ? 1
                                    : 0
                        };
                    });
                })
                .toList();
        List<DoubleSummaryStatistics> columns = IntStream.range(0, 4)
                .mapToObj(k -> scores.stream().mapToDouble(score -> score[k]).summaryStatistics())
                .toList();
        System.out.printf(
                Locale.ROOT,
                "Largest error: Re ν %.2f%%, Im ν %.1f%%. 2σ coverage: Re ν %.1f%%, Im ν %.1f%%.%n",
                100 * columns.get(0).getMax(),
                100 * columns.get(1).getMax(),
                100 * columns.get(2).getAverage(),
                100 * columns.get(3).getAverage());
        assertThat(columns.get(0).getMax()).isLessThan(0.005);
        assertThat(columns.get(1).getMax()).isLessThan(0.05);
        assertThat(columns.get(2).getAverage()).isBetween(0.91, 0.99);
        assertThat(columns.get(3).getAverage()).isBetween(0.91, 0.99);
    }

    @Test
    void theDistancesLevelAndSlopeAreRecoveredAndTheBandIsWideWhereTheDataSayNothing() {
        Lightning one = new Lightning(
                0,
                200,
                0,
                Sources.NONE
                        .withStation(new Place(0, 0))
                        .withRegions(List.of(new Source(new Place(0, 70), 1e5, 1000))));
        double[] powers = Synthetic.powers(Reference.profile("earth-day"), one);
        Arrays.setAll(powers, i -> powers[i] * Math.pow(Synthetic.HZ[i] / 10, -0.5));
        FitResult result = fit(Synthetic.noisy(powers, 0.02, 1), MEAN, Lightning.STANDARD, FitSettings.STANDARD);
        assertThat(result.rings()).allMatch(ring -> ring.intensity() >= 0);
        assertThat(result.rings().stream()
                        .filter(ring -> ring.toKm() > 6500 && ring.fromKm() < 9100)
                        .mapToDouble(FitResult.Ring::intensity)
                        .sum())
                .isCloseTo(1e5, withinPercentage(10));
        assertThat(variable(result, "slope").estimate().value()).isCloseTo(-0.5, within(0.05));
        assertThat(result.band().get(5).lgSigma().sd())
                .isGreaterThan(5 * result.band().get(52).lgSigma().sd());
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void aFormulaKeepsItsFormAndTheOwnSourcesAreOnlyScaled() {
        Lightning tropics = Synthetic.tropics(Sources.NONE.station());
        double[] powers = Arrays.stream(Synthetic.powers(
                        Family.EXPONENTIAL.standard().with(0, 47).with(1, 3.5).toProfile(), tropics))
                .map(power -> 3 * power)
                .toArray();
        FitResult result = fit(
                Synthetic.noisy(powers, 0.01, 2),
                NamedProfile.of(Family.EXPONENTIAL.standard()),
                tropics,
                FitSettings.STANDARD.withRings(false));
        assertThat(result.profile().parametric().values().get(0))
                .isCloseTo(
                        47, within(3 * variable(result, "height_km").estimate().sd()))
                .isCloseTo(47, within(1.0));
        assertThat(result.level()).isCloseTo(3, within(0.15));
        assertThat(result.rings()).isEmpty();
        assertThat(result.band().get(5).lgSigma().sd()).isGreaterThan(0.3);
    }

    @Test
    void aFixedVariableStaysAndOneAtItsBoundIsFlagged() {
        double[] powers = Synthetic.noisy(DAY, 0.02, 3);
        assertThat(variable(
                                fit(
                                        powers,
                                        MEAN,
                                        Lightning.STANDARD,
                                        changed(MEAN, "offset_50_km", freedom -> freedom.withFree(false))),
                                "offset_50_km")
                        .estimate())
                .isEqualTo(new Estimate(0, 0));
        FitResult bounded =
                fit(powers, MEAN, Lightning.STANDARD, changed(MEAN, "slope", freedom -> freedom.withMin(1)));
        assertThat(variable(bounded, "slope").atBound()).isTrue();
        assertThat(bounded.warnings()).anyMatch(warning -> warning.contains("slope is at its bound"));
    }

    @Test
    void aSpectrumOfSomethingElseIsFlagged() {
        assertThat(fit(
                                Arrays.stream(Synthetic.HZ)
                                        .map(hz -> 2 + Math.sin(3 * hz))
                                        .toArray(),
                                MEAN,
                                Lightning.STANDARD,
                                FitSettings.STANDARD)
                        .warnings())
                .anyMatch(warning -> warning.contains("does not match"));
        assertThat(fit(
                                Synthetic.noisy(
                                        Arrays.stream(Synthetic.HZ)
                                                .map(hz -> 1 + 1 / hz)
                                                .toArray(),
                                        0.02,
                                        1),
                                MEAN,
                                Lightning.STANDARD,
                                FitSettings.STANDARD)
                        .warnings())
                .anyMatch(warning -> warning.contains("background"));
    }

    @Test
    void theCoefficientsMeetTheConditionsOfANonNegativeOptimum() {
        Random random = new Random(5);
        for (int trial = 0; trial < 50; trial++) {
            RealMatrix a = new Array2DRowRealMatrix(
                    Stream.generate(() -> random.doubles(8, -1, 1).toArray())
                            .limit(20)
                            .toArray(double[][]::new));
            RealVector b = new ArrayRealVector(random.doubles(20, -1, 1).toArray());
            int[] guess = IntStream.range(0, trial % 2 == 0 ? 0 : 8)
                    .filter(j -> random.nextBoolean())
                    .toArray();
            double[] x = NonNegativeLeastSquares.solve(
                    a.transpose().multiply(a).getData(), a.preMultiply(b).toArray(), guess);
            RealVector pull = a.preMultiply(b.subtract(a.operate(new ArrayRealVector(x))));
            for (int j = 0; j < x.length; j++) {
                assertThat(x[j]).isNotNegative();
                assertThat(x[j] > 0 ? Math.abs(pull.getEntry(j)) : pull.getEntry(j))
                        .isLessThan(1e-9);
            }
        }
    }
}
