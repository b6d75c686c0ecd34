package org.schumannlab.io.hdf;

import io.jhdf.Utils;
import io.jhdf.btree.BTreeV1;
import io.jhdf.checksum.ChecksumUtils;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.dataset.chunked.Chunk;
import io.jhdf.dataset.chunked.DatasetInfo;
import io.jhdf.dataset.chunked.indexing.BTreeIndex;
import io.jhdf.dataset.chunked.indexing.ChunkImpl;
import io.jhdf.dataset.chunked.indexing.SingleChunkIndex;
import io.jhdf.object.message.DataLayoutMessage;
import io.jhdf.object.message.DataLayoutMessage.ChunkedDataLayoutMessage;
import io.jhdf.object.message.DataLayoutMessage.ChunkedDataLayoutMessageV4;
import io.jhdf.storage.HdfBackingStorage;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.schumannlab.BadInputException;

/**
 * Finds the written chunks of an array (HDF5 File Format Specification 3.0, appendix C). jHDF reads the trees. It
 * misplaces the chunks of the fixed and extensible arrays that libver='latest' writes, so those are read here.
 */
final class ChunkIndex {
    private static final long UNDEFINED = -1;
    private static final int CHECKSUM_BYTES = 4;

    private final DatasetBase dataset;
    private final HdfBackingStorage storage;
    private final int[] shape;
    private final int chunkBytes;
    private final int addressBytes;
    private final List<Chunk> chunks = new ArrayList<>();
    private int entryBytes;

    ChunkIndex(DatasetBase dataset, int[] shape, int chunkBytes) {
        this.dataset = dataset;
        this.shape = shape;
        this.chunkBytes = chunkBytes;
        storage = dataset.getHdfFile().getHdfBackingStorage();
        addressBytes = storage.getSizeOfOffsets();
    }

    Collection<Chunk> read() {
        DataLayoutMessage message = dataset.getHeader().getMessageOfType(DataLayoutMessage.class);
        if (message instanceof ChunkedDataLayoutMessage old && old.getBTreeAddress() != UNDEFINED) {
            return BTreeV1.createDataBTree(storage, old.getBTreeAddress(), shape.length)
                    .getChunks();
        }
        if (message instanceof ChunkedDataLayoutMessageV4 layout && layout.getAddress() != UNDEFINED) {
            DatasetInfo info = new DatasetInfo(chunkBytes, dataset.getDimensions(), shape);
            switch (layout.getIndexingType()) {
                case 1 -> chunks.addAll(new SingleChunkIndex(layout, info).getAllChunks());
                case 2 -> {
                    for (int slot = 0, count = slotCount(); slot < count; slot++) {
                        add(slot, layout.getAddress() + (long) slot * chunkBytes, chunkBytes, new BitSet());
                    }
                }
                case 3 -> readFixed(layout);
                case 4 -> readExtensible(layout);
                default -> chunks.addAll(new BTreeIndex(storage, layout.getAddress(), info).getAllChunks());
            }
        }
        return chunks;
    }

    private void readFixed(ChunkedDataLayoutMessageV4 layout) {
        long address = readHeader(layout, 8 + storage.getSizeOfLengths());
        int count = slotCount();
        int page = 1 << layout.getPageBits();
        if (count <= page) {
            readEntries(block(address, 0, count * entryBytes), 0, count);
            return;
        }
        ByteBuffer bitmap = block(address, 0, (count + 8 * page - 1) / (8 * page));
        address += bitmap.limit();
        for (int p = 0; p * page < count; p++, address += page * entryBytes + CHECKSUM_BYTES) {
            if ((bitmap.get(bitmap.position() + p / 8) & (0x80 >> (p % 8))) != 0) {
                int entries = Math.min(page, count - p * page);
                readEntries(checked(address, entries * entryBytes), (long) p * page, entries);
            }
        }
    }

