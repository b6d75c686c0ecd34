package org.schumannlab.fit.lines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.schumannlab.Progress;
import org.schumannlab.Reference;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.fit.Interval;
import org.schumannlab.fit.Measurement;
import org.schumannlab.fit.NoisySpectra;
import org.schumannlab.fit.Peaks;
import org.schumannlab.fit.Sample;
import org.schumannlab.fit.Synthetic;
import org.schumannlab.fit.peaks.PeakMisfit;
import org.schumannlab.noise.Component;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Lightning;
import org.schumannlab.noise.Place;
import org.schumannlab.noise.Source;
import org.schumannlab.noise.Sources;
import org.schumannlab.noise.Spectrum;
import org.schumannlab.profile.Knot;
import org.schumannlab.profile.Profile;
import org.schumannlab.recording.Spectrogram;

class LineFinderTest {
    private static final double EARTH_KM = Cavity.EARTH_RADIUS_KM;
    private static final double[] HZ = grid(5, 26, 0.1);

    private static double[] grid(double fromHz, double toHz, double stepHz) {
        return IntStream.rangeClosed(0, (int) Math.round((toHz - fromHz) / stepHz))
                .mapToDouble(i -> fromHz + i * stepHz)
                .toArray();
    }

    /** A Gaussian line with this full width at half height. */
    private static double line(double hz, double centreHz, double widthHz, double height) {
        return NoisySpectra.line(hz, centreHz, widthHz / 2.355, height);
    }

    private static Sample sample(double[] hz, DoubleUnaryOperator density, double noise) {
        return Synthetic.sample(
                hz, Synthetic.noisy(Arrays.stream(hz).map(density).toArray(), noise, 1));
    }

    private static Sample withLine(double centreHz, double widthHz, double height) {
        Sample all = sample(HZ, hz -> NoisySpectra.resonances(hz) + line(hz, centreHz, widthHz, height), 0.03);
        return new Sample(all.measurement(), all.selection().withBand(Peaks.usualBand(3, EARTH_KM)));
    }

    private static void assertNoLines(double[] hz, double[] powers) {
        for (double noise : new double[] {0, 0.03, 0.1}) {
            assertThat(Synthetic.sample(hz, Synthetic.noisy(powers, noise, 1)).lines())
                    .as("noise %s", noise)
                    .isEmpty();
        }
    }

    private static void assertNoLines(Cavity cavity, Lightning lightning) {
        double[] hz = grid(4, 36, 0.1);
        Spectrum spectrum = Integration.STANDARD.spectrum(cavity.modes(hz, Progress.NONE), lightning, Progress.NONE);
        assertNoLines(hz, spectrum.power(Component.E));
        assertNoLines(hz, spectrum.powerLike(Component.B));
    }

    /** The first mode has the level 1. The mask must hold the line down to half of its height, and not be much wider than its foot. */
    @ParameterizedTest
    @CsvSource({
        "7.2,0.1,2", "7.2,0.4,2", "8.5,0.4,0.5", "8.5,0.7,10", "11,0.1,0.5", "11,1,0.5", "11,0.7,10", "13.3,0.7,0.5",
                "13.3,1,2",
        "14.1,0.4,2", "14.1,0.7,10", "15,0.4,0.5", "15,0.7,0.5", "15,0.7,2", "15,1,10", "17,1,2", "19.5,0.7,0.5",
                "21.5,1,2"
    })
    void aLineIsMaskedAndThePeaksStayWithinOnePercent(double centreHz, double widthHz, double height) {
        Sample sample = withLine(centreHz, widthHz, height);
        assertThat(sample.lines()).singleElement().satisfies(mask -> {
            assertThat(centreHz - mask.fromHz()).isBetween(widthHz / 2, 1.5 * widthHz + 0.5);
            assertThat(mask.toHz() - centreHz).isBetween(widthHz / 2, 1.5 * widthHz + 0.5);
        });
        Peaks peaks = Peaks.of(sample, 3, EARTH_KM);
        assertThat(peaks.peaks())
                .allSatisfy(peak -> assertThat(peak.frequencyHz().value())
                        .isCloseTo(NoisySpectra.truth(peak.mode())[0], withinPercentage(1)));
        assertThat(PeakMisfit.of(sample, peaks)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"7.2,0.7,0.5", "7.2,0.7,2", "8.5,0.7,0.5", "13.3,1,0.5", "15,1,0.5"})
    void aLineThatMergesWithAResonanceLeavesAMisfitThatIsReported(double centreHz, double widthHz, double height) {
        Sample sample = withLine(centreHz, widthHz, height);
        assertThat(PeakMisfit.of(sample, Peaks.of(sample, 3, EARTH_KM))).isPresent();
    }

    @Test
    void everyToothOfACombIsMaskedBesideABroadLine() {
        Sample sample = sample(
                HZ,
                hz -> NoisySpectra.resonances(hz)
                        + line(hz, 1.4 * Math.round(hz / 1.4), 0.1, 1)
                        + line(hz, 16.1, 0.5, 1),
                0.03);
        for (double hz : DoubleStream.concat(DoubleStream.of(16.1), Arrays.stream(grid(5.6, 25.2, 1.4)))
                .toArray()) {
            assertThat(sample.lines()).as("%s Hz", hz).anyMatch(mask -> mask.contains(hz));
        }
        assertThat(sample.count(Sample.Use.USED)).isGreaterThan(HZ.length / 2);
    }

