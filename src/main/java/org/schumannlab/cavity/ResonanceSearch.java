package org.schumannlab.cavity;

import java.util.function.UnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.schumannlab.ComputationException;

/** Solves λ(f) = n(n + 1) for a complex f by the secant method on √λ, which is nearly linear in f. */
final class ResonanceSearch {
    /**
     * The search ends at a step smaller than this. The slope has a relative error of about 1e-3, so the remaining error
     * is about 1e-3 of that step.
     */
    private static final double TOLERANCE = 3e-6;

    private static final double NEAR = 1e-3;
    private static final int MAX_ITERATIONS = 40;

    /** v/c in the Earth's cavity, for the first guess. */
    private static final double USUAL_SPEED = 0.76;

    private ResonanceSearch() {}

    static Resonance find(int n, double radiusMetres, UnaryOperator<Complex> eigenvalue) {
        return find(n, radiusMetres, eigenvalue, eigenvalue);
    }

    /**
     * Iterates with a fast estimate of λ until it is near the root, and then with the accurate λ and the slope found so
     * far.
     */
    static Resonance find(
            int n, double radiusMetres, UnaryOperator<Complex> estimate, UnaryOperator<Complex> eigenvalue) {
        double wanted = Math.sqrt(Propagation.MODE_NUMBER.check(n) * (n + 1.0));
        Complex before = Complex.ZERO;
        Complex valueBefore = Complex.ZERO;
        Complex slope = Complex.NaN;
        boolean near = false;
        Complex f = new Complex(USUAL_SPEED * wanted / (Radial.WAVENUMBER_PER_HZ * radiusMetres));
        for (int i = 0; i < MAX_ITERATIONS && f.getReal() > 0; i++) {
            Complex value = (near ? eigenvalue : estimate).apply(f).sqrt();
            slope = near ? slope : value.subtract(valueBefore).divide(f.subtract(before));
            Complex step = value.subtract(wanted).divide(slope).negate();
            before = f;
            valueBefore = value;
            f = f.add(step.multiply(Math.min(1, 0.5 * f.abs() / step.abs())));
            if (near && step.abs() < TOLERANCE * f.abs() && f.getImaginary() > 0) {
                if (f.getReal() > Propagation.FREQUENCY.max()) {
                    throw new ComputationException("Resonance " + n + " lies above 1000 Hz, where the model ends.");
                }
                return new Resonance(n, f);
            }
            near |= step.abs() < NEAR * f.abs();
        }
        throw new ComputationException("Resonance " + n + " was not found: the cavity is probably too lossy to ring.");
    }
}
