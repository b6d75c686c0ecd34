package org.schumannlab.bench;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.cavity.Mode;
import org.schumannlab.math.Constants;
import org.schumannlab.profile.Knot;
import org.schumannlab.profile.Profile;

/** The baseline: Galuk's eq. 3 by an adaptive Runge–Kutta method, with Newton's iteration at each frequency. */
final class PlainWay {
    private static final double RADIUS = 1e3 * Cavity.EARTH_RADIUS_KM;

    /** A looser one saves no time here. */
    private static final double TOLERANCE = 1e-7;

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
        double k = omega / Constants.SPEED_OF_LIGHT;
        double top = 1e3 * profile.top().altitudeKm();
        Complex epsilon = new Complex(1, -Math.pow(10, profile.top().lgSigma()) / (omega * Constants.EPSILON_0));
        double krSquared = Math.pow(k * (RADIUS + top), 2);
        Complex root = epsilon.subtract(lambda.divide(krSquared)).sqrt();
        Complex delta = root.divide(epsilon);
        Complex slope = root.multiply(epsilon).multiply(-2 * krSquared).reciprocal();
        double[] y = {delta.getReal(), delta.getImaginary(), slope.getReal(), slope.getImaginary()};
        // One run for each segment, since stepping over the corners would cost the method many rejected steps.
        DormandPrince853Integrator integrator = new DormandPrince853Integrator(1e-6, 1e4, 1e-4 * TOLERANCE, TOLERANCE);
        for (int i = profile.size() - 2; i >= 0; i--) {
            Knot low = profile.knot(i);
            double bottom = 1e3 * low.altitudeKm();
            Segment segment = new Segment(
                    k,
                    lambda,
                    bottom,
                    Math.pow(10, low.lgSigma()) / (omega * Constants.EPSILON_0),
                    Constants.LN_10 * profile.slopePerKm(i) / 1e3);
            integrator.integrate(segment, 1e3 * profile.knot(i + 1).altitudeKm(), y, bottom, y);
        }
        return y;
    }

    /** δ′ = ikεδ² − ik − λ/(ikr²ε) and its derivative by λ, where ε = 1 − i·loss·exp(growth·(z − bottom)). */
    private record Segment(double k, Complex lambda, double bottom, double loss, double growth)
            implements FirstOrderDifferentialEquations {
        @Override
        public int getDimension() {
            return 4;
        }

        @Override
        public void computeDerivatives(double z, double[] y, double[] rate) {
            double re = k * loss * Math.exp(growth * (z - bottom));
            double scale = 1 / ((re * re + k * k) * (RADIUS + z) * (RADIUS + z));
            double inverseRe = re * scale;
            double inverseIm = -k * scale;
            double productRe = re * y[0] - k * y[1];
            double productIm = re * y[1] + k * y[0];
            rate[0] = productRe * y[0]
                    - productIm * y[1]
                    - lambda.getReal() * inverseRe
                    + lambda.getImaginary() * inverseIm;
            rate[1] = productRe * y[1]
                    + productIm * y[0]
                    - k
                    - lambda.getReal() * inverseIm
                    - lambda.getImaginary() * inverseRe;
            rate[2] = 2 * (productRe * y[2] - productIm * y[3]) - inverseRe;
            rate[3] = 2 * (productRe * y[3] + productIm * y[2]) - inverseIm;
        }
    }
}
