package org.schumannlab.fit.inversion;

import java.util.stream.IntStream;

/**
 * Solves normal equations by the decomposition LDLᵀ. It skips the zeros with which a row begins, so the rings of two
 * coils cost no more together than apart. Unlike Cholesky's form, it bears a pivot that rounding has made negative.
 */
final class SymmetricSolver {
    /** Each row holds L up to the diagonal, and D on it. */
    private final double[][] rows;

    /** The first column in which each row is not zero. */
    private final int[] firsts;

    SymmetricSolver(double[][] matrix) {
        this(matrix, IntStream.range(0, matrix.length).toArray());
    }

    /** Decomposes the part of a positive definite matrix that lies in the given rows and the same columns. */
    SymmetricSolver(double[][] matrix, int[] part) {
        rows = new double[part.length][];
        firsts = new int[part.length];
        for (int i = 0; i < part.length; i++) {
            addRow(i, matrix[part[i]], part);
        }
    }

    private void addRow(int i, double[] given, int[] part) {
        int first = 0;
        while (first < i && given[part[first]] == 0) {
            first++;
        }
        double[] row = new double[i + 1];
        for (int j = first; j < i; j++) {
            row[j] = given[part[j]] - BlockVector.dot(row, rows[j], Math.max(first, firsts[j]), j);
        }
        row[i] = given[part[i]];
        for (int j = first; j < i; j++) {
            double factor = row[j] / rows[j][j];
            row[i] -= factor * row[j];
            row[j] = factor;
        }
        rows[i] = row;
        firsts[i] = first;
    }

    double[] solve(double[] right) {
        double[] x = new double[rows.length];
        for (int i = 0; i < x.length; i++) {
            x[i] = right[i] - BlockVector.dot(rows[i], x, firsts[i], i);
        }
        for (int i = 0; i < x.length; i++) {
            x[i] /= rows[i][i];
        }
        for (int i = x.length - 1; i > 0; i--) {
            BlockVector.add(x, -x[i], rows[i], firsts[i], i);
        }
        return x;
    }

    /** ln |det|. */
    double logDeterminant() {
        double sum = 0;
        for (int i = 0; i < rows.length; i++) {
            sum += Math.log(Math.abs(rows[i][i]));
        }
        return sum;
    }
}
