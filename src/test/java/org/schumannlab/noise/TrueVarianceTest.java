package org.schumannlab.noise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.LongStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.schumannlab.Progress;
import org.schumannlab.Reference;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.cavity.Mode;

class TrueVarianceTest {
    /** The scatter of this many normal values is itself uncertain by 1/√(2 · 3000) = 1.3%. */
    private static final int SEEDS = 3000;

    private static final List<Mode> MODES =
            new Cavity(Reference.profile("earth-mean")).modes(new double[] {8, 43}, Progress.NONE);
    private static final Integration SHORT =
            Integration.STANDARD.withMethod(Method.MONTE_CARLO).withTrials(200);

    @ParameterizedTest
    @EnumSource(names = {"MONTE_CARLO", "MONTE_CARLO_ANGLE"})
    @Tag("slow")
    void uniformLightningScattersAsPredicted(Method method) {
        assertScatter(SHORT.withMethod(method).withTrials(10_000), Lightning.STANDARD);
    }

    @Test
    @Tag("slow")
    void pointsDiscsAndABackgroundScatterAsPredicted() {
        List<Source> regions = List.of(
                new Source(new Place(0, 25), 4e4, 3000),
                new Source(new Place(-5, -60), 3e4, 0),
                new Source(new Place(40, 60), 3e4, 6000));
        assertScatter(SHORT, new Lightning(2e4, 1000, 1, Sources.NONE.withRegions(regions)));
    }

    @Test
    @Tag("slow")
    void aGridScattersAsPredicted() {
        FlashMap grid =
                new FlashMap("test", new FlashMap.Axis(-30, 30, 3), new FlashMap.Axis(-60, 60, 3), new double[] {
                    1, 2, 0, 5, 9, 3, 0, 4, 1
                });
        assertScatter(SHORT, new Lightning(0, 1000, 0, Sources.NONE.withMap(grid)));
    }

    @Test
    void aDiscOverTheWholeGlobeHasTheVarianceOfUniformLightning() {
        Source globe = new Source(new Place(10, 100), Lightning.STANDARD.uniformIntensity(), 30_000);
        Spectrum disc = SHORT.expected(
                MODES, new Lightning(0, 200, 0, Sources.NONE.withRegions(List.of(globe))), Progress.NONE);
        Spectrum uniform = SHORT.expected(MODES, Lightning.STANDARD, Progress.NONE);
        for (Component component : disc.components()) {
            assertThat(disc.standardError(component)[1])
                    .isCloseTo(
                            uniform.standardError(component == Component.E ? component : Component.B)[1],
                            withinPercentage(1e-4));
        }
    }

    /** Each of M trials gives one of two powers with equal chance, so the standard deviation is |P₁ − P₂|/(2√M). */
    @Test
    void twoEqualPointsHaveTheVarianceOfACoin() {
        Source first = new Source(new Place(0, 25), 1e5, 0);
        Source second = new Source(new Place(-5, -60), 1e5, 0);
        Spectrum both = expected(first, second);
        for (Component component : both.components()) {
            double difference = expected(first, first).power(component)[1]
                    - expected(second, second).power(component)[1];
            assertThat(both.standardError(component)[1])
                    .isCloseTo(Math.abs(difference) / (2 * Math.sqrt(200)), withinPercentage(1e-8));
        }
    }

    @ParameterizedTest
    @EnumSource(CoilWeight.class)
    void theWeightOverAnArcIsTheIntegralOfTheWeight(CoilWeight weight) {
        double integral = new GaussIntegratorFactory()
                .legendre(20, 0.4 - 0.7, 0.4 + 0.7)
                .integrate(bearing -> weight.at(Math.pow(Math.sin(bearing), 2)));
        assertThat(weight.overArc(Math.pow(Math.sin(0.4), 2), 0.7)).isCloseTo(integral, within(1e-14));
    }

    @Test
    void aMethodWithoutRandomNumbersIsExpectedToGiveItsOwnResult() {
        Integration simpson = SHORT.withMethod(Method.SIMPSON).withSteps(10);
        assertThat(simpson.expected(MODES, Lightning.STANDARD, Progress.NONE).power(Component.B))
                .isEqualTo(simpson.spectrum(MODES, Lightning.STANDARD, Progress.NONE)
                        .power(Component.B));
    }

    @Test
    void strokesEvenInAngleAreRefusedForSources() {
        Lightning placed = new Lightning(0, 200, 0, Sources.NONE.withRegions(Sources.TROPICAL_EXAMPLE));
        assertThatThrownBy(() -> SHORT.withMethod(Method.MONTE_CARLO_ANGLE).expected(MODES, placed, Progress.NONE))
                .hasMessageContaining("needs uniform lightning");
    }

    private static Spectrum expected(Source... regions) {
        return SHORT.expected(
                MODES, new Lightning(0, 200, 0, Sources.NONE.withRegions(List.of(regions))), Progress.NONE);
    }

    private static void assertScatter(Integration run, Lightning lightning) {
        Spectrum expected = run.expected(MODES, lightning, Progress.NONE);
        List<Spectrum> runs = LongStream.range(0, SEEDS)
                .mapToObj(seed -> run.withSeed(seed).spectrum(MODES, lightning, Progress.NONE))
                .toList();
        for (Component component : expected.components()) {
            for (int i = 0; i < MODES.size(); i++) {
                SummaryStatistics found = new SummaryStatistics();
                for (Spectrum spectrum : runs) {
                    found.addValue(spectrum.power(component)[i]);
                }
                double sigma = expected.standardError(component)[i];
                assertThat(found.getStandardDeviation()).as("%s", component).isCloseTo(sigma, withinPercentage(5));
                assertThat(found.getMean())
                        .isCloseTo(expected.power(component)[i], within(4 * sigma / Math.sqrt(SEEDS)));
            }
        }
    }
}
