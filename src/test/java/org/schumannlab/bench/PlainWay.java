package org.schumannlab.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.cavity.Mode;
import org.schumannlab.math.Constants;
import org.schumannlab.profile.Profile;

/** The baseline: Galuk's eq. 3 by an adaptive Runge–Kutta method, with Newton's iteration at each frequency. */
final class PlainWay {
    private static final double RADIUS = 1e3 * Cavity.EARTH_RADIUS_KM;

    /** The loosest power of ten that gives ν and N⁰ to 1e-7. */
    private static final double TOLERANCE = Double.parseDouble(System.getProperty("tol", "1e-10"));

    private PlainWay() {}

    /** Each frequency starts from the root of the one before. */
    static List<Mode> modes(Profile profile, double[] frequenciesHz) {
        List<Mode> modes = new ArrayList<>();
        Complex reduced = Complex.ONE;
        for (double hz : frequenciesHz) {
            double k = 2 * Math.PI * hz / Constants.SPEED_OF_LIGHT;
            Complex lambda = reduced.multiply(k * k * RADIUS * RADIUS);
            Complex slope;
            Complex step;
            do {
                double[] ground = shoot(profile, hz, lambda);
                slope = new Complex(ground[2], ground[3]);
                step = new Complex(ground[0], ground[1]).divide(slope);
                lambda = lambda.subtract(step);
            } while (step.abs() > 1e-7 * lambda.abs());
            reduced = lambda.divide(k * k * RADIUS * RADIUS);
            modes.add(new Mode(
                    hz,
                    lambda.add(0.25).sqrt().subtract(0.5),
                    slope.multiply(new Complex(0, k * RADIUS * RADIUS)),
                    RADIUS));
        }
        return modes;
    }

    /** δ and ∂δ/∂λ at the ground. */
    private static double[] shoot(Profile profile, double hz, Complex lambda) {
        double omega = 2 * Math.PI * hz;
        Complex ik = new Complex(0, omega / Constants.SPEED_OF_LIGHT);
        DoubleFunction<Complex> permittivity =
                z -> new Complex(1, -Math.pow(10, profile.lgSigmaAt(z / 1e3)) / (omega * Constants.EPSILON_0));
        double top = 1e3 * profile.top().altitudeKm();
        double krSquared = Math.pow(ik.abs() * (RADIUS + top), 2);
        Complex root =
                permittivity.apply(top).subtract(lambda.divide(krSquared)).sqrt();
        Complex delta = root.divide(permittivity.apply(top));
        Complex slope =
                root.multiply(permittivity.apply(top)).multiply(-2 * krSquared).reciprocal();
        double[] y = {delta.getReal(), delta.getImaginary(), slope.getReal(), slope.getImaginary()};
        new DormandPrince853Integrator(1e-6, 1e4, 1e-4 * TOLERANCE, TOLERANCE)
                .integrate(
                        new FirstOrderDifferentialEquations() {
                            @Override
                            public int getDimension() {
                                return 4;
                            }

                            @Override
                            public void computeDerivatives(double z, double[] at, double[] rate) {
                                Complex ikEpsilon = ik.multiply(permittivity.apply(z));
                                Complex inverse = ikEpsilon
                                        .multiply((RADIUS + z) * (RADIUS + z))
                                        .reciprocal();
                                Complex d = new Complex(at[0], at[1]);
                                Complex first = ikEpsilon
                                        .multiply(d)
                                        .multiply(d)
                                        .subtract(ik)
                                        .subtract(lambda.multiply(inverse));
                                Complex second = ikEpsilon
                                        .multiply(d)
                                        .multiply(new Complex(2 * at[2], 2 * at[3]))
                                        .subtract(inverse);
                                rate[0] = first.getReal();
                                rate[1] = first.getImaginary();
                                rate[2] = second.getReal();
                                rate[3] = second.getImaginary();
                            }
                        },
                        top,
                        y,
                        0,
                        y);
        return y;
    }
}
