package org.schumannlab.daynight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.schumannlab.daynight.Examples.DAY;
import static org.schumannlab.daynight.Examples.EARTH;
import static org.schumannlab.daynight.Examples.SUN;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.schumannlab.BadInputException;
import org.schumannlab.ComputationException;
import org.schumannlab.Progress;
import org.schumannlab.Reference;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.noise.Component;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Lightning;
import org.schumannlab.noise.Method;
import org.schumannlab.noise.Place;
import org.schumannlab.noise.Source;
import org.schumannlab.noise.Sources;
import org.schumannlab.noise.Spectrum;

/** Bands, Monte Carlo, maps, refusals, cancellation and threads. */
class DayNightCavityTest {
    private static final Integration RANDOM = Integration.STANDARD.withMethod(Method.MONTE_CARLO);
    private static final Lightning MIXED = new Lightning(
            5e4, 300, 1, Examples.tropics(1000).sources().withRegion(0, new Source(new Place(10, 10), 1e5, 0)));

    /** A cavity with walls that lose little, so that its lines are narrow. */
    private static Cavity sharp(double heightKm) {
        return new Cavity(Reference.knots(0, -16, heightKm, -16, heightKm + 0.5, -1));
    }

    @ParameterizedTest
    @CsvSource({"0, false, 1e-6", "1000, false, 1e-4", "0, true, 1e-6", "1000, true, 1e-4"})
    void aBandIsItsFrequenciesSolvedOneByOne(double radiusKm, boolean narrowLines, double tolerance) {
        DayNightCavity cavity = narrowLines ? new DayNightCavity(sharp(60), sharp(90), Terminator.STANDARD) : EARTH;
        double[] hz = IntStream.range(0, 800).mapToDouble(i -> 1 + i / 8.0).toArray();
        Lightning lightning = Examples.tropics(radiusKm);
        Place sun = new Place(-10, 95);
        // So few frequencies are not interpolated.
        Spectrum solved = Spectrum.join(IntStream.range(0, 20)
                .mapToObj(i -> Examples.exact(cavity, Arrays.copyOfRange(hz, 40 * i, 40 * i + 40), sun, lightning))
                .toList());
        assertThat(Examples.error(Examples.exact(cavity, hz, sun, lightning), solved))
                .isLessThan(tolerance);
    }

    @Test
    void narrowLinesAreThoseOfTheUniformCavity() {
        Cavity cavity = sharp(70);
        double[] hz = IntStream.rangeClosed(1, 4)
                .mapToDouble(n -> cavity.resonance(n).frequencyHz())
                .toArray();
        assertThat(cavity.resonance(1).q()).isGreaterThan(100);
        Lightning points = Examples.tropics(0);
        assertThat(Examples.error(
                        Examples.exact(new DayNightCavity(cavity, cavity, Terminator.STANDARD), hz, SUN, points),
                        Integration.STANDARD.spectrum(cavity.modes(hz, Progress.NONE), points, Progress.NONE)))
                .isLessThan(1e-6);
    }

    @Test
    void aNightFourTimesAsHighAsTheDayIsSolved() {
        DayNightCavity cavity = new DayNightCavity(
                new Cavity(Reference.knots(0, -14, 50, -4)),
                new Cavity(Reference.knots(0, -14, 200, -4)),
                Terminator.STANDARD);
        Place station = new Place(0, 96);
        Place stroke = new Place(30, 100);
        assertThat(Examples.error(
                        Examples.field(cavity, 30, SUN, station, stroke),
                        new PlainSeries(cavity, 30).field(SUN, station, stroke)))
                .isLessThan(1e-6);
    }

    @Test
    void frequenciesMayComeInAnyOrderAndTwice() {
        double[] rising =
                Examples.exact(EARTH, new double[] {8, 14, 90}, SUN, MIXED).power(Component.B_NS);
        assertThat(Examples.exact(EARTH, new double[] {90, 8, 14, 8}, SUN, MIXED)
                        .power(Component.B_NS))
                .containsExactly(rising[2], rising[0], rising[1], rising[0]);
    }

