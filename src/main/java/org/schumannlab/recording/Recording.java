package org.schumannlab.recording;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import org.schumannlab.Internal;
import org.schumannlab.Limit;

/**
 * A station's samples. They stay in their files until they are read.
 *
 * @param channels at least one; they share the rate, but may differ in their starts and gaps
 * @param notes sentences that say where the rate and the start come from, and what was assumed
 * @param problems a sentence for each file that was passed over or read only in part
 * @param where what the files say about the place
 */
@Internal
public record Recording(
        double rateHz, List<Channel> channels, List<String> notes, List<String> problems, StatedPlace where) {
    public static final Limit RATE = new Limit("sample rate", 1, 768_000, "Hz");
    public static final Limit CHANNELS = new Limit("number of channels", 1, 16, "");

    public Recording {
        channels = List.copyOf(channels);
        notes = List.copyOf(notes);
        problems = List.copyOf(problems);
    }

    /** A recording that does not name its place. */
    public Recording(double rateHz, List<Channel> channels, List<String> notes, List<String> problems) {
        this(rateHz, channels, notes, problems, StatedPlace.NONE);
    }

    /** The time of the first sample of any channel. */
    public Instant start() {
        return channels.stream()
                .map(channel -> channel.stretches().get(0).start())
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }

    /** The latest end of any channel. */
    public Instant end() {
        return channels.stream()
                .flatMap(channel -> channel.stretches().stream())
                .map(stretch -> stretch.end(rateHz))
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }
}
