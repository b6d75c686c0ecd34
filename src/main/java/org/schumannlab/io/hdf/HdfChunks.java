package org.schumannlab.io.hdf;

import io.jhdf.HdfFile;
import io.jhdf.api.Dataset;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.api.dataset.ContiguousDataset;
import io.jhdf.dataset.CompactDataset;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.dataset.chunked.Chunk;
import io.jhdf.filter.ByteShuffleFilter;
import io.jhdf.filter.LzfFilter;
import io.jhdf.filter.PipelineFilterWithData;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.lang.ref.SoftReference;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.io.table.Cells;

/**
 * The unpacked bytes of an array, one chunk at a time. An array that is stored in one piece is cut into chunks here. The
 * file need not stay open, and several threads may read at once.
 */
final class HdfChunks {
    private static final int MAX_CHUNK_BYTES = 32 << 20;
    private static final int MAX_CHUNKS = 200_000;
    private static final int PIECE_BYTES = 1 << 18;
    private static final int DEFLATE = 1;
    private static final int SHUFFLE = 2;
    private static final int CHECKSUM = 3;
    private static final int LZF = 32_000;

    /** The latest chunks, by array and origin. A damaged chunk is kept as no bytes, so that it is unpacked only once. */
    private static final Map<List<Object>, SoftReference<byte[]>> KEPT = new ConcurrentHashMap<>();

    final int[] shape;
    final int chunkBytes;
    private final int[] arrayShape;
    private final int numberBytes;
    private final Path file;
    private final String path;
    private final long userBlockBytes;
    private final List<PipelineFilterWithData> filters;

    /** The address of an array in one piece; negative for any other, and for one that was never written. */
    private final long address;

    private final byte @Nullable [] compact;

    /** A recording may have thousands of files, so an index is read anew if memory was short. */
    private SoftReference<Map<IntBuffer, Chunk>> index;

    HdfChunks(Dataset dataset) {
        file = dataset.getFileAsPath();
        path = dataset.getPath();
        userBlockBytes = dataset.getHdfFile().getUserBlockSize();
        arrayShape = dataset.getDimensions();
        numberBytes = dataset.getDataType().getSize();
        filters = dataset.getFilters();
        address = dataset instanceof ContiguousDataset whole ? whole.getDataAddress() : -1;
        compact = dataset instanceof CompactDataset small
                ? bytes(small.getDataBuffer().slice())
                : null;
        shape = dataset instanceof ChunkedDataset chunked ? chunked.getChunkDimensions() : pieceShape();
        double bytes = numberBytes;
        double count = 1;
        for (int d = 0; d < shape.length; d++) {
            bytes *= shape[d];
            count *= Math.ceil((double) arrayShape[d] / shape[d]);
        }
        if (dataset instanceof ChunkedDataset && (bytes > MAX_CHUNK_BYTES || count > MAX_CHUNKS)) {
            throw refusal("is beyond the limit of 200 000 chunks of 32 MB each, unpacked."
                    + " Choose other chunks with h5repack -l or nccopy -c.");
        }
        for (PipelineFilterWithData filter : filters) {
            if (!List.of(DEFLATE, SHUFFLE, CHECKSUM, LZF).contains(filter.getId())) {
                throw refusal("is packed with " + filter.getName()
                        + ". Pack it with gzip: h5repack -f GZIP=4, or nccopy -F none -d 4");
            }
        }
        chunkBytes = (int) bytes;
        index = new SoftReference<>(readIndex(dataset));
    }

    private int[] pieceShape() {
        int[] piece = new int[arrayShape.length];
        for (int d = piece.length - 1, room = PIECE_BYTES / numberBytes; d >= 0; d--) {
            piece[d] = Math.max(1, Math.min(arrayShape[d], room));
            room /= piece[d];
        }
        return piece;
    }

    private static byte[] bytes(ByteBuffer buffer) {
        byte[] bytes = new byte[buffer.remaining()];
        buffer.get(bytes);
        return bytes;
    }

    private Map<IntBuffer, Chunk> readIndex(Dataset dataset) {
        return new ChunkIndex((DatasetBase) dataset, shape, chunkBytes)
                .read().stream()
                        .collect(Collectors.toMap(chunk -> IntBuffer.wrap(chunk.getChunkOffset()), chunk -> chunk));
    }

