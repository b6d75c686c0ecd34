package org.schumannlab.io.recording;

import io.jhdf.HdfFile;
import io.jhdf.api.dataset.ChunkedDataset;
import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.zip.DataFormatException;
import org.jspecify.annotations.Nullable;
import org.schumannlab.io.hdf.HdfPacking;
import org.schumannlab.recording.SampleSource;

/**
 * Reads a chunked HDF5 array one chunk at a time. Opening the file reads its whole index of chunks, so it stays open until
 * it has not been used for a second.
 */
final class HdfChunks {
    private static final int KEPT_CHUNKS = 4;

    private final Path file;
    private final String path;
    private final SampleType type;
    private final int[] shape;
    private final HdfPacking packing;
    private final int timeAxis;

    /** The axis along which the channels lie, or −1 if there is only one channel. */
    private final int channelAxis;

    private final Map<List<Integer>, SoftReference<byte[]>> kept = new ConcurrentHashMap<>();
    private final Map<List<Integer>, DataFormatException> damaged = new ConcurrentHashMap<>();
    private @Nullable HdfFile open;
    private @Nullable ChunkedDataset openDataset;
    private boolean used;

    HdfChunks(Path file, ChunkedDataset dataset, SampleType type, ArrayShape array) {
        this.file = file;
        this.type = type;
        path = dataset.getPath();
        shape = dataset.getChunkDimensions();
        packing = new HdfPacking(dataset);
        List<Integer> sides = Arrays.stream(dataset.getDimensions()).boxed().toList();
        timeAxis = sides.indexOf((int) array.length());
        channelAxis = array.channels() == 1 ? -1 : sides.indexOf(array.channels());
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
        DataFormatException known = damaged.get(key);
        if (known != null) {
            throw BinarySamples.changed(file, known);
        }
        try {
            byte[] packed = packed(origin);
            chunk = packed == null ? null : packing.unpack(packed);
        } catch (DataFormatException e) {
            damaged.put(key, e);
            throw BinarySamples.changed(file, e);
        } catch (RuntimeException e) {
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
        return packing.stored(openDataset, origin);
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
