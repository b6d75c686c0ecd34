package org.schumannlab.recording;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.schumannlab.Numbers;

/**
 * The samples that the coils NS and EW have at the same times.
 *
 * <p>Files are paired by the starts that they state. The times that are counted through joined files would not do: they can be a
 * second off, and 30 ms turn the cross-spectrum by 90° at 8 Hz.
 */
final class CoilPair {

    static final String NAME = "NS and EW";

    /** Stated times are rounded to a microsecond, so a smaller lag is none. */
    private static final double ROUNDING_SECONDS = 2e-6;

    /**
     * The samples of EW that go with a stretch of NS.
     *
     * @param lagSeconds how much later each of them was taken; at most half a sample
     */
    record Partner(Stretch stretch, double lagSeconds) {}

    /** One file's samples in a stretch, with the time of the first. */
    private record Piece(Stretch stretch, Stretch.Mark mark, long length, Instant start) {}

    /** Simultaneous samples, from these numbers in the two stretches on. */
    private record Overlap(
            Stretch north, long northFirst, Stretch east, long eastFirst, long length, double lagSeconds) {

        boolean leadsTo(Overlap next) {
            return north.equals(next.north)
                    && east.equals(next.east)
                    && northFirst + length == next.northFirst
                    && eastFirst + length == next.eastFirst
                    && lagSeconds == next.lagSeconds;
        }

        Overlap longerBy(long samples) {
            return new Overlap(north, northFirst, east, eastFirst, length + samples, lagSeconds);
        }
    }

    final Channel north;
    final Channel east;

    private final double rateHz;
    private final List<Overlap> overlaps = new ArrayList<>();
    private final Map<Stretch, Partner> partners = new LinkedHashMap<>();
    private boolean separate;
    private boolean undated;
    private double mostApartSeconds;

    /** The recording must have both coils. */
    CoilPair(Recording recording) {
        rateHz = recording.rateHz();
        north = channel(recording, Polarisation.NS);
        east = channel(recording, Polarisation.EW);
        List<Piece> norths = pieces(north);
        List<Piece> easts = pieces(east);
        for (int n = 0, e = 0; n < norths.size() && e < easts.size(); ) {
            long beyond = pair(norths.get(n), easts.get(e));
            n += beyond >= 0 ? 1 : 0;
            e += beyond <= 0 ? 1 : 0;
        }
        for (Overlap overlap : overlaps) {
            Instant start = overlap.north.timeOf(overlap.northFirst, rateHz);
            partners.put(
                    part(overlap.north, overlap.northFirst, overlap.length, start),
                    new Partner(part(overlap.east, overlap.eastFirst, overlap.length, start), overlap.lagSeconds));
        }
    }

    private static Channel channel(Recording recording, String name) {
        return recording.channels().stream()
                .filter(channel -> channel.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private List<Piece> pieces(Channel channel) {
        List<Piece> pieces = new ArrayList<>();
        for (Stretch stretch : channel.stretches()) {
            List<Stretch.Mark> marks =
                    stretch.marks().isEmpty() ? List.of(new Stretch.Mark(0, stretch.start(), "")) : stretch.marks();
            for (int i = 0; i < marks.size(); i++) {
                Stretch.Mark mark = marks.get(i);
                long end = i + 1 < marks.size() ? marks.get(i + 1).sample() : stretch.length();
                pieces.add(new Piece(
                        stretch,
                        mark,
                        end - mark.sample(),
                        Objects.requireNonNullElse(mark.time(), stretch.timeOf(mark.sample(), rateHz))));
            }
        }
        return pieces;
    }

    /** Adds what two pieces have in common, and returns how many samples that of EW goes on after that of NS. */
    private long pair(Piece ns, Piece ew) {
        double apart = Intervals.seconds(Duration.between(ns.start, ew.start));
        long shift = Math.round(apart * rateHz);
        long from = Math.max(0, shift);
        long length = Math.min(ns.length, shift + ew.length) - from;
        if (length > 0) {
            double lag = apart - shift / rateHz;
            Overlap next = new Overlap(
                    ns.stretch,
                    ns.mark.sample() + from,
                    ew.stretch,
                    ew.mark.sample() + from - shift,
                    length,
                    Math.abs(lag) < ROUNDING_SECONDS ? 0 : lag);
            int last = overlaps.size() - 1;
            if (last >= 0 && overlaps.get(last).leadsTo(next)) {
                overlaps.set(last, overlaps.get(last).longerBy(length));
            } else {
                overlaps.add(next);
            }
            boolean twoFiles = !ns.mark.file().equals(ew.mark.file());
            separate |= twoFiles;
            undated |= twoFiles && (ns.mark.time() == null || ew.mark.time() == null);
            // A file may reach a second into the next one, which says nothing about the coils.
            if (length > rateHz) {
                mostApartSeconds = Math.max(mostApartSeconds, Math.abs(apart));
            }
        }
        return shift + ew.length - ns.length;
    }

    private static Stretch part(Stretch whole, long from, long length, Instant start) {
        return new Stretch(
                start, length, (first, into, offset, count) -> whole.read(from + first, into, offset, count));
    }

    /** The stretches of NS for which EW has samples, in order of time. */
    List<Stretch> stretches() {
        return List.copyOf(partners.keySet());
    }

    Partner partnerOf(Stretch stretch) {
        return requireNonNull(partners.get(stretch));
    }

    /** Sentences on samples that are not paired, and on pairs that may not be simultaneous. */
    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        String effect = " An error of 1 ms turns the cross-spectrum by 2.9° at 8 Hz.";
        if (undated) {
            warnings.add(
                    "NS and EW lie in separate files that state no start. Their first samples are taken as simultaneous."
                            + effect);
        } else if (mostApartSeconds > 0) {
            warnings.add("The samples of NS and EW start up to " + Numbers.rounded(mostApartSeconds, 6)
                    + " s apart. They are paired by their stated starts and the sample rate." + effect);
        }
        long common = overlaps.stream().mapToLong(Overlap::length).sum();
        for (Channel coil : List.of(north, east)) {
            double alone = (coil.length() - common) / rateHz;
            if (alone >= 1) {
                warnings.add("The polarisation leaves out " + Numbers.rounded(alone, 6) + " s in which only "
                        + coil.name() + " has samples.");
            }
        }
        return warnings;
    }

    /** Whether the coils lie in different files. */
    boolean isSeparate() {
        return separate;
    }
}
