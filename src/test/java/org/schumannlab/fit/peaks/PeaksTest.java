package org.schumannlab.fit.peaks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.schumannlab.BadInputException;
import org.schumannlab.ComputationException;
import org.schumannlab.Progress;
import org.schumannlab.Reference;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.fit.Estimate;
import org.schumannlab.fit.Interval;
import org.schumannlab.fit.Measurement;
import org.schumannlab.fit.Peaks;
import org.schumannlab.fit.Sample;
import org.schumannlab.fit.Selection;
import org.schumannlab.fit.Synthetic;
import org.schumannlab.noise.Component;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Lightning;

class PeaksTest {
    private static final double[] HZ =
            Arrays.stream(Synthetic.HZ).filter(hz -> hz < 24).toArray();
    private static final double[][] TRUTH = {{7.9, 4.5, 1}, {14.1, 5.5, 0.5}, {20.3, 6.5, 0.3}};

    private static double[] lorentzians() {
        return Arrays.stream(HZ)
                .map(hz -> 0.2
                        - 0.003 * hz
                        + Arrays.stream(TRUTH)
                                .mapToDouble(p -> p[2] / (1 + Math.pow((hz - p[0]) / (p[0] / (2 * p[1])), 2)))
                                .sum())
                .toArray();
    }

    @Test
    void exactLorentziansAreRecovered() {
        List<Peaks.Peak> peaks = Peaks.of(Synthetic.sample(HZ, lorentzians()), 3, Cavity.EARTH_RADIUS_KM)
                .peaks();
        for (int k = 0; k < 3; k++) {
            assertThat(new double[] {
                        peaks.get(k).frequencyHz().value(),
                        peaks.get(k).q().value(),
                        peaks.get(k).level().value()
                    })
                    .containsExactly(TRUTH[k], within(1e-7));
        }
    }

    @Test
    void theCurveOfThePeaksHasTheirBackground() {
        Sample sample = Synthetic.sample(HZ, lorentzians());
        PeakCurve curve =
                PeakCurve.of(sample, Peaks.of(sample, 3, Cavity.EARTH_RADIUS_KM).peaks());
        assertThat(curve.at(HZ)).containsExactly(lorentzians(), within(1e-7));
        assertThat(curve.background().at(new double[] {0, 10})).containsExactly(new double[] {0.2, 0.17}, within(1e-7));
        assertThat(curve.only(curve.peaks().get(0)).at(new double[] {7.9})[0])
                .isCloseTo(1.2 - 0.003 * 7.9, within(1e-7));
    }

    @Test
    void theCurveIsTheOptimumOfAFitWithWeights() {
        double[] powers = Synthetic.noisy(lorentzians(), 0.05, 1);
        double[] errors =
                Arrays.stream(lorentzians()).map(power -> 0.05 * power).toArray();
        Sample sample = new Sample(
                new Measurement("weighted", Component.E, HZ, powers, errors),
                Synthetic.sample(HZ, powers).selection());
        PeakCurve curve =
                PeakCurve.of(sample, Peaks.of(sample, 3, Cavity.EARTH_RADIUS_KM).peaks());
        double[] hz = sample.usedHz();
        double[] fitted = curve.at(hz);
        double[] first = new PeakCurve(0, 0, curve.peaks().subList(0, 1)).at(hz);
        // At the optimum, the weighted residuals are orthogonal to each Lorentzian.
        assertThat(IntStream.range(0, hz.length)
                        .mapToDouble(i ->
                                first[i] * (sample.usedPowers()[i] - fitted[i]) / Math.pow(sample.usedErrors()[i], 2))
                        .sum())
                .isCloseTo(0, within(0.01));
    }

    @Test
    void theStandardErrorIsTheScatterOfRepeatedFits() {
        List<Estimate> found = IntStream.range(0, 200)
                .mapToObj(seed -> Peaks.of(
                                Synthetic.sample(HZ, Synthetic.noisy(lorentzians(), 0.03, seed)),
                                3,
                                Cavity.EARTH_RADIUS_KM)
                        .peaks()
                        .get(0)
                        .frequencyHz())
                .toList();
        assertThat(Math.sqrt(found.stream()
                        .mapToDouble(f -> Math.pow(f.value() - 7.9, 2))
                        .average()
                        .orElseThrow()))
                .isCloseTo(found.stream().mapToDouble(Estimate::sd).average().orElseThrow(), withinPercentage(20));
    }

    @Test
    void noPeakIsInventedInNoiseOrOutsideTheBand() {
        assertThatThrownBy(() -> Peaks.of(
                        Synthetic.sample(
                                HZ,
                                Synthetic.noisy(Arrays.stream(HZ).map(hz -> 1).toArray(), 0.03, 1)),
                        3,
                        Cavity.EARTH_RADIUS_KM))
                .isInstanceOf(ComputationException.class);
        assertThatThrownBy(() -> Peaks.of(Synthetic.sample(HZ, lorentzians()), 5, Cavity.EARTH_RADIUS_KM))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("3 of the 5");
    }

    @Test
    void linesAndBadRowsAreMaskedAndALineCanBeSpared() {
        double[] powers = Synthetic.noisy(lorentzians(), 0.02, 1);
        powers[117] *= 2;
        powers[10] = 0;
        powers[11] = -1;
        powers[12] = Double.NaN;
        Sample sample = Synthetic.sample(HZ, powers);
        assertThat(sample.lines()).singleElement().matches(line -> line.contains(16.7));
        assertThat(sample.count(Sample.Use.INVALID)).isEqualTo(3);
        assertThat(Peaks.of(sample, 3, Cavity.EARTH_RADIUS_KM)
                        .peaks()
                        .get(1)
                        .frequencyHz()
                        .value())
                .isCloseTo(14.1, within(0.03));
        Selection spared = sample.selection().masking(new Interval(16, 18)).unmasking(new Interval(16.5, 17));
        assertThat(new Sample(sample.measurement(), spared).use(117)).isEqualTo(Sample.Use.USED);
        assertThat(new Sample(sample.measurement(), spared).use(125)).isEqualTo(Sample.Use.MASKED);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 0.05, 0.1, 0.25, 0.5, 1})
    void aResonanceIsNeverTakenForALine(double stepHz) {
        double[] hz = DoubleStream.iterate(4.3, f -> f < 45, f -> f + stepHz).toArray();
        double[] powers = Integration.STANDARD
                .spectrum(
                        new Cavity(Reference.profile("earth-night")).modes(hz, Progress.NONE),
                        Lightning.STANDARD,
                        Progress.NONE)
                .power(Component.E);
        assertThat(Synthetic.sample(hz, powers).lines()).isEmpty();
        assertThat(Synthetic.sample(hz, Synthetic.noisy(powers, 0.02, 1)).lines())
                .isEmpty();
    }
}
