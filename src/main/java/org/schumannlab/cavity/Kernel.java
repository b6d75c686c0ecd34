package org.schumannlab.cavity;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.schumannlab.math.Constants;

/**
 * How a²w/u on the ground changes with the profile, at a fixed λ: by ∫ value · δ(lg σ) dz, with z in km and value = a²
 * (u′² + λu²/r²)(ε − 1)/ε² · ln 10/u(0)². At an eigenvalue, that integral over N⁰ is δλ.
 *
 * @param points by rising altitude: the ground, and then the top of every part of every step
 * @param above the integral of the value over all that is above the mesh
 * @param heightMetres N⁰ at this λ
 */
record Kernel(List<Point> points, Complex above, Complex heightMetres) {
    record Point(double altitudeKm, Complex value) {}

    private record Wave(double altitudeMetres, Complex epsilon, Complex u, Complex w) {}

    static Kernel of(Radial radial, Mesh mesh, int parts, Complex lambda) {
        Deque<Wave> waves = new ArrayDeque<>();
        Sweep sweep = new Sweep(
                radial, mesh, parts, lambda, (z, epsilon, u, w) -> waves.addFirst(new Wave(z, epsilon, u, w)));
        double a = radial.radiusMetres;
        Complex ground = waves.getFirst().u;
        Complex scale = ground.multiply(ground).reciprocal().multiply(a * a * Constants.LN_10 * 1e3);
        List<Point> points = waves.stream()
                .map(wave -> {
                    Complex radialField = wave.u.divide(wave.epsilon).divide(a + wave.altitudeMetres);
                    return new Point(
                            Math.max(0, wave.altitudeMetres / 1e3),
                            wave.w
                                    .multiply(wave.w)
                                    .add(lambda.multiply(radialField).multiply(radialField))
                                    .multiply(wave.epsilon.subtract(1))
                                    .multiply(scale));
                })
                .toList();
        // Above the mesh the wave falls as exp(−γz), with γ = −εw/u.
        Wave top = waves.getLast();
        Complex gammaPerKm = top.epsilon.multiply(top.w).divide(top.u).multiply(-1e3);
        return new Kernel(
                points, points.get(points.size() - 1).value.divide(gammaPerKm.multiply(2)), sweep.heightMetres());
    }
}
