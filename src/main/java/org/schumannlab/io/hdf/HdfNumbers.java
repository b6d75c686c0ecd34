package org.schumannlab.io.hdf;

import io.jhdf.api.Dataset;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import io.jhdf.object.datatype.OrderedDataType;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.zip.DataFormatException;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.Internal;
import org.schumannlab.io.table.Cells;

/**
 * Reads a block of an HDF5 array one chunk at a time, so that the heap holds only one chunk. The limits on the unpacked
 * size are checked before anything is unpacked.
 */
@Internal
public final class HdfNumbers {
    private static final double MEGABYTE = 1024 * 1024;
    private static final double MAX_BYTES = 400 * MEGABYTE;

    /** Takes a stored number, or NaN where none was written. The index is reused from call to call. */
    public interface Visitor {
        void number(int[] index, double stored);
    }

    private final Dataset dataset;
    private final DataType type;
    private final boolean unsigned;

    HdfNumbers(Dataset dataset, boolean unsigned) {
        this.dataset = dataset;
        this.type = dataset.getDataType();
        this.unsigned = unsigned;
    }

    static boolean areIn(Dataset dataset) {
        DataType type = dataset.getDataType();
        return (type instanceof FixedPoint && List.of(1, 2, 4, 8).contains(type.getSize()))
                || (type instanceof FloatingPoint && List.of(4, 8).contains(type.getSize()));
    }

    /** Visits the indices from {@code from} up to, but without, {@code to}. */
    void visit(int[] from, int[] to, Visitor visitor) {
        int[] shape =
                dataset instanceof ChunkedDataset chunked ? chunked.getChunkDimensions() : dataset.getDimensions();
        int rank = from.length;
        int[] firstChunk = new int[rank];
        int[] endChunk = new int[rank];
        Arrays.setAll(firstChunk, d -> from[d] / shape[d]);
        Arrays.setAll(endChunk, d -> (to[d] - 1) / shape[d] + 1);
        checkLimits(shape, firstChunk, endChunk);
        HdfPacking packing = dataset instanceof ChunkedDataset chunked ? new HdfPacking(chunked) : null;
        int[] chunk = firstChunk.clone();
        int[] origin = new int[rank];
        int[] low = new int[rank];
        int[] high = new int[rank];
        do {
            Arrays.setAll(origin, d -> chunk[d] * shape[d]);
            Arrays.setAll(low, d -> Math.max(from[d], origin[d]));
            Arrays.setAll(high, d -> Math.min(to[d], origin[d] + shape[d]));
            ByteBuffer bytes = bytes(origin, packing);
            int[] index = low.clone();
            do {
                int position = 0;
                for (int d = 0; d < rank; d++) {
                    position = position * shape[d] + index[d] - origin[d];
                }
                visitor.number(index, bytes == null ? Double.NaN : number(bytes, position * type.getSize()));
            } while (advance(index, low, high));
        } while (advance(chunk, firstChunk, endChunk));
    }

    private void checkLimits(int[] shape, int[] firstChunk, int[] endChunk) {
        double chunkBytes = byteCount(shape);
        double chunksRead = 1;
        for (int d = 0; d < shape.length; d++) {
            chunksRead *= endChunk[d] - firstChunk[d];
        }
        if (chunksRead * chunkBytes > MAX_BYTES) {
            throw refusal("unpacks to " + (long) Math.ceil(chunksRead * chunkBytes / MEGABYTE)
                    + " MB, more than the limit of 400 MB. Save the layers that you need in a file of their own.");
        }
    }

    private double byteCount(int[] shape) {
        return Arrays.stream(shape).asDoubleStream().reduce(type.getSize(), (a, b) -> a * b);
    }

    /** Returns the chunk's bytes, or null if the chunk or the whole array was never written. */
    private @Nullable ByteBuffer bytes(int[] origin, @Nullable HdfPacking packing) {
        if (dataset.isEmpty()) {
            return null;
        }
        ByteBuffer bytes;
        if (dataset instanceof ChunkedDataset chunked && packing != null) {
            try {
                byte[] stored = packing.stored(chunked, origin);
                if (stored == null) {
                    return null;
                }
                bytes = ByteBuffer.wrap(packing.unpack(stored));
            } catch (DataFormatException e) {
                throw refusal("is damaged: " + e.getMessage() + ".");
            }
        } else {
            bytes = ((DatasetBase) dataset).getDataBuffer().slice();
        }
        return bytes.order(((OrderedDataType) type).getByteOrder());
    }

    private double number(ByteBuffer bytes, int at) {
        if (type instanceof FloatingPoint) {
            return type.getSize() == 4 ? bytes.getFloat(at) : bytes.getDouble(at);
        }
        double signed = switch (type.getSize()) {
            case 1 -> bytes.get(at);
            case 2 -> bytes.getShort(at);
            case 4 -> bytes.getInt(at);
            default -> (double) bytes.getLong(at);
        };
        return withSign(signed);
    }

    /** The number that a signed integer's bits stand for in this array. */
    double withSign(double signed) {
        return unsigned && signed < 0 ? signed + Math.scalb(1.0, 8 * type.getSize()) : signed;
    }

    /** Steps to the next index, the last dimension fastest. Returns false after the last index. */
    private static boolean advance(int[] index, int[] from, int[] to) {
        for (int d = index.length - 1; d >= 0; d--) {
            if (++index[d] < to[d]) {
                return true;
            }
            index[d] = from[d];
        }
        return false;
    }

    private BadInputException refusal(String predicate) {
        return new BadInputException("The variable " + Cells.quote(dataset.getName()) + " " + predicate);
    }
}
