package org.schumannlab.fit.inversion;

import java.util.Arrays;
import java.util.List;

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
            add(blocks[block], factor, values, 0, values.length);
        }
        return this;
    }

    BlockVector add(double factor, BlockVector other) {
        for (int block = 0; block < blocks.length; block++) {
            add(block, factor, other.blocks[block]);
        }
        return this;
    }

    /** Adds factor × Σ coefficient × column. */
    BlockVector add(double factor, double[] coefficients, List<BlockVector> columns) {
        for (int k = 0; k < coefficients.length; k++) {
            add(factor * coefficients[k], columns.get(k));
        }
        return this;
    }

    /** Scales each column to unit length, and returns the lengths that they had. */
    static double[] normalise(List<BlockVector> columns) {
        double[] lengths = new double[columns.size()];
        for (int k = 0; k < lengths.length; k++) {
            BlockVector column = columns.get(k);
            lengths[k] = Math.max(Double.MIN_NORMAL, Math.sqrt(column.dot(column)));
            column.scale(1 / lengths[k]);
        }
        return lengths;
    }

    /** Makes these values, which are not copied, one block. */
    BlockVector set(int block, double[] values) {
        blocks[block] = values;
        return this;
    }

    /** Multiplies this column by the factor. */
    BlockVector scale(double factor) {
        for (double[] block : blocks) {
            for (int i = 0; i < block.length; i++) {
                block[i] *= factor;
            }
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
            if (blocks[block].length > 0 && other.blocks[block].length > 0) {
                sum += dot(blocks[block], other.blocks[block], 0, sizes[block]);
            }
        }
        return sum;
    }

    double[] dots(List<BlockVector> others) {
        double[] dots = new double[others.size()];
        addDots(others.toArray(BlockVector[]::new), dots.length, dots);
        return dots;
    }

    /** Adds the products with the first {@code count} others. They are taken four at a time, so this column is read less often. */
    private void addDots(BlockVector[] others, int count, double[] dots) {
        int[] waiting = new int[4];
        for (int block = 0; block < blocks.length; block++) {
            int filled = 0;
            for (int k = 0; k < count && blocks[block].length > 0; k++) {
                if (others[k].blocks[block].length > 0) {
                    waiting[filled++] = k;
                }
                if (filled == waiting.length) {
                    addFourDots(block, others, waiting, dots);
                    filled = 0;
                }
            }
            for (int j = 0; j < filled; j++) {
                dots[waiting[j]] += dot(blocks[block], others[waiting[j]].blocks[block]);
            }
        }
    }

    private void addFourDots(int block, BlockVector[] others, int[] which, double[] dots) {
        double[] own = blocks[block];
        double[] a = others[which[0]].blocks[block];
        double[] b = others[which[1]].blocks[block];
        double[] c = others[which[2]].blocks[block];
        double[] d = others[which[3]].blocks[block];
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        for (int i = 0; i < own.length; i++) {
            double value = own[i];
            first += value * a[i];
            second += value * b[i];
            third += value * c[i];
            fourth += value * d[i];
        }
        dots[which[0]] += first;
        dots[which[1]] += second;
        dots[which[2]] += third;
        dots[which[3]] += fourth;
    }

    static double dot(double[] a, double[] b) {
        return dot(a, b, 0, a.length);
    }

    /** Σ aᵢbᵢ over a range. Four partial sums let the processor overlap the additions. */
    static double dot(double[] a, double[] b, int from, int to) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int i = from;
        for (; i < to - 3; i += 4) {
            first += a[i] * b[i];
            second += a[i + 1] * b[i + 1];
            third += a[i + 2] * b[i + 2];
            fourth += a[i + 3] * b[i + 3];
        }
        for (; i < to; i++) {
            first += a[i] * b[i];
        }
        return first + second + (third + fourth);
    }

    /** Adds factor × values to the sum, over a range. */
    static void add(double[] sum, double factor, double[] values, int from, int to) {
        for (int i = from; i < to; i++) {
            sum[i] += factor * values[i];
        }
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
    static double[][] gram(List<BlockVector> columns, double diagonal) {
        double[][] gram = new double[columns.size()][columns.size()];
        BlockVector[] all = columns.toArray(BlockVector[]::new);
        for (int j = 0; j < gram.length; j++) {
            all[j].addDots(all, j + 1, gram[j]);
            for (int k = 0; k < j; k++) {
                gram[k][j] = gram[j][k];
            }
            gram[j][j] += diagonal;
        }
        return gram;
    }

    /** Multiplies each value by the factor and by its own weight. */
    static void multiply(double[] values, double factor, double[] weights) {
        for (int i = 0; i < values.length; i++) {
            values[i] *= factor * weights[i];
        }
    }
}
