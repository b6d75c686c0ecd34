package org.schumannlab.cavity;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.schumannlab.math.Constants;

/**
 * How one resonance changes with a small change of the profile: δf = ∫ frequencyKernel · δ(lg σ) dz, with z in km, and
 * likewise δQ. It follows from δλ = (a²/N⁰) ∫ (u′² + λu²/r²)(ε − 1)/ε² · ln 10 · δ(lg σ) dr at the complex resonance
 * frequency, and δf = −δλ/(∂λ/∂f).
 *
 * @param points by rising altitude, up to where the wave has died out
 */
public record Sensitivity(Resonance resonance, List<Point> points) {
    /** The mesh's steps, in parts of {@link #PARTS}, give a point every 250 m or so. */
    private static final double RELATIVE_STEP = 0.008;

    private static final int PARTS = 4;
    private static final double DIFFERENCE = 1e-3;

    /**
     * The kernels at one altitude.
     *
     * @param frequencyKernel Hz per km and per decade of σ
     * @param qKernel per km and per decade of σ
     */
    public record Point(double altitudeKm, double frequencyKernel, double qKernel) {}

    private record Wave(double altitudeMetres, Complex epsilon, Complex u, Complex w) {}

    public static Sensitivity of(Cavity cavity, Resonance resonance) {
        Complex f = resonance.complexFrequencyHz();
        ModeTracker tracker = cavity.tracker();
        Complex below = tracker.at(f.multiply(1 - DIFFERENCE)).lambda();
        Root root = tracker.at(f);
        Complex slope =
                tracker.at(f.multiply(1 + DIFFERENCE)).lambda().subtract(below).divide(f.multiply(2 * DIFFERENCE));

        double a = cavity.radiusMetres();
        Radial radial = new Radial(f, a);
        Mesh mesh = new Mesh(cavity.layers(), radial, root.lambda(), RELATIVE_STEP);
        Deque<Wave> waves = new ArrayDeque<>();
        new Sweep(
                radial,
                mesh,
                mesh.size() > 2000 ? 1 : PARTS,
                root.lambda(),
                (z, epsilon, u, w) -> waves.addFirst(new Wave(z, epsilon, u, w)));
        Complex ground = waves.getFirst().u;
        Complex scale = root.heightMetres()
                .multiply(slope)
                .multiply(ground)
                .multiply(ground)
                .reciprocal()
                .multiply(-a * a * Constants.LN_10 * 1e3);
        return new Sensitivity(
                resonance,
                waves.stream()
                        .map(wave -> {
                            Complex radialField = wave.u.divide(wave.epsilon).divide(a + wave.altitudeMetres);
                            Complex shift = wave.w
                                    .multiply(wave.w)
                                    .add(root.lambda().multiply(radialField).multiply(radialField))
                                    .multiply(wave.epsilon.subtract(1))
                                    .multiply(scale);
                            double q = resonance.q()
                                    * (shift.getReal() / f.getReal() - shift.getImaginary() / f.getImaginary());
                            return new Point(Math.max(0, wave.altitudeMetres / 1e3), shift.getReal(), q);
                        })
                        .toList());
    }
}
