package org.schumannlab.io.recording;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.schumannlab.BadInputException;
import org.schumannlab.io.recording.SampleFile.Column;
import org.schumannlab.recording.Recording;
import org.schumannlab.recording.SampleSource;

/**
 * Samples at even steps in a file.
 *
 * @param position the byte of the first sample
 * @param stride the bytes from one sample to the next
 * @param scale the factor from a stored number to a sample
 */
record BinarySamples(Path file, SampleType type, long position, int stride, double scale) implements SampleSource {
    private static final int BLOCK_BYTES = 1 << 16;

    /** The channels of a file that stores one sample of each in turn. */
    static List<Column> interleaved(Path file, SampleType type, long position, int channels) {
        Recording.CHANNELS.check(channels);
        return IntStream.range(0, channels)
                .mapToObj(c -> Column.of(
                        type,
                        new BinarySamples(file, type, position + (long) c * type.bytes(), channels * type.bytes(), 1)))
                .toList();
    }

    /** The refusal for a file that could be opened earlier. */
    static BadInputException changed(Path file, Exception cause) {
        return new BadInputException(
                file + ": The file has gone, has changed or is damaged. Some or all of its samples cannot be read.",
                cause);
    }

    @Override
    public void read(long first, double[] into, int offset, int count) {
        int block = Math.min(count, BLOCK_BYTES / stride);
        byte[] stored = new byte[block * stride];
        try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
            for (int done = 0; done < count; done += block) {
                int now = Math.min(block, count - done);
                in.seek(position + (first + done) * stride);
                in.readFully(stored, 0, (now - 1) * stride + type.bytes());
                type.decode(stored, 0, stride, into, offset + done, now);
            }
        } catch (IOException e) {
            throw changed(file, e);
        }
        for (int i = 0; scale != 1 && i < count; i++) {
            into[offset + i] *= scale;
        }
    }
}
