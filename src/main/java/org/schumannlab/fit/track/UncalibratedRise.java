package org.schumannlab.fit.track;

import java.util.Arrays;
import org.schumannlab.Numbers;
import org.schumannlab.fit.Estimate;
import org.schumannlab.fit.Peaks;
import org.schumannlab.fit.statistics.RobustStatistics;

/**
 * The steep rise of a coil's spectra with frequency when no calibration has removed it. A linear background cannot follow
 * it, so the powers are divided by (f/f₀)^exponent for the fit. This only approximates a calibration.
 *
 * @param exponent zero for spectra that are level or fall, as those of a field do
 */
record UncalibratedRise(double exponent) {
    static final UncalibratedRise NONE = new UncalibratedRise(0);

    /** A spectrum counts as rising if the highest third of the band has this many times the power of the lowest. */
    private static final double LEAST_RATIO = 3;

    private static final double UNIT_HZ = 10;

    /** Finds the exponent that makes the median power equal in the lowest and the highest third of the band. */
    static UncalibratedRise of(double[] hz, double[] mean) {
        int third = hz.length / 3;
        double ratio = RobustStatistics.median(Arrays.stream(mean, hz.length - third, hz.length))
                / RobustStatistics.median(Arrays.stream(mean, 0, third));
        return ratio > LEAST_RATIO
                ? new UncalibratedRise(Math.log(ratio) / Math.log(hz[hz.length - 1 - third / 2] / hz[third / 2]))
                : NONE;
    }

    boolean exists() {
        return exponent != 0;
    }

    double[] removed(double[] hz, double[] powers) {
        double[] level = new double[hz.length];
        Arrays.setAll(level, row -> powers[row] / Math.pow(hz[row] / UNIT_HZ, exponent));
        return level;
    }

    /** The reverse of {@link #removed}. */
    double[] restored(double[] hz, double[] level) {
        return new UncalibratedRise(-exponent).removed(hz, level);
    }

    /** The point with its level in the spectra's own unit. */
    Tracks.Point restored(Tracks.Point point) {
        Peaks.Peak peak = point.peak();
        if (peak == null) {
            return point;
        }
        double factor = Math.pow(peak.frequencyHz().value() / UNIT_HZ, exponent);
        Estimate level = new Estimate(
                factor * peak.level().value(), factor * peak.level().sd());
        return Tracks.point(
                point.time(),
                point.channel(),
                new Peaks.Peak(peak.mode(), peak.frequencyHz(), peak.q(), level),
                Tracks.OK);
    }

    String describe(String channel) {
        return "The power of " + channel + " rises as f^" + Numbers.rounded(exponent, 2)
                + ", as that of a coil with no calibration does. This rise is divided out for the fits, so the peaks are"
                + " only approximate, beyond their errors. Give a calibration table.";
    }
}
