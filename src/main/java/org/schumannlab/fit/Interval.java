package org.schumannlab.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.schumannlab.BadInputException;
import org.schumannlab.Internal;
import org.schumannlab.Numbers;

/** A range of frequencies with both ends included. */
public record Interval(double fromHz, double toHz) {
    /** Checks the values, and throws a {@code BadInputException} if one is not allowed. */
    public Interval {
        if (Measurement.FREQUENCY.check(toHz) < Measurement.FREQUENCY.check(fromHz)) {
            throw new BadInputException("The interval's end, " + Numbers.plain(toHz) + " Hz, is below its start, "
                    + Numbers.plain(fromHz) + " Hz.");
        }
    }

    /** Whether a frequency in Hz is in the range. */
    public boolean contains(double hz) {
        return hz >= fromHz && hz <= toHz;
    }

    @Internal
    public static boolean anyContains(List<Interval> intervals, double hz) {
        for (Interval interval : intervals) {
            if (interval.contains(hz)) {
                return true;
            }
        }
        return false;
    }

    boolean overlaps(Interval other) {
        return fromHz <= other.toHz && other.fromHz <= toHz;
    }

    /** The same frequencies as rising intervals that do not overlap. */
    @Internal
    public static List<Interval> joined(List<Interval> intervals) {
        List<Interval> joined = new ArrayList<>();
        intervals.stream().sorted(Comparator.comparingDouble(Interval::fromHz)).forEachOrdered(next -> {
            int last = joined.size() - 1;
            if (last >= 0 && joined.get(last).overlaps(next)) {
                joined.set(last, new Interval(joined.get(last).fromHz, Math.max(joined.get(last).toHz, next.toHz)));
            } else {
                joined.add(next);
            }
        });
        return List.copyOf(joined);
    }

    /** What is left of this interval without the other. */
    Stream<Interval> minus(Interval other) {
        if (!overlaps(other)) {
            return Stream.of(this);
        }
        return Stream.concat(
                fromHz < other.fromHz ? Stream.of(new Interval(fromHz, other.fromHz)) : Stream.empty(),
                other.toHz < toHz ? Stream.of(new Interval(other.toHz, toHz)) : Stream.empty());
    }
}
