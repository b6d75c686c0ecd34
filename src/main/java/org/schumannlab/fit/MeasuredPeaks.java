package org.schumannlab.fit;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.schumannlab.BadInputException;
import org.schumannlab.ComputationException;
import org.schumannlab.Numbers;

/**
 * The points of one measured spectrum. The fit is that of {@link Tracks#analyse}. Its errors allow for correlated rows, and
 * a peak must pass further tests, since noise and interference can imitate one.
 */
final class MeasuredPeaks {
    private static final double LOWEST_Q = 1.5;
    private static final double HIGHEST_Q = 15;

    /** A peak's level, and half of the range of its frequency, are at least this many standard errors. */
    private static final double LEAST_SDS = 3;

    /** Of the band, and of a peak's full width, this share at least must be left to fit. */
    private static final double LEAST_USED_SHARE = 0.3;

    private MeasuredPeaks() {}

    /** Where a mode's peak can lie: on the Earth within 1.2, 1.6 and 2.0 Hz of 7.8, 14.05 and 20.3 Hz. */
    static Interval range(int mode, double radiusKm) {
        double usual = Peaks.usualHz(mode, radiusKm);
        double first = Peaks.usualHz(1, radiusKm);
        double reach = Math.min(0.1 * first + 0.06 * usual, 0.4 * first);
        return new Interval(usual - reach, usual + reach);
    }

    static List<Tracks.Point> of(Instant time, String channel, Sample sample, List<Integer> modes, double radiusKm) {
        int rows = sample.measurement().size();
        if (sample.count(Sample.Use.INVALID) == rows) {
            return Tracks.empty(time, channel, modes, "The spectrum has no power above zero.");
        }
        if (sample.powers.length < Math.max(LEAST_USED_SHARE * rows, Peaks.leastRows(modes.size()))) {
            return Tracks.empty(time, channel, modes, "Too much of the band is masked or missing.");
        }
        try {
            return Peaks.measured(sample, modes, radiusKm).stream()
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
        if (!range(peak.mode(), radiusKm).contains(peak.frequencyHz().value())) {
            return name + " is too far from " + Numbers.rounded(Peaks.usualHz(peak.mode(), radiusKm), 3) + " Hz.";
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
        Interval range = range(peak.mode(), radiusKm);
        if (2 * LEAST_SDS * peak.frequencyHz().sd() > range.toHz() - range.fromHz()) {
            return "The frequency of mode " + peak.mode() + " is not determined.";
        }
        double widthHz = hz / q;
        long used = Arrays.stream(sample.frequenciesHz)
                .filter(f -> Math.abs(f - hz) < widthHz / 2)
                .count();
        return used * Robust.step(sample.frequenciesHz) < LEAST_USED_SHARE * widthHz
                ? name + " is mostly masked or missing."
                : Tracks.OK;
    }
}