    private synchronized Map<IntBuffer, Chunk> index() {
        Map<IntBuffer, Chunk> chunks = index.get();
        if (chunks == null) {
            try (HdfFile hdf = new HdfFile(file)) {
                chunks = readIndex(hdf.getDatasetByPath(path));
            }
            index = new SoftReference<>(chunks);
        }
        return chunks;
    }

    boolean isUnwritten() {
        return address < 0 && compact == null && index().isEmpty();
    }

    /** Returns the chunk that begins at this index of the array, or null if it was never written. */
    byte @Nullable [] at(int[] origin) {
        List<Object> key = List.of(this, IntBuffer.wrap(origin.clone()));
        SoftReference<byte[]> kept = KEPT.get(key);
        byte[] bytes = kept == null ? compact : kept.get();
        if (bytes == null) {
            bytes = read(origin);
            if (bytes == null) {
                return null;
            }
            if (KEPT.size() >= Math.min(64, 4 * MAX_CHUNK_BYTES / chunkBytes)) {
                KEPT.clear();
            }
            KEPT.put(key, new SoftReference<>(bytes));
        }
        if (bytes.length != chunkBytes) {
            throw refusal("is damaged: a chunk fails its checksum or does not unpack to its stated size.");
        }
        return bytes;
    }

    private byte @Nullable [] read(int[] origin) {
        if (address >= 0) {
            long first = HdfNumbers.position(origin, arrayShape) * numberBytes;
            long end = Arrays.stream(arrayShape).asLongStream().reduce(numberBytes, (a, b) -> a * b);
            return stored(address + first, (int) Math.min(chunkBytes, end - first), chunkBytes);
        }
        Chunk chunk = index().get(IntBuffer.wrap(origin));
        if (chunk == null) {
            return null;
        }
        int size = chunk.getSize();
        return size > 2 * chunkBytes + 1024 ? new byte[0] : unpack(stored(chunk.getAddress(), size, size), chunk);
    }

    private byte[] stored(long from, int count, int room) {
        try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
            byte[] bytes = new byte[room];
            in.seek(userBlockBytes + from);
            in.readFully(bytes, 0, count);
            return bytes;
        } catch (IOException e) {
            throw refusal("cannot be read (" + e + ").");
        }
    }

    /** jHDF itself would unpack a chunk however far it exceeds its stated size, and through filters that it skipped. */
    private byte[] unpack(byte[] bytes, Chunk chunk) {
        try {
            for (int i = filters.size() - 1; i >= 0; i--) {
                int[] settings = filters.get(i).getFilterData();
                if (!chunk.getFilterMask().get(i)) {
                    bytes = switch (filters.get(i).getId()) {
                        case DEFLATE -> inflate(bytes);
                        case SHUFFLE -> new ByteShuffleFilter().decode(bytes, settings);
                        case CHECKSUM -> verified(bytes);
                        default -> new LzfFilter().decode(bytes, settings);
                    };
                }
            }
            return bytes;
        } catch (DataFormatException | RuntimeException e) {
            return new byte[0];
        }
    }

    /** Takes off the Fletcher-32 checksum: the sum of the big-endian words, and the sum of its partial sums, modulo 65535. */
    private static byte[] verified(byte[] bytes) throws DataFormatException {
        int length = bytes.length - Integer.BYTES;
        long sum = 0;
        long sumOfSums = 0;
        for (int i = 0; i < length; i += 2) {
            int word = (bytes[i] & 0xFF) << 8 | (i + 1 < length ? bytes[i + 1] & 0xFF : 0);
            sum = (sum & 0xFFFF) + (sum >> 16) + word;
            sumOfSums += sum;
        }
        ByteBuffer stored = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        if ((sum - stored.getChar(length)) % 65_535 != 0 || (sumOfSums - stored.getChar(length + 2)) % 65_535 != 0) {
            throw new DataFormatException();
        }
        return Arrays.copyOf(bytes, length);
    }

    private byte[] inflate(byte[] packed) throws DataFormatException {
        Inflater inflater = new Inflater();
        try {
            inflater.setInput(packed);
            byte[] bytes = new byte[chunkBytes + 2 * Integer.BYTES];
            int length = inflater.inflate(bytes);
            return Arrays.copyOf(bytes, inflater.finished() ? length : 0);
        } finally {
            inflater.end();
        }
    }

    BadInputException refusal(String predicate) {
        return new BadInputException("The array " + Cells.quote(path.substring(1)) + " " + predicate);
    }
}
