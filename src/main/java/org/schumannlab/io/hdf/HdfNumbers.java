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
        int stride = Arrays.stream(shape, axis + 1, shape.length).reduce(size, (a, b) -> a * b);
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
        int last = shape.length - 1;
        double[] row = new double[ROW_LENGTH];
        int[] chunk = firstChunk.clone();
        do {
            int[] origin = each(d -> chunk[d] * shape[d]);
            int[] low = each(d -> Math.max(from[d], origin[d]));
            int[] high = each(d -> Math.min(to[d], origin[d] + shape[d]));
            byte[] bytes = chunks.at(origin);
            long start = position(origin, shape);
            int[] index = low.clone();
            do {
                int step = (index[last] - low[last]) % ROW_LENGTH;
                if (step == 0) {
                    int count = Math.min(ROW_LENGTH, high[last] - index[last]);
                    decode(bytes, (int) (position(index, shape) - start) * size, size, row, 0, count);
                }
                visitor.number(index, row[step]);
            } while (advance(index, low, high));
        } while (advance(chunk, firstChunk, endChunk));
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

    /** Steps to the next index, the last axis fastest. Returns false after the last index. */
    private static boolean advance(int[] index, int[] from, int[] to) {
        for (int d = index.length - 1; d >= 0; d--) {
            if (++index[d] < to[d]) {
                return true;
            }
            index[d] = from[d];
        }
        return false;
    }
}
