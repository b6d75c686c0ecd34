package org.schumannlab.cavity;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * How one resonance changes with a small change of the profile: δf = ∫ frequencyKernel · δ(lg σ) dz, with z in km, and
 * likewise δQ. It follows from δλ = (a²/N⁰) ∫ (u′² + λu²/r²)(ε − 1)/ε² · ln 10 · δ(lg σ) dr at the complex resonance
 * frequency, and δf = −δλ/(∂λ/∂f).
 *
 * @param points by rising altitude, up to where the wave has died out
 */
public record Sensitivity(Resonance resonance, List<Point> points) {
    /**
     * The mesh's longest step, as a share of the altitude plus 100 km. With each step cut into {@link #PARTS} parts,
     * the points are about 250 m apart.
     */
    private static final double RELATIVE_STEP = 0.008;

    private static final int PARTS = 4;
    private static final double DIFFERENCE = 1e-3;

    /**
     * The kernels at one altitude.
     *
     * @param frequencyKernel the change of the frequency, in Hz per km and per decade of σ
     * @param qKernel the change of Q, per km and per decade of σ
     */
    public record Point(double altitudeKm, double frequencyKernel, double qKernel) {}

    /** Computes the kernels of a resonance that this cavity has given. */
    public static Sensitivity of(Cavity cavity, Resonance resonance) {
        Complex f = resonance.complexFrequencyHz();
        ModeTracker tracker = cavity.tracker();
        Complex below = tracker.at(f.multiply(1 - DIFFERENCE)).lambda();
        Root root = tracker.at(f);
        Complex slope =
                tracker.at(f.multiply(1 + DIFFERENCE)).lambda().subtract(below).divide(f.multiply(2 * DIFFERENCE));

        Radial radial = new Radial(f, cavity.radiusMetres());
        Mesh mesh = new Mesh(cavity.layers(), radial, root.lambda(), RELATIVE_STEP);
        Complex scale = root.heightMetres().multiply(slope).reciprocal().negate();
        Kernel kernel = new Kernel(radial, mesh, mesh.size() > 2000 ? 1 : PARTS, root.lambda());
        return new Sensitivity(
                resonance,
                IntStream.range(0, kernel.altitudesKm.length)
                        .mapToObj(point -> {
                            Complex shift = kernel.value(point).multiply(scale);
                            double q = resonance.q()
                                    * (shift.getReal() / f.getReal() - shift.getImaginary() / f.getImaginary());
                            return new Point(kernel.altitudesKm[point], shift.getReal(), q);
                        })
                        .toList());
    }
}
