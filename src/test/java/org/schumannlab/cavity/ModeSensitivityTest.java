package org.schumannlab.cavity;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.schumannlab.Reference;
import org.schumannlab.profile.Knot;
import org.schumannlab.profile.Profile;

class ModeSensitivityTest {
    private static final double STEP = 1e-3;

    /** The change is a straight line in altitude, which the knots carry exactly. It reaches above the table's top too. */
    @ParameterizedTest
    @CsvSource({"earth-mean,8,0", "earth-mean,45,0.02", "earth-night,4,0.02", "earth-day,300,-0.005", "knee,20,0.02"})
    void theKernelAgreesWithDifferencesOfFullSolutions(String name, double hz, double tiltPerKm) {
        Profile profile = Reference.profile(name);
        DoubleUnaryOperator shape = km -> 1 + tiltPerKm * km;
        Cavity cavity = new Cavity(profile);
        Mode mode = cavity.mode(hz);
        Mode up = moved(profile, shape, STEP).mode(hz);
        Mode down = moved(profile, shape, -STEP).mode(hz);
        ModeSensitivity.Change change = new ModeSensitivity(cavity, mode).change(shape);
        assertThat(Reference.error(change.nu(), slope(up.nu(), down.nu()))).isLessThan(1e-3);
        assertThat(Reference.error(
                        change.electricHeight().multiply(mode.heightMetres()),
                        slope(up.heightMetres(), down.heightMetres())))
                .isLessThan(1e-3);
        assertThat(Reference.error(
                        change.magneticHeight().multiply(mode.magneticHeightMetres()),
                        slope(up.magneticHeightMetres(), down.magneticHeightMetres())))
                .isLessThan(1e-3);
    }

    /** The table begins above the ground and the wave passes its top, so the first and last knots act beyond themselves. */
    @Test
    void aChangeAtTheKnotsActsAsItsInterpolation() {
        double[] km = {10, 52, 70, 88};
        double[] changes = {0.7, -1, 0.4, 2};
        Cavity cavity = new Cavity(Profile.of(km, new double[] {-12.5, -9.3, -7, -4.5}));
        ModeSensitivity kernel = new ModeSensitivity(cavity, cavity.mode(8));
        ModeSensitivity.Change expected = kernel.change(z -> z <= km[0]
                ? changes[0]
                : new LinearInterpolator().interpolate(km, changes).value(Math.min(z, km[3])));
        assertThat(Reference.error(kernel.change(changes).nu(), expected.nu())).isLessThan(1e-10);
        assertThat(Reference.error(kernel.change(changes).electricHeight(), expected.electricHeight()))
                .isLessThan(1e-8);
    }

    private static Cavity moved(Profile profile, DoubleUnaryOperator shape, double step) {
        return new Cavity(Profile.sorted(Arrays.stream(profile.altitudesKm())
                .mapToObj(km -> new Knot(km, profile.lgSigmaAt(km) + step * shape.applyAsDouble(km)))
                .toList()));
    }

    private static Complex slope(Complex up, Complex down) {
        return up.subtract(down).divide(2 * STEP);
    }
}
