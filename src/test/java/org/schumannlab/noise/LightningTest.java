package org.schumannlab.noise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.schumannlab.Reference.error;

import java.time.Instant;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LightningTest {
    private static final Instant NOON = Instant.parse("2020-03-01T12:00:00Z");
    private static final Source STORM = new Source(new Place(0, 60), 100, 500, new DailyCycle(0.5, 16));

    /** At 60° east, 16:00 local time is 12:00 UTC. */
    @ParameterizedTest
    @CsvSource({
        "2020-03-01T12:00:00Z,150",
        "2020-03-01T16:00:00Z,125",
        "2020-03-01T18:00:00Z,100",
        "1960-03-01T00:00:00Z,50",
        "2020-03-01T18:00:00.5Z,99.998181949"
    })
    void aStormPeaksAtItsLocalHour(Instant time, double intensity) {
        assertThat(STORM.at(time).intensity()).isCloseTo(intensity, within(1e-8));
    }

    @Test
    void lightningAtATimeIsSteadyAndKeepsAllElse() {
        Sources sources = Sources.NONE.withRegions(List.of(STORM, STORM.withCycle(DailyCycle.NONE)));
        Lightning then = new Lightning(7, 300, 2, sources).at(NOON);
        assertThat(sources.hasDailyCycle()).isTrue();
        assertThat(then.sources().hasDailyCycle()).isFalse();
        assertThat(then)
                .isEqualTo(new Lightning(7, 300, 2, sources.withRegion(0, new Source(STORM.place(), 150, 500))));
        assertThat(then.at(NOON.plusSeconds(3600))).isEqualTo(then);
    }

    @Test
    void theTotalCountsTheMapOnlyIfThereIsOne() {
        Sources sources = Sources.NONE.withRegions(List.of(STORM)).withMapIntensity(20);
        FlashMap.Axis one = new FlashMap.Axis(0, 1, 1);
        assertThat(new Lightning(3, 200, 0, sources).totalIntensity()).isEqualTo(103);
        assertThat(new Lightning(3, 200, 0, sources.withMap(new FlashMap("", one, one, new double[] {1})))
                        .totalIntensity())
                .isEqualTo(123);
    }

    @Test
    void theIntensityIsTheRateTimesTheSquaredMomentInCoulombKilometres() {
        assertThat(Lightning.intensity(50, 2e4)).isEqualTo(50 * 20 * 20);
    }

    @Test
    void aDecayingCurrentLagsInPhase() {
        // ωτ = 1.
        assertThat(error(new Lightning(1, 200, 5).sourceSpectrum(100 / Math.PI), new Complex(0.5, -0.5)))
                .isLessThan(1e-14);
    }

    @Test
    void theTropicalExampleIsKnownWhateverItsCycles() {
        Sources example = Sources.NONE.withRegions(Sources.TROPICAL_EXAMPLE);
        Source last = example.regions().get(2);
        assertThat(example.withRegion(
                                2, last.withCycle(last.cycle().withDepth(0.1).withPeakHour(3)))
                        .isTropicalExample())
                .isTrue();
        assertThat(example.withRegion(2, last.withIntensity(1)).isTropicalExample())
                .isFalse();
        assertThat(example.withRegion(2, last.withPlace(STORM.place())).isTropicalExample())
                .isFalse();
        assertThat(Sources.NONE.isTropicalExample()).isFalse();
    }

    @Test
    void onlyTheExactMethodChangesItsLabelWithSources() {
        Lightning placed = new Lightning(0, 200, 0, Sources.NONE.withRegions(List.of(STORM)));
        assertThat(Method.EXACT.label(Lightning.STANDARD))
                .isEqualTo(Method.EXACT.label())
                .isEqualTo("Exact");
        assertThat(Method.EXACT.label(placed)).isEqualTo("Quadrature");
        assertThat(Method.MONTE_CARLO.label(placed)).isEqualTo(Method.MONTE_CARLO.label());
    }

    @Test
    void methodsAndComponentsKeepTheirNamesInFiles() {
        assertThat(Method.values())
                .extracting(Method::key)
                .containsExactly("exact", "zonal", "simpson", "monte-carlo", "monte-carlo-angle");
        assertThat(Component.values()).extracting(Component::key).containsExactly("e", "b", "b-ns", "b-ew");
    }
}
