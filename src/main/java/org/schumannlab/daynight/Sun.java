package org.schumannlab.daynight;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import net.e175.klaus.solarpositioning.DeltaT;
import net.e175.klaus.solarpositioning.SPA;
import net.e175.klaus.solarpositioning.SolarPosition;
import org.schumannlab.BadInputException;
import org.schumannlab.Internal;
import org.schumannlab.noise.Place;

/**
 * Where the Sun stands over the Earth, by the Solar Position Algorithm of Reda and Andreas (2004). UTC is taken for UT1,
 * from which it differs by less than 0.9 s, or 0.004° of longitude. That is the largest error.
 */
public final class Sun {
    private static final Instant FIRST = Instant.parse("1800-01-01T00:00:00Z");
    private static final Instant END = Instant.parse("2201-01-01T00:00:00Z");

    /** The angle that the Earth's radius spans as seen from the Sun. */
    private static final double PARALLAX_DEG = 8.794 / 3600;

    /** The almanacs' sunrise: the Sun's centre is 50′ below the horizon, for its radius and for refraction. */
    private static final double HORIZON = Math.toRadians(90 + 50.0 / 60);

    private static final Duration SEARCH_STEP = Duration.ofMinutes(5);

    /** A sunrise or a sunset on the ground. */
    public record Crossing(Instant time, boolean rising) {}

    private Sun() {}

    /** Returns the time, or throws {@link BadInputException} if its year is not from 1800 to 2200. */
    public static Instant check(Instant time) {
        if (time.isBefore(FIRST) || !time.isBefore(END)) {
            throw new BadInputException("The year must be from 1800 to 2200, and " + time + " is outside that.");
        }
        return time;
    }

    /** The place that has the Sun in its zenith. */
    public static Place at(Instant time) {
        return place(check(time));
    }

    /** The sunrises and sunsets at a place on a day in UTC, in their order. A polar day or night has none. */
    public static List<Crossing> crossings(Place place, LocalDate date) {
        Instant start = date.atStartOfDay(ZoneOffset.UTC).toInstant();
        return crossings(place, start, start.plus(Duration.ofDays(1)));
    }

    /**
     * The sunrises and sunsets at a place between two times, in their order and to a second. A day or night shorter than
     * five minutes may be missed.
     */
    public static List<Crossing> crossings(Place place, Instant from, Instant to) {
        List<Crossing> found = new ArrayList<>();
        boolean up = isUp(place, check(from));
        check(to.minusNanos(1));
        for (Instant start = from; start.isBefore(to); start = start.plus(SEARCH_STEP)) {
            Instant end = start.plus(SEARCH_STEP).isBefore(to) ? start.plus(SEARCH_STEP) : to;
            if (isUp(place, end) != up) {
                up = !up;
                found.add(new Crossing(bisect(place, start, end, up), up));
            }
        }
        return List.copyOf(found);
    }

    private static Instant bisect(Place place, Instant start, Instant end, boolean rising) {
        long before = start.getEpochSecond();
        long after = end.getEpochSecond();
        while (after - before > 1) {
            long middle = (before + after) / 2;
            if (isUp(place, Instant.ofEpochSecond(middle)) == rising) {
                after = middle;
            } else {
                before = middle;
            }
        }
        return Instant.ofEpochSecond(before);
    }

    /** Whether the time lies between a sunrise and a sunset at the place. */
    @Internal
    public static boolean isUp(Place place, Instant time) {
        return place.angleTo(place(time)) < HORIZON;
    }

    /**
     * Finds the place under the Sun from the view at the North Pole. There the Sun's height is its declination less the
     * parallax, and its azimuth is 180° − longitude.
     */
    private static Place place(Instant time) {
        ZonedDateTime utc = time.atZone(ZoneOffset.UTC);
        SolarPosition seen = SPA.calculateSolarPosition(utc, 90, 0, 0, DeltaT.estimate(utc.toLocalDate()));
        double parallax = PARALLAX_DEG * Math.sin(Math.toRadians(seen.zenithAngle()));
        return new Place(90 - seen.zenithAngle() + parallax, 180 - seen.azimuth());
    }
}
