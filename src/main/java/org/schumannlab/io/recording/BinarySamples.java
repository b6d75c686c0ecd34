package org.schumannlab.io.recording;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.schumannlab.BadInputException;
import org.schumannlab.recording.Recording;
import org.schumannlab.recording.SampleSource;

/**
 * Samples at even steps in a file.
 *
 * @param position the byte of the first sample
 * @param stride the bytes from one sample to the next
 */
record BinarySamples(Path file, SampleType type, long position, int stride) implements SampleSource {
    private static final int BLOCK_BYTES = 1 << 16;

    /** The channels of a file that stores {@code run} samples of each in turn: either one, or all that it has. */
    static List<Column> channels(Path file, SampleType type, long position, int channels, long run) {
        Recording.CHANNELS.check(channels);
        int stride = type.bytes() * (run == 1 ? channels : 1);
        return IntStream.range(0, channels)
                .mapToObj(c ->
                        Column.of(type, new BinarySamples(file, type, position + c * run * type.bytes(), stride)))
                .toList();
    }

    /** The refusal for a file that could be opened earlier. */
    static BadInputException changed(Path file, Exception cause) {
        String what = cause instanceof BadInputException
                ? cause.getMessage()
                : "The file has gone, has changed or is damaged.";
        return new BadInputException(file + ": " + what + " Some or all of its samples cannot be read.", cause);
    }

    @Override
    public void read(long first, double[] into, int offset, int count) {
        int block = Math.min(count, 1 + BLOCK_BYTES / stride);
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
    }
}
