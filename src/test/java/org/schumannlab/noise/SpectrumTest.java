package org.schumannlab.noise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.schumannlab.ComputationException;
import org.schumannlab.Progress;
import org.schumannlab.Reference;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.math.Constants;

class SpectrumTest {
    private static final Lightning DECAYING = new Lightning(1, 200, 5);

    /** A station's spectrum whose sums are 1, 2 and 4 times the level, with errors of 0.1, 0.2 and 0.3 times it. */
    private static Spectrum station(double level, double effort, double... hz) {
        double[][] sums = new double[hz.length][];
        Arrays.fill(
                sums,
                DoubleStream.of(1, 2, 4, 0.1, 0.2, 0.3).map(sum -> level * sum).toArray());
        return Spectrum.ofStation(hz, sums, DECAYING, effort);
    }

    @Test
    void sumsInSiUnitsBecomeMillivoltsAndPicoteslas() {
        Spectrum spectrum = station(1, 7, 10, 50);
        // The intensity is in C²km²/s, and ωτ = π/2 at 50 Hz.
        double source = 1e6 / (1 + Math.PI * Math.PI / 4);
        double electric = source * 1e3 * 1e3;
        double magnetic = source * Math.pow(1e12 * Constants.MU_0, 2);
        assertThat(spectrum.power(Component.E)[1]).isCloseTo(electric, withinPercentage(1e-10));
        assertThat(spectrum.power(Component.B_NS)[1]).isCloseTo(2 * magnetic, withinPercentage(1e-10));
        assertThat(spectrum.power(Component.B_EW)[1]).isCloseTo(4 * magnetic, withinPercentage(1e-10));
        assertThat(spectrum.standardError(Component.E)[1]).isCloseTo(0.1 * electric, withinPercentage(1e-10));
        assertThat(spectrum.standardError(Component.B_EW)[1]).isCloseTo(0.3 * magnetic, withinPercentage(1e-10));
    }

    @Test
    void aPowerThatOverflowsIsRefused() {
        assertThatThrownBy(() -> station(1e300, 1, 8))
                .isInstanceOf(ComputationException.class)
                .hasMessageContaining("8 Hz");
    }

    @Test
    void joinedPartsAreTheWhole() {
        Spectrum joined = Spectrum.join(List.of(station(1, 10, 4), station(1, 30, 5, 6, 7)));
        Spectrum whole = station(1, 0, 4, 5, 6, 7);
        assertThat(joined.frequenciesHz()).containsExactly(4, 5, 6, 7);
        assertThat(joined.components()).containsExactly(Component.E, Component.B_NS, Component.B_EW);
        for (Component component : joined.components()) {
            assertThat(joined.power(component)).isEqualTo(whole.power(component));
            assertThat(joined.standardError(component)).isEqualTo(whole.standardError(component));
        }
        assertThat(joined.effort()).isEqualTo(25);
    }

    @Test
    void oneAntennaAndTwoCoilsStandInForEachOther() {
        Spectrum coils = station(1, 1, 8);
        assertThat(coils.has(Component.B)).isFalse();
        assertThat(coils.has(Component.B_NS)).isTrue();
        assertThat(coils.powerLike(Component.B)[0])
                .isCloseTo(1.5 * coils.power(Component.B_NS)[0], withinPercentage(1e-10));
        assertThat(coils.powerLike(Component.B_EW)).isEqualTo(coils.power(Component.B_EW));
        assertThat(coils.powerLike(Component.E)).isEqualTo(coils.power(Component.E));
        assertThatThrownBy(() -> coils.power(Component.B)).hasMessageContaining("no component B");

        Spectrum uniform = Integration.STANDARD.spectrum(
                List.of(new Cavity(Reference.profile("knee")).mode(8)), Lightning.STANDARD, Progress.NONE);
        assertThat(uniform.powerLike(Component.B_NS)).isEqualTo(uniform.power(Component.B));
    }

    @Test
    void aDeviationIsRelativeToAReferenceAtTheSameFrequencies() {
        Spectrum reference = station(4, 1, 8, 14, 20);
        assertThat(station(3, 1, 8, 14).deviationFrom(reference, Component.E))
                .containsExactly(new double[] {-0.25, -0.25}, within(1e-14));
        assertThat(station(3, 1, 8, 14, 20).largestDeviationFrom(reference)).isCloseTo(0.25, within(1e-14));
        assertThat(station(0, 1, 8).largestDeviationFrom(station(0, 1, 8))).isZero();
        assertThatThrownBy(() -> station(3, 1, 14).largestDeviationFrom(reference))
                .hasMessageContaining("different frequencies");
        assertThatThrownBy(() -> reference.largestDeviationFrom(station(3, 1, 8)))
                .hasMessageContaining("different frequencies");
    }
}
