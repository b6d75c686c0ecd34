package org.schumannlab.io.hdf;

import io.jhdf.api.Dataset;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.OrderedDataType;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.schumannlab.Internal;

/** The values of an HDF5 array, with NaN for those that are missing or were never written. */
@Internal
public final class HdfNumbers {
    private static final double MAX_MEGABYTES = 400;
    private static final int ROW_LENGTH = 1024;

    /** Takes one value. The index is reused from call to call. */
    public interface Visitor {
        void number(int[] index, double value);
    }

    /** Turns stored numbers into values, in place. It is given any integer as one with a sign. */
    interface Meaning {
        void apply(double[] numbers, int from, int to);
    }

    private final HdfChunks chunks;
    private final Meaning meaning;
    private final ByteOrder order;
    private final int size;

    /** The bits that an integer uses, and those below them. Both are 0 for floating point. */
    private final int bits;

    private final int lowPadding;

    HdfNumbers(Dataset dataset, Meaning meaning) {
        this.meaning = meaning;
        chunks = new HdfChunks(dataset);
        order = ((OrderedDataType) dataset.getDataType()).getByteOrder();
        size = dataset.getDataType().getSize();
        bits = dataset.getDataType() instanceof FixedPoint integer ? integer.getBitPrecision() : 0;
        lowPadding = dataset.getDataType() instanceof FixedPoint integer ? integer.getBitOffset() : 0;
        if (bits == 0 ? size != 4 && size != 8 : size > 8) {
            throw chunks.refusal("has numbers of " + 8 * size + " bits, which are not read. Save it as float64.");
        }
        if (chunks.isUnwritten()) {
            throw chunks.refusal("was never written.");
        }
    }

    /** Reads the values that follow each other along one axis, from the given index on. */
    public void read(int[] first, int axis, double[] into, int offset, int count) {
        int[] shape = chunks.shape;
        int[] origin = new int[shape.length];
        int[] within = new int[shape.length];
        int stride = stride(axis);
        for (int done = 0, now; done < count; done += now) {
            for (int d = 0; d < shape.length; d++) {
                int index = first[d] + (d == axis ? done : 0);
                within[d] = index % shape[d];
                origin[d] = index - within[d];
            }
            now = Math.min(count - done, shape[axis] - within[axis]);
            decode(chunks.at(origin), (int) position(within, shape) * size, stride, into, offset + done, now);
        }
    }

    /** Visits the indices from {@code from} up to, but without, {@code to}, one chunk after another. */
    public void visit(int[] from, int[] to, Visitor visitor) {
        int[] shape = chunks.shape;
        int[] firstChunk = each(d -> from[d] / shape[d]);
        int[] endChunk = each(d -> (to[d] - 1) / shape[d] + 1);
        double megabytes = Arrays.stream(each(d -> endChunk[d] - firstChunk[d]))
                .asDoubleStream()
                .reduce(Math.scalb((double) chunks.chunkBytes, -20), (a, b) -> a * b);
        if (megabytes > MAX_MEGABYTES) {
            throw chunks.refusal("unpacks to " + (long) Math.ceil(megabytes)
                    + " MB, more than the limit of 400 MB. Save the layers that you need in a file of their own.");
        }
        int[] chunk = firstChunk.clone();
        do {
            int[] origin = each(d -> chunk[d] * shape[d]);
            visitChunk(
                    origin,
                    each(d -> Math.max(from[d], origin[d])),
                    each(d -> Math.min(to[d], origin[d] + shape[d])),
                    visitor);
        } while (advance(chunk, firstChunk, endChunk, shape.length));
    }

    /** The values are decoded in rows, along the last axis that has more than one of them. */
    private void visitChunk(int[] origin, int[] low, int[] high, Visitor visitor) {
        int axis = IntStream.range(0, low.length)
                .filter(d -> high[d] - low[d] > 1)
                .max()
                .orElse(0);
        int stride = stride(axis);
        byte[] bytes = chunks.at(origin);
        long start = position(origin, chunks.shape);
        double[] row = new double[Math.min(ROW_LENGTH, high[axis] - low[axis])];
        int[] index = low.clone();
        do {
            for (index[axis] = low[axis]; index[axis] < high[axis]; ) {
                int count = Math.min(row.length, high[axis] - index[axis]);
                decode(bytes, (int) (position(index, chunks.shape) - start) * size, stride, row, 0, count);
                for (int i = 0; i < count; i++, index[axis]++) {
                    visitor.number(index, row[i]);
                }
            }
        } while (advance(index, low, high, axis));
    }

    /** The bytes in a chunk from one value to the next along an axis. */
    private int stride(int axis) {
        return Arrays.stream(chunks.shape, axis + 1, chunks.shape.length).reduce(size, (a, b) -> a * b);
    }

    private int[] each(IntUnaryOperator ofAxis) {
        return IntStream.range(0, chunks.shape.length).map(ofAxis).toArray();
    }

    /** The number of values before an index, with the last axis fastest. */
    static long position(int[] index, int[] shape) {
        long position = 0;
        for (int d = 0; d < shape.length; d++) {
            position = position * shape[d] + index[d];
        }
        return position;
    }

    private void decode(byte @Nullable [] chunk, int at, int stride, double[] into, int offset, int count) {
        int end = offset + count;
        if (chunk == null) {
            Arrays.fill(into, offset, end, Double.NaN);
            return;
        }
        ByteBuffer bytes = ByteBuffer.wrap(chunk).order(order);
        if (bits == 0) {
            for (int i = offset; i < end; i++, at += stride) {
                into[i] = size == 4 ? bytes.getFloat(at) : bytes.getDouble(at);
            }
        } else {
            int above = 64 - bits - lowPadding;
            for (int i = offset; i < end; i++, at += stride) {
                long whole = size == 2
                        ? bytes.getShort(at)
                        : size == 4 ? bytes.getInt(at) : size == 8 ? bytes.getLong(at) : bytewise(bytes, at);
                into[i] = (double) ((whole << above) >> (above + lowPadding));
            }
        }
        meaning.apply(into, offset, end);
    }

    private long bytewise(ByteBuffer bytes, int at) {
        long whole = 0;
        for (int i = 0; i < size; i++) {
            whole = whole << 8 | (bytes.get(at + (order.equals(ByteOrder.BIG_ENDIAN) ? i : size - 1 - i)) & 0xFF);
        }
        return whole;
    }

    /** Steps to the next index in the first so many axes, the last fastest. Returns false after the last index. */
    private static boolean advance(int[] index, int[] from, int[] to, int axes) {
        for (int d = axes - 1; d >= 0; d--) {
            if (++index[d] < to[d]) {
                return true;
            }
            index[d] = from[d];
        }
        return false;
    }
}
