package org.schumannlab.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.schumannlab.Progress;
import org.schumannlab.Reference;
import org.schumannlab.daynight.Examples;
import org.schumannlab.daynight.StationField;
import org.schumannlab.daynight.Terminator;
import org.schumannlab.globe.CavityKind;
import org.schumannlab.globe.DayNightKind;
import org.schumannlab.globe.Dipole;
import org.schumannlab.globe.UniformKind;
import org.schumannlab.magnetised.MagnetisedKind;
import org.schumannlab.math.Constants;
import org.schumannlab.noise.Component;
import org.schumannlab.noise.FlashMap;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Lightning;
import org.schumannlab.noise.Method;
import org.schumannlab.noise.Place;
import org.schumannlab.noise.Source;
import org.schumannlab.noise.Sources;
import org.schumannlab.noise.Spectrum;
import org.schumannlab.result.Memory;

/** The coils' cross-spectrum in the cavities with no magnetic field. */
class CrossSpectrumTest {

    private static final Place STATION = new Place(47.6, 16.7);
    private static final double[] HZ = {7.8, 17};
    private static final CavityKind.Settings SETTINGS = new CavityKind.Settings(
            Reference.profile("earth-day"),
            Reference.profile("earth-night"),
            6371,
            Terminator.STANDARD,
            new Place(-7.5, 75));
    private static final Memory MEMORY = new Memory();

    static List<CavityKind> kinds() {
        return List.of(new UniformKind(), new DayNightKind());
    }

    /** More than 64 points are summed by distance, and fewer one by one. */
    @ParameterizedTest
    @MethodSource("kinds")
    void itIsTheSumOverSingleStrokes(CavityKind kind) {
        Random random = new Random(3);
        List<Source> points = Stream.generate(
                        () -> new Source(Examples.anywhere(random), 1e3 + 1e4 * random.nextDouble(), 0))
                .limit(80)
                .toList();
        Lightning lightning =
                new Lightning(0, 200, 5, Sources.NONE.withStation(STATION).withRegions(points));

        List<Complex> sums = new ArrayList<>(List.of(Complex.ZERO, Complex.ZERO));
        for (Source point : points) {
            List<StationField> fields = kind.model(SETTINGS)
                    .field(HZ, STATION, point.place(), 1e3 * Math.sqrt(point.intensity()), MEMORY, Progress.NONE)
                    .value();
            for (int i = 0; i < HZ.length; i++) {
                StationField picotesla =
                        fields.get(i).times(lightning.sourceSpectrum(HZ[i]).multiply(1e12 * Constants.MU_0));
                sums.set(
                        i,
                        sums.get(i)
                                .add(picotesla.north().multiply(picotesla.east().conjugate())));
            }
        }

        assertThat(error(sums, spectrum(kind, HZ, Integration.STANDARD, lightning)))
                .isLessThan(1e-6);
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void discsAndGridsGiveWhatTheMagnetisedCavityDoesWithNoField(CavityKind kind) {
        FlashMap map = new FlashMap(
                "Grid", new FlashMap.Axis(-10, 20, 2), new FlashMap.Axis(60, 20, 2), new double[] {1, 2, 3, 4});
        List<Source> discs =
                List.of(new Source(new Place(0, -60), 5e4, 4000), new Source(new Place(40, 30), 1e4, 1500));
        CavityKind.Settings same = kind.hasTwoSides()
                ? SETTINGS
                : new CavityKind.Settings(SETTINGS.day(), SETTINGS.day(), 6371, Terminator.STANDARD, SETTINGS.sun());

        for (Sources sources : List.of(Sources.NONE.withRegions(discs), Sources.NONE.withMap(map))) {
            Lightning lightning = new Lightning(2e4, 200, 0, sources);
            Spectrum other = new MagnetisedKind(new Dipole(0, 0, 0))
                    .model(same)
                    .spectrum(HZ, Integration.STANDARD, lightning, MEMORY, Progress.NONE);

            assertThat(error(other.cross(), spectrum(kind, HZ, Integration.STANDARD, lightning)))
                    .isLessThan(0.005);
        }
    }

    /** The error of N trials is about 1/√N of the power. */
    @ParameterizedTest
    @MethodSource("kinds")
    void monteCarloEstimatesIt(CavityKind kind) {
        Lightning lightning = Examples.storms(STATION, List.of(new Source(new Place(0, -60), 5e4, 3000)));
        Integration random = Integration.STANDARD.withMethod(Method.MONTE_CARLO).withTrials(40_000);
        Spectrum exact = spectrum(kind, HZ, Integration.STANDARD, lightning);
        Spectrum expected =
                kind.model(SETTINGS).at(HZ, MEMORY, Progress.NONE).expected(random, lightning, Progress.NONE);

        assertThat(error(spectrum(kind, HZ, random, lightning).cross(), exact)).isStrictlyBetween(1e-6, 0.01);
        assertThat(expected.cross()).isEqualTo(exact.cross());
    }

    @Test
    void aBandIsInterpolatedToTheAccuracyOfThePowers() {
        double[] band = new Band(4, 30, 0.1).frequenciesHz();
        double[] some =
                IntStream.range(0, 20).mapToDouble(i -> band[3 + 13 * i]).toArray();
        List<Complex> whole = spectrum(new DayNightKind(), band, Integration.STANDARD, Examples.tropics(0))
                .cross();

        assertThat(error(
                        IntStream.range(0, some.length)
                                .mapToObj(i -> whole.get(3 + 13 * i))
                                .toList(),
                        spectrum(new DayNightKind(), some, Integration.STANDARD, Examples.tropics(0))))
                .isLessThan(1e-6);
    }

    @Test
    void aUniformCavityGivesNoCircularity() {
        assertThat(spectrum(new UniformKind(), HZ, Integration.STANDARD, Examples.tropics(1000))
                        .circularity())
                .containsExactly(0, 0);
    }

    private static Spectrum spectrum(CavityKind kind, double[] hz, Integration integration, Lightning lightning) {
        return kind.model(SETTINGS).spectrum(hz, integration, lightning, MEMORY, Progress.NONE);
    }

    /** The largest difference from the spectrum's cross-spectrum, as a share of the coils' mean power. */
    private static double error(List<Complex> cross, Spectrum spectrum) {
        double[] mean = spectrum.powerLike(Component.B);
        return IntStream.range(0, mean.length)
                .mapToDouble(i -> cross.get(i).subtract(spectrum.cross().get(i)).abs() / mean[i])
                .max()
                .orElseThrow();
    }
}