    /** The blocks of entries come in groups. From group to group, their size and their number double in turn. */
    private void readExtensible(ChunkedDataLayoutMessageV4 layout) {
        int groups = 1 + layout.getMaxBits() - Integer.numberOfTrailingZeros(layout.getMinElements());
        int directGroups = 2 * Integer.numberOfTrailingZeros(layout.getMinPointers());
        int pointers = 2 * (layout.getMinPointers() - 1) + groups - directGroups;
        int offsetBytes = (layout.getMaxBits() + 7) / 8;
        long slot = layout.getIndexElements();
        long root = readHeader(layout, 12 + 6 * storage.getSizeOfLengths());
        ByteBuffer index = block(root, 0, layout.getIndexElements() * entryBytes + pointers * addressBytes);
        readEntries(index, 0, layout.getIndexElements());
        for (int group = 0; group < groups; group++) {
            int blocks = 1 << (group / 2);
            int entries = layout.getMinElements() << ((group + 1) / 2);
            long list = group < directGroups ? root : address(index);
            if (list != UNDEFINED) {
                require(entries <= 1 << layout.getPageBits());
                ByteBuffer addresses = group < directGroups ? index : block(list, offsetBytes, blocks * addressBytes);
                for (int b = 0; b < blocks; b++) {
                    long address = address(addresses);
                    if (address != UNDEFINED) {
                        readEntries(
                                block(address, offsetBytes, entries * entryBytes), slot + (long) b * entries, entries);
                    }
                }
            }
            slot += (long) blocks * entries;
        }
    }

    /** Returns the address of the first block, with which the header ends. */
    private long readHeader(ChunkedDataLayoutMessageV4 layout, int bytesBeforeAddress) {
        ByteBuffer header = checked(layout.getAddress(), bytesBeforeAddress + addressBytes);
        entryBytes = header.get(6);
        return address(header.position(bytesBeforeAddress));
    }

    /** The entry of a filtered chunk has its size and the filters that were skipped, after its address. */
    private void readEntries(ByteBuffer block, long firstSlot, int count) {
        boolean filtered = entryBytes > addressBytes;
        for (int i = 0; i < count; i++) {
            long address = address(block);
            int size = filtered ? Utils.readBytesAsUnsignedInt(block, entryBytes - addressBytes - 4) : chunkBytes;
            BitSet skipped = BitSet.valueOf(new long[] {filtered ? block.getInt() : 0});
            if (address != UNDEFINED) {
                add(firstSlot + i, address, size, skipped);
            }
        }
    }

    /** Slots are numbered over the largest shape that the array may take, with an unlimited axis as the slowest. */
    private void add(long slot, long address, int size, BitSet skipped) {
        int[] origin = new int[shape.length];
        int unlimited = 0;
        for (int d = shape.length - 1; d >= 0; d--) {
            if (dataset.getMaxSize()[d] == UNDEFINED) {
                unlimited = d;
            } else {
                origin[d] = Math.toIntExact(slot % slotsAlong(d) * shape[d]);
                slot /= slotsAlong(d);
            }
        }
        origin[unlimited] += Math.toIntExact(slot * shape[unlimited]);
        chunks.add(new ChunkImpl(address, size, origin, skipped));
    }

    private long slotsAlong(int axis) {
        return (dataset.getMaxSize()[axis] + shape[axis] - 1) / shape[axis];
    }

    private int slotCount() {
        double count =
                IntStream.range(0, shape.length).mapToDouble(this::slotsAlong).reduce(1, (a, b) -> a * b);
        require(count <= 1e7);
        return (int) count;
    }

    private void require(boolean withinLimits) {
        if (!withinLimits) {
            throw new BadInputException("The array " + dataset.getPath() + " was saved with libver='latest', and has"
                    + " room for too many chunks. Choose larger chunks with h5repack -l.");
        }
    }

    /** Reads a block, and steps over its signature, version, kind, owner's address and {@code skipped} more bytes. */
    private ByteBuffer block(long address, int skipped, int bytes) {
        int prefix = 6 + addressBytes + skipped;
        return checked(address, prefix + bytes).position(prefix);
    }

    private ByteBuffer checked(long address, int bytes) {
        ByteBuffer block = storage.readBufferFromAddress(address, bytes + CHECKSUM_BYTES);
        ChecksumUtils.validateChecksum(block);
        return block.rewind();
    }

    private long address(ByteBuffer block) {
        return addressBytes == 4 && block.getInt(block.position()) == UNDEFINED
                ? block.getInt()
                : Utils.readBytesAsUnsignedLong(block, addressBytes);
    }
}
