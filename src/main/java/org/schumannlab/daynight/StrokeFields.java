package org.schumannlab.daynight;

import java.util.Arrays;
import java.util.List;
import org.schumannlab.Progress;

/** The field of one stroke. Each value is computed twice, and accepted when the two differ by at most 2e-7 of it. */
final class StrokeFields {
    private static final double TOLERANCE = 2e-7;

    /** The sharpness of the series, and for a map the nodes along a cell's side, from coarse to fine. */
    private static final double[] SHARPNESS = {22, 26, 30, 34};

    private static final int[] NODES = {12, 14, 16, 19};

    /**
     * A field vanishes at some places, so its error is never measured against less than this share of a usual size.
     * That size is |E| for H at a station, and the mean of |E| for a map.
     */
    private static final double FLOOR = 1e-2;

    private StrokeFields() {}

    /** At each frequency, the values of one node of a {@link FieldSeries}. */
    static double[][] atStation(FrequencyGroup band, SunFrame frame, SunFrame.Spot stroke, Progress progress) {
        List<FieldSeries> levels = Arrays.stream(SHARPNESS)
                .mapToObj(sharpness ->
                        new FieldSeries(band, frame.chi, List.of(FieldSeries.Patch.of(stroke)), sharpness, progress))
                .toList();
        double[][] fields = new double[band.size()][];
        for (int i = 0; i < fields.length; i++) {
            double[] coarse = levels.get(0).at(i, progress);
            fields[i] = levels.get(1).at(i, progress);
            for (int level = 2; !agree(coarse, fields[i]); level++) {
                if (level == levels.size()) {
                    throw band.inaccurate(i);
                }
                coarse = fields[i];
                fields[i] = levels.get(level).at(i, progress);
            }
            progress.report((i + 1.0) / fields.length);
        }
        return fields;
    }

    private static boolean agree(double[] coarse, double[] fine) {
        double[] change = new double[fine.length];
        Arrays.setAll(change, i -> fine[i] - coarse[i]);
        double electric = norm(fine, 0, 2);
        return norm(change, 0, 2) <= TOLERANCE * electric
                && norm(change, 2, 6) <= TOLERANCE * Math.max(norm(fine, 2, 6), FLOOR * electric);
    }

    private static double norm(double[] values, int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += values[i] * values[i];
        }
        return Math.sqrt(sum);
    }

    /**
     * At many places, |Γ| divided by the electric heights at the stroke and at the place, in a band of one frequency.
     * The frame's station is the stroke.
     *
     * @param nearest the least angle from the stroke to a place
     */
    static double[] onMap(
            FrequencyGroup band, SunFrame frame, List<SunFrame.Spot> spots, double nearest, Progress progress) {
        SphereMesh mesh = new SphereMesh(band.scale(), frame.chi, nearest);
        boolean[] used = new boolean[mesh.cellCount()];
        spots.forEach(spot -> used[mesh.cell(spot)] = true);
        double[] coarse = {};
        for (int level = 0; level < NODES.length; level++) {
            SphereMesh.Nodes nodes = mesh.nodes(GaussRule.of(NODES[level]), cell -> used[cell]);
            double[] field =
                    new FieldSeries(band, frame.chi, nodes.patches, SHARPNESS[level], progress).at(0, progress);
            double[] value = new double[2];
            double[] fine = new double[spots.size()];
            for (int i = 0; i < fine.length; i++) {
                progress.checkCancelled();
                nodes.interpolate(field, spots.get(i), value);
                fine[i] = norm(value, 0, 2);
            }
            if (level > 0 && agreeOnMap(coarse, fine)) {
                progress.report(1);
                return fine;
            }
            progress.report((level + 1.0) / NODES.length);
            coarse = fine;
        }
        throw band.inaccurate(0);
    }

    private static boolean agreeOnMap(double[] coarse, double[] fine) {
        double floor = FLOOR * Arrays.stream(fine).average().orElse(0);
        for (int i = 0; i < fine.length; i++) {
            if (!(Math.abs(fine[i] - coarse[i]) <= TOLERANCE * Math.max(fine[i], floor))) {
                return false;
            }
        }
        return true;
    }
}
