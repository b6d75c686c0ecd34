package org.schumannlab.noise;

import java.util.ArrayList;
import java.util.List;
import org.schumannlab.Progress;
import org.schumannlab.cavity.Mode;
import org.schumannlab.math.Legendre;

/**
 * The mean and the standard deviation of a Monte Carlo estimate over all seeds, by quadrature. One trial is S·x, where S
 * is the total intensity and x is |G|², sin²α |G′|² or cos²α |G′|² of a random stroke, and zero inside the cap. M trials
 * have the variance (S²⟨x²⟩ − S²⟨x⟩²)/M. For strokes even in θ, x has the weight (π/2) sin θ, and ½ stands for sin²α.
 */
final class TrueVariance implements Integrator {
    /** The mean of sin⁴α over all bearings. */
    private static final double MEAN_FOURTH_POWER = 3.0 / 8;

    private final Integrator mean;
    private final double trials;
    private final double totalIntensity;

    /** The rings over which |G|⁴ is summed. A ring's weight is the sum of its two coils' weights. */
    private final List<Distances.Ring> electric = new ArrayList<>();

    /** The rings over which |G′|⁴ is summed, with one weight for each coil. */
    private final List<Distances.Ring> magnetic = new ArrayList<>();

    TrueVariance(Integration settings, Integrator mean, Lightning lightning, List<Mode> modes, Progress progress) {
        this.mean = mean;
        trials = (double) settings.trials();
        Sources sources = lightning.sources();
        totalIntensity = lightning.totalIntensity();
        double radiusMetres = modes.get(0).radiusMetres();
        // |G|⁴ oscillates twice as fast as |G|².
        double degree = 2 * SourceQuadrature.largestDegree(modes);
        if (!sources.isEmpty()) {
            electric.addAll(SourceQuadrature.rings(lightning, radiusMetres, degree, CoilWeight.POWER, progress));
            magnetic.addAll(
                    SourceQuadrature.rings(lightning, radiusMetres, degree, CoilWeight.SQUARED_POWER, progress));
        }
        if (lightning.uniformIntensity() > 0) {
            addUniform(
                    lightning.uniformIntensity(),
                    new Panels(lightning.capAngle(radiusMetres), Math.PI, degree),
                    settings.method() == Method.MONTE_CARLO);
        }
    }

    private void addUniform(double intensity, Panels panels, boolean byArea) {
        StrokeTable.Placement placement = byArea ? StrokeTable.Placement.AREA : StrokeTable.Placement.ANGLE;
        for (int i = 0; i < panels.nodeCount(); i++) {
            double theta = panels.node(i);
            double weight = intensity * panels.weight(i) * Math.sin(theta) / 2 * placement.weight(theta);
            double coil = weight * (byArea ? MEAN_FOURTH_POWER : 0.25);
            electric.add(new Distances.Ring(theta, weight / 2, weight / 2, 0));
            magnetic.add(new Distances.Ring(theta, coil, coil, 0));
        }
    }

    @Override
    public Sums sum(Mode mode, Progress progress) {
        Legendre legendre = new Legendre(mode.nu());
        double electricSquares = 0;
        double northSouthSquares = 0;
        double eastWestSquares = 0;
        for (Distances.Ring ring : electric) {
            double power = legendre.at(ring.theta()).power();
            electricSquares += (ring.northSouth() + ring.eastWest()) * power * power;
        }
        for (Distances.Ring ring : magnetic) {
            double power = legendre.at(ring.theta()).slopePower();
            northSouthSquares += ring.northSouth() * power * power;
            eastWestSquares += ring.eastWest() * power * power;
        }
        Sums exact = mean.sum(mode, progress);
        return new Sums(
                estimate(exact.electric(), electricSquares),
                estimate(exact.northSouth(), northSouthSquares),
                estimate(exact.eastWest(), eastWestSquares),
                exact.cross(),
                exact.effort());
    }

    private Sums.Estimate estimate(Sums.Estimate exact, double squares) {
        double variance = (totalIntensity * squares - exact.value() * exact.value()) / trials;
        return new Sums.Estimate(exact.value(), Math.sqrt(Math.max(0, variance)));
    }
}
