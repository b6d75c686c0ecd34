package org.schumannlab.fit.track;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.schumannlab.BadInputException;
import org.schumannlab.ComputationException;
import org.schumannlab.Numbers;
import org.schumannlab.fit.Interval;
import org.schumannlab.fit.Peaks;
import org.schumannlab.fit.Sample;
import org.schumannlab.fit.peaks.PeakFit;
import org.schumannlab.fit.peaks.UsualModes;
import org.schumannlab.fit.statistics.RobustStatistics;

/**
 * The points of one measured spectrum. The fit is that of {@link Tracks#analyse}. Its errors allow for correlated rows, and
 * a peak must pass further tests, since noise and interference can imitate one.
 */
final class MeasuredPeaks {
    private static final double LOWEST_Q = 1.5;
    private static final double HIGHEST_Q = 15;

    /** A peak's level, and half of the range of its frequency, are at least this many standard errors. */
    private static final double LEAST_SDS = 3;

    /** At least this share of the band, and of each peak's full width, must be left after masking. */
    private static final double LEAST_USED_SHARE = 0.3;

    private MeasuredPeaks() {}

    static List<Tracks.Point> of(Instant time, String channel, Sample sample, List<Integer> modes, double radiusKm) {
        int rows = sample.measurement().size();
        if (sample.count(Sample.Use.INVALID) == rows) {
            return Tracks.empty(time, channel, modes, "The spectrum has no power above zero.");
        }
        if (sample.usedCount() < Math.max(LEAST_USED_SHARE * rows, PeakFit.leastRows(modes.size()))) {
            return Tracks.empty(time, channel, modes, "Too much of the band is masked or missing.");
        }
        try {
            return PeakFit.measured(sample, modes, radiusKm).stream()
                    .map(found -> {
                        String status = Tracks.status(found, sample.selection().band());
                        return Tracks.point(
                                time,
                                channel,
                                found.peak(),
                                status.equals(Tracks.OK) ? status(found.peak(), sample, radiusKm) : status);
                    })
                    .toList();
        } catch (ComputationException | BadInputException e) {
            return Tracks.empty(time, channel, modes, Tracks.reason(e));
        }
    }

    /** Whether the peak has a frequency and a Q that its mode can have: {@link Tracks#OK}, or the reason why not. */
    static String shapeStatus(Peaks.Peak peak, double radiusKm) {
        String name = "The peak of mode " + peak.mode();
        double q = peak.q().value();
        if (!UsualModes.range(peak.mode(), radiusKm).contains(peak.frequencyHz().value())) {
            return name + " is too far from " + Numbers.rounded(UsualModes.frequencyHz(peak.mode(), radiusKm), 3)
                    + " Hz.";
        }
        if (q < LOWEST_Q || q > HIGHEST_Q) {
            return name + " is too " + (q < LOWEST_Q ? "broad" : "narrow") + " for a resonance.";
        }
        return Tracks.OK;
    }

    private static String status(Peaks.Peak peak, Sample sample, double radiusKm) {
        String name = "The peak of mode " + peak.mode();
        double hz = peak.frequencyHz().value();
        double q = peak.q().value();
        if (!(peak.level().value() > LEAST_SDS * peak.level().sd())) {
            return name + " does not stand out from the noise.";
        }
        String shape = shapeStatus(peak, radiusKm);
        if (!shape.equals(Tracks.OK)) {
            return shape;
        }
        Interval range = UsualModes.range(peak.mode(), radiusKm);
        if (2 * LEAST_SDS * peak.frequencyHz().sd() > range.toHz() - range.fromHz()) {
            return "The frequency of mode " + peak.mode() + " is not determined.";
        }
        double widthHz = hz / q;
        long used = Arrays.stream(sample.usedHz())
                .filter(f -> Math.abs(f - hz) < widthHz / 2)
                .count();
        return used * RobustStatistics.step(sample.usedHz()) < LEAST_USED_SHARE * widthHz
                ? name + " is mostly masked or missing."
                : Tracks.OK;
    }
}
