package org.schumannlab.fit.inversion;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.complex.Complex;
import org.schumannlab.cavity.Mode;
import org.schumannlab.noise.Component;
import org.schumannlab.noise.Rings;

/**
 * The powers of {@link Rings} for one field, from a lattice in the plane of ν. A ring's power is |λ|²/|N⁰ sin πν|² times
 * a function of ν alone, and over f² for E. That function is an integral of |P_ν|² or |P_ν′/λ|², so it has no poles and
 * serves every profile. It is interpolated through 6 × 6 nodes, with an error below 2·10⁻⁵ of the ring's power at the resonances nearby,
 * or 10⁻⁶ for E. A fit of E alone follows a long flat valley, and would end a fifth of an error away with the coarser lattice.
 *
 * <p>A node is computed when it is first needed. Its value does not depend on that, so neither does any result. Thread-safe.
 */
final class RingTable {
    private static final int SIDE = 6;

    /** Beyond this many nodes or cells, about 10 MB in all, the table begins anew. */
    private static final int MOST_KEPT = 20_000;

    /** For each node j of a side, 1/Π(j − k) over the other nodes k. */
    private static final double[] RECIPROCALS = {-1. / 120, 1. / 24, -1. / 12, 1. / 12, -1. / 24, 1. / 120};

    private final double[] edgesKm;
    private final double radiusMetres;
    private final Component component;

    /** The nodes are this far apart. They lie half a step off the real axis, where the power can be infinite. */
    private final double spacing;

    /** The factor by which exp(2π Im ν) falls from one line of nodes to the next below it. */
    private final double fall;

    /** A node holds each ring's function times 4 exp(2π Im ν), which keeps it from overflowing. */
    private final Map<Long, double[]> nodes = new ConcurrentHashMap<>();

    private final Map<Long, Cell> cells = new ConcurrentHashMap<>();

    RingTable(double[] edgesKm, double radiusKm, Component component) {
        this.edgesKm = edgesKm;
        radiusMetres = 1e3 * radiusKm;
        this.component = component;
        spacing = component == Component.E ? 0.025 : 0.05;
        fall = Math.exp(-2 * Math.PI * spacing);
    }

    /** Returns the power of each ring at each mode, times that mode's factor. */
    double[][] powers(List<Mode> modes, double[] factors) {
        double[][] powers = new double[edgesKm.length - 1][modes.size()];
        for (int i = 0; i < modes.size(); i++) {
            Mode mode = modes.get(i);
            double[] rings = cell(mode.nu()).powers(mode.nu(), factors[i] * scale(mode));
            for (int ring = 0; ring < rings.length; ring++) {
                powers[ring][i] = rings[ring];
            }
        }
        return powers;
    }

    /** Returns the derivatives by Re ν and by Im ν of the sum of {@link #powers} under these intensities, from differences over the step. */
    double[][] byNu(List<Mode> modes, double[] factors, double[] intensities, double step) {
        double[][] slopes = new double[2][modes.size()];
        double[] totals = {};
        Cell last = null;
        for (int i = 0; i < modes.size(); i++) {
            Complex nu = modes.get(i).nu();
            Cell cell = cell(nu);
            if (!cell.equals(last)) {
                last = cell;
                totals = cell.totals(intensities);
            }
            double scale = factors[i] * scale(modes.get(i)) / step;
            double here = cell.power(nu.getReal(), nu.getImaginary(), totals);
            slopes[0][i] = scale * (cell.power(nu.getReal() + step, nu.getImaginary(), totals) - here);
            slopes[1][i] = scale * (here - cell.power(nu.getReal(), nu.getImaginary() - step, totals));
        }
        return slopes;
    }

    /** The power over that of a mode with the same ν, f = 1 Hz and N⁰ = 1 m. */
    private double scale(Mode mode) {
        Complex height = mode.heightMetres();
        double hz = component == Component.E ? mode.frequencyHz() : 1;
        return 1 / (hz * hz * (height.getReal() * height.getReal() + height.getImaginary() * height.getImaginary()));
    }

    /** |λ|²/|1 − exp(−2iπν)|², which holds the resonances. */
    private static double resonances(double re, double im) {
        double q = Math.exp(2 * Math.PI * im);
        double sin = Math.sin(Math.PI * re);
        return (re * re + im * im) * ((re + 1) * (re + 1) + im * im) / ((1 - q) * (1 - q) + 4 * q * sin * sin);
    }

    private Cell cell(Complex nu) {
        int column = firstNode(nu.getReal());
        int row = firstNode(nu.getImaginary());
        Cell cell = cells.get(key(column, row));
        return cell != null ? cell : newCell(column, row);
    }

