package org.schumannlab.study;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;
import org.schumannlab.daynight.Sun;
import org.schumannlab.daynight.Terminator;
import org.schumannlab.noise.Place;
import org.schumannlab.profile.NamedProfile;

/**
 * What a day–night cavity adds to a study, whose own profile is then the day side.
 *
 * @param time sets the Sun's place and the storms' daily cycles
 * @param placedSun the point under the Sun if the user has placed it; null for the Sun's true place at that time
 * @param side the side that is taken by a method or view that needs a uniform cavity
 * @param runsOnSide whether the methods are compared on that side too, where all of them apply
 */
public record DayNight(
        NamedProfile night,
        Terminator terminator,
        Instant time,
        @Nullable Place placedSun,
        Side side,
        boolean runsOnSide) {
    /** Noon at Greenwich on the day of an equinox. It is fixed, so that a new study always gives the same numbers. */
    public static final Instant STANDARD_TIME = Instant.parse("2025-03-20T12:00:00Z");

    /** Checks the values, and throws a {@code BadInputException} if one is not allowed. */
    public DayNight {
        Sun.check(time);
    }

    /** This night side with the standard terminator, at {@link #STANDARD_TIME}. */
    public static DayNight of(NamedProfile night) {
        return new DayNight(night, Terminator.STANDARD, STANDARD_TIME, null, Side.DAY, false);
    }

    /** The point under the Sun. */
    public Place sun() {
        return placedSun == null ? Sun.at(time) : placedSun;
    }

    /** The date in UTC. */
    public LocalDate date() {
        return LocalDate.ofInstant(time, ZoneOffset.UTC);
    }

    /** A copy with another value of {@link #night()}. */
    public DayNight withNight(NamedProfile value) {
        return new DayNight(value, terminator, time, placedSun, side, runsOnSide);
    }

    /** A copy with another value of {@link #terminator()}. */
    public DayNight withTerminator(Terminator value) {
        return new DayNight(night, value, time, placedSun, side, runsOnSide);
    }

    /** A copy with another time. The Sun goes to its true place at that time. */
    public DayNight withTime(Instant value) {
        return new DayNight(night, terminator, value, null, side, runsOnSide);
    }

    /** A copy with another value of {@link #placedSun()}. */
    public DayNight withPlacedSun(@Nullable Place value) {
        return new DayNight(night, terminator, time, value, side, runsOnSide);
    }

    /** A copy with another value of {@link #side()}. */
    public DayNight withSide(Side value) {
        return new DayNight(night, terminator, time, placedSun, value, runsOnSide);
    }

    /** A copy with another value of {@link #runsOnSide()}. */
    public DayNight withRunsOnSide(boolean value) {
        return new DayNight(night, terminator, time, placedSun, side, value);
    }
}
