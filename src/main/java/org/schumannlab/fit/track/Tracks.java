package org.schumannlab.fit.track;

import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.ComputationException;
import org.schumannlab.Internal;
import org.schumannlab.fit.Interval;
import org.schumannlab.fit.Peaks;
import org.schumannlab.fit.Sample;
import org.schumannlab.fit.peaks.PeakFit;
import org.schumannlab.fit.peaks.UsualModes;

/**
 * Each mode's Lorentzian against time, for one or more channels.
 *
 * @param points by time, then channel, then mode
 */
@Internal
public record Tracks(List<Point> points) {
    /** The status of a point that has values. */
    public static final String OK = "ok";

    static final String NO_SPECTRUM = "The interval has no usable spectrum.";

    /** A model's maximum lies within its peak's half width, and within this share of the first mode's frequency: 1 Hz. */
    private static final double MAXIMUM_REACH = 0.13;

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
     * So is one that fails a measured peak's tests of frequency and Q, or has no maximum of the spectrum near it.
     * All are empty if the fit does not converge.
     */
    public static List<Point> analyse(Instant time, String channel, Sample sample, int modes, double radiusKm) {
        try {
            return PeakFit.bounded(sample, modes, radiusKm).stream()
                    .map(found -> point(time, channel, found.peak(), modelStatus(found, sample, radiusKm)))
                    .toList();
        } catch (ComputationException | BadInputException e) {
            return empty(time, channel, modes, reason(e));
        }
    }

    /** The points of a spectrum that gives no values. */
    public static List<Point> empty(Instant time, String channel, int modes, String reason) {
        return empty(time, channel, IntStream.rangeClosed(1, modes).boxed().toList(), reason);
    }

    static List<Point> empty(Instant time, String channel, List<Integer> modes, String reason) {
        return modes.stream()
                .map(mode -> new Point(time, channel, mode, null, reason))
                .toList();
    }

    static Point point(Instant time, String channel, Peaks.Peak peak, String status) {
        return new Point(time, channel, peak.mode(), status.equals(OK) ? peak : null, status);
    }

    /** The first sentence of a failure. The rest is advice for the fit of a single spectrum. */
    static String reason(RuntimeException failure) {
        return String.valueOf(failure.getMessage()).replaceFirst("\\. .*", ".");
    }

    static String status(PeakFit.Candidate found, Interval band) {
        Peaks.Peak peak = found.peak();
        if (!found.objection().isEmpty()) {
            return found.objection();
        }
        if (!band.contains(peak.frequencyHz().value())) {
            return "The fitted peak of mode " + peak.mode() + " lies outside the band.";
        }
        return peak.q().value() > 2 * peak.q().sd() ? OK : "The width of mode " + peak.mode() + " is not determined.";
    }

    /** A Lorentzian that only fills a trough or bends a slope has small errors on a smooth spectrum, but is no mode. */
    private static String modelStatus(PeakFit.Candidate found, Sample sample, double radiusKm) {
        Peaks.Peak peak = found.peak();
        String status = status(found, sample.selection().band());
        status = status.equals(OK) ? MeasuredPeaks.shapeStatus(peak, radiusKm) : status;
        return !status.equals(OK) || hasMaximumNear(peak, sample, radiusKm)
                ? status
                : "The spectrum has no maximum at the fitted peak of mode " + peak.mode() + ".";
    }

    private static boolean hasMaximumNear(Peaks.Peak peak, Sample sample, double radiusKm) {
        double hz = peak.frequencyHz().value();
        double reach = Math.min(hz / (2 * peak.q().value()), MAXIMUM_REACH * UsualModes.frequencyHz(1, radiusKm));
        double[] rowHz = sample.usedHz();
        double[] powers = sample.usedPowers();
        return IntStream.range(1, powers.length - 1)
                .anyMatch(i ->
                        Math.abs(rowHz[i] - hz) <= reach && powers[i] > powers[i - 1] && powers[i] >= powers[i + 1]);
    }
}