    @Test
    void lightningInsideTheCapAddsNothing() {
        Place station = new Place(0, 98);
        Lightning hidden =
                Examples.storms(station, List.of(new Source(station, 1e5, 0), new Source(station, 1e5, 150)));
        for (Integration integration : List.of(Integration.STANDARD, RANDOM)) {
            Spectrum spectrum = EARTH.spectrum(Reference.band(), SUN, hidden, integration, Progress.NONE);
            Examples.COMPONENTS.forEach(
                    component -> assertThat(spectrum.power(component)).containsOnly(0));
        }
    }

    @Test
    void withEqualProfilesMonteCarloDrawsTheUniformCavitysStrokes() {
        double[] hz = {8, 45, 100};
        DayNightCavity same = new DayNightCavity(DAY, DAY, Terminator.STANDARD);
        Spectrum run = same.spectrum(hz, SUN, MIXED, RANDOM, Progress.NONE);
        assertThat(Examples.error(run, RANDOM.spectrum(DAY.modes(hz, Progress.NONE), MIXED, Progress.NONE)))
                .isLessThan(1e-4);
        Spectrum expected = same.expected(hz, SUN, MIXED, RANDOM, Progress.NONE);
        Spectrum uniform = RANDOM.expected(DAY.modes(hz, Progress.NONE), MIXED, Progress.NONE);
        for (Component component : Examples.COMPONENTS) {
            for (int i = 0; i < hz.length; i++) {
                assertThat(expected.standardError(component)[i])
                        .isCloseTo(uniform.standardError(component)[i], withinPercentage(0.5));
            }
        }
    }

    @Test
    void monteCarloScattersAboutTheQuadratureAsExpected() {
        double[] hz = IntStream.range(0, 200).mapToDouble(i -> 5 + i / 10.0).toArray();
        Integration brief = RANDOM.withTrials(2000);
        Lightning lightning = Examples.tropics(2000);
        Spectrum run = EARTH.spectrum(hz, SUN, lightning, brief, Progress.NONE);
        Spectrum expected = EARTH.expected(hz, SUN, lightning, brief, Progress.NONE);
        for (Component component : Examples.COMPONENTS) {
            double[] z = IntStream.range(0, hz.length)
                    .mapToDouble(i -> (run.power(component)[i] - expected.power(component)[i])
                            / expected.standardError(component)[i])
                    .toArray();
            assertThat(Arrays.stream(z).average().orElseThrow()).isBetween(-0.25, 0.25);
            assertThat(Arrays.stream(z).map(x -> x * x).average().orElseThrow()).isBetween(0.7, 1.35);
        }
    }

    @ParameterizedTest
    @CsvSource({"8, 8", "100, 0"})
    void aMapHoldsTheFieldOfEachPlace(double hz, double width) {
        DayNightCavity cavity = Examples.earth(98, width);
        Place stroke = new Place(0, 98);
        Random random = new Random(6);
        List<Place> places = Stream.concat(
                        Stream.of(stroke, stroke.towards(1e-6, 1), SUN, new Place(0, 180), new Place(0, -82)),
                        Stream.generate(() -> Examples.anywhere(random)).limit(60))
                .toList();
        double[] map = cavity.electricField(hz, SUN, stroke, 1e5, places, Progress.NONE);
        assertThat(map[0]).isInfinite();
        for (int i = 1; i < map.length; i++) {
            double single = Examples.field(cavity, hz, SUN, places.get(i), stroke)
                    .electric()
                    .abs();
            assertThat(Reference.error(map[i], single)).isLessThan(1e-6);
        }
    }

    @Test
    void theAntipodalMaximumMovesTowardsNoon() {
        List<Place> line = IntStream.rangeClosed(-500, 500)
                .mapToObj(i -> new Place(0, -90 + i / 100.0))
                .toList();
        double[] map = Examples.earth(90, 0).electricField(8, SUN, new Place(0, 90), 1e5, line, Progress.NONE);
        // E jumps at a sharp terminator, so the search is on the day side.
        int peak = IntStream.range(501, map.length)
                .boxed()
                .max(Comparator.comparingDouble(i -> map[i]))
                .orElseThrow();
        assertThat(Math.toRadians((peak - 500) / 100.0) * DAY.radiusKm()).isBetween(240.0, 280.0);
    }

    @Test
    void aFrequencyThatIsTooHighIsRefused() {
        assertThatThrownBy(() -> Examples.exact(EARTH, new double[] {8, 500}, SUN, MIXED))
                .isInstanceOf(ComputationException.class)
                .hasMessageContainingAll("500 Hz", "Lower the highest frequency");
    }

