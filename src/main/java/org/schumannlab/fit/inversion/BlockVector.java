package org.schumannlab.fit.inversion;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * A column of the least-squares problem, in blocks of rows. A block that is all zeros is not stored. Most columns touch
 * one channel only, so this saves three quarters of the products of a joint fit.
 */
final class BlockVector {
    private static final double[] ZEROS = {};

    private final int[] sizes;
    private final double[][] blocks;

    /** A column of zeros. */
    BlockVector(int[] sizes) {
        this.sizes = sizes;
        blocks = new double[sizes.length][];
        Arrays.fill(blocks, ZEROS);
    }

    /** Adds factor × values to one block. */
    BlockVector add(int block, double factor, double[] values) {
        if (factor != 0 && values.length > 0) {
            if (blocks[block].length == 0) {
                blocks[block] = new double[sizes[block]];
            }
            double[] sum = blocks[block];
            for (int i = 0; i < values.length; i++) {
                sum[i] += factor * values[i];
            }
        }
        return this;
    }

    BlockVector add(double factor, BlockVector other) {
        for (int block = 0; block < blocks.length; block++) {
            add(block, factor, other.blocks[block]);
        }
        return this;
    }

    /** Returns a new column, which is this one times the factor. */
    BlockVector times(double factor) {
        return new BlockVector(sizes).add(factor, this);
    }

    /** A new column, with only the blocks from the first index up to the second. */
    BlockVector part(int from, int to) {
        BlockVector part = new BlockVector(sizes);
        for (int block = from; block < to; block++) {
            part.add(block, 1, blocks[block]);
        }
        return part;
    }

    double dot(BlockVector other) {
        double sum = 0;
        for (int block = 0; block < blocks.length; block++) {
            double[] a = blocks[block];
            double[] b = other.blocks[block];
            for (int i = 0; i < Math.min(a.length, b.length); i++) {
                sum += a[i] * b[i];
            }
        }
        return sum;
    }

    RealVector dots(List<BlockVector> others) {
        return new ArrayRealVector(others.stream().mapToDouble(this::dot).toArray(), false);
    }

    /** Returns all rows, followed by {@code more} zeros. */
    double[] toArray(int more) {
        double[] rows = new double[Arrays.stream(sizes).sum() + more];
        int at = 0;
        for (int block = 0; block < blocks.length; block++) {
            System.arraycopy(blocks[block], 0, rows, at, blocks[block].length);
            at += sizes[block];
        }
        return rows;
    }

    /** The products of all pairs, with a constant added to the diagonal. */
    static RealMatrix gram(List<BlockVector> columns, double diagonal) {
        double[][] gram = new double[columns.size()][columns.size()];
        for (int j = 0; j < gram.length; j++) {
            for (int k = 0; k <= j; k++) {
                gram[j][k] = columns.get(j).dot(columns.get(k));
                gram[k][j] = gram[j][k];
            }
            gram[j][j] += diagonal;
        }
        return new Array2DRowRealMatrix(gram, false);
    }
}
