package org.schumannlab.recording;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.schumannlab.Internal;
import org.schumannlab.Progress;
import org.schumannlab.Throttle;

/**
 * Reads the {@link Trace} of one channel over any span of time.
 *
 * <p>Groups have a power of two of samples and count from the start of their stretch, so they stay the same while the
 * span is shifted. The reader remembers the extremes of each block of samples that it has read. A channel has at most 2¹⁸
 * whole blocks, which take 14 MB, whatever its length. A long span is made from the blocks and reads no sample twice; a
 * short one reads its own samples alone.
 */
@Internal
public final class TraceReader {
    /** A span is split into at most this many groups, and at least half as many. One with up to twice this many samples is not grouped. */
    static final int MOST_GROUPS = 8192;

    private static final int MOST_BLOCKS = 1 << 18;
    private static final int LEAST_BLOCK = 256;
    private static final int CHUNK = 1 << 16;
    private static final long PARTIAL_MILLIS = 250;

    private final Channel channel;
    private final double rateHz;
    private final Instant origin;
    private final long blockSize;
    private final double[] startSeconds;

    /** The element [stretch][block] is null until that block has been read. */
    private final @Nullable Extremes[][] blocks;

    /** A reader whose seconds count from {@code origin}. It reads nothing yet. */
    public TraceReader(Channel channel, double rateHz, Instant origin) {
        this.channel = channel;
        this.rateHz = rateHz;
        this.origin = origin;
        blockSize = Math.max(LEAST_BLOCK, powerOfTwoFrom((double) channel.length() / MOST_BLOCKS));
        startSeconds = channel.stretches().stream()
                .mapToDouble(stretch -> secondsBetween(origin, stretch.start()))
                .toArray();
        blocks = new Extremes[startSeconds.length][];
        Arrays.setAll(
                blocks, i -> new Extremes[(int) ((channel.stretches().get(i).length() - 1) / blockSize + 1)]);
    }

    public static double secondsBetween(Instant from, Instant to) {
        Duration between = Duration.between(from, to);
        return between.getSeconds() + between.getNano() / 1e9;
    }

    /**
     * The trace between two times. It goes on to the next sample or group on each side, so that its line reaches the edges.
     *
     * @param partial takes the part that is done, from time to time
     * @throws org.schumannlab.BadInputException if a file has gone or has become shorter
     */
    public synchronized Trace read(double fromSeconds, double toSeconds, Progress progress, Consumer<Trace> partial) {
        int last = startSeconds.length - 1;
        double from = Math.max(fromSeconds, startSeconds[0]);
        double to = Math.min(toSeconds, timeOf(last, length(last)));
        double samples = (to - from) * rateHz;
        long groupSize = samples <= 2 * MOST_GROUPS ? 1 : powerOfTwoFrom(samples / MOST_GROUPS);
        Points points = new Points(groupSize);
        Cursor cursor = new Cursor(progress);
        Throttle throttle = Throttle.everyMillis(PARTIAL_MILLIS);
        for (int stretch = 0; stretch <= last; stretch++) {
            double first = Math.floor((fromSeconds - startSeconds[stretch]) * rateHz);
            double end =
                    Math.min((double) length(stretch), Math.ceil((toSeconds - startSeconds[stretch]) * rateHz) + 1);
            if (first >= length(stretch) || end <= 0) {
                continue;
            }
            long start = (long) Math.max(0, first) / groupSize * groupSize;
            cursor.moveTo(stretch, Math.min(length(stretch), (((long) end - 1) / groupSize + 1) * groupSize));
            for (long sample = start; sample < (long) end; sample += groupSize) {
                points.add(stretch, sample, group(cursor, sample, groupSize));
                double seconds = timeOf(stretch, sample);
                throttle.run(() -> {
                    progress.report(Math.max(0, (seconds - from) / (to - from)));
                    partial.accept(points.trace());
                });
            }
            points.addGap(timeOf(stretch, cursor.end - 1) + 0.25 / rateHz);
        }
        return points.trace();
    }

    private Extremes group(Cursor cursor, long first, long size) {
        if (size < blockSize) {
            return cursor.scan(first, size);
        }
        @Nullable Extremes[] known = blocks[cursor.stretch];
        Extremes group = new Extremes();
        for (int i = (int) (first / blockSize); i < known.length && i * blockSize < first + size; i++) {
            Extremes block = known[i];
            if (block == null) {
                block = cursor.scan(i * blockSize, blockSize);
                known[i] = block;
            }
            group.add(block);
        }
        return group;
    }

    private long length(int stretch) {
        return channel.stretches().get(stretch).length();
    }

    private double timeOf(int stretch, long sample) {
        return startSeconds[stretch] + sample / rateHz;
    }

    private static long powerOfTwoFrom(double least) {
        long power = 1;
        while (power < least) {
            power *= 2;
        }
        return power;
    }

    /** Reads forwards through a stretch, a chunk at a time. */
    private final class Cursor {
        private final Progress progress;
        private final double[] chunk = new double[CHUNK];
        private int stretch;
        private long end;
        private long chunkFirst;
        private long chunkEnd;

        Cursor(Progress progress) {
            this.progress = progress;
        }

        void moveTo(int newStretch, long newEnd) {
            stretch = newStretch;
            end = newEnd;
            chunkEnd = 0;
        }

        Extremes scan(long first, long count) {
            Extremes found = new Extremes();
            long stop = Math.min(first + count, end);
            long sample = first;
            while (sample < stop) {
                if (sample >= chunkEnd) {
                    progress.checkCancelled();
                    chunkFirst = sample;
                    chunkEnd = Math.min(end, sample + CHUNK);
                    channel.stretches().get(stretch).read(sample, chunk, 0, (int) (chunkEnd - sample));
                }
                int last = (int) (Math.min(stop, chunkEnd) - chunkFirst);
                for (int i = (int) (sample - chunkFirst); i < last; i++) {
                    found.add(chunk[i], chunkFirst + i);
                }
                sample = chunkFirst + last;
            }
            return found;
        }
    }

    /** The points so far. Consecutive gaps become one gap. */
    private final class Points {
        private final long groupSize;
        private double[] seconds = new double[1024];
        private double[] values = new double[1024];
        private int size;

        Points(long groupSize) {
            this.groupSize = groupSize;
        }

        void add(int stretch, long first, Extremes group) {
            if (group.isEmpty()) {
                addGap(timeOf(stretch, first));
                return;
            }
            boolean rises = group.leastAt < group.greatestAt;
            add(timeOf(stretch, Math.min(group.leastAt, group.greatestAt)), rises ? group.least : group.greatest);
            if (group.leastAt != group.greatestAt) {
                add(timeOf(stretch, Math.max(group.leastAt, group.greatestAt)), rises ? group.greatest : group.least);
            }
        }

        void addGap(double time) {
            if (size > 0 && !Double.isNaN(values[size - 1])) {
                add(time, Double.NaN);
            }
        }

        private void add(double time, double value) {
            if (size == seconds.length) {
                seconds = Arrays.copyOf(seconds, 2 * size);
                values = Arrays.copyOf(values, 2 * size);
            }
            seconds[size] = time;
            values[size++] = value;
        }

        Trace trace() {
            int count = size > 0 && Double.isNaN(values[size - 1]) ? size - 1 : size;
            return new Trace(
                    channel, rateHz, origin, groupSize, Arrays.copyOf(seconds, count), Arrays.copyOf(values, count));
        }
    }
}
