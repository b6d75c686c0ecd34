package org.schumannlab.daynight;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.schumannlab.Progress;
import org.schumannlab.noise.Lightning;
import org.schumannlab.noise.StrokeSampler;

/**
 * Sums the power of any mix of lightning in one band, without random numbers. A rule is accepted when the next finer one agrees with it at three frequencies of the band. One
 * instance serves one thread.
 */
final class Quadrature {
    /** The nodes along a cell's side, and the sharpness of the series, from coarse to fine. */
    private static final int[] NODES = {6, 8, 10, 12, 15, 18};

    private static final double[] SHARPNESS = {22, 25, 28, 30, 32, 34};

    /** The weights are first found for this many nodes, which usually serves all the rules that are needed. */
    private static final int USUAL_NODES = 12;

    /** The largest differences between two rules: a fifth of the stated errors. */
    private static final double POINT_TOLERANCE = 2e-7;

    private static final double AREA_TOLERANCE = 2e-5;
    private static final double VARIANCE_TOLERANCE = 1e-3;

    /** Nodes on the borders cost little, so those rules must agree more closely. */
    private static final double BORDER_TOLERANCE = 2e-6;

    /** The powers of E and of the two coils stand before the cross-spectrum. */
    private static final int POWERS = 3;

    final SphereMesh mesh;

    private final FrequencyGroup band;
    private final SunFrame frame;
    private final LightningNodes lightning;

    private final Progress progress;

    private @Nullable MeshWeights weights;
    private int nodeCount;
    private int failedFrequency;

    Quadrature(FrequencyGroup band, SunFrame frame, Lightning lightning, double radiusKm, Progress progress) {
        this.band = band;
        this.frame = frame;
        this.progress = progress;
        this.lightning = new LightningNodes(band.scale(), frame, lightning, radiusKm, progress);
        mesh = this.lightning.mesh;
    }

    /** At each frequency, the sums over all strokes of the intensity times the five {@link SunFrame#powers}. */
    double[][] powers() {
        double[][] sums = sums(false, lightning.hasArea() ? AREA_TOLERANCE : POINT_TOLERANCE);
        for (double[] sum : sums) {
            shiftCross(sum, -1);
        }
        return sums;
    }

    /** The first three sums of {@link #powers}, with each stroke's powers squared. */
    double[][] squaredPowers() {
        return sums(true, VARIANCE_TOLERANCE);
    }

    /** The cells in which a stroke can fall. It throws if the power cannot be summed to its stated accuracy. */
    IntPredicate struckCells() {
        accept(false, AREA_TOLERANCE);
        return lightning.struckCells(weights(USUAL_NODES));
    }

    /** The number of nodes in the rule of the latest sum. */
    int nodeCount() {
        return nodeCount;
    }

    /**
     * Adds a multiple of both coils' power to the two parts of the cross-spectrum. With the multiple 1 they are positive, and so
     * can be interpolated and checked as powers are.
     */
    private static void shiftCross(double[] sums, double multiple) {
        for (int k = POWERS; k < sums.length; k++) {
            sums[k] += multiple * (sums[1] + sums[2]);
        }
    }

    private double[][] sums(boolean squared, double tolerance) {
        double[] hz = new double[band.size()];
        Arrays.setAll(hz, band::hz);
        return RationalSweep.of(hz, accept(squared, tolerance), tolerance / 4, progress);
    }

    private IntFunction<double[]> accept(boolean squared, double tolerance) {
        boolean byBorders = hasWholeRings(squared) && BorderSums.applies(band, frame.chi, lightning.capAngle);
        Rule rule = byBorders ? agreed(this::onBorders, BORDER_TOLERANCE) : null;
        if (rule == null) {
            rule = agreed(level -> onMesh(level, squared), tolerance);
        }
        if (rule == null) {
            throw band.inaccurate(failedFrequency);
        }
        nodeCount = rule.nodeCount;
        return rule::at;
    }

    /** Whether a whole ring about the Sun's axis can be summed at once, as the powers of uniform lightning can. */
    private boolean hasWholeRings(boolean squared) {
        return !squared && lightning.densityIfUniform() > 0;
    }

    /** The coarsest rule with which the next one agrees, or null if there is none. */
    private @Nullable Rule agreed(IntFunction<Rule> atLevel, double tolerance) {
        Rule rule = atLevel.apply(0);
        for (int level = 1; level < NODES.length; level++) {
            Rule finer = atLevel.apply(level);
            failedFrequency = rule.disagreement(finer, tolerance);
            if (failedFrequency < 0) {
                return rule;
            }
            rule = finer;
        }
        return null;
    }

    private Rule onBorders(int level) {
        BorderSums borders =
                new BorderSums(band, frame.chi, lightning.capAngle, mesh, GaussRule.of(NODES[level]), SHARPNESS[level]);
        double density = lightning.densityIfUniform();
        return new Rule(borders.nodeCount(), frequency -> {
            double[] sums = borders.at(frequency);
            return frame.evenPowers(density * sums[0], density * sums[1], density * sums[2]);
        });
    }

    private Rule onMesh(int level, boolean squared) {
        LightningNodes.Placed placed = hasWholeRings(squared)
                ? lightning.placedOnRings(NODES[level])
                : lightning.placed(weights(NODES[level]), NODES[level]);
        double[] intensities = placed.intensities();
        FieldSeries series = new FieldSeries(band, frame.chi, placed.patches(), SHARPNESS[level], progress);
        return new Rule(intensities.length / 2, frequency -> sum(series.at(frequency, progress), intensities, squared));
    }

    /** Sums the powers of a field. Each node has the intensity at φ and that at −φ. */
    private double[] sum(double[] field, double[] intensities, boolean squared) {
        double[] sums = new double[squared ? POWERS : StrokeSampler.PRODUCTS];
        double[] powers = new double[StrokeSampler.PRODUCTS];
        for (int i = 0; i < intensities.length; i++) {
            frame.powers(field, i / 2 * FieldSeries.VALUES, i % 2 == 0 ? 1 : -1, powers);
            for (int k = 0; k < sums.length; k++) {
                sums[k] += intensities[i] * powers[k] * (squared ? powers[k] : 1);
            }
        }
        return sums;
    }

    private MeshWeights weights(int nodes) {
        MeshWeights found = weights;
        if (found == null || found.rule.size < nodes) {
            found = lightning.weights(nodes <= USUAL_NODES ? USUAL_NODES : NODES[NODES.length - 1]);
            weights = found;
        }
        return found;
    }

    /** The sums at one level of refinement. */
    private final class Rule {
        private final int nodeCount;
        private final IntFunction<double[]> solve;
        private final double[][] known = new double[band.size()][0];

        Rule(int nodeCount, IntFunction<double[]> solve) {
            this.nodeCount = nodeCount;
            this.solve = solve;
        }

        double[] at(int frequency) {
            if (known[frequency].length == 0) {
                double[] sums = solve.apply(frequency);
                shiftCross(sums, 1);
                known[frequency] = sums;
            }
            return known[frequency];
        }

        /** A tested frequency at which the finer rule gives another result, or −1. */
        int disagreement(Rule finer, double tolerance) {
            for (int frequency : band.tested()) {
                if (!(RationalSweep.difference(at(frequency), finer.at(frequency)) <= tolerance)) {
                    return frequency;
                }
            }
            return -1;
        }
    }
}
