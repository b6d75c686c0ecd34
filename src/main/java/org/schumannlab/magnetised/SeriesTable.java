package org.schumannlab.magnetised;

import java.util.List;
import org.ejml.data.ZMatrixRMaj;

/**
 * The sums of a few series on an even grid, and between its nodes by polynomials through 6 × 6 of them. The error is below 1e-3
 * of the terms up to half the highest degree. Immutable.
 */
final class SeriesTable {

    private static final int POINTS = 6;
    private static final int MARGIN = POINTS / 2;

    /** The denominators of the Lagrange polynomials on the nodes 0…5. */
    private static final double[] SCALES = {-1.0 / 120, 1.0 / 24, -1.0 / 12, 1.0 / 12, -1.0 / 24, 1.0 / 120};

    private final int rows;
    private final int columns;

    /** For each series, the complex values row by row. The margins continue them over the poles and round the globe. */
    private final double[][][] values;

    SeriesTable(Harmonics harmonics, List<ZMatrixRMaj> series) {
        rows = 2 * harmonics.evenRings.size();
        columns = harmonics.evenColumns;
        values = new double[series.size()][rows + 2 * MARGIN][];
        double[] north = new double[2 * columns];
        double[] south = new double[2 * columns];
        for (int k = 0; k < values.length; k++) {
            for (int row = 0; row < rows / 2; row++) {
                harmonics.evenRings.get(row).spread(series.get(k).data, false, north, south);
                harmonics.evenFft.complexInverse(north, false);
                harmonics.evenFft.complexInverse(south, false);
                values[k][MARGIN + row] = padded(north, 0);
                values[k][MARGIN + rows - 1 - row] = padded(south, 0);
                if (row < MARGIN) {
                    values[k][MARGIN - 1 - row] = padded(north, columns / 2);
                    values[k][MARGIN + rows + row] = padded(south, columns / 2);
                }
            }
        }
    }

    /** A ring's values from the given column on, with the first few repeated at the end. */
    private double[] padded(double[] ring, int first) {
        double[] padded = new double[2 * (columns + POINTS)];
        System.arraycopy(ring, 2 * first, padded, 0, ring.length - 2 * first);
        System.arraycopy(ring, 0, padded, ring.length - 2 * first, 2 * first);
        System.arraycopy(padded, 0, padded, ring.length, 2 * POINTS);
        return padded;
    }

    /** The real and the imaginary part of each series at a point. */
    double[] at(Globe.Point point) {
        double row = point.theta() * rows / Math.PI + 0.5;
        double column = point.phi() * columns / (2 * Math.PI) + columns;
        double[] across = lagrange(row - (int) row);
        double[] along = lagrange(column - (int) column);
        int first = 2 * (((int) column + 1 - MARGIN) % columns);
        double[] sums = new double[2 * values.length];
        for (int k = 0; k < values.length; k++) {
            for (int i = 0; i < POINTS; i++) {
                double[] ring = values[k][(int) row + i];
                double re = 0;
                double im = 0;
                for (int j = 0; j < POINTS; j++) {
                    re += along[j] * ring[first + 2 * j];
                    im += along[j] * ring[first + 2 * j + 1];
                }
                sums[2 * k] += across[i] * re;
                sums[2 * k + 1] += across[i] * im;
            }
        }
        return sums;
    }

    /** The weights of the six nodes, at a share of the way between the middle two. */
    private static double[] lagrange(double share) {
        double x = share + MARGIN - 1;
        double[] weights = new double[POINTS];
        double product = 1;
        for (int i = 0; i < POINTS; i++) {
            weights[i] = SCALES[i] * product;
            product *= x - i;
        }
        product = 1;
        for (int i = POINTS - 1; i >= 0; i--) {
            weights[i] *= product;
            product *= x - i;
        }
        return weights;
    }
}
