package org.schumannlab.io.recording;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.Numbers;
import org.schumannlab.io.recording.SampleFile.Run;
import org.schumannlab.io.unit.Unit;
import org.schumannlab.recording.Channel;
import org.schumannlab.recording.SampleSource;
import org.schumannlab.recording.Stretch;

/** Puts the files of one channel in order of time, and joins those that follow each other. */
final class Timeline {
    private static final double JOIN_SECONDS = 1;

    /** A gap in a time column up to this length becomes missing samples; a longer one ends the stretch. */
    private static final double FILL_SECONDS = 10;

    /** One channel of one file. The start is null if no file has one. */
    record Part(SampleFile file, Column column, @Nullable Instant start) {
        Part withoutClipped() {
            DoubleUnaryOperator drop = x -> Math.abs(x) >= column.clipLevel() ? Double.NaN : x;
            return new Part(file, column.mapped(drop).times(1, Double.POSITIVE_INFINITY), start);
        }
    }

    /** Rows of a file at their place in a stretch. */
    private record Piece(long at, long first, long length, SampleSource source) {}

    private final double rateHz;
    private final List<Stretch> stretches = new ArrayList<>();
    private final List<Piece> pieces = new ArrayList<>();
    private final List<Stretch.Mark> marks = new ArrayList<>();
    private Instant start = Instant.EPOCH;
    private long length;
    private long missing;
    private double drift;

    private Timeline(double rateHz) {
        this.rateHz = rateHz;
    }

    /**
     * Joins the parts into one channel. Files with no start follow each other in the given order, beginning at {@code
     * origin}.
     */
    static Channel join(String name, List<Part> given, double rateHz, Instant origin, Collection<String> notes) {
        List<Part> parts = withOneClipLevel(given, name, notes);
        List<Part> ordered = parts.stream()
                .sorted(Comparator.comparing(part -> Objects.requireNonNullElse(part.start(), origin)))
                .toList();
        Timeline line = new Timeline(rateHz);
        Part first = ordered.get(0);
        line.start = Objects.requireNonNullElse(first.start(), origin);
        Part before = null;
        for (Part part : ordered) {
            if (!part.column().unit().equals(first.column().unit())) {
                throw new BadInputException("The samples of " + first.file().name() + " and "
                        + part.file().name() + " have different units, so they cannot be one channel.");
            }
            if (before != null && before.start() != null && part.start() != null) {
                line.follow(before, before.start(), part, part.start());
            }
            line.add(part);
            before = part;
        }
        line.endStretch(origin);
        int gaps = line.stretches.size() - 1;
        if (gaps > 0) {
            notes.add("Channel " + name + " has " + (gaps == 1 ? "a gap" : gaps + " gaps, the first") + " from "
                    + line.stretches.get(0).end(rateHz) + " to "
                    + line.stretches.get(1).start() + ".");
        }
        if (Math.abs(line.drift) > JOIN_SECONDS) {
            notes.add("Times are counted at the sample rate through joined files. In channel " + name
                    + " they get up to " + Numbers.rounded(Math.abs(line.drift), 3) + " s "
                    + (line.drift > 0 ? "ahead of" : "behind") + " the files' own starts.");
        }
        var levels =
                parts.stream().mapToDouble(part -> part.column().clipLevel()).summaryStatistics();
        double clip = levels.getMin();
        boolean mixed = levels.getMax() != clip;
        if (mixed) {
            notes.add("The files of channel " + name
                    + " have different types of samples. The lowest clip level is used.");
        }
        String unit = Unit.spelling(first.column().unit());
        return new Channel(
                name, unit, clip, mixed ? 0 : fullScaleCounts(unit, clip), line.stretches, line.missing, false);
    }

