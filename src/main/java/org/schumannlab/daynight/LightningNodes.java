package org.schumannlab.daynight;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.schumannlab.Internal;
import org.schumannlab.Progress;
import org.schumannlab.noise.FlashMap;
import org.schumannlab.noise.Lightning;
import org.schumannlab.noise.LocalFrame;
import org.schumannlab.noise.Place;
import org.schumannlab.noise.Source;

/** Any mix of lightning as intensities at nodes: a few points one by one, and all else on a mesh. One instance serves one thread. */
@Internal
public final class LightningNodes {

    private static final int FEW_POINTS = 64;

    /** Below this angular radius, under a metre on the Earth, a disc is a point. */
    private static final double POINT_RADIUS = 1e-7;

    final SphereMesh mesh;
    final double capAngle;
    private final SunFrame frame;
    private final Lightning lightning;
    private final double radiusKm;
    private final Progress progress;

    /** The sources that add something: points outside the cap, and discs. */
    private final List<Source> points = new ArrayList<>();

    private final List<Source> discs = new ArrayList<>();

    /**
     * One node of a quadrature.
     *
     * @param seen its unit vector, as its parts east, north and up at the station
     * @param intensity its weight in C²km²/s, which may be negative
     */
    public record Node(Vector3D seen, double intensity) {}

    /** The nodes as a {@link FieldSeries} takes them, and for each the intensity at φ and that at −φ. */
    @SuppressWarnings("ArrayRecordComponent")
    record Placed(List<FieldSeries.Patch> patches, double[] intensities) {}

    LightningNodes(SphereMesh.Scale scale, SunFrame frame, Lightning lightning, double radiusKm, Progress progress) {
        this.frame = frame;
        this.lightning = lightning;
        this.radiusKm = radiusKm;
        this.progress = progress;
        capAngle = lightning.capAngle(1e3 * radiusKm);
        mesh = new SphereMesh(scale, frame.chi, capAngle);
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

    /**
     * The nodes that sum the power of a wave whose degree is at most ν, in a cavity that changes across the terminator.
     *
     * @param perSide the number of nodes along the side of a cell, which is a quarter of a wavelength or less
     */
    public static List<Node> of(
            Lightning lightning,
            double radiusKm,
            Terminator terminator,
            Place sun,
            double nu,
            int perSide,
            Progress progress) {
        SunFrame frame = new SunFrame(sun, lightning.sources().station());
        LightningNodes all = new LightningNodes(
                new SphereMesh.Scale(2 * nu + 4, terminator, 0), frame, lightning, radiusKm, progress);
        Placed placed = all.placed(all.weights(perSide), perSide);
        List<Node> nodes = new ArrayList<>();
        int at = 0;
        for (FieldSeries.Patch patch : placed.patches) {
            for (double chi : patch.chis()) {
                for (double phi : patch.phis()) {
                    for (int sign = 1; sign >= -1; sign -= 2, at++) {
                        if (placed.intensities[at] != 0) {
                            nodes.add(new Node(frame.seen(chi, sign * phi), placed.intensities[at]));
                        }
                    }
                }
            }
        }
        return nodes;
    }

    boolean hasArea() {
        return !discs.isEmpty()
                || lightning.uniformIntensity() > 0
                || lightning.sources().map() != null;
    }

    /** The intensity per steradian if there is only uniform lightning, and otherwise 0. */
    double densityIfUniform() {
        boolean alone =
                points.isEmpty() && discs.isEmpty() && lightning.sources().map() == null;
        return alone ? lightning.uniformIntensity() / (4 * Math.PI) : 0;
    }

    /** The cells that hold a point or have weights. */
    IntPredicate struckCells(MeshWeights spread) {
        boolean[] struck = new boolean[mesh.cellCount()];
        points.forEach(point -> struck[mesh.cell(spot(point))] = true);
        return cell -> struck[cell] || spread.isUsed(cell);
    }

    /** The weights of all but the few points, for rules with up to this many nodes along a cell's side. */
    MeshWeights weights(int perSide) {
        MeshWeights weights = new MeshWeights(mesh, GaussRule.of(perSide), frame, capAngle);
        if (lightning.uniformIntensity() > 0) {
            weights.addDisc(Vector3D.PLUS_K, Math.PI, lightning.uniformIntensity());
        }
        for (Source disc : discs) {
            progress.checkCancelled();
            weights.addDisc(frame.station.see(disc.place()), disc.angularRadius(radiusKm), disc.intensity());
        }
        if (points.size() > FEW_POINTS) {
            for (Source point : points) {
                progress.checkCancelled();
                weights.addPoint(spot(point), point.intensity());
            }
        }
        FlashMap map = lightning.sources().map();
        if (map != null) {
            new GridPoints(weights, frame, capAngle)
                    .add(map, lightning.sources().mapIntensity(), progress);
        }
        return weights;
    }

    Placed placed(MeshWeights spread, int perSide) {
        SphereMesh.Nodes nodes = mesh.nodes(GaussRule.of(perSide), spread::isUsed);
        List<FieldSeries.Patch> patches = new ArrayList<>(nodes.patches);
        List<Source> single = points.size() > FEW_POINTS ? List.of() : points;
        double[] intensities = Arrays.copyOf(spread.of(nodes), 2 * (nodes.count + single.size()));
        for (int i = 0; i < single.size(); i++) {
            patches.add(FieldSeries.Patch.of(spot(single.get(i))));
            intensities[2 * (nodes.count + i)] = single.get(i).intensity();
        }
        return new Placed(patches, intensities);
    }

    /** The uniform lightning alone. Only the rows that the cap cuts have nodes in φ; the others have whole rings. */
    Placed placedOnRings(int perSide) {
        GaussRule rule = GaussRule.of(perSide);
        MeshWeights spread = new MeshWeights(mesh, rule, frame, capAngle);
        spread.addDisc(Vector3D.PLUS_K, Math.PI, lightning.uniformIntensity(), this::isCut);
        SphereMesh.Nodes nodes = mesh.nodes(rule, spread::isUsed);
        List<FieldSeries.Patch> patches = new ArrayList<>(nodes.patches);
        DoubleStream.Builder intensities = DoubleStream.builder();
        Arrays.stream(spread.of(nodes)).forEach(intensities);
        for (int row = 0; row < mesh.columns.length; row++) {
            if (!isCut(row)) {
                double[] chis = mesh.rings(rule, row);
                patches.add(new FieldSeries.Patch(chis, new double[0]));
                double perRadian = densityIfUniform() * (mesh.rows[row + 1] - mesh.rows[row]);
                for (int i = 0; i < chis.length; i++) {
                    // With half at φ and half at −φ, the products of the parts along χ and φ cancel, as they do over a
                    // ring.
                    double half = perRadian * Math.sin(chis[i]) * rule.weights[i] / 2;
                    intensities.add(half).add(half);
                }
            }
        }
        return new Placed(patches, intensities.build().toArray());
    }

    private boolean isCut(int row) {
        return mesh.rows[row] < frame.chi + capAngle && mesh.rows[row + 1] > frame.chi - capAngle;
    }

    private SunFrame.Spot spot(Source source) {
        return frame.spot(frame.station.see(source.place()));
    }
}
