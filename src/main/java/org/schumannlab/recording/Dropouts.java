package org.schumannlab.recording;

import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;

/**
 * Finds where a logger has filled a loss of signal with one value. A long run of equal samples counts only in a channel
 * that elsewhere has none an eighth as long, so a constant, square or very quiet signal has no dropouts. Thread-safe.
 */
final class Dropouts {
    private static final double SHORTEST_SECONDS = 0.25;
    private static final int FEWEST_SAMPLES = 64;
    private static final int MOST_PROBES = 256;
    private static final int MOST_PROBED_SAMPLES = 8_000_000;

    private final Channel channel;
    private final int segmentLength;

    /** A dropout has at least this many samples. */
    private final int shortest;

    private @Nullable Boolean varies;

    Dropouts(Channel channel, SpectrumRows rows) {
        this.channel = channel;
        segmentLength = rows.segmentLength();
        shortest = Math.min(segmentLength, Math.max(FEWEST_SAMPLES, (int) (SHORTEST_SECONDS * rows.rateHz())));
    }

    /** Whether the segment that begins at the offset has a dropout. */
    boolean areIn(double[] samples, int offset) {
        // Any long run holds two neighbours of this coarse grid, so most segments need no closer look.
        int step = shortest / 2;
        for (int j = offset + step; j < offset + segmentLength; j += step) {
            if (samples[j] == samples[j - step] && samples[j] == samples[j - step / 2]) {
                return longestRun(samples, offset, segmentLength) >= shortest && varies();
            }
        }
        return false;
    }

    private synchronized boolean varies() {
        if (varies == null) {
            varies = probe();
        }
        return varies;
    }

    /** Whether any of some evenly spread pieces of the channel has only short runs. */
    private boolean probe() {
        double[] piece = new double[Math.min(16 * shortest, 1 << 18)];
        long step =
                Math.max(piece.length, channel.length() / Math.min(MOST_PROBES, MOST_PROBED_SAMPLES / piece.length));
        long at = 0;
        for (Stretch stretch : channel.stretches()) {
            for (; at < stretch.length(); at += step) {
                int count = (int) Math.min(piece.length, stretch.length());
                if (count >= shortest
                        && read(stretch, Math.min(at, stretch.length() - count), piece, count)
                        && 8 * longestRun(piece, 0, count) <= shortest) {
                    return true;
                }
            }
            at -= stretch.length();
        }
        return false;
    }

    private static boolean read(Stretch stretch, long first, double[] into, int count) {
        try {
            stretch.read(first, into, 0, count);
            return true;
        } catch (BadInputException e) {
            // Unreadable samples are reported later, with the interval that holds them.
            return false;
        }
    }

    /** Returns the length of the longest run of equal samples. A missing sample continues a run. */
    private static int longestRun(double[] samples, int offset, int count) {
        int longest = 1;
        for (int j = offset + 1, run = 1; j < offset + count; j++) {
            run = Math.abs(samples[j] - samples[j - 1]) > 0 ? 1 : run + 1;
            longest = Math.max(longest, run);
        }
        return longest;
    }
}