    private Cell newCell(int column, int row) {
        if (Math.max(nodes.size(), cells.size()) > MOST_KEPT) {
            nodes.clear();
            cells.clear();
        }
        double[][] values = new double[SIDE * SIDE][];
        Arrays.setAll(values, k -> node(column + k % SIDE, row + k / SIDE));
        Cell cell = new Cell(position(column), position(row), values);
        cells.put(key(column, row), cell);
        return cell;
    }

    private double[] node(int column, int row) {
        return nodes.computeIfAbsent(key(column, row), key -> {
            Complex nu = new Complex(position(column), position(row));
            double resonances = resonances(nu.getReal(), nu.getImaginary());
            return Arrays.stream(Rings.powers(List.of(new Mode(1, nu, Complex.ONE, radiusMetres)), edgesKm, component))
                    .mapToDouble(ring -> ring[0] / resonances)
                    .toArray();
        });
    }

    private int firstNode(double part) {
        return (int) Math.floor(part / spacing - 0.5) - (SIDE / 2 - 1);
    }

    private double position(int node) {
        return (node + 0.5) * spacing;
    }

    private static long key(int column, int row) {
        return column * 1_000_000_007L + row;
    }

    /** The nodes round one square of the lattice. */
    private final class Cell {
        private final double firstRe;
        private final double firstIm;

        /** The nodes are in the order of Im ν, and within that of Re ν. */
        private final double[][] values;

        Cell(double firstRe, double firstIm, double[][] values) {
            this.firstRe = firstRe;
            this.firstIm = firstIm;
            this.values = values;
        }

        double[] totals(double[] intensities) {
            double[] totals = new double[values.length];
            for (int k = 0; k < totals.length; k++) {
                totals[k] = BlockVector.dot(values[k], intensities);
            }
            return totals;
        }

        /** The power at ν of the sum of rings whose totals at the nodes are given. */
        double power(double re, double im, double[] totals) {
            double[] across = lagrange((re - firstRe) / spacing);
            double[] up = lagrange((im - firstIm) / spacing);
            double power = 0;
            double factor = lowestFactor(re, im);
            for (int line = 0; line < SIDE; line++, factor *= fall) {
                for (int k = 0; k < SIDE; k++) {
                    power += factor * up[line] * across[k] * totals[SIDE * line + k];
                }
            }
            return power;
        }

        /** Each ring's power at ν, times the scale. */
        double[] powers(Complex nu, double scale) {
            double[] across = lagrange((nu.getReal() - firstRe) / spacing);
            double[] up = lagrange((nu.getImaginary() - firstIm) / spacing);
            double[] sums = new double[values[0].length];
            double factor = scale * lowestFactor(nu.getReal(), nu.getImaginary());
            for (int line = 0; line < SIDE; line++, factor *= fall) {
                addLine(line, factor * up[line], across, sums);
            }
            return sums;
        }

        /** The factor that turns the values of the lowest line into powers at ν. */
        private double lowestFactor(double re, double im) {
            return resonances(re, im) * Math.exp(2 * Math.PI * (im - firstIm));
        }

        /** Adds to each ring's sum the weighted nodes of one line of constant Im ν. */
        private void addLine(int line, double factor, double[] weights, double[] sums) {
            double[] a = values[SIDE * line];
            double[] b = values[SIDE * line + 1];
            double[] c = values[SIDE * line + 2];
            double[] d = values[SIDE * line + 3];
            double[] e = values[SIDE * line + 4];
            double[] f = values[SIDE * line + 5];
            double wa = factor * weights[0];
            double wb = factor * weights[1];
            double wc = factor * weights[2];
            double wd = factor * weights[3];
            double we = factor * weights[4];
            double wf = factor * weights[5];
            for (int ring = 0; ring < sums.length; ring++) {
                sums[ring] += wa * a[ring] + wb * b[ring] + wc * c[ring] + (wd * d[ring] + we * e[ring] + wf * f[ring]);
            }
        }
    }

    /** The weights of the nodes 0 to 5 in Lagrange's polynomial at x. */
    private static double[] lagrange(double x) {
        double[] weights = new double[SIDE];
        double product = 1;
        for (int j = 0; j < SIDE; j++) {
            weights[j] = product * RECIPROCALS[j];
            product *= x - j;
        }
        product = 1;
        for (int j = SIDE - 1; j >= 0; j--) {
            weights[j] *= product;
            product *= x - j;
        }
        return weights;
    }
}
