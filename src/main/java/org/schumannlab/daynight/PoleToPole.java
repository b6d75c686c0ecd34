package org.schumannlab.daynight;

import java.util.function.DoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;
import org.schumannlab.cavity.Heights;

/**
 * Tells how far a complex frequency is from a free oscillation of order m. With s = ln tan(χ/2) and p = y′/h_m, the field
 * obeys y′ = h_m p and p′ = (m²/h_m − (ka)² sech²s/h_e) y. One solution starts at noon and one at midnight. They meet at
 * χ = 90°, where the field of no order is exponentially small.
 */
final class PoleToPole {
    private static final double TOLERANCE = 1e-10;

    private final Heights day;
    private final Heights night;
    private final Terminator terminator;
    private final Complex frequencyHz;
    private final double radiusKm;

    /** The solution y and its flux p. Here p is multiplied by the day's magnetic height, so that it has no unit. */
    private record State(Complex y, Complex p) {}

    PoleToPole(Heights day, Heights night, Terminator terminator, Complex frequencyHz, double radiusKm) {
        this.day = day;
        this.night = night;
        this.terminator = terminator;
        this.frequencyHz = frequencyHz;
        this.radiusKm = radiusKm;
    }

    /** The Wronskian of the two solutions near the resonance n. It is analytic in f, and zero at a line. */
    Complex mismatch(int mode, int order) {
        State noon = fromPole(day, night, terminator, mode, order);
        State midnight =
                fromPole(night, day, new Terminator(180 - terminator.angleDeg(), terminator.widthDeg()), mode, order);
        return noon.y.multiply(midnight.p).add(noon.p.multiply(midnight.y));
    }

    /** The solution that is regular at the pole of the near side, at 90° from that pole. */
    private State fromPole(Heights near, Heights far, Terminator edge, int mode, int order) {
        double first = Math.toRadians(Math.min(90, edge.angleDeg() - edge.widthDeg() / 2));
        double last = Math.toRadians(Math.min(90, edge.angleDeg() + edge.widthDeg() / 2));
        // Up to this value of sin²(χ/2), the series loses at most four digits by cancellation.
        double safe = Math.max(16, 4 * (order + 1.0)) / (mode * (mode + 1.0));
        double start = Math.min(first, 2 * Math.asin(Math.sqrt(Math.min(1, safe))));
        State state = series(near, order, start);
        state = integrate(state, order, start, first, chi -> near);
        state = integrate(state, order, first, last, chi -> near.towards(far, edge.nightShare(chi)));
        state = integrate(state, order, last, Math.PI / 2, chi -> far);
        // A factor that does not depend on f removes the growth from the start, so that no product overflows.
        double scale = Math.pow(Math.tan(start / 2), order);
        return new State(state.y.multiply(scale), state.p.multiply(scale));
    }

    /** The solution y = tanᵐ(χ/2)·F(−ν, ν + 1; m + 1; x) with x = sin²(χ/2). Both y and p are divided by tanᵐ(χ/2). */
    private State series(Heights heights, int order, double chi) {
        Complex lambda = heights.eigenvalue(frequencyHz, radiusKm);
        double x = Math.pow(Math.sin(chi / 2), 2);
        Complex term = Complex.ONE;
        Complex sum = Complex.ONE;
        Complex slope = new Complex(order);
        for (int k = 0; term.abs() > 1e-17; k++) {
            term = term.multiply(lambda.subtract(k * (k + 1.0))).multiply(-x / ((k + 1.0) * (k + order + 1)));
            sum = sum.add(term);
            slope = slope.add(term.multiply(order + 2 * (k + 1) * (1 - x)));
        }
        return new State(sum, slope.multiply(day.magneticKm()).divide(heights.magneticKm()));
    }

    /** Integrates over χ, with ds = dχ/sin χ and sech s = sin χ. */
    private State integrate(State state, int order, double from, double to, DoubleFunction<Heights> heights) {
        if (to - from < 1e-11) {
            return state;
        }
        FirstOrderDifferentialEquations equations = new FirstOrderDifferentialEquations() {
            @Override
            public int getDimension() {
                return 4;
            }

            @Override
            public void computeDerivatives(double chi, double[] values, double[] slopes) {
                Heights here = heights.apply(chi);
                double sine = Math.sin(chi);
                Complex height = here.magneticKm().divide(day.magneticKm());
                Complex dy = new Complex(values[2], values[3]).multiply(height).divide(sine);
                Complex dp = here.eigenvalue(frequencyHz, radiusKm)
                        .multiply(-sine)
                        .add(order * (double) order / sine)
                        .multiply(new Complex(values[0], values[1]))
                        .divide(height);
                slopes[0] = dy.getReal();
                slopes[1] = dy.getImaginary();
                slopes[2] = dp.getReal();
                slopes[3] = dp.getImaginary();
            }
        };
        double[] values = {state.y.getReal(), state.y.getImaginary(), state.p.getReal(), state.p.getImaginary()};
        new DormandPrince853Integrator(0, to - from, TOLERANCE / 100, TOLERANCE)
                .integrate(equations, from, values, to, values);
        return new State(new Complex(values[0], values[1]), new Complex(values[2], values[3]));
    }
}
