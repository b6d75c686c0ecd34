package org.schumannlab.cavity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.schumannlab.ComputationException;
import org.schumannlab.Progress;
import org.schumannlab.Reference;
import org.schumannlab.math.Constants;
import org.schumannlab.profile.Family;

class ModelTest {
    private static final Cavity MEDIAN = new Cavity(Reference.profile("earth-median"));

    private static void assertHeights(Mode mode, Complex electricKm, Complex magneticKm) {
        assertThat(Reference.error(mode.heightMetres(), electricKm.multiply(1e3)))
                .isLessThan(1e-12);
        assertThat(Reference.error(mode.magneticHeightMetres(), magneticKm.multiply(1e3)))
                .isLessThan(1e-12);
    }

    @ParameterizedTest
    @ValueSource(doubles = {4, 8, 20, 76})
    void publishedHeightsFollowTheirRealFormulas(double f) {
        double zeta = 4 + 6.5 * (1 / f - 1 / 8.0);
        assertHeights(
                Model.KNEE.of(MEDIAN).mode(f),
                new Complex(
                        55 + 2.9 * Math.log(f / 10) + 0.5 * (2.9 - 8.3) * Math.log(1 + 100 / (f * f)),
                        Math.PI * 2.9 / 2 - (2.9 - 8.3) * Math.atan(10 / f)),
                new Complex(96.5 - zeta * Math.log(f / 8), -Math.PI * zeta / 2));
        double l = Math.log(f / 7.7);
        double x = 7.7 / f;
        double y = 1.7 / f;
        Complex nightE = new Complex(
                67.5 + 2 * l - 2.54 * Math.pow(x, 0.813) - 2.72 * Math.pow(x, 1.626),
                3.14 + 8.70 * Math.pow(x, 0.813) - 1.92 * Math.pow(x, 1.626));
        Complex nightM = new Complex(114.7 - 8.4 * l, -(13.2 - 2.0 * l));
        Complex dayE = new Complex(
                51.1 + 1.9 * Math.log(f / 1.7) - 2.45 * Math.pow(y, 0.822) - 2.84 * Math.pow(y, 1.645),
                2.98 + 8.80 * Math.pow(y, 0.822) - 1.86 * Math.pow(y, 1.645));
        Complex dayM = new Complex(101.5 - 3.1 * l, -(7.0 - 0.9 * l));
        assertHeights(Model.NIGHT.of(MEDIAN).mode(f), nightE, nightM);
        assertHeights(Model.DAY.of(MEDIAN).mode(f), dayE, dayM);
        assertHeights(
                Model.DAY_NIGHT.of(MEDIAN).mode(f),
                dayE.add(nightE).divide(2),
                dayM.add(nightM).divide(2));
    }

    @Test
    void twoScaleHeightsOfAnExponentialProfileAreTheClosedFormAndNearTheFullWave() {
        Cavity cavity = new Cavity(Family.EXPONENTIAL.standard().toProfile());
        double ka = 2 * Math.PI * 8 / Constants.SPEED_OF_LIGHT * 4e3;
        Mode mode = Model.TWO_SCALE.of(cavity).mode(8);
        assertHeights(mode, new Complex(50, 2 * Math.PI), new Complex(50 - 2 * 4 * Math.log(2 * ka), -2 * Math.PI));
        assertThat(Reference.error(mode.nu(), cavity.mode(8).nu())).isLessThan(0.02);
    }

    @ParameterizedTest
    @ValueSource(doubles = {8, 20, 76})
    void theEmpiricalStandardIsNearTheMedianProfile(double f) {
        Mode mode = Model.EMPIRICAL.of(MEDIAN).mode(f);
        assertThat(Reference.error(mode.nu().getReal(), MEDIAN.mode(f).nu().getReal()))
                .isLessThan(0.011);
        assertThat(mode.attenuationDbPerMm()).isCloseTo(0.063 * Math.pow(f, 0.64), withinPercentage(7));
    }

