package org.schumannlab.figure.recording;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Stream;
import org.schumannlab.figure.day.TimeAxis;
import org.schumannlab.figure.spec.AxisSpec;
import org.schumannlab.figure.spec.Marker;
import org.schumannlab.figure.spec.Range;
import org.schumannlab.noise.Place;
import org.schumannlab.study.Study;
import org.schumannlab.study.recording.KeptSpectra;
import org.schumannlab.study.recording.Recorded;
import org.schumannlab.study.recording.ShownSpectra;

/** The time axis that all charts of a recording share: hours from the midnight before its first spectrum. */
public final class RecordingAxis {
    private final ShownSpectra shown;
    private final KeptSpectra spectra;
    private final TimeAxis time;
    private final double stepHours;
    private final double middleHours;

    public RecordingAxis(ShownSpectra shown, Place station) {
        this.shown = shown;
        spectra = shown.kept();
        stepHours = spectra.all().step().toMillis() / 3.6e6;
        middleHours = shown.toMiddle().toMillis() / 3.6e6;
        LocalDate first = shown.folded() ? spectra.middleDate() : date(spectra.first());
        LocalDate last = shown.folded() ? first : date(spectra.last().plus(shown.toMiddle()));
        time = new TimeAxis(first, 1 + (int) ChronoUnit.DAYS.between(first, last), station);
    }

    public static RecordingAxis of(Study study) {
        return new RecordingAxis(study.recorded().shown(), Recorded.placeIn(study));
    }

    /** The time at which the axis is 0. */
    public Instant origin() {
        return time.start();
    }

    public double hours(Instant instant) {
        return Duration.between(origin(), instant).toNanos() / 3.6e12;
    }

    public Instant instant(double hours) {
        return origin().plusSeconds((long) (3600 * hours)).plusNanos(Math.round(3600 * hours % 1 * 1e9));
    }

    /** The middle of the interval whose spectrum has this time. */
    public double middle(Instant spectrumTime) {
        return time.hours(spectrumTime) + middleHours;
    }

    /** The hours from the start of the first interval to the end of the last. */
    public Range cover(Instant first, Instant last) {
        return new Range(middle(first) - stepHours / 2, middle(last) + stepHours / 2);
    }

    public Range whole() {
        return shown.folded()
                ? new Range(middleHours - stepHours / 2, 24 + middleHours - stepHours / 2)
                : cover(spectra.first(), spectra.last());
    }

    AxisSpec spec() {
        Range whole = whole();
        double days = whole.span() / 24;
        AxisSpec named = !spectra.isDated()
                ? AxisSpec.linear("Time from the start", "h")
                : shown.folded()
                        ? AxisSpec.linear(
                                "Time of day, mean of " + date(spectra.first()) + " to " + date(spectra.last()),
                                "h UTC")
                        : time.spec();
        return named.asClock()
                .withRange(whole)
                .withTickStep(
                        days < 0.5 ? 0 : days < 1.3 ? 3 : days < 2.3 ? 6 : days < 4 ? 12 : 24 * Math.ceil(days / 8));
    }

    /** The sunrises and sunsets, for a colour map. */
    List<Marker> sunLines() {
        return spectra.isDated() ? time.sunLines() : List.of();
    }

    /** The sunrises and sunsets, with the nights shaded. Over many days, the shades would only be stripes. */
    List<Marker> nightsAndSunLines() {
        return spectra.isDated() && time.days() <= 62
                ? Stream.concat(
                                time
                                        .nights(Math.min(0, whole().min()), Math.max(24.0 * time.days(), whole().max()))
                                        .stream(),
                                time.sunLines().stream())
                        .toList()
                : List.of();
    }

    double stepHours() {
        return stepHours;
    }

    int days() {
        return time.days();
    }

    private static LocalDate date(Instant instant) {
        return LocalDate.ofInstant(instant, ZoneOffset.UTC);
    }
}
