package org.schumannlab.cavity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.schumannlab.Reference.error;

import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.schumannlab.BadInputException;
import org.schumannlab.Reference;
import org.schumannlab.math.Constants;

class ModeTest {
    private static final Cavity DAY = new Cavity(Reference.profile("earth-day"));
    private static final Cavity NIGHT = new Cavity(Reference.profile("earth-night"));

    @Test
    void slownessAndAttenuationFollowFromTheDegree() {
        double ka = 2 * Math.PI * 76 / Constants.SPEED_OF_LIGHT * 6e6;
        Complex root = new Complex(1.25, -0.1).multiply(ka);
        Mode mode = Mode.ofEigenvalue(76, root.multiply(root), new Complex(5e4), 6e6);
        assertThat(mode.slowness()).isCloseTo(1.25, within(1e-13));
        assertThat(mode.attenuationDbPerMm())
                .isCloseTo(-20 * Math.log10(Math.exp(mode.nu().getImaginary() / 6)), within(1e-13));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.25, 1})
    void aModeBetweenTwoHasTheirWeightedHeights(double share) {
        Mode day = DAY.mode(14);
        Mode night = NIGHT.mode(14);
        Mode between = day.towards(night, share);
        for (Function<Mode, Complex> height :
                List.<Function<Mode, Complex>>of(Mode::heightMetres, Mode::magneticHeightMetres)) {
            Complex weighted = height.apply(day)
                    .multiply(1 - share)
                    .add(height.apply(night).multiply(share));
            assertThat(error(height.apply(between), weighted)).isLessThan(1e-13);
        }
    }

    @Test
    void theComplexHeightsAreTheModesAtARealFrequencyAndRingAtAResonance() {
        Heights real = DAY.complexHeights().apply(new Complex(14));
        assertThat(error(real.electricKm().multiply(1e3), DAY.mode(14).heightMetres()))
                .isLessThan(2e-9);
        assertThat(error(real.magneticKm().multiply(1e3), DAY.mode(14).magneticHeightMetres()))
                .isLessThan(2e-9);

        Resonance third = DAY.resonance(3);
        Complex f = third.complexFrequencyHz();
        assertThat(third.mode()).isEqualTo(3);
        assertThat(error(DAY.complexHeights().apply(f).eigenvalue(f, DAY.radiusKm()), new Complex(12)))
                .isLessThan(2e-8);
    }

    @Test
    void aStrokesFieldReachesTheAntipodeAndNoFurther() {
        Mode mode = DAY.mode(8);
        StrokeField antipode = StrokeField.of(mode, 20_015.087, 1e5);
        assertThat(antipode.magnetic().abs())
                .isLessThan(1e-12 * StrokeField.of(mode, 10_000, 1e5).magnetic().abs());
        assertThatThrownBy(() -> StrokeField.of(mode, 20_015.088, 1e5))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("20015.087 km");
    }

    @Test
    void aSourcesSpectrumMultipliesBothFields() {
        assertThat(new StrokeField(new Complex(1, 2), new Complex(3, -1)).times(new Complex(0, 2)))
                .isEqualTo(new StrokeField(new Complex(-4, 2), new Complex(2, 6)));
    }
}
