package org.schumannlab.cli;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.schumannlab.recording.LeftOut.Reason;
import org.schumannlab.recording.Welch;

/** Counts the segments that were left out, for a note at the end of a command. */
final class LeftOutTally {
    private static final class Counts {
        final Map<Reason, Long> leftOut = new EnumMap<>(Reason.class);
        long segments;
        int emptyIntervals;
    }

    private final Map<String, Counts> channels = new LinkedHashMap<>();

    void add(Welch.Part part) {
        Counts counts = channels.computeIfAbsent(part.slice().channel(), name -> new Counts());
        counts.segments += part.slice().segments() + part.slice().leftOut();
        counts.emptyIntervals += part.slice().segments() == 0 ? 1 : 0;
        part.leftOut().forEach(span -> counts.leftOut.merge(span.reason(), (long) span.segments(), Long::sum));
    }

    /** A sentence for each channel that lost a segment. */
    List<String> notes() {
        return channels.entrySet().stream()
                .filter(channel -> !channel.getValue().leftOut.isEmpty())
                .map(channel -> sentence(channel.getKey(), channel.getValue()))
                .toList();
    }

    private static String sentence(String channel, Counts counts) {
        int empty = counts.emptyIntervals;
        return "Left out of the " + counts.segments + " segments of channel " + channel + ": "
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
            case TRANSIENT -> "with a transient";
        };
    }
}
