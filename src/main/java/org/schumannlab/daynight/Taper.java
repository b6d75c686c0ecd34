package org.schumannlab.daynight;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A smooth rise from 0 to 1: the integral of exp(β√(1 − x²)) from x = −1. The spectrum of that window is below about
 * exp(−β) beyond the wavenumber β. A table with cubic Hermite interpolation gives the rise to 1e-12. Immutable.
 */
final class Taper {
    private static final int STEPS = 4096;
    private static final Map<Double, Taper> KNOWN = new ConcurrentHashMap<>();

    private final double[] values = new double[STEPS + 1];
    private final double[] slopes = new double[STEPS + 1];

    private Taper(double sharpness) {
        for (int i = 1; i <= STEPS; i++) {
            slopes[i] = window(sharpness, i);
            values[i] = values[i - 1] + (slopes[i - 1] + 4 * window(sharpness, i - 0.5) + slopes[i]) / 6;
        }
    }

    /**
     * The taper of one sharpness. It is computed once and kept.
     *
     * @param sharpness β
     */
    static Taper of(double sharpness) {
        return KNOWN.computeIfAbsent(sharpness, Taper::new);
    }

    private static double window(double sharpness, double step) {
        double x = 2 * step / STEPS - 1;
        return Math.exp(sharpness * Math.sqrt(1 - x * x));
    }

    /** The taper's value at a share of its length, which must not be negative. It is 1 for a share of 1 or more. */
    double at(double share) {
        if (share >= 1) {
            return 1;
        }
        int i = (int) (share * STEPS);
        double t = share * STEPS - i;
        double rise = values[i + 1] - values[i];
        double bend = (1 - t) * (slopes[i] - rise) - t * (slopes[i + 1] - rise);
        return (values[i] + t * (rise + (1 - t) * bend)) / values[STEPS];
    }
}
