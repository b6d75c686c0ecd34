package org.schumannlab.io.recording;

import io.jhdf.HdfFile;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.exceptions.HdfException;
import io.jhdf.filter.ByteShuffleFilter;
import io.jhdf.filter.LzfFilter;
import io.jhdf.filter.PipelineFilterWithData;
import java.lang.ref.SoftReference;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.recording.SampleSource;

/**
 * Reads a chunked HDF5 array one chunk at a time. Opening the file reads its whole index of chunks, so it stays open until
 * it has not been used for a second.
 */
final class HdfChunks {
    private static final double MAX_CHUNK_BYTES = 32 << 20;
    private static final double MAX_CHUNKS = 200_000;
    private static final int KEPT_CHUNKS = 4;

    private static final int DEFLATE = 1;
    private static final int SHUFFLE = 2;
    private static final int CHECKSUM = 3;
    private static final int LZF = 32_000;
    private static final int CHECKSUM_BYTES = 4;

    private final Path file;
    private final String path;
    private final SampleType type;
    private final int[] shape;
    private final int chunkBytes;
    private final List<PipelineFilterWithData> filters;
    private final int timeAxis;

    /** −1 if there is only one channel. */
    private final int channelAxis;

    private final Map<List<Integer>, SoftReference<byte[]>> kept = new ConcurrentHashMap<>();
    private @Nullable HdfFile open;
    private @Nullable ChunkedDataset openDataset;
    private boolean used;

    HdfChunks(Path file, ChunkedDataset dataset, SampleType type, ArrayShape array) {
        this.file = file;
        this.type = type;
        path = dataset.getPath();
        shape = dataset.getChunkDimensions();
        filters = dataset.getFilters();
        List<Integer> sides = Arrays.stream(dataset.getDimensions()).boxed().toList();
        timeAxis = sides.indexOf((int) array.length());
        channelAxis = array.channels() == 1 ? -1 : sides.indexOf(array.channels());
        double numbers = Arrays.stream(shape).asDoubleStream().reduce(1, (a, b) -> a * b);
        if (numbers * type.bytes() > MAX_CHUNK_BYTES || (double) dataset.getSize() / numbers > MAX_CHUNKS) {
            throw new BadInputException("The dataset " + path
                    + " is beyond the limit of 200 000 chunks of 32 MB each. Choose other chunks with h5repack -l.");
        }
        chunkBytes = (int) (numbers * type.bytes());
        for (PipelineFilterWithData filter : filters) {
            if (!List.of(DEFLATE, SHUFFLE, CHECKSUM, LZF).contains(filter.getId())) {
                throw new BadInputException("The dataset " + path + " is packed with " + filter.getName()
                        + ". Pack it with gzip: h5repack -f GZIP=4");
            }
        }
    }

    /** A chunk that was never written gives missing samples. */
    SampleSource channel(int channel) {
        return (first, into, offset, count) -> {
            int[] origin = new int[shape.length];
            int across = 0;
            if (channelAxis >= 0) {
                origin[channelAxis] = channel - channel % shape[channelAxis];
                across = channel % shape[channelAxis] * stride(channelAxis);
            }
            for (int done = 0; done < count; ) {
                int within = (int) ((first + done) % shape[timeAxis]);
                int now = Math.min(count - done, shape[timeAxis] - within);
                origin[timeAxis] = (int) (first + done - within);
                byte[] chunk = chunk(origin);
                if (chunk == null) {
                    Arrays.fill(into, offset + done, offset + done + now, Double.NaN);
                } else {
                    type.decode(chunk, across + within * stride(timeAxis), stride(timeAxis), into, offset + done, now);
                }
                done += now;
            }
        };
    }

    private int stride(int axis) {
        return Arrays.stream(shape, axis + 1, shape.length).reduce(type.bytes(), (a, b) -> a * b);
    }

    private byte @Nullable [] chunk(int[] origin) {
        List<Integer> key = Arrays.stream(origin).boxed().toList();
        SoftReference<byte[]> reference = kept.get(key);
        byte[] chunk = reference == null ? null : reference.get();
        if (chunk != null) {
            return chunk;
        }
        try {
            byte[] packed = packed(origin);
            chunk = packed == null ? null : unpack(packed);
        } catch (DataFormatException | RuntimeException e) {
            close();
            throw BinarySamples.changed(file, e);
        }
        if (kept.size() >= KEPT_CHUNKS) {
            kept.clear();
        }
        kept.put(key, new SoftReference<>(chunk));
        return chunk;
    }

    private synchronized byte @Nullable [] packed(int[] origin) throws DataFormatException {
        if (openDataset == null) {
            open = new HdfFile(file);
            openDataset = (ChunkedDataset) open.getDatasetByPath(path);
            closeLater();
        }
        used = true;
        try {
            ByteBuffer stored = openDataset.getRawChunkBuffer(origin);
            if (stored.remaining() > 2L * chunkBytes + 1024) {
                throw new DataFormatException("A chunk is larger than stated.");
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

    /** jHDF would unpack a chunk however far it exceeds its stated size, and would do so within the lock. */
    private byte[] unpack(byte[] packed) throws DataFormatException {
        byte[] bytes = packed;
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
            throw new DataFormatException("A chunk has another size than stated.");
        }
        return bytes;
    }

    private byte[] inflate(byte[] packed) throws DataFormatException {
        Inflater inflater = new Inflater();
        try {
            inflater.setInput(packed);
            byte[] bytes = new byte[chunkBytes + 2 * CHECKSUM_BYTES];
            return Arrays.copyOf(bytes, inflater.inflate(bytes));
        } finally {
            inflater.end();
        }
    }

    private void closeLater() {
        CompletableFuture.delayedExecutor(500, TimeUnit.MILLISECONDS, Runnable::run)
                .execute(this::closeIfIdle);
    }

    private synchronized void closeIfIdle() {
        if (used && open != null) {
            used = false;
            closeLater();
        } else {
            close();
        }
    }

    private synchronized void close() {
        if (open != null) {
            open.close();
        }
        open = null;
        openDataset = null;
        kept.clear();
    }
}
