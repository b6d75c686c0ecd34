package org.schumannlab.io.hdf;

import io.jhdf.api.Dataset;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.OrderedDataType;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.schumannlab.Internal;

/** The values of an HDF5 array, with NaN for those that are missing or were never written. */
@Internal
public final class HdfNumbers {
    private static final double MAX_MEGABYTES = 400;

    /** Takes one value. The index is reused from call to call. */
    public interface Visitor {
        void number(int[] index, double value);
    }

    private final HdfChunks chunks;
    private final DoubleUnaryOperator meaning;
    private final ByteOrder order;
    private final int size;

    /** The bits that an integer uses, and those below them. Both are 0 for floating point. */
    private final int bits;

    private final int lowPadding;

    /** The {@code meaning} turns a stored number into a value. It is given any integer as one with a sign. */
    HdfNumbers(Dataset dataset, DoubleUnaryOperator meaning) {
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
            ByteBuffer bytes = chunk(origin);
            for (int i = 0, at = (int) position(within, shape) * size; i < now; i++, at += stride) {
                into[offset + done + i] = value(bytes, at);
            }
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
            int[] low = each(d -> Math.max(from[d], origin[d]));
            int[] high = each(d -> Math.min(to[d], origin[d] + shape[d]));
            ByteBuffer bytes = chunk(origin);
            long start = position(origin, shape);
            int[] index = low.clone();
            do {
                visitor.number(index, value(bytes, (int) (position(index, shape) - start) * size));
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

    private @Nullable ByteBuffer chunk(int[] origin) {
        byte[] bytes = chunks.at(origin);
        return bytes == null ? null : ByteBuffer.wrap(bytes).order(order);
    }

    private double value(@Nullable ByteBuffer bytes, int at) {
        if (bytes == null || bits == 0) {
            return bytes == null
                    ? Double.NaN
                    : meaning.applyAsDouble(size == 4 ? bytes.getFloat(at) : bytes.getDouble(at));
        }
        long whole = size == 2 ? bytes.getShort(at) : size == 4 ? bytes.getInt(at) : bytewise(bytes, at);
        long signed = (whole << (64 - bits - lowPadding)) >> (64 - bits);
        return meaning.applyAsDouble((double) signed);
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
