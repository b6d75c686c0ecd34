package org.schumannlab.io.hdf;

import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.exceptions.HdfException;
import io.jhdf.filter.ByteShuffleFilter;
import io.jhdf.filter.LzfFilter;
import io.jhdf.filter.PipelineFilterWithData;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.Internal;
import org.schumannlab.io.table.Cells;

/** How the chunks of an HDF5 array are packed. jHDF itself would unpack one however far it exceeds its stated size. */
@Internal
public final class HdfPacking {
    private static final double MAX_CHUNK_BYTES = 32 << 20;
    private static final double MAX_CHUNKS = 200_000;

    private static final int DEFLATE = 1;
    private static final int SHUFFLE = 2;
    private static final int CHECKSUM = 3;
    private static final int LZF = 32_000;
    private static final int CHECKSUM_BYTES = 4;
    private static final String WRONG_SIZE = "a chunk does not have its stated size";

    private final int chunkBytes;
    private final List<PipelineFilterWithData> filters;

    /** Refuses an array that is beyond the limits, or is packed in an unknown way. */
    public HdfPacking(ChunkedDataset dataset) {
        int[] shape = dataset.getChunkDimensions();
        double bytes = dataset.getDataType().getSize();
        double chunks = 1;
        for (int d = 0; d < shape.length; d++) {
            bytes *= shape[d];
            chunks *= Math.ceil((double) dataset.getDimensions()[d] / shape[d]);
        }
        String subject = "The array " + Cells.quote(dataset.getName());
        if (bytes > MAX_CHUNK_BYTES || chunks > MAX_CHUNKS) {
            throw new BadInputException(subject + " is beyond the limit of 200 000 chunks of 32 MB each, unpacked."
                    + " Choose other chunks with h5repack -l or nccopy -c.");
        }
        chunkBytes = (int) bytes;
        filters = dataset.getFilters();
        for (PipelineFilterWithData filter : filters) {
            if (!List.of(DEFLATE, SHUFFLE, CHECKSUM, LZF).contains(filter.getId())) {
                throw new BadInputException(subject + " is packed with " + filter.getName()
                        + ". Pack it with gzip: h5repack -f GZIP=4, or nccopy -F none -d 4");
            }
        }
    }

    /** A chunk as it is stored; null if it was never written. */
    public byte @Nullable [] stored(ChunkedDataset dataset, int[] origin) throws DataFormatException {
        try {
            ByteBuffer stored = dataset.getRawChunkBuffer(origin);
            if (stored.remaining() > 2L * chunkBytes + 1024) {
                throw new DataFormatException(WRONG_SIZE);
            }
            byte[] bytes = new byte[stored.remaining()];
            stored.get(bytes);
            return bytes;
        } catch (HdfException e) {
            // jHDF has no other way to tell that a chunk is absent.
            if (String.valueOf(e.getMessage()).startsWith("No chunk with offset")) {
                return null;
            }
            throw e;
        }
    }

    /** Unpacks one chunk. This needs no open file, so several threads may unpack at once. */
    public byte[] unpack(byte[] stored) throws DataFormatException {
        byte[] bytes = stored;
        for (int i = filters.size() - 1; i >= 0; i--) {
            int[] settings = filters.get(i).getFilterData();
            bytes = switch (filters.get(i).getId()) {
                case DEFLATE -> inflate(bytes);
                case SHUFFLE -> new ByteShuffleFilter().decode(bytes, settings);
                case CHECKSUM -> Arrays.copyOf(bytes, bytes.length - CHECKSUM_BYTES);
                // LZF stores a chunk as it is if it cannot shrink it.
                default -> bytes.length == chunkBytes ? bytes : new LzfFilter().decode(bytes, settings);
            };
        }
        if (bytes.length != chunkBytes) {
            throw new DataFormatException(WRONG_SIZE);
        }
        return bytes;
    }

    private byte[] inflate(byte[] packed) throws DataFormatException {
        Inflater inflater = new Inflater();
        try {
            inflater.setInput(packed);
            byte[] bytes = new byte[chunkBytes + 2 * CHECKSUM_BYTES];
            int length = inflater.inflate(bytes);
            if (!inflater.finished()) {
                throw new DataFormatException(WRONG_SIZE);
            }
            return Arrays.copyOf(bytes, length);
        } finally {
            inflater.end();
        }
    }
}
