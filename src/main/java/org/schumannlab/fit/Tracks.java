package org.schumannlab.fit;

import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.ComputationException;
import org.schumannlab.Internal;

/**
 * Each mode's Lorentzian against time, for one or more channels.
 *
 * @param points by time, then channel, then mode
 */
@Internal
public record Tracks(List<Point> points) {
    /** The status of a point that has values. */
    public static final String OK = "ok";

    /**
     * One mode of one channel at one time.
     *
     * @param peak null if there is no trustworthy value
     * @param status {@link #OK}, or the reason why there is no peak
     */
    public record Point(Instant time, String channel, int mode, Peaks.@Nullable Peak peak, String status) {}

    public Tracks {
        points = List.copyOf(points);
    }

    /** One mode of one channel, in the order of time. */
    public List<Point> of(String channel, int mode) {
        return points.stream()
                .filter(point -> point.mode() == mode && point.channel().equals(channel))
                .toList();
    }

    /**
     * The points of one spectrum, by the fit of {@link Peaks} with each Lorentzian kept near its mode. A mode is empty if
     * the spectrum shows no peak of it, if its frequency is outside the band, or if its Q is less than two standard errors.
     * All are empty if the fit does not converge.
     */
    public static List<Point> analyse(Instant time, String channel, Sample sample, int modes, double radiusKm) {
        try {
            return Peaks.bounded(sample, modes, radiusKm).stream()
                    .map(found -> {
                        Peaks.Peak peak = found.peak();
                        String status = found.objection().isEmpty()
                                ? status(peak, sample.selection().band())
                                : found.objection();
                        return new Point(time, channel, peak.mode(), status.equals(OK) ? peak : null, status);
                    })
                    .toList();
        } catch (ComputationException | BadInputException e) {
            // The first sentence is the reason. The rest is advice for the fit of a single spectrum.
            return empty(time, channel, modes, String.valueOf(e.getMessage()).replaceFirst("\\. .*", "."));
        }
    }

    /** The points of a spectrum that gives no values. */
    public static List<Point> empty(Instant time, String channel, int modes, String reason) {
        return IntStream.rangeClosed(1, modes)
                .mapToObj(mode -> new Point(time, channel, mode, null, reason))
                .toList();
    }

    private static String status(Peaks.Peak peak, Interval band) {
        if (!band.contains(peak.frequencyHz().value())) {
            return "The fitted peak of mode " + peak.mode() + " lies outside the band.";
        }
        return peak.q().value() > 2 * peak.q().sd() ? OK : "The width of mode " + peak.mode() + " is not determined.";
    }
}
