package org.schumannlab.daynight;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.schumannlab.Progress;
import org.schumannlab.noise.FlashMap;
import org.schumannlab.noise.Lightning;
import org.schumannlab.noise.LocalFrame;
import org.schumannlab.noise.Source;

/**
 * Sums the power of any mix of lightning in one band, without random numbers. A few points are summed one by one, and all
 * else on a mesh. A rule is accepted when the next finer one agrees with it at three frequencies of the band. One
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

    private static final int FEW_POINTS = 64;

    /** Below this angular radius, under a metre on the Earth, a disc is a point. */
    private static final double POINT_RADIUS = 1e-7;

    final SphereMesh mesh;

    private final FrequencyGroup band;
    private final SunFrame frame;
    private final Lightning lightning;
    private final double radiusKm;
    private final double capAngle;
    private final Progress progress;

    /** The sources that add something: points outside the cap, and discs. */
    private final List<Source> points = new ArrayList<>();

    private final List<Source> discs = new ArrayList<>();
    private @Nullable MeshWeights weights;
    private int nodeCount;

    Quadrature(FrequencyGroup band, SunFrame frame, Lightning lightning, double radiusKm, Progress progress) {
        this.band = band;
        this.frame = frame;
        this.lightning = lightning;
        this.radiusKm = radiusKm;
        this.progress = progress;
        capAngle = lightning.capAngle(1e3 * radiusKm);
        mesh = new SphereMesh(band, frame.chi, capAngle);
        for (Source source : lightning.sources().regions()) {
            if (source.intensity() == 0) {
                continue;
            }
            if (source.angularRadius(radiusKm) > POINT_RADIUS) {
                discs.add(source);
            } else if (LocalFrame.angle(frame.station.see(source.place())) >= capAngle) {
                points.add(source);
            }
        }
    }

    /** At each frequency, the sums over all strokes of the intensity times the three {@link SunFrame#powers}. */
    double[][] powers() {
        return sums(false, hasArea() ? AREA_TOLERANCE : POINT_TOLERANCE);
    }

    /** The same sums as {@link #powers}, with each stroke's powers squared. */
    double[][] squaredPowers() {
        return sums(true, VARIANCE_TOLERANCE);
    }

    /** The cells in which a stroke can fall. It throws if the power cannot be summed to its stated accuracy. */
    IntPredicate struckCells() {
        accept(false, AREA_TOLERANCE);
        boolean[] struck = new boolean[mesh.cellCount()];
        points.forEach(point -> struck[mesh.cell(spot(point))] = true);
        MeshWeights spread = weights(USUAL_NODES);
        return cell -> struck[cell] || spread.isUsed(cell);
    }

    /** The number of nodes in the rule of the latest sum. */
    int nodeCount() {
        return nodeCount;
    }

    private boolean hasArea() {
        return !discs.isEmpty()
                || lightning.uniformIntensity() > 0
                || lightning.sources().map() != null;
    }

    private double[][] sums(boolean squared, double tolerance) {
        double[] hz = new double[band.size()];
        Arrays.setAll(hz, band::hz);
        return RationalSweep.of(hz, accept(squared, tolerance), tolerance / 4, progress);
    }

    private IntFunction<double[]> accept(boolean squared, double tolerance) {
        Rule rule = new Rule(0, squared);
        int failed = 0;
        for (int level = 1; level < NODES.length; level++) {
            Rule finer = new Rule(level, squared);
            failed = rule.disagreement(finer, tolerance);
            if (failed < 0) {
                nodeCount = rule.intensities.length / 2;
                return rule::at;
            }
            rule = finer;
        }
        throw band.inaccurate(failed);
    }

    private SunFrame.Spot spot(Source source) {
        return frame.spot(frame.station.see(source.place()));
    }

    private MeshWeights weights(int nodes) {
        MeshWeights found = weights;
        if (found != null && found.rule.size >= nodes) {
            return found;
        }
        found = new MeshWeights(
                mesh, GaussRule.of(nodes <= USUAL_NODES ? USUAL_NODES : NODES[NODES.length - 1]), frame, capAngle);
        if (lightning.uniformIntensity() > 0) {
            found.addDisc(Vector3D.PLUS_K, Math.PI, lightning.uniformIntensity());
        }
        for (Source disc : discs) {
            progress.checkCancelled();
            found.addDisc(frame.station.see(disc.place()), disc.angularRadius(radiusKm), disc.intensity());
        }
        if (points.size() > FEW_POINTS) {
            for (Source point : points) {
                progress.checkCancelled();
                found.addPoint(spot(point), point.intensity());
            }
        }
        FlashMap map = lightning.sources().map();
        if (map != null) {
            new GridPoints(found, band, frame, capAngle)
                    .add(map, lightning.sources().mapIntensity(), progress);
        }
        weights = found;
        return found;
    }

    /** Nodes and their weights at one level of refinement. */
    private final class Rule {
        private final boolean squared;
        private final FieldSeries series;

        /** For each node, the intensity at φ and that at −φ. */
        private final double[] intensities;

        private final double[][] known = new double[band.size()][0];

        Rule(int level, boolean squared) {
            this.squared = squared;
            MeshWeights spread = weights(NODES[level]);
            SphereMesh.Nodes nodes = mesh.nodes(GaussRule.of(NODES[level]), spread::isUsed);
            List<FieldSeries.Patch> patches = new ArrayList<>(nodes.patches);
            List<Source> single = points.size() > FEW_POINTS ? List.of() : points;
            intensities = Arrays.copyOf(spread.of(nodes), 2 * (nodes.count + single.size()));
            for (int i = 0; i < single.size(); i++) {
                patches.add(FieldSeries.Patch.of(spot(single.get(i))));
                intensities[2 * (nodes.count + i)] = single.get(i).intensity();
            }
            series = new FieldSeries(band, frame.chi, patches, SHARPNESS[level], progress);
        }

        double[] at(int frequency) {
            if (known[frequency].length == 0) {
                double[] field = series.at(frequency, progress);
                double[] sums = new double[3];
                double[] powers = new double[3];
                for (int i = 0; i < intensities.length; i++) {
                    frame.powers(field, i / 2 * FieldSeries.VALUES, i % 2 == 0 ? 1 : -1, powers);
                    for (int k = 0; k < 3; k++) {
                        sums[k] += intensities[i] * powers[k] * (squared ? powers[k] : 1);
                    }
                }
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