    @ParameterizedTest
    @EnumSource(Model.class)
    void everyModelLosesEnergyAndRingsWhereItsDegreeIsWhole(Model model) {
        Propagation propagation = model.of(new Cavity(Reference.profile("knee")));
        assertThat(propagation.modes(Reference.band(), Progress.NONE))
                .hasSize(461)
                .allMatch(mode -> mode.nu().getImaginary() < 0);
        Resonance second = propagation.resonance(2);
        assertThat(propagation.mode(second.frequencyHz()).nu().getReal()).isCloseTo(2, within(0.05));
        assertThat(second.q()).isBetween(3.0, 12.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"earth-mean", "earth-day", "earth-night", "earth-median"})
    void twoScaleHeightsOfARoundedTableAreSmoothAndRing(String name) {
        Cavity cavity = new Cavity(Reference.profile(name));
        Propagation model = Model.TWO_SCALE.of(cavity);
        List<Mode> modes = model.modes(Reference.band(), Progress.NONE);
        // dz/d ln σ is at most the table's largest local scale height, so dζ/d ln f is at most a third of that.
        double flattestMetres = IntStream.range(0, cavity.profile().size() - 1)
                .mapToDouble(i -> 1e3 / (Constants.LN_10 * cavity.profile().slopePerKm(i)))
                .max()
                .orElseThrow();
        for (int i = 1; i < modes.size(); i++) {
            Mode low = modes.get(i - 1);
            Mode high = modes.get(i);

            double step = Math.log(high.frequencyHz() / low.frequencyHz());
            assertThat(high.heightMetres().getImaginary())
                    .isCloseTo(low.heightMetres().getImaginary(), within(Math.PI / 6 * flattestMetres * step));
            assertThat(cavity.profile().lgSigmaAt(high.heightMetres().getReal() / 1e3))
                    .isCloseTo(Math.log10(2 * Math.PI * high.frequencyHz() * Constants.EPSILON_0), within(1e-10));
            assertThat(high.magneticHeightMetres()
                            .subtract(low.magneticHeightMetres())
                            .abs())
                    .isLessThan(15e3 * step);
        }
        for (int n = 1; n <= 7; n++) {
            assertThat(model.resonance(n).frequencyHz())
                    .isCloseTo(cavity.resonance(n).frequencyHz(), withinPercentage(5));
        }
    }

    @Test
    void theScaleHeightIsAThirdOfTheRiseOverThreeNepers() {
        // σ = ωε₀ at 8 Hz lies at a knot at 50 km, with scale heights of 8 km below and 2 km above.
        double lg = Math.log10(2 * Math.PI * 8 * Constants.EPSILON_0);
        Cavity cavity = new Cavity(
                Reference.knots(0, lg - 50 / (8 * Constants.LN_10), 50, lg, 90, lg + 40 / (2 * Constants.LN_10)));
        assertThat(Reference.error(
                        Model.TWO_SCALE.of(cavity).mode(8).heightMetres(), new Complex(50e3, Math.PI / 2 * 5e3)))
                .isLessThan(1e-12);
    }

    @Test
    void aModelOutsideItsRangeIsRefused() {
        assertThatThrownBy(() -> Model.NIGHT.of(MEDIAN).mode(0.5))
                .isInstanceOf(ComputationException.class)
                .hasMessageContaining("0.5 Hz");
        assertThatThrownBy(() -> Model.TWO_SCALE
                        .of(new Cavity(Reference.knots(0, -14, 90, -13)))
                        .mode(8))
                .hasMessageContaining("electric height");
    }

    /** For an exponential profile, the electric height rises and the magnetic height falls by ζ ln f. */
    @Test
    void theTwoScaleResonanceOfAnExponentialProfileSolvesTheClosedForm() {
        Propagation model =
                Model.TWO_SCALE.of(new Cavity(Family.EXPONENTIAL.standard().toProfile()));
        Complex f = model.resonance(2).complexFrequencyHz();
        Complex riseMetres = f.divide(8).log().multiply(4e3);
        Complex ka = f.multiply(2 * Math.PI / Constants.SPEED_OF_LIGHT * 6371e3);
        Complex lambda = ka.multiply(ka)
                .multiply(model.mode(8).magneticHeightMetres().subtract(riseMetres))
                .divide(model.mode(8).heightMetres().add(riseMetres));
        assertThat(Reference.error(lambda, new Complex(6))).isLessThan(2e-8);
    }

    @Test
    void theLowestAltitudeWhereConductionEqualsDisplacementIsTheElectricHeight() {
        double lg = Math.log10(2 * Math.PI * 8 * Constants.EPSILON_0);
        Cavity dipped = new Cavity(Reference.knots(0, lg - 4, 50, lg + 1, 60, lg - 1, 70, lg - 2, 120, lg + 8));
        assertThat(Model.TWO_SCALE.of(dipped).mode(8).heightMetres().getReal()).isCloseTo(40e3, within(1e-6));
    }

    @ParameterizedTest
    @EnumSource(Model.class)
    void aModelSaysWhetherTheProfileChangesIt(Model model) {
        Mode other = model.of(new Cavity(Reference.profile("knee"))).mode(8);
        assertThat(model.usesProfile()).isEqualTo(!other.equals(model.of(MEDIAN).mode(8)));
    }

    @Test
    void modelsKeepTheirNamesInFiles() {
        assertThat(Model.values())
                .extracting(Model::key)
                .containsExactly("full-wave", "knee", "two-scale", "day-night", "day", "night", "empirical");
    }
}
