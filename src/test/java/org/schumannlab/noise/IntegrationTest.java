package org.schumannlab.noise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.schumannlab.Reference.error;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.schumannlab.BadInputException;
import org.schumannlab.Progress;
import org.schumannlab.Reference;
import org.schumannlab.WatchedProgress;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.cavity.Mode;

class IntegrationTest {
    private static final Cavity KNEE = new Cavity(Reference.profile("knee"));
    private static final List<Mode> FEW = KNEE.modes(new double[] {4, 7.8, 14, 33, 50}, Progress.NONE);

    static List<Reference.Row> spectra() {
        return Reference.rows("spectra");
    }

    private static Spectrum run(Integration integration, List<Mode> modes) {
        return integration.spectrum(modes, Lightning.STANDARD, Progress.NONE);
    }

    private static Integration by(Method method) {
        return Integration.STANDARD.withMethod(method);
    }

    @ParameterizedTest
    @MethodSource("spectra")
    void exactAndZonalMatchTheReference(Reference.Row row) {
        List<Mode> mode = List.of(new Cavity(row.profile()).mode(row.get("frequency_hz")));
        Spectrum exact = Integration.STANDARD.spectrum(
                mode, Lightning.STANDARD.withExclusionKm(row.get("exclusion_km")), Progress.NONE);
        assertThat(error(exact.power(Component.E)[0], row.get("e_mv2_per_m2_hz")))
                .isLessThan(1e-7);
        assertThat(error(exact.power(Component.B)[0], row.get("b_pt2_per_hz"))).isLessThan(1e-7);
        for (double tolerance : new double[] {1e-2, 1e-5, 1e-7}) {
            Spectrum zonal = run(by(Method.ZONAL).withTolerance(tolerance), mode);
            assertThat(zonal.components()).containsExactly(Component.E);
            assertThat(error(zonal.power(Component.E)[0], row.get("e_whole_sphere_mv2_per_m2_hz")))
                    .isLessThan(tolerance);
        }
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void everyMethodAgreesWithTheExactFormReportsProgressAndCancels(Method method) {
        Integration integration = by(method).withTrials(400_000);
        DoubleAccumulator furthest = new DoubleAccumulator(Math::max, 0);
        Spectrum spectrum = integration.spectrum(FEW, Lightning.STANDARD, furthest::accumulate);
        for (Component component : spectrum.components()) {
            for (double deviation : spectrum.deviationFrom(run(Integration.STANDARD, FEW), component)) {
                assertThat(deviation).isCloseTo(0, within(0.03));
            }
        }
        assertThat(furthest.get()).isEqualTo(1);
        assertThatThrownBy(() -> integration.spectrum(FEW, Lightning.STANDARD, WatchedProgress.cancelledAfter(0)))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void simpsonConvergesAsTheFourthPower() {
        List<Mode> mode = List.of(KNEE.mode(14));
        Spectrum exact = run(Integration.STANDARD, mode);
        double coarse = run(by(Method.SIMPSON), mode).deviationFrom(exact, Component.B)[0];
        double fine = run(by(Method.SIMPSON).withSteps(800), mode).deviationFrom(exact, Component.B)[0];
        assertThat(coarse).isCloseTo(8e-6, within(1e-6));
        assertThat(coarse / fine).isBetween(14.0, 17.0);
    }

    @ParameterizedTest
    @CsvSource({"MONTE_CARLO,E,0.011", "MONTE_CARLO,B,0.030", "MONTE_CARLO_ANGLE,E,0.0055", "MONTE_CARLO_ANGLE,B,0.0075"
    })
    void monteCarloIsUnbiasedAndKnowsItsOwnScatter(Method method, Component component, double scatter) {
        List<Mode> mode = List.of(KNEE.mode(14));
        double exact = run(Integration.STANDARD, mode).power(component)[0];
        List<Spectrum> runs = IntStream.range(0, 400)
                .mapToObj(seed -> run(by(method).withSeed(seed), mode))
                .toList();
        double[] errors = runs.stream()
                .mapToDouble(run -> run.power(component)[0] / exact - 1)
                .toArray();
        assertThat(Arrays.stream(errors).average().orElseThrow()).isCloseTo(0, within(3 * scatter / 20));
        assertThat(Math.sqrt(Arrays.stream(errors).map(e -> e * e).average().orElseThrow()))
                .isCloseTo(scatter, withinPercentage(12));
        assertThat(runs.stream()
                        .mapToDouble(run -> run.standardError(component)[0] / exact)
                        .average()
                        .orElseThrow())
                .isCloseTo(scatter, withinPercentage(8));
    }

    @Test
    void aSeedGivesTheSameNumbersOnAnyNumberOfThreads() throws Exception {
        List<Mode> modes = KNEE.modes(Reference.band(), Progress.NONE);
        Integration integration = by(Method.MONTE_CARLO).withTrials(1000);
        double[] expected = run(integration, modes).power(Component.B);
        for (int threads : new int[] {1, 7}) {
            ForkJoinPool pool = new ForkJoinPool(threads);
            assertThat(pool.submit(() -> run(integration, modes)).get().power(Component.B))
                    .isEqualTo(expected);
            pool.shutdown();
        }
        assertThat(run(integration.withSeed(2), modes).power(Component.B)).isNotEqualTo(expected);
    }

    @Test
    void strokesAreNewAtEachFrequencyUnlessAskedOtherwise() {
        List<Mode> twins = KNEE.modes(new double[] {14, 14.000001}, Progress.NONE);
        double[] fresh = run(by(Method.MONTE_CARLO), twins).power(Component.B);
        double[] same = run(by(Method.MONTE_CARLO).withSameStrokes(true), twins).power(Component.B);
        assertThat(error(fresh[0], fresh[1])).isGreaterThan(1e-4);
        assertThat(error(same[0], same[1])).isLessThan(1e-5);
    }

    @ParameterizedTest
    @EnumSource(StrokeTable.Placement.class)
    void theStrokeTableIsGoodToOnePartInTenMillion(StrokeTable.Placement placement) {
        for (Mode mode : KNEE.modes(new double[] {1, 7.8, 50, 1000}, Progress.NONE)) {
            StrokeTable table = new StrokeTable(mode, placement, 1_000_000);
            StrokeTable direct = new StrokeTable(mode, placement, 2);
            for (int i = 1; i < 20_000; i++) {
                table.evaluate(i / 20_000.0);
                direct.evaluate(i / 20_000.0);
                assertThat(error(table.electric, direct.electric)).isLessThan(1e-7);
                assertThat(error(table.magnetic, direct.magnetic)).isLessThan(1e-7);
            }
        }
    }

    @Test
    void theExactFormSurvivesANearlyLosslessCavityAndAHugeCap() {
        List<Mode> mode = List.of(new Mode(12, new Complex(1.3, -1e-13), new Complex(8e4), 6371e3));
        for (double km : new double[] {200, 20_000}) {
            Lightning lightning = Lightning.STANDARD.withExclusionKm(km);
            Spectrum exact = Integration.STANDARD.spectrum(mode, lightning, Progress.NONE);
            Spectrum simpson = by(Method.SIMPSON).withSteps(40_000).spectrum(mode, lightning, Progress.NONE);
            assertThat(exact.deviationFrom(simpson, Component.E)[0]).isCloseTo(0, within(1e-10));
            assertThat(exact.deviationFrom(simpson, Component.B)[0]).isCloseTo(0, within(1e-10));
        }
    }

    @Test
    void refusesOddStepsAndACapLargerThanThePlanet() {
        assertThatThrownBy(() -> Integration.STANDARD.withSteps(401)).hasMessageContaining("even");
        assertThatThrownBy(() ->
                        Integration.STANDARD.spectrum(FEW, Lightning.STANDARD.withExclusionKm(21_000), Progress.NONE))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("20014 km");
    }

    /** One frequency alone can take minutes, so the sum itself must look for a cancellation, but not at every term. */
    @ParameterizedTest
    @EnumSource(names = "EXACT", mode = EnumSource.Mode.EXCLUDE)
    void aLongSumAtOneFrequencyCanBeCancelled(Method method) {
        Integration integration = by(method).withSteps(10_000).withTolerance(1e-12);
        List<Mode> mode = List.of(KNEE.mode(50));
        assertThatThrownBy(() -> integration.spectrum(mode, Lightning.STANDARD, WatchedProgress.cancelledAfter(2)))
                .isInstanceOf(CancellationException.class);
        WatchedProgress whole = new WatchedProgress();
        integration.spectrum(mode, Lightning.STANDARD, whole);
        assertThat(whole.checks()).isLessThan(30);
    }

    @ParameterizedTest
    @CsvSource({"EXACT,1", "SIMPSON,400", "MONTE_CARLO,10000", "MONTE_CARLO_ANGLE,10000"})
    void theEffortIsTheNumberOfTermsAtOneFrequency(Method method, double terms) {
        assertThat(run(by(method), FEW).effort()).isEqualTo(terms);
    }
}
