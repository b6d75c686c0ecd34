package org.schumannlab.cli.command;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.schumannlab.ComputationException;
import org.schumannlab.cli.option.Messages;
import org.schumannlab.recording.LeftOut.Reason;
import org.schumannlab.recording.Welch;

/** Counts the segments that were left out, for a report at the end of a messages. */
final class LeftOutTally {
    private static final class Counts {
        final Map<Reason, Long> leftOut = new EnumMap<>(Reason.class);
        long segments;
        int emptyIntervals;
    }

    private final Map<String, Counts> channels = new LinkedHashMap<>();
    private final Set<String> problems = new LinkedHashSet<>();
    private boolean anyUsed;

    void add(Welch.Part part) {
        problems.addAll(part.problems());
        anyUsed |= part.slice().segments() > 0;
        Counts counts = channels.computeIfAbsent(
                part.isPolarisation() ? "both coils" : "channel " + part.slice().channel(), name -> new Counts());
        counts.segments += part.slice().segments() + part.slice().leftOut();
        counts.emptyIntervals += part.slice().segments() == 0 ? 1 : 0;
        part.leftOut().forEach(span -> counts.leftOut.merge(span.reason(), (long) span.segments(), Long::sum));
    }

    /**
     * Gives a sentence for each channel that lost a segment. It is a warning if a whole interval is lost.
     *
     * @throws ComputationException if no segment at all was usable
     */
    void report(Messages messages) {
        problems.forEach(messages::warn);
        channels.forEach((channel, counts) -> {
            if (counts.emptyIntervals > 0) {
                messages.warn(sentence(channel, counts));
            } else if (!counts.leftOut.isEmpty()) {
                messages.note(List.of(sentence(channel, counts)));
            }
        });
        if (!anyUsed) {
            throw new ComputationException("No spectrum was computed, since every segment was left out.");
        }
    }

    private static String sentence(String channel, Counts counts) {
        int empty = counts.emptyIntervals;
        return "Left out of the " + counts.segments + " segments of " + channel + ": "
                + counts.leftOut.entrySet().stream()
                        .map(entry -> entry.getValue() + " " + words(entry.getKey()))
                        .collect(Collectors.joining(", "))
                + "."
                + (empty == 0 ? "" : " No segment remains in " + empty + (empty == 1 ? " interval." : " intervals."));
    }

    private static String words(Reason reason) {
        return switch (reason) {
            case CLIPPED -> "clipped";
            case MISSING -> "with a missing sample";
            case DROPOUT -> "with a dropout (a long run of one value)";
            case TRANSIENT -> "with a transient";
        };
    }
}