    @Test
    void linesOnTwoResonancesAreNotTakenForSharpResonances() {
        assertThat(sample(HZ, hz -> NoisySpectra.resonances(hz) + line(hz, 8, 0.2, 10) + line(hz, 14.3, 0.2, 10), 0.03)
                        .lines())
                .satisfiesExactly(
                        first -> assertThat(first.contains(8)).isTrue(),
                        second -> assertThat(second.contains(14.3)).isTrue());
    }

    @Test
    void aRunAtAnEndIsALineOnlyIfItDoublesThePower() {
        for (double endHz : new double[] {HZ[0], HZ[HZ.length - 1]}) {
            assertThat(sample(HZ, hz -> NoisySpectra.resonances(hz) * (1 + line(hz, endHz, 0.1, 0.6)), 0.01)
                            .lines())
                    .isEmpty();
            assertThat(sample(HZ, hz -> NoisySpectra.resonances(hz) * (1 + line(hz, endHz, 0.1, 2)), 0.01)
                            .lines())
                    .singleElement()
                    .matches(mask -> mask.contains(endHz));
        }
    }

    @Test
    void noiseThatRisesAtTheLowEdgeIsFoundOnlyOnRequest() {
        Interval band = Peaks.usualBand(3, EARTH_KM);
        Measurement rising = sample(HZ, hz -> NoisySpectra.resonances(hz) + line(hz, 6, 0.8, 0.8), 0)
                .measurement();
        assertThat(new LineFinder(rising, band, List.of(), EARTH_KM).lowEdge())
                .singleElement()
                .matches(mask -> mask.contains(6.4) && mask.toHz() < 7);
        assertThat(new LineFinder(rising, band, List.of(), EARTH_KM).lines()).noneMatch(mask -> mask.contains(6.6));
        assertThat(new LineFinder(sample(HZ, NoisySpectra::resonances, 0.03).measurement(), band, List.of(), EARTH_KM)
                        .lowEdge())
                .isEmpty();
    }

    /** The factor multiplies the Q of 4.2, 5 and 5.5. */
    @ParameterizedTest
    @ValueSource(doubles = {1, 2, 3, 6, 20})
    void lorentziansOfAnyQAreNoLines(double factor) {
        assertNoLines(HZ, Arrays.stream(HZ).map(hz -> sharpened(hz, factor)).toArray());
    }

    private static double sharpened(double hz, double factor) {
        return 0.25
                + IntStream.rangeClosed(1, 3)
                        .mapToObj(NoisySpectra::truth)
                        .mapToDouble(mode -> mode[2] / (1 + Math.pow(2 * factor * mode[1] * (hz / mode[0] - 1), 2)))
                        .sum();
    }

    @Test
    void aLineAmongSharpResonancesIsStillMasked() {
        assertThat(sample(HZ, hz -> sharpened(hz, 6) + line(hz, 16.7, 0.1, 1), 0.03)
                        .lines())
                .singleElement()
                .matches(mask -> mask.contains(16.7));
    }

    /** The first mode has a Q of about 12, 22 and 84, and lies at 8.7, 9.4 and 10.2 Hz. */
    @ParameterizedTest
    @ValueSource(doubles = {60, 30, 7.5})
    void theResonancesUnderASharpBoundaryAreNoLines(double thicknessKm) {
        Profile profile = Profile.sorted(List.of(
                new Knot(0, -14),
                new Knot(60 - thicknessKm / 3, -13.9),
                new Knot(60 + 2 * thicknessKm / 3, 0),
                new Knot(150, 1)));
        assertNoLines(new Cavity(profile), Lightning.STANDARD);
    }

    @ParameterizedTest
    @ValueSource(doubles = {3390, 5000, EARTH_KM, 9000})
    void theResonancesOfAnyPlanetAreNoLines(double radiusKm) {
        assertNoLines(new Cavity(Reference.profile("earth-day"), radiusKm), Lightning.STANDARD);
    }

    /** A single storm skews the peaks, and at some distances a mode is missing. */
    @ParameterizedTest
    @ValueSource(doubles = {10, 40, 55, 90, 100, 130, 170})
    void theSpectrumOfOneStormHasNoLines(double distanceDegrees) {
        Sources storm = Sources.NONE
                .withStation(new Place(0, 0))
                .withRegions(List.of(new Source(new Place(0, distanceDegrees), 1e5, 500)));
        assertNoLines(new Cavity(Reference.profile("earth-day")), new Lightning(0, 200, 0, storm));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void theNoiseOfWelchSpectraIsNoLine(int padding) {
        Spectrogram spectra = NoisySpectra.of(10, 512, padding, 1, i -> NoisySpectra::resonances);
        assertThat(spectra.slices())
                .allSatisfy(slice -> assertThat(Synthetic.sample(spectra.frequenciesHz(), slice.powers())
                                .lines())
                        .isEmpty());
    }
}
