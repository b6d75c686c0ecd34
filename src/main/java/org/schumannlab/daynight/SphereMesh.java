package org.schumannlab.daynight;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Cells in χ and |φ| on each of which the field is smooth, so that Gauss nodes interpolate it. Rows end at the edges of the
 * transition. Cells shrink towards the station, and are nowhere wider than about half a wavelength. They cover all that
 * lies outside the excluded cap. Immutable.
 */
final class SphereMesh {
    /** A cell ends at most this many times as far from the station as it starts. */
    private static final double GROWTH = 3;

    /** The cells around a larger cap are those of a cap of this angle. */
    private static final double LARGEST_CAP = 0.1;

    /** The values of χ at the edges of the rows. */
    final double[] rows;

    /** For each row, φ at the edges of its cells. A row inside the cap has one edge and no cell. */
    final double[][] columns;

    /** The number of each row's first cell, and then the number of cells. */
    final int[] firstCell;

    final Scale scale;

    /**
     * What sets the size of the cells.
     *
     * @param degree the largest |ν|
     * @param contrast the largest |ln(h_night/h_day)|
     */
    record Scale(double degree, Terminator terminator, double contrast) {}

    SphereMesh(Scale scale, double stationChi, double capAngle) {
        this.scale = scale;
        double widest = Math.min(0.8, 3.5 / (scale.degree + 0.5));
        Circle cap = new Circle(stationChi, Math.min(capAngle, LARGEST_CAP));
        double low = Math.max(0, stationChi - cap.radius() / 2);
        double high = Math.min(Math.PI, stationChi + cap.radius() / 2);
        rows = rowEdges(scale, stationChi, cap.radius() / 2, widest);
        columns = new double[rows.length - 1][];
        firstCell = new int[rows.length];
        double station = Transition.s(stationChi);
        for (int row = 0; row < columns.length; row++) {
            double from = rows[row];
            double to = rows[row + 1];
            double middle = (from + to) / 2;
            boolean central = middle > low && middle < high;
            double gap = central ? 0 : Math.abs(Transition.s(middle < stationChi ? to : from) - station);
            double sine = from < Math.PI / 2 && to > Math.PI / 2 ? 1 : Math.max(Math.sin(from), Math.sin(to));
            columns[row] = columnEdges(
                    central ? Math.min(cap.halfArc(low), cap.halfArc(high)) : 0, gap, Math.min(1.1, widest / sine));
            firstCell[row + 1] = firstCell[row] + columns[row].length - 1;
        }
    }

    private static double[] rowEdges(Scale scale, double stationChi, double nearest, double widest) {
        DoubleStream.Builder cuts = DoubleStream.builder().add(0).add(Math.PI);
        for (double distance = nearest; distance < widest; distance *= GROWTH) {
            cuts.add(stationChi - distance).add(stationChi + distance);
        }
        double width = Math.toRadians(scale.terminator.widthDeg());
        double start = Math.toRadians(scale.terminator.angleDeg()) - width / 2;
        int parts = 1 + (int) (3 * scale.contrast);
        for (int i = 0; i <= parts; i++) {
            cuts.add(width == 0 ? start + SunFrame.ON_TERMINATOR : start + width * i / parts);
        }
        double[] fixed = cuts.build()
                .filter(chi -> chi >= 0 && chi <= Math.PI)
                .sorted()
                .distinct()
                .toArray();
        DoubleStream.Builder edges = DoubleStream.builder();
        for (int i = 1; i < fixed.length; i++) {
            divide(fixed[i - 1], fixed[i], widest, edges);
        }
        return edges.add(Math.PI).build().toArray();
    }

    private static double[] columnEdges(double start, double gap, double widest) {
        DoubleStream.Builder edges = DoubleStream.builder();
        double phi = start;
        while (phi < Math.PI) {
            double width = Math.max((GROWTH - 1) * phi, 1.2 * gap);
            if (width >= widest) {
                divide(phi, Math.PI, widest, edges);
                break;
            }
            edges.add(phi);
            phi += width;
        }
        return edges.add(Math.PI).build().toArray();
    }

