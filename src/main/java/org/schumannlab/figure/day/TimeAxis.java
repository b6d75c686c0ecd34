package org.schumannlab.figure.day;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.schumannlab.daynight.Sun;
import org.schumannlab.figure.spec.AxisSpec;
import org.schumannlab.figure.spec.Marker;
import org.schumannlab.noise.Place;

/** An axis of hours from a midnight in UTC, with the sunrises and sunsets on the ground at a station. */
public record TimeAxis(LocalDate firstDay, int days, Place station) {
    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("HH:mm", Locale.ROOT);

    /** Beyond this, the lines of sunrise and sunset would hide the data. */
    private static final int MOST_MARKED_DAYS = 7;

    public Instant start() {
        return firstDay.atStartOfDay(ZoneOffset.UTC).toInstant();
    }

    public double hours(Instant time) {
        return Duration.between(start(), time).toMillis() / 3.6e6;
    }

    public AxisSpec spec() {
        return AxisSpec.linear((days == 1 ? "Time on " : "Time from the start of ") + firstDay, "h UTC")
                .asClock()
                .withRange(0, 24.0 * days)
                .withTickStep(days < 3 ? 3.0 * days : 24 * Math.ceil(days / 8.0));
    }

    /** A line at each sunrise and sunset, of which the first two tell their time. A polar day or night is named instead. */
    public List<Marker> sunLines() {
        List<Sun.Crossing> crossings = crossings();
        if (crossings.isEmpty()) {
            String name = Sun.isUp(station, start()) ? "Polar day: no sunset" : "Polar night: no sunrise";
            // An interval this short has a label, but draws no line that could pass for a sunrise.
            return List.of(Marker.betweenX(0, 1e-9).withLabel(name));
        }
        return IntStream.range(0, days > MOST_MARKED_DAYS ? 0 : crossings.size())
                .mapToObj(
                        i -> Marker.atX(hours(crossings.get(i).time())).withLabel(i < 2 ? name(crossings.get(i)) : ""))
                .toList();
    }

    /** A shade over each night. It would change the colours of a colour map, so it is for curves only. */
    List<Marker> nights() {
        return nights(0, 24.0 * days);
    }

    /** A shade over each night between these hours, which may lie beyond the axis's days. */
    public List<Marker> nights(double fromHours, double toHours) {
        Instant from = start().plusMillis(Math.round(3.6e6 * fromHours));
        Instant to = start().plusMillis(Math.round(3.6e6 * toHours));
        List<Marker> nights = new ArrayList<>();
        double sunset = Sun.isUp(station, from) ? Double.NaN : fromHours;
        for (Sun.Crossing crossing : Sun.crossings(station, from, to)) {
            if (crossing.rising()) {
                nights.add(Marker.betweenX(sunset, hours(crossing.time())));
            }
            sunset = crossing.rising() ? Double.NaN : hours(crossing.time());
        }
        if (!Double.isNaN(sunset)) {
            nights.add(Marker.betweenX(sunset, toHours));
        }
        return nights;
    }

    /** The time of day, to the nearest minute. */
    static String clock(Instant time) {
        return CLOCK.format(time.plusSeconds(30).atOffset(ZoneOffset.UTC));
    }

    private List<Sun.Crossing> crossings() {
        return Sun.crossings(station, start(), start().plus(Duration.ofDays(days)));
    }

    private static String name(Sun.Crossing crossing) {
        return (crossing.rising() ? "Sunrise " : "Sunset ") + clock(crossing.time());
    }
}