    /** Files that are scaled each by its own factor have no common clip level, so their clipped samples become missing. */
    private static List<Part> withOneClipLevel(List<Part> parts, String name, Collection<String> notes) {
        Column first = parts.get(0).column();
        if (List.of(Channel.COUNTS, Channel.FULL_SCALE).contains(first.unit())
                || parts.stream().allMatch(part -> part.column().clipLevel() == first.clipLevel())) {
            return parts;
        }
        notes.add("The files of channel " + name + " differ in their range. A clipped sample counts as missing.");
        return parts.stream().map(Part::withoutClipped).toList();
    }

    /** An integer format's clip level is one count below its full scale. */
    private static double fullScaleCounts(String unit, double clip) {
        if (Double.isInfinite(clip)) {
            return 0;
        }
        return unit.equals(Channel.COUNTS) ? clip + 1 : unit.equals(Channel.FULL_SCALE) ? 1 / (1 - clip) : 0;
    }

    private void follow(Part before, Instant beforeStart, Part next, Instant nextStart) {
        List<Run> runs = before.file().runs;
        Run last = runs.get(runs.size() - 1);
        double apart = seconds(beforeStart, nextStart);
        double gap = apart - last.seconds() - last.length() / rateHz;
        SampleFile.Rate own = before.file().rate;
        double ownGap = own == null ? gap : apart - last.seconds() - last.length() / own.hertz();
        boolean joined = apart > 0 && Math.min(Math.abs(gap), Math.abs(ownGap)) <= JOIN_SECONDS + 1e-9;
        if (!joined && gap < 0) {
            throw new BadInputException(before.file().path + " and " + next.file().path + " overlap by "
                    + Numbers.rounded(-gap, 6) + " s. Leave one out, or give them as different channels.");
        }
        double ahead = length / rateHz - seconds(start, nextStart);
        if (!joined) {
            // Counting at a rate that is too low can take a long stretch past the start of the next.
            endStretch(ahead >= 0 ? after(nextStart, ahead + gap) : nextStart);
            ahead = seconds(nextStart, start);
        }
        drift = Math.abs(ahead) > Math.abs(drift) ? ahead : drift;
    }

    private void add(Part part) {
        missing += part.column().missing();
        Run before = null;
        for (Run run : part.file().runs) {
            if (before != null) {
                double gap = Math.max(1 / rateHz, run.seconds() - before.seconds() - before.length() / rateHz);
                if (gap <= FILL_SECONDS) {
                    length += Math.round(gap * rateHz);
                    missing += Math.round(gap * rateHz);
                } else {
                    endStretch(after(start, length / rateHz + gap));
                }
            }
            pieces.add(
                    new Piece(length, run.first(), run.length(), part.column().source()));
            Instant stated = part.start();
            marks.add(new Stretch.Mark(
                    length,
                    stated == null ? null : after(stated, run.seconds()),
                    part.file().path.toString()));
            length += run.length();
            before = run;
        }
    }

    private void endStretch(Instant nextStart) {
        List<Piece> all = List.copyOf(pieces);
        long[] places = all.stream().mapToLong(Piece::at).toArray();
        SampleSource source = (first, into, offset, count) -> {
            Arrays.fill(into, offset, offset + count, Double.NaN);
            int found = Arrays.binarySearch(places, first);
            for (int i = found < 0 ? -found - 2 : found; i < places.length && places[i] < first + count; i++) {
                Piece piece = all.get(i);
                long from = Math.max(first, piece.at());
                long to = Math.min(first + count, piece.at() + piece.length());
                if (from < to) {
                    piece.source().read(piece.first() + from - piece.at(), into, offset + (int) (from - first), (int)
                            (to - from));
                }
            }
        };
        stretches.add(new Stretch(start, length, source, marks));
        marks.clear();
        pieces.clear();
        length = 0;
        start = nextStart;
    }

    static double seconds(Instant from, Instant to) {
        return (double) (to.getEpochSecond() - from.getEpochSecond()) + (to.getNano() - from.getNano()) / 1e9;
    }

    /** Adds the seconds to the time, to the nearest microsecond. */
    static Instant after(Instant time, double seconds) {
        return time.plusSeconds((long) seconds).plusNanos(1000 * Math.round(seconds % 1 * 1e6));
    }
}