    /** Cuts a range into equal parts no wider than {@code widest}, and adds their lower edges. */
    private static void divide(double from, double to, double widest, DoubleStream.Builder edges) {
        int parts = (int) Math.ceil((to - from) / widest);
        for (int i = 0; i < parts; i++) {
            edges.add(from + (to - from) * i / parts);
        }
    }

    int cellCount() {
        return firstCell[columns.length];
    }

    /** The interval that holds x, or the nearest one. An edge belongs to the interval below it. */
    static int interval(double[] edges, double x) {
        int found = Arrays.binarySearch(edges, x);
        return Math.max(0, Math.min(edges.length - 2, found >= 0 ? found - 1 : -found - 2));
    }

    /** The position of x in an interval, from 0 to 1. */
    static double within(double[] edges, int interval, double x) {
        return (x - edges[interval]) / (edges[interval + 1] - edges[interval]);
    }

    /** The cell of a place outside the cap. */
    int cell(SunFrame.Spot spot) {
        int row = interval(rows, spot.chi());
        return firstCell[row] + interval(columns[row], Math.abs(spot.phi()));
    }

    /** The values of χ at the Gauss nodes of a row. */
    double[] rings(GaussRule rule, int row) {
        return Arrays.stream(place(rule, rows, row)).map(SunFrame::offAxis).toArray();
    }

    private static double[] place(GaussRule rule, double[] edges, int interval) {
        return Arrays.stream(rule.nodes)
                .map(x -> edges[interval] + x * (edges[interval + 1] - edges[interval]))
                .toArray();
    }

    /** The Gauss nodes of the chosen cells. */
    Nodes nodes(GaussRule rule, IntPredicate chosen) {
        return new Nodes(rule, chosen);
    }

    /** Gauss nodes in some of the cells, in the order of a {@link FieldSeries}. */
    final class Nodes {
        final GaussRule rule;
        final List<FieldSeries.Patch> patches = new ArrayList<>();
        final int count;

        /** For each chosen cell, its first node and the number of nodes on one of its rings. */
        private final int[] first = new int[cellCount()];

        private final int[] ringSize = new int[cellCount()];

        private Nodes(GaussRule rule, IntPredicate chosen) {
            this.rule = rule;
            int next = 0;
            for (int row = 0; row < columns.length; row++) {
                int[] cells = IntStream.range(firstCell[row], firstCell[row + 1])
                        .filter(chosen)
                        .toArray();
                double[] phis = new double[cells.length * rule.size];
                for (int i = 0; i < cells.length; i++) {
                    first[cells[i]] = next + i * rule.size;
                    ringSize[cells[i]] = phis.length;
                    System.arraycopy(
                            place(rule, columns[row], cells[i] - firstCell[row]), 0, phis, i * rule.size, rule.size);
                }
                if (cells.length > 0) {
                    patches.add(new FieldSeries.Patch(rings(rule, row), phis));
                }
                next += rule.size * phis.length;
            }
            count = next;
        }

        /** The number of the first node on one ring of a chosen cell. */
        int start(int cell, int ring) {
            return first[cell] + ring * ringSize[cell];
        }

        /** Writes the field at a place in a chosen cell, as for a node at |φ|. */
        void interpolate(double[] field, SunFrame.Spot spot, double[] out) {
            int row = interval(rows, spot.chi());
            int column = interval(columns[row], Math.abs(spot.phi()));
            double[] across = new double[rule.size];
            double[] along = new double[rule.size];
            rule.basis(within(rows, row, spot.chi()), across);
            rule.basis(within(columns[row], column, Math.abs(spot.phi())), along);
            for (int part = 0; part < out.length; part += 2) {
                double re = 0;
                double im = 0;
                for (int i = 0; i < rule.size; i++) {
                    int at = FieldSeries.VALUES * start(firstCell[row] + column, i) + part;
                    double ringRe = 0;
                    double ringIm = 0;
                    for (int j = 0; j < along.length; j++, at += FieldSeries.VALUES) {
                        ringRe += along[j] * field[at];
                        ringIm += along[j] * field[at + 1];
                    }
                    re += across[i] * ringRe;
                    im += across[i] * ringIm;
                }
                out[part] = re;
                out[part + 1] = im;
            }
        }
    }
}
