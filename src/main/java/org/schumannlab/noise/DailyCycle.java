package org.schumannlab.noise;

import java.time.Instant;
import org.schumannlab.Limit;

/**
 * How a storm's intensity changes through the day: by the factor 1 + d·cos(2π(t − t_peak)/24 h), where t is the mean
 * local time at its centre. The factor's mean over a day is 1.
 *
 * @param depth d, from 0 for a steady storm to 1 for one that stops once a day
 * @param peakHour t_peak, in hours of mean local time
 */
public record DailyCycle(double depth, double peakHour) {
    /** The allowed range of the daily cycle's depth. */
    public static final Limit DEPTH = new Limit("daily cycle's depth", 0, 1, "");
    /** The allowed range of the daily cycle's peak, in h. */
    public static final Limit PEAK_HOUR = new Limit("daily cycle's peak", 0, 24, "h");

    /** A steady storm. Its hour has no effect until it is given a depth. */
    public static final DailyCycle NONE = new DailyCycle(0, 16);

    /** Checks the values, and throws a {@code BadInputException} if one is not allowed. */
    public DailyCycle {
        depth = DEPTH.check(depth) + 0.0;
        peakHour = PEAK_HOUR.check(peakHour) + 0.0;
    }

    /** A copy with another value of {@link #depth()}. */
    public DailyCycle withDepth(double value) {
        return new DailyCycle(value, peakHour);
    }

    /** A copy with another value of {@link #peakHour()}, in hours. */
    public DailyCycle withPeakHour(double value) {
        return new DailyCycle(depth, value);
    }

    /** The factor on the intensity of a storm at this place. Mean local time is UTC plus 1 h for each 15° east. */
    public double factor(Place place, Instant time) {
        double utcHours = (Math.floorMod(time.getEpochSecond(), 86_400) + time.getNano() / 1e9) / 3600;
        return 1 + depth * Math.cos(2 * Math.PI * (utcHours + place.longitudeDeg() / 15 - peakHour) / 24);
    }
}
