package org.schumannlab.recording;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.Internal;
import org.schumannlab.Limit;
import org.schumannlab.Numbers;

/**
 * How samples become spectra. What also depends on the recording is checked by {@link Welch}.
 *
 * @param stepHz the step of frequency, reached by padding with zeros; null for no padding
 * @param fromHz null, together with toHz, for the usual band: up to 100 Hz, as far as the rate and the calibration reach
 * @param clip a sample of this size or more is clipped, in the samples' unit; null for the limit of the file's format
 * @param transientRatio a segment is left out if its power at 4–45 Hz is more than this times the median of its
 *     interval; null to keep such segments
 * @param calibrations by the name of the channel; that of {@link #ALL_CHANNELS} is for those with none of their own
 */
@Internal
public record WelchSettings(
        double segmentSeconds,
        @Nullable Double stepHz,
        double intervalMinutes,
        @Nullable Double fromHz,
        @Nullable Double toHz,
        @Nullable Double clip,
        @Nullable Double transientRatio,
        Map<String, Calibration> calibrations) {
    public static final String ALL_CHANNELS = "";
    public static final Limit SEGMENT = new Limit("length of a segment", 0.1, 1000, "s");
    public static final Limit STEP = new Limit("step of frequency", 0.001, 10, "Hz");
    public static final Limit INTERVAL = new Limit("interval", 0.01, 1440, "min");
    public static final Limit FREQUENCY = new Limit("edge of the band", 0, 1e6, "Hz");
    public static final Limit CLIP = new Limit("clip level", 1e-30, 1e30, "");
    public static final Limit TRANSIENT_RATIO = new Limit("ratio for transients", 1.5, 1e6, "");
    public static final double USUAL_TRANSIENT_RATIO = 4;
    public static final WelchSettings DEFAULT = new WelchSettings(10, null, 10, null, null, null, null, Map.of());

    public WelchSettings {
        SEGMENT.check(segmentSeconds);
        INTERVAL.check(intervalMinutes);
        check(STEP, stepHz);
        check(FREQUENCY, fromHz);
        check(FREQUENCY, toHz);
        check(CLIP, clip);
        check(TRANSIENT_RATIO, transientRatio);
        if ((fromHz == null) != (toHz == null)) {
            throw new BadInputException("The band needs both of its edges.");
        }
        if (fromHz != null && toHz != null && fromHz >= toHz) {
            throw new BadInputException("The band must rise, but it goes from " + Numbers.plain(fromHz) + " to "
                    + Numbers.plain(toHz) + " Hz.");
        }
        calibrations = Collections.unmodifiableMap(new TreeMap<>(calibrations));
    }

    private static void check(Limit limit, @Nullable Double value) {
        if (value != null) {
            limit.check(value);
        }
    }

    /** The calibration that acts on a channel, or null if its samples keep their unit. */
    public @Nullable Calibration calibration(String channel) {
        return calibrations.getOrDefault(channel, calibrations.get(ALL_CHANNELS));
    }

    public WelchSettings withSegmentSeconds(double seconds) {
        return new WelchSettings(seconds, stepHz, intervalMinutes, fromHz, toHz, clip, transientRatio, calibrations);
    }

    public WelchSettings withStepHz(@Nullable Double hz) {
        return new WelchSettings(segmentSeconds, hz, intervalMinutes, fromHz, toHz, clip, transientRatio, calibrations);
    }

    public WelchSettings withIntervalMinutes(double minutes) {
        return new WelchSettings(segmentSeconds, stepHz, minutes, fromHz, toHz, clip, transientRatio, calibrations);
    }

    public WelchSettings withBand(@Nullable Double from, @Nullable Double to) {
        return new WelchSettings(segmentSeconds, stepHz, intervalMinutes, from, to, clip, transientRatio, calibrations);
    }

    public WelchSettings withClip(@Nullable Double level) {
        return new WelchSettings(
                segmentSeconds, stepHz, intervalMinutes, fromHz, toHz, level, transientRatio, calibrations);
    }

    public WelchSettings withTransientRatio(@Nullable Double ratio) {
        return new WelchSettings(segmentSeconds, stepHz, intervalMinutes, fromHz, toHz, clip, ratio, calibrations);
    }

    /** Sets the calibration of one channel or of {@link #ALL_CHANNELS}. Null removes it. */
    public WelchSettings withCalibration(String channel, @Nullable Calibration calibration) {
        Map<String, Calibration> changed = new TreeMap<>(calibrations);
        changed.compute(channel, (name, old) -> calibration);
        return new WelchSettings(segmentSeconds, stepHz, intervalMinutes, fromHz, toHz, clip, transientRatio, changed);
    }
}
