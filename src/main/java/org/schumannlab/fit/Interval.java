package org.schumannlab.fit;

import java.util.stream.Stream;
import org.schumannlab.BadInputException;
import org.schumannlab.Numbers;

/** A range of frequencies with both ends included. */
public record Interval(double fromHz, double toHz) {
    public Interval {
        if (Measurement.FREQUENCY.check(toHz) < Measurement.FREQUENCY.check(fromHz)) {
            throw new BadInputException("The interval's end, " + Numbers.plain(toHz) + " Hz, is below its start, "
                    + Numbers.plain(fromHz) + " Hz.");
        }
    }

    public boolean contains(double hz) {
        return hz >= fromHz && hz <= toHz;
    }

    boolean overlaps(Interval other) {
        return fromHz <= other.toHz && other.fromHz <= toHz;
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