    /** The far field is then smaller than the rounding errors of the series. */
    @Test
    void aWaveThatIsDampedTooStronglyIsRefused() {
        Cavity lossy = new Cavity(Reference.knots(0, -8, 60, -8, 300, -2), 30_000);
        DayNightCavity cavity = new DayNightCavity(lossy, lossy, Terminator.STANDARD);
        Place station = new Place(80, 90);
        Place stroke = new Place(-70, -90);
        assertThatThrownBy(() -> Examples.field(cavity, 4, SUN, station, stroke))
                .isInstanceOf(ComputationException.class)
                .hasMessageContainingAll("4 Hz", "stated accuracy");
        Lightning far = Examples.storms(station, List.of(new Source(stroke, 1e5, 0)));
        assertThatThrownBy(() -> Examples.exact(cavity, new double[] {4}, SUN, far))
                .isInstanceOf(ComputationException.class)
                .hasMessageContaining("stated accuracy");
    }

    @Test
    void badInputIsRefusedWithItsCause() {
        assertThatThrownBy(() -> EARTH.spectrum(
                        new double[] {8}, SUN, Lightning.STANDARD, RANDOM.withMethod(Method.SIMPSON), Progress.NONE))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("needs a uniform cavity");
        assertThatThrownBy(() -> Examples.field(EARTH, 8, SUN, Sources.NONE.station(), Sources.NONE.station()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("distance");
        assertThatThrownBy(() -> Examples.exact(EARTH, new double[0], SUN, MIXED))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("frequency");
        assertThatThrownBy(() -> new DayNightCavity(DAY, new Cavity(DAY.profile(), 3000), Terminator.STANDARD))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("radius");
    }

    @Test
    void eachComputationStopsWhenItIsCancelledPartWay() {
        double[] hz = Reference.band();
        List<Place> places = Stream.generate(() -> new Place(5, 5)).limit(1000).toList();
        List<Consumer<Progress>> computations = List.of(
                progress -> EARTH.spectrum(hz, SUN, MIXED, Integration.STANDARD, progress),
                progress -> EARTH.spectrum(hz, SUN, MIXED, RANDOM.withTrials(100_000_000), progress),
                progress -> EARTH.expected(hz, SUN, MIXED, RANDOM, progress),
                progress -> EARTH.field(hz, SUN, SUN, new Place(5, 5), 1e5, progress),
                progress -> EARTH.electricField(8, SUN, SUN, 1e5, places, progress));
        for (Consumer<Progress> computation : computations) {
            AtomicInteger checks = new AtomicInteger();
            Progress progress = new Progress() {
                @Override
                public void report(double fraction) {}

                @Override
                public boolean isCancelled() {
                    return checks.incrementAndGet() > 900;
                }
            };
            assertThatThrownBy(() -> computation.accept(progress)).isInstanceOf(CancellationException.class);
        }
    }

    @Test
    void threadsThatShareACavityGetTheResultsOfSeparateOnes() {
        DayNightCavity shared = Examples.earth(98, 8);
        Lightning lightning = Examples.tropics(0);
        IntStream.range(0, 12).parallel().forEach(i -> {
            double[] hz = Arrays.copyOf(Reference.band(), 100 + i % 4);
            Place sun = new Place(5, 30 * i);
            assertThat(Examples.exact(shared, hz, sun, lightning).power(Component.E))
                    .containsExactly(Examples.exact(Examples.earth(98, 8), hz, sun, lightning)
                            .power(Component.E));
        });
    }

    @Test
    void aDiscThatTheCapCutsIsThatOfTheUniformCavity() {
        Place station = new Place(30, 80);
        Lightning lightning = Examples.storms(station, List.of(new Source(station.towards(0.04, 1), 1e5, 150)));
        double[] hz = {8, 20};
        DayNightCavity even = new DayNightCavity(Examples.DAY, Examples.DAY, Terminator.STANDARD);
        assertThat(Examples.error(
                        Examples.exact(even, hz, Examples.SUN, lightning),
                        Integration.STANDARD.spectrum(Examples.DAY.modes(hz, Progress.NONE), lightning, Progress.NONE)))
                .isLessThan(1e-4);
    }
}
